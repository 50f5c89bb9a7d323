import { expect, it } from 'vitest';
import { nearMisses } from '../../../test/compiler.ts';
import { isRefusal, refusing } from '../../iso/errors/refusal.ts';
import {
  DateStringError,
  isValid,
  toDurationString,
  toLocalDateString,
  tryConvert,
} from '../index.ts';
import * as conversions from './conversions.ts';

it('calls valid whatever some conversion reads', () => {
  const valid = ['2023-08-15', '13:57', '2023-08', '08-15', ' p1d', 0, { hours: 13 }];
  valid.push('199912', '1645', '16', '0607', '--0607', '9999-12-31T24:00+05:00');
  const invalid = [
    '',
    '2460',
    '--0230',
    '10-11:00',
    '2021-13',
    '2023-02-30',
    '9999-12-31T24:00',
    'P1H',
    'Paris',
    1e15,
    Number.NaN,
    null,
    undefined,
    {},
    { hours: 25 },
    new Date(),
  ];
  expect([...valid, ...invalid].filter(isValid)).toEqual(valid);
});

it.each(['199912', '1645+01', '--0607', '0607[UTC]', '2023-W33-2', '9999-12-31T24+01', 'P1D'])(
  'near %s, is true just where a conversion succeeds',
  (sample) => {
    const runs = [...Object.values(conversions), toDurationString].map(refusing);
    for (const text of nearMisses(sample, '039-:T ')) {
      expect(isValid(text), text).toBe(runs.some((run) => !isRefusal(run(text))));
    }
  },
);

it('refuses every kind of bad input without a throw', () => {
  const texts = ['x', '13:57+01:00', '2023-08', '9999-12-31T24:00', '2023-08-15[Mars/Olympus]'];
  const others = [Number.NaN, 1e15, null, 1n, new Date(), { day: 0 }, { hour: 1 }, { days: 0.5 }];
  for (const convert of [...Object.values(conversions), toDurationString]) {
    const zones = convert === toDurationString ? [] : [{ timeZone: 'Mars/Olympus' }];
    for (const options of [undefined, ...zones]) {
      for (const input of [...texts, ...others, 0]) {
        expect(() => refusing(convert)(input, options)).not.toThrow();
      }
    }
  }
});

it('gives a value or an error, and passes the options on', () => {
  expect(tryConvert(toLocalDateString, 0, { timeZone: '-01:00' })).toStrictEqual({
    value: '1969-12-31',
  });
  expect(tryConvert(toLocalDateString, null)).toStrictEqual({ error: expect.any(DateStringError) });
});

it("does not hide a fault in the caller's code", () => {
  const faulty = () => {
    throw new TypeError('a bug');
  };
  expect(() => tryConvert(faulty, '')).toThrow(TypeError);
});

it('catches the error of a second copy of the core', () => {
  const error = Object.assign(new Error(), { name: 'DateStringError', code: 'unreadable' });
  const otherCopy = () => {
    throw error;
  };
  expect(tryConvert(otherCopy, '')).toEqual({ error });
});

it('gives the error that would be thrown, and leaves the limit of stack traces as it was', () => {
  const limit = Error.stackTraceLimit;
  const { error } = tryConvert(toLocalDateString, '2023-02-30');
  expect(() => toLocalDateString('2023-02-30')).toThrow(error);
  expect([error instanceof DateStringError, Error.stackTraceLimit]).toEqual([true, limit]);
});
