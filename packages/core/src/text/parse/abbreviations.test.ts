import { expect, test } from 'vitest';
import { outcome } from '../../../test/outcomes.ts';
import { parseLocalDate, parseLocalTime, parseOffsetDateTime } from '../index.ts';

const read = (name, year, options) =>
  outcome(() => parseOffsetDateTime(`Jun 07 16:45:08 ${name} ${year}`, options).slice(11));

test.each([
  ['CEST', 2022, undefined, '16:45:08+02:00'],
  ['JST', 1950, undefined, '16:45:08+09:00'],
  ['ChST', 2022, undefined, '16:45:08+10:00'],
  ['BST', 2022, undefined, '16:45:08+01:00'],
  ['MSK', 2012, undefined, '16:45:08+04:00'],
  ['MSK', 2015, undefined, '16:45:08+03:00'],
  ['HST', 1940, undefined, 'error:ambiguous'],
  ['IST', 2022, undefined, 'error:ambiguous'],
  ['IST', 2022, 'Asia/Kolkata', '16:45:08+05:30'],
  ['IST', 2022, 'Europe/Dublin', '16:45:08+01:00'],
  ['IST', 2022, 'Asia/Jerusalem', 'error:ambiguous'],
  ['IST', 2022, 'Europe/Madrid', 'error:ambiguous'],
  ['CST', 2022, undefined, '16:45:08-06:00'],
  ['CST', 2022, 'UTC', '22:45:08Z'],
  ['CST', 2022, 'Asia/Shanghai', 'error:ambiguous'],
  ['CDT', 2022, 'America/Havana', 'error:ambiguous'],
  ['PST', 2022, 'Asia/Manila', 'error:ambiguous'],
  ['AST', 2022, 'Asia/Riyadh', 'error:ambiguous'],
  ['BRT', 2022, undefined, 'error:ambiguous'],
])('%s in %i beside %s gives %s', (name, year, timeZone, expected) => {
  expect(read(name, year, { timeZone })).toBe(expected);
});

test("in e-mail's own form, its names are North American beside any zone", () => {
  expect(parseOffsetDateTime('Tue, 07 Jun 2022 16:45:08 CST', { timeZone: 'Asia/Shanghai' })).toBe(
    '2022-06-08T06:45:08+08:00',
  );
});

test("the hour that Moscow's time repeated has two offsets", () => {
  expect(outcome(() => parseOffsetDateTime('26 Oct 2014 01:30 MSK'))).toBe('error:ambiguous');
});

test.each([
  ['CST', '+08:00', '16:45:08+08:00'],
  ['CST', 'Asia/Shanghai', '16:45:08+08:00'],
  ['GMT', 'Europe/London', '16:45:08+01:00'],
  ['MESZ', '+02:00', '16:45:08+02:00'],
  ['МСК', 'Europe/Moscow', '16:45:08+03:00'],
  ['Eastern', 'America/New_York', '16:45:08-04:00'],
  ['CST', 'China', 'error:unknown-time-zone'],
  ['CST', 8, 'error:unsupported-input'],
])('the option makes %s mean %s', (name, zone, expected) => {
  expect(read(name, 2022, { abbreviations: { [name]: zone } })).toBe(expected);
});

test("the option overrides e-mail's rule, and not an offset in numbers", () => {
  const options = { abbreviations: { CST: '+08:00' } };
  expect(parseOffsetDateTime('7 Jun 2022 16:45 CST', options)).toBe('2022-06-07T16:45:00+08:00');
  expect(parseOffsetDateTime('7 Jun 2022 16:45 -0600 CST', options)).toMatch(/-06:00$/);
});

test('a local result needs no offset, unless it is to be moved', () => {
  expect(parseLocalDate('Tue Jun 07 16:45:08 IST 2022')).toBe('2022-06-07');
  expect(parseLocalTime('4:45 pm ET')).toBe('16:45:00');
  expect(outcome(() => parseLocalDate('7 Jun 2022 23:45 IST', { timeZone: 'UTC' }))).toBe(
    'error:ambiguous',
  );
  // It may be a day period: Afrikaans has `nm.` for the afternoon.
  expect(outcome(() => parseLocalTime('4:45 NM'))).toBe('error:ambiguous');
});

test('the message names only an option that is not set', () => {
  const text = '7 Jun 2022 16:45 IST';
  expect(() => parseOffsetDateTime(text)).toThrow('set timeZone, or give IST an offset');
  expect(() => parseOffsetDateTime(text, { timeZone: 'UTC' })).toThrow('one offset; give IST an');
});

test.each([
  [undefined, 'America/New_York', 'long'],
  ['en-US', 'America/Los_Angeles', 'longGeneric'],
  ['fr', 'Europe/Paris', 'long'],
  ['zh', 'Asia/Shanghai', 'long'],
])(
  'in %s, the long name of %s is ignored unless its offset is needed',
  (locale, timeZone, name) => {
    const style = {
      year: 'numeric',
      month: 'long',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric',
    };
    const instant = Temporal.PlainDateTime.from('2023-07-14T13:39')
      .toZonedDateTime(timeZone)
      .toInstant();
    const text = instant.toLocaleString(locale ?? 'en-US', {
      ...style,
      timeZone,
      timeZoneName: name,
    });
    expect(parseLocalDate(text, { locale })).toBe('2023-07-14');
    expect(parseLocalTime(text, { locale })).toBe('13:39:00');
    expect(outcome(() => parseOffsetDateTime(text, { locale }))).toBe('error:ambiguous');
  },
);

test('a long name takes its offset from the option, and other words are no name', () => {
  const options = { abbreviations: { 'Eastern Daylight Time': '-04:00' } };
  const read = (name) => outcome(() => parseOffsetDateTime(`7 Jun 2022 16:45 ${name}`, options));
  expect(read('Eastern Daylight Time')).toBe('2022-06-07T16:45:00-04:00');
  expect(read('Greenwich Mean Time')).toBe('2022-06-07T16:45:00Z');
  expect(read('Estimated Arrival Time')).toBe('error:unreadable');
});
