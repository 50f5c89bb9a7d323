import { expect, test, vi } from 'vitest';
import { display, displayRange, displayRelative } from '../index.ts';

const LONG = { dateStyle: 'long' };
const TIME = { timeStyle: 'short' };
const NAMED = { hour: 'numeric', minute: 'numeric', timeZoneName: 'short' };
const NEW_YORK = '[America/New_York]';

test.each([
  ['2024-01-10', '2024-01-20', LONG, 'January 10 – 20, 2024'],
  ['2024-01-10', '2024-01-10', LONG, 'January 10, 2024'],
  ['1582-10-01', '1582-10-10', LONG, 'October 1 – 10, 1582'],
  ['0050-01-01', '0099-01-01', LONG, 'January 1, 50 – January 1, 99'],
  ['0000-12-31', '0001-01-01', LONG, 'December 31, 1 BC – January 1, 1 AD'],
  ['0000-12-31', '0000-12-31', LONG, 'December 31, 1 BC'],
  ['2024-01', '2024-03', LONG, 'January – March 2024'],
  ['06-21', '09-22', LONG, 'June 21 – September 22'],
  ['12-20', '01-05', LONG, 'December 20 – January 5'],
  ['01-20', '01-05', LONG, 'January 20 – January 5'],
  ['09:00', '11:30', TIME, '9:00 – 11:30 AM'],
  ['22:00', '02:00', TIME, '10:00 PM – 2:00 AM'],
  ['2024-03-01T23:00-05:00', '2024-03-20T23:00-04:00', LONG, 'March 1 – 20, 2024'],
  ['2024-01-31T22:00+13:00', '2024-01-31T13:00-08:00', TIME, '10:00 PM – 1:00 PM'],
  ['2024-01-31T10:00+01:00', '2024-01-31T10:00Z', TIME, '10:00 AM – 10:00 AM'],
  ['2024-01-31T22:00+13:00', '2024-01-31T13:00-08:00', NAMED, '10:00 PM GMT+13 – 1:00 PM GMT-8'],
  ['2024-01-31T09:00+05:45', '2024-01-31T11:00+05:45', NAMED, '9:00 – 11:00 AM GMT+5:45'],
  [
    '2024-01-31T22:00+13:00',
    '2024-01-31T13:00-08:00',
    { ...TIME, timeZone: 'UTC' },
    '9:00 AM – 9:00 PM',
  ],
  [
    `2024-01-31T09:00-05:00${NEW_YORK}`,
    `2024-01-31T11:00-05:00${NEW_YORK}`,
    NAMED,
    '9:00 – 11:00 AM EST',
  ],
  [
    `2024-11-03T01:30-04:00${NEW_YORK}`,
    `2024-11-03T01:30-05:00${NEW_YORK}`,
    NAMED,
    '1:30 AM EDT – 1:30 AM EST',
  ],
])('%s to %s with %j shows as %s', (from, to, options, expected) => {
  vi.stubEnv('TZ', 'Pacific/Honolulu');
  expect(displayRange(from, to, 'en-US', options)).toBe(expected);
});

test.each(['en-US', 'es', 'fr', 'ru'])('every space is a plain one in %s', (locale) => {
  const texts = [
    displayRange('2027-01-31', '2027-02-27', locale, { dateStyle: 'medium' }),
    displayRange('22:00', '02:00', locale, { ...TIME, hour12: true }),
    display('2027-01-31T15:00', locale, { dateStyle: 'long', ...TIME, hour12: true }),
    display('PT1000H5M', locale, { style: 'long' }),
    displayRelative('2020-01-01', '2027-01-01', locale, { unit: 'days', style: 'short' }),
    displayRelative('2020-01-01', '2027-01-01', locale, { unit: 'days', suffix: false }),
  ];
  expect(texts.filter((text) => /[^\S ]/.test(text))).toEqual([]);
});

test('ends that are shown apart are joined as the locale joins them', () => {
  expect(displayRange('22:00', '02:00', 'ja', TIME)).toBe('22:00～2:00');
});

test.each([
  ['2024-01-20', '2024-01-10', 'out-of-range'],
  ['2024-01-31T10:00Z', '2024-01-31T11:00+02:00', 'out-of-range'],
  ['2024-01-10', '2024-01-20T10:00', 'missing-part'],
  ['2024-01-10T10:00', '2024-01-20T10:00Z', 'missing-part'],
  ['2024-01-10', undefined, 'unsupported-input'],
])('%s to %s is refused as %s', (from, to, code) => {
  expect(() => displayRange(from, to)).toThrow(expect.objectContaining({ code }));
});
