import { afterEach, describe, expect, it, vi } from 'vitest';
import { changesOf } from '../../../test/samples.ts';
import { isRefusal } from '../errors/refusal.ts';
import { tryIntlSource } from './intl-source.ts';
import { trySourceOf } from './offsets.ts';
import { remembering } from './remember.ts';
import { PROBE_SECONDS } from './source.ts';
import { temporalSource } from './temporal-source.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const JULY = Date.UTC(2024, 6, 1, 12) / 1000;
const learningAtOnce = (source) => remembering({ ...source, asksBeforeLearning: 0 });

/** The changes of a zone on which any of the rules is wrong, or that come too soon for the probes. */
function wrongChanges(zone, ...rules) {
  let previous = Number.NEGATIVE_INFINITY;
  return changesOf(zone).filter((change) => {
    const seconds = change.epochMilliseconds / 1000;
    const before = change.subtract({ seconds: 1 }).offsetNanoseconds / 1e9;
    const after = change.offsetNanoseconds / 1e9;
    const isTooSoon = seconds - previous < 2 * PROBE_SECONDS;
    previous = seconds;
    return isTooSoon || rules.some((at) => at(seconds - 1) !== before || at(seconds) !== after);
  });
}

it('gives the same offsets from Temporal and Intl on both sides of every change of every zone', () => {
  const wrong = Intl.supportedValuesOf('timeZone').flatMap((zone) =>
    wrongChanges(zone, learningAtOnce(temporalSource(zone)), tryIntlSource(zone).offsetAt),
  );
  expect(wrong.map(String)).toEqual([]);
});

it.each(['America/Recife', 'Africa/Casablanca', 'Pacific/Apia', 'Africa/Monrovia', 'Asia/Manila'])(
  'finds every change of %s by probing Intl',
  (zone) => {
    expect(wrongChanges(zone, learningAtOnce(tryIntlSource(zone))).map(String)).toEqual([]);
  },
);

it.each([
  ['Asia/Tokyo', '-000001-12-30T12:00Z', 33_539],
  ['America/Chicago', '1582-10-10T02:00Z', -21_036],
  ['Europe/Paris', '9999-07-01T22:30Z', 7200],
  ['Pacific/Auckland', '+010000-01-01T12:00Z', 46_800],
])('agrees about %s at %s', (zone, instant, offsetSeconds) => {
  for (const source of [temporalSource(zone), tryIntlSource(zone)]) {
    expect(learningAtOnce(source)(Date.parse(instant) / 1000)).toBe(offsetSeconds);
  }
});

it.each([
  ['asia/kolkata', true],
  ['US/Eastern', true],
  ['Etc/GMT-14', true],
  ['US/Pacific-New', true],
  ['Canada/East-Saskatchewan', true],
  ['Factory', false],
  ['Etc/Unknown', false],
  ['BST', false],
  ['+05:30:15', false],
  ['2020-01-01T00:00Z[Europe/Paris]', false],
])('takes the name %s or not (%s), with Temporal and without', (name, isKnown) => {
  expect(!isRefusal(trySourceOf(name))).toBe(isKnown);
  vi.stubGlobal('Temporal', undefined);
  expect(!isRefusal(trySourceOf(name))).toBe(isKnown);
});

describe('Temporal', () => {
  const { ZonedDateTime } = Temporal;
  const inUtc = (nanoseconds) => new ZonedDateTime(nanoseconds, 'UTC');

  it('spares the formatter', () => {
    vi.stubGlobal('Intl', undefined);
    expect(learningAtOnce(trySourceOf('Asia/Singapore'))(JULY)).toBe(28_800);
  });

  it.each([
    ['a subclass', class extends ZonedDateTime {}],
    ['a proxy', new Proxy(ZonedDateTime, { construct: (_, [at]) => inUtc(at) })],
    ['a bound class', ZonedDateTime.bind(undefined, 0n, 'UTC')],
    ['a mock', vi.fn(inUtc)],
    ['no class', {}],
  ])('is not asked if it is %s', (_, Fake) => {
    vi.stubGlobal('Temporal', { ZonedDateTime: Fake });
    expect(temporalSource('Asia/Singapore')).toBeUndefined();
    expect(trySourceOf('Asia/Singapore').offsetAt(JULY)).toBe(28_800);
  });

  it('gives the same answers when its members are faked, before or after the first call', () => {
    const earlier = trySourceOf('Europe/Oslo');
    vi.spyOn(ZonedDateTime.prototype, 'offsetNanoseconds', 'get').mockReturnValue(0);
    vi.spyOn(ZonedDateTime.prototype, 'getTimeZoneTransition').mockReturnValue(null);
    for (const source of [earlier, trySourceOf('Europe/Oslo')]) {
      expect([JULY, JULY - 1e7].map(learningAtOnce(source))).toEqual([7200, 3600]);
    }
  });
});

describe('a runtime that falls short', () => {
  const { DateTimeFormat } = Intl;
  const printing = (text) =>
    vi.spyOn(DateTimeFormat.prototype, 'format', 'get').mockReturnValue(() => text);
  const complaint = () => {
    const { code, describe } = tryIntlSource('Europe/Paris');
    return `${code}: ${describe()}`;
  };

  it.each(['Thu 01:00:00', 'Thu, 1:00:00', 'Thu\u202f01:00:00'])('reads %j', (text) => {
    printing(text);
    expect(tryIntlSource('Europe/Paris').offsetAt(0)).toBe(3600);
  });

  it('reads 24 as the first hour of the day', () => {
    printing('Thu 24:30:00');
    expect(tryIntlSource('Europe/Paris').offsetAt(0)).toBe(1800);
  });

  it.each(['', 'Thu 01:00:00 PM', 'Do. 01:00:00', 'Thu 01:00', 'Mon 01:00:00', 'Thu ٠١:٠٠:٠٠'])(
    'is refused if it prints %j',
    (text) => {
      printing(text);
      expect(complaint()).toContain(`unknown-time-zone: this runtime's Intl printed "${text}"`);
    },
  );

  it('is told that it has no Intl', () => {
    vi.stubGlobal('Intl', undefined);
    expect(complaint()).toContain('unknown-time-zone: this runtime has no Intl.DateTimeFormat');
  });

  it('is told that it has no zones', () => {
    vi.stubGlobal('Intl', {
      DateTimeFormat: class extends DateTimeFormat {
        constructor(locale, options) {
          if (options.timeZone !== 'UTC') throw new RangeError('Invalid timeZoneName');
          super(locale, options);
        }
      },
    });
    expect(complaint()).toContain("unknown-time-zone: this runtime's Intl has no zone data");
  });
});
