import { expect, test, vi } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { addBusinessDays, startOf, weekOf } from '../../calendar/index.ts';
import { weekInfo } from '../index.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const withLetter = (starts) => starts.flatMap((start) => LETTERS.map((letter) => start + letter));
const PAIRS = withLetter(LETTERS);

/** The tags on which we and `Intl` differ. Newer runtimes no longer give `minimalDays`. */
function differing(tags) {
  return tags.filter((tag) => {
    const locale = new Intl.Locale(tag);
    const ours = weekInfo(tag);
    const { firstDay, weekend, minimalDays } = locale.getWeekInfo?.() ?? locale.weekInfo;
    const theirs = [firstDay, minimalDays ?? ours.minimalDays, weekend];
    return `${[ours.weekStartsOn, ours.minimalDays, ours.weekend]}` !== `${theirs}`;
  });
}

test('every region has the week that Intl gives it', () => {
  const tags = PAIRS.map((region) => `en-${region.toUpperCase()}`);
  const current = tags.filter((tag) => `${new Intl.Locale(tag)}` === tag);
  expect(current.length).toBeGreaterThan(250);
  expect(differing([...current, 'en-UK', 'es-419', 'en-001', 'en-150'])).toEqual([]);
});

test('so has every language, in each of its scripts', () => {
  const known = Intl.DateTimeFormat.supportedLocalesOf([...PAIRS, ...withLetter(PAIRS)]);
  const languages = known.filter((tag) => !tag.includes('-'));
  const scripts = ['Arab', 'Cyrl', 'Deva', 'Hans', 'Hant', 'Latn'];
  const written = languages.flatMap((language) => scripts.map((script) => `${language}-${script}`));
  expect(languages.length).toBeGreaterThan(200);
  expect(differing([...PAIRS, ...languages, ...written])).toEqual([]);
});

test.each([
  ['en-US', 7, 1, [6, 7]],
  ['en', 7, 1, [6, 7]],
  ['EN-gb', 1, 4, [6, 7]],
  ['de', 1, 4, [6, 7]],
  ['de-CH-1996', 1, 4, [6, 7]],
  ['pt', 7, 1, [6, 7]],
  ['pt-PT', 7, 4, [6, 7]],
  ['zh', 1, 1, [6, 7]],
  ['zh-Hant', 7, 1, [6, 7]],
  ['zh-Hant-CN', 1, 1, [6, 7]],
  ['ar-EG', 6, 1, [5, 6]],
  ['fa', 6, 1, [5]],
  ['hi', 7, 1, [7]],
  ['en-US-u-fw-mon', 1, 1, [6, 7]],
  ['de-u-ca-gregory-fw-sun', 7, 4, [6, 7]],
  ['en-US-u-ca-iso8601', 1, 4, [6, 7]],
  ['en-US-u-rg-gbzzzz', 1, 4, [6, 7]],
  ['en-u-sd-gbsct', 1, 4, [6, 7]],
  ['en-x-u-fw-mon', 7, 1, [6, 7]],
  [['he', 'en'], 7, 1, [5, 6]],
  [new Intl.Locale('en', { region: 'IE' }), 1, 4, [6, 7]],
])('%s starts on day %i, with %i in week 1, and rests on %j', (locale, start, days, weekend) => {
  vi.stubGlobal('Intl', undefined);
  const info = weekInfo(locale);
  vi.unstubAllGlobals();
  expect(info).toEqual({ weekStartsOn: start, minimalDays: days, weekend });
});

test('the result serves as options, and is the caller’s to change', () => {
  expect(weekOf('2023-12-31', weekInfo('en-US'))).toEqual({ weekYear: 2024, week: 1 });
  expect(addBusinessDays('2024-05-16', 1, weekInfo('he'))).toBe('2024-05-19');
  expect(startOf('2024-05-15', 'week', weekInfo('ar-EG'))).toBe('2024-05-11');
  weekInfo('he').weekend.pop();
  expect(['he'].map(weekInfo)[0].weekend).toEqual([5, 6]);
});

test.each([[], [[]], [''], ['en_GB'], ['en-US,en'], [7], ['en', { weekStartsOn: 1 }]])(
  '%j is refused',
  (...args) => {
    expect(() => weekInfo(...args)).toThrow(withCode('unsupported-input'));
  },
);
