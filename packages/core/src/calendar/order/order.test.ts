import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { order, ours, show, TYPES } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { overlaps } from '../ranges/overlaps.ts';
import { max, min } from './min-max.ts';
import { isAfter, isBefore } from './order.ts';
import { clamp, isBetween } from './ranges.ts';

/** Four samples, drawn again from themselves so that ties are common. */
const fours = (type) =>
  fc
    .array(fc.tuple(samples(type), fc.nat(3)), { minLength: 4, maxLength: 4 })
    .map((drawn) => drawn.map(([, index]) => drawn[index][0]));

test.each(TYPES)('order agrees with Temporal on %s', async (type) => {
  const compare = (a, b) => order(type, a.temporal, b.temporal);
  const shown = ({ temporal }) => show(type, temporal);
  const rangeOf = ([start, end]) => ({ start: start.text, end: end.text });
  await fc.assert(
    fc.property(fours(type), fc.boolean(), fc.boolean(), (values, includeStart, includeEnd) => {
      const [a, b, c, d] = values;
      const texts = values.map(({ text }) => text);
      const [low, high] = [c, d].sort(compare);
      const [otherLow, otherHigh] = [a, b].sort(compare);
      const latestStart = compare(low, otherLow) > 0 ? low : otherLow;
      const earliestEnd = compare(high, otherHigh) < 0 ? high : otherHigh;
      expect({
        isBefore: isBefore(a.text, b.text),
        isAfter: isAfter(a.text, b.text),
        min: min(...texts),
        max: max(texts),
        clamp: clamp(a.text, low.text, high.text),
        isBetween: isBetween(a.text, low.text, high.text, { includeStart, includeEnd }),
        overlaps: overlaps(rangeOf([low, high]), rangeOf([otherLow, otherHigh]), { includeEnd }),
      }).toEqual({
        isBefore: compare(a, b) < 0,
        isAfter: compare(a, b) > 0,
        min: shown(values.toSorted(compare)[0]),
        max: shown(values.toSorted((one, other) => compare(other, one))[0]),
        clamp: shown(compare(a, low) < 0 ? low : compare(a, high) > 0 ? high : a),
        isBetween: compare(low, a) < Number(includeStart) && compare(a, high) < Number(includeEnd),
        overlaps: compare(latestStart, earliestEnd) < Number(includeEnd),
      });
    }),
  );
});

test('a nanosecond tells two values apart, and a spelling does not', () => {
  expect(isBefore('2024-05-15T10:00Z', '2024-05-15T10:00:00.000000001Z')).toBe(true);
  expect(isBefore('2024-05-15T10:00Z', '2024-05-15T12:00:00.0+02:00')).toBe(false);
  expect(min('2024-05-15T12:00+02:00', '2024-05-15T10:00Z')).toBe('2024-05-15T12:00:00+02:00');
});

test('the result has the type of the first value', () => {
  const tokyo = '2024-05-15T09:00+09:00[Asia/Tokyo]';
  expect(max(tokyo, '2024-05-15T01:00Z')).toBe('2024-05-15T10:00:00+09:00[Asia/Tokyo]');
  expect(clamp('2024-05-15T01:00Z', tokyo, tokyo)).toBe('2024-05-15T00:00:00Z');
});

test('min takes an array too long to spread', () => {
  expect(min([...Array(200_000).fill('2024-05-15'), '2024-05-14'])).toBe('2024-05-14');
});

test('by default isBetween includes both ends, and overlaps leaves out the end', () => {
  expect(isBetween('05-15', '05-15', '05-15')).toBe(true);
  expect(overlaps({ start: '09:00', end: '10:00' }, { start: '10:00', end: '11:00' })).toBe(false);
});

test.each([
  [() => isBefore('2024-05-15', '2024-05-15T00:00'), 'missing-part'],
  [() => max('2024-05-15', '2024-05'), 'missing-part'],
  [() => min(), 'missing-part'],
  [() => min([]), 'missing-part'],
  [() => min(['2024-05-15'], '2024-05-14'), 'unsupported-input'],
  [() => clamp('12:00', '17:00', '09:00'), 'out-of-range'],
  [() => isBetween('23:00', '22:00', '06:00'), 'out-of-range'],
  [() => isBetween('12:00', '09:00', '17:00', { includeEnd: 'no' }), 'unsupported-input'],
  [
    () => overlaps({ start: '09:00', end: '10:00' }, { start: '11:00', end: '08:00' }),
    'out-of-range',
  ],
  [() => overlaps(['09:00', '10:00'], null), 'unsupported-input'],
])('%s is refused as %s', (call, code) => {
  expect(ours(call)).toBe(`throws ${code}`);
});

test('an open end acts as the furthest date', async () => {
  const days = fc.constantFrom('2024-01-01', '2024-01-02', '2024-01-03');
  const ends = fc.option(days, { freq: 3 });
  const closed = (start, end) => ({ start: start ?? '0000-01-01', end: end ?? '9999-12-31' });
  await fc.assert(
    fc.property(
      days,
      ends,
      ends,
      ends,
      ends,
      fc.boolean(),
      (day, start, end, from, to, includeEnd) => {
        const [a, b] = [closed(start, end), closed(from, to)];
        fc.pre(a.start <= a.end && b.start <= b.end);
        const reaches = (early, late) => early < late || (includeEnd && early === late);
        const latestStart = [a.start, b.start].sort()[1];
        expect(clamp(day, start, end)).toBe([day, a.start, a.end].sort()[1]);
        expect(isBetween(day, start, end, { includeEnd })).toBe(
          a.start <= day && reaches(day, a.end),
        );
        expect(overlaps({ start, end }, { start: from, end: to }, { includeEnd })).toBe(
          reaches(latestStart, [a.end, b.end].sort()[0]),
        );
      },
    ),
  );
});

test('only null is an open end, and kinds are checked beside it', () => {
  expect(ours(() => isBetween('2024-01-01', undefined, null))).toBe('throws unsupported-input');
  expect(ours(() => clamp(null, null, null))).toBe('throws unsupported-input');
  const [dates, times] = [
    { start: null, end: '2024-01-01' },
    { start: '09:00', end: null },
  ];
  expect(ours(() => overlaps(dates, times))).toBe('throws missing-part');
});
