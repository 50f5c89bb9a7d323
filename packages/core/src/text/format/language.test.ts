import { afterEach, expect, test, vi } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { format } from '../index.ts';

afterEach(() => vi.restoreAllMocks());

const { prototype } = Intl.DateTimeFormat;

test.each([
  ['pt-BR', 'dddd, D [de] MMMM', 'terça-feira, 5 de março'],
  ['es', 'h:mm a', '3:00 p. m.'],
  ['pl', 'D MMMM', '5 marca'],
  ['fr', 'ddd D', 'mar. 5'],
  ['en', 'z, zzz', 'GMT+5:30, India Standard Time'],
])(
  'where parts are split as under Hermes on iOS, %s has whole names in %j',
  (locale, pattern, text) => {
    vi.spyOn(prototype, 'formatToParts').mockImplementation(function (instant) {
      const pieces = this.format(instant).match(/[\p{L}\p{N}]+|./gu);
      return pieces.map((value) => ({ type: 'literal', value }));
    });
    const written = format('2024-03-05T15:00', pattern, { locale, timeZone: 'Asia/Kolkata' });
    expect(written.replace(/\s/g, ' ')).toBe(text);
  },
);

test.each(['month', 'weekday', 'dayPeriod', 'timeZoneName'])(
  'a runtime that gives no %s gets an error, and no empty text',
  (lacking) => {
    const { formatToParts } = prototype;
    vi.spyOn(prototype, 'formatToParts').mockImplementation(function (instant) {
      return formatToParts
        .call(this, instant)
        .map((part) => (part.type === lacking ? { ...part, type: 'unknown' } : part));
    });
    const work = () => format('2024-03-05T15:00Z', 'dddd MMMM A z', { locale: 'it' });
    expect(work).toThrow(withCode('unsupported-input'));
    expect(work).toThrow(`gives no ${lacking}`);
  },
);
