import { expect, it } from 'vitest';
import { bundle } from './size.ts';

/** An export, its entry, and words that only its code has. */
const MARKS = [
  ['fromEpoch', '@datebrand/core', 'is not an epoch number'],
  ['toEpoch', '@datebrand/core', 'set timeZone to the zone that it is in'],
  ['nthWeekday', '@datebrand/core/calendar', 'such days'],
  ['roundDuration', '@datebrand/core/calendar', 'needs a unit'],
  ['range', '@datebrand/core/calendar', 'a step of zero'],
  ['clamp', '@datebrand/core/instant', 'a range cannot start'],
  ['max', '@datebrand/core/instant', 'an empty list'],
];

it.each(MARKS)('a bundle of %s from %s holds none of the others', (name, entry, mark) => {
  const code = bundle(`export { ${name} } from '${entry}'`);
  expect(MARKS.map((row) => row[2]).filter((words) => code.includes(words))).toEqual([mark]);
});

it('a brand does not carry the reader that `compare` needs', () => {
  const reader = 'ISO 8601';
  expect(bundle("export { compare } from '@datebrand/core'")).toContain(reader);
  expect(bundle("export { defineBrand } from '@datebrand/core/brand'")).not.toContain(reader);
});

it('a custom format carries no locale, and `format` no reader of patterns or other library’s tokens', () => {
  const marks = ['Intl has no names', 'AF BH DJ', 'is a duration', 'cannot be read back', 'cccc'];
  const marksIn = (name) => {
    const code = bundle(`export { ${name} } from '@datebrand/core/text'`);
    return marks.filter((words) => code.includes(words));
  };
  expect(marksIn('defineFormat')).toEqual(['cannot be read back']);
  expect(marksIn('format')).toEqual(['Intl has no names', 'AF BH DJ', 'is a duration']);
});

/** As `MARKS`, for the functions on ranges, which share their readers. */
const RANGE_MARKS = {
  mergeRanges: 'put the ranges in one list',
  splitRange: 'the length of a piece',
  periodsOf: '"periodsOf"',
  cycleOf: 'the length of a cycle',
  sortByDate: 'sortByDate takes no options',
  combine: 'applies only in a zone',
  weekOf: '"weekOf"',
  rollToBusinessDay: '"rollToBusinessDay"',
  multiplyDuration: 'the factor',
};

it.each([
  ...[...Object.keys(RANGE_MARKS), 'add', 'overlaps', 'isBusinessDay'].map((name) => [
    name,
    'calendar',
  ]),
  ...['splitRange', 'periodsOf', 'cycleOf', 'add'].map((name) => [name, 'instant']),
])('%s from /%s carries no other function on ranges', (name, entry) => {
  const code = bundle(`export { ${name} } from '@datebrand/core/${entry}'`);
  const found = Object.keys(RANGE_MARKS).filter((one) => code.includes(RANGE_MARKS[one]));
  expect(found).toEqual(name in RANGE_MARKS ? [name] : []);
});

it.each([
  ['format', 'text', 'durationFields', 'calendar', 'has no unit; write a duration'],
  ['format', 'text', 'parseLocalDate', 'text', 'abbreviations must look like'],
  ['format', 'text', 'parseLocalDate', 'text', 'wholeHours'],
  ['format', 'text', 'parseLocalDate', 'text', 'sc=Thai'],
  ['shape', 'guards', 'format', 'text', 'DateStringError'],
])('%s from /%s leaves out what %s from /%s needs: %s', (name, entry, user, itsEntry, mark) => {
  expect(bundle(`export { ${user} } from '@datebrand/core/${itsEntry}'`)).toContain(mark);
  expect(bundle(`export { ${name} } from '@datebrand/core/${entry}'`)).not.toContain(mark);
});
