import { describe, expect, test } from 'vitest';
import { withCode } from '../../test/outcomes.ts';
import { display, displayRange, displayRelative } from '../text/index.ts';
import * as core from './index.ts';

const AT = '2022-06-07T12:00:00.000Z';
const converter = { name: 'nothing', is: () => false };
const conversions = Object.keys(core).filter((name) => /^to(?!Dur).*String$/.test(name));

/** Each function of the main entry that is no type guard, with every argument that it takes. */
const CALLS = {
  ...Object.fromEntries(conversions.map((name) => [name, [AT, undefined]])),
  toDurationString: ['P1D'],
  isValid: [AT],
  compare: [AT, AT],
  equals: [AT, AT],
  fromEpoch: [0, 'seconds'],
  toEpoch: [AT, 'seconds', {}],
  systemTimeZone: [],
  localDate: ['2022-06-07'],
  localTime: ['12:00'],
  localDateTime: ['2022-06-07T12:00'],
  offsetDateTime: [AT],
  instant: [AT],
  zonedDateTime: [`${AT}[UTC]`],
  yearMonth: ['2022-06'],
  monthDay: ['06-07'],
  duration: ['P1D'],
  creator: [converter],
  localCreator: [converter],
  widen: [core.toLocalDateString, converter],
  withConverters: [converter],
};

test('the list is whole', () => {
  const others = Object.keys(core).filter((name) => !(name in CALLS || /^is\w+String$/.test(name)));
  expect(others.sort()).toEqual(['DateStringError', 'isTimeZone', 'tryConvert']);
});

describe.each([
  ...Object.entries(core)
    .filter(([name]) => name in CALLS)
    .map(([name, work]) => [name, work, CALLS[name]]),
  ['display', display, [AT, 'en', {}]],
  ['displayRange', displayRange, [AT, AT, 'en', {}]],
  ['displayRelative', displayRelative, [AT, AT, 'en', {}]],
])('%s', (_name, work, args) => {
  test.each([{ timeZone: 'UTC' }, 'day'])('refuses %j after its last argument', (extra) => {
    work(...args);
    expect(() => work(...args, extra)).toThrow(withCode('unsupported-input'));
  });
});

test('the message names what to write', () => {
  expect(() => core.equals(AT, AT, 'day')).toThrow('use isSame');
  expect(() => core.isValid('31/01/2024', 'DD/MM/YYYY')).toThrow('defineFormat');
  const { error } = core.tryConvert(core.toEpoch, AT, 'seconds', { timeZone: 'UTC' });
  expect(error).toEqual(withCode('unsupported-input'));
});

test('callbacks go on working', () => {
  const seen = [];
  const record =
    (work) =>
    (...args) =>
      seen.push(work(...args));
  for (const work of [core.toLocalDateString, core.localDate, core.isValid]) {
    ['2022-06-07'].forEach(record(work));
    new Map([['day', '2022-06-07']]).forEach(record(work));
  }
  expect(seen).toEqual([...Array(4).fill('2022-06-07'), true, true]);
  expect(core.isValid(AT, { start: AT, timeZone: 'UTC' })).toBe(true);
});
