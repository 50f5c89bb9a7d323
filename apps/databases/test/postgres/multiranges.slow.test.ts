// The calendar's range functions against PostgreSQL's, on ranges as the driver returns them.

import { intersectRanges, mergeRanges, overlaps, subtractRanges } from '@datebrand/core/calendar';
import { afterAll, expect, inject, test } from 'vitest';
import { openPool } from '../../src/recipes/pg.ts';

const pool = openPool(inject('postgresUrl'));
afterAll(() => pool.end());

let state = Number(process.env.SEED ?? 8601);
/** Park and Miller's generator. */
function below(limit) {
  state = (state * 48_271) % 2_147_483_647;
  return state % limit;
}

/** Each type, with its nth value. The instants span a clock change, at the offsets of three zones. */
const TYPES = [
  ['date', (n) => `${Temporal.PlainDate.from('2024-02-20').add({ days: n })}`],
  [
    'ts',
    (n) => `${Temporal.PlainDateTime.from('2024-02-29T23:59:59.99999').add({ microseconds: n })}`,
  ],
  [
    'tstz',
    (n) =>
      Temporal.Instant.from('2024-10-05T13:00Z')
        .add({ minutes: 15 * n })
        .toString({ timeZone: ['Australia/Lord_Howe', 'America/St_Johns', 'UTC'][below(3)] }),
  ],
];

function rangeOf(valueAt) {
  const start = below(20);
  const end = start + below(6);
  return { start: below(12) ? valueAt(start) : null, end: below(12) ? valueAt(end) : null };
}

const literalOf = ({ start, end, bounds = '[)' }) =>
  `${bounds[0]}${start ?? ''},${end ?? ''}${bounds[1]}`;
const multirangeOf = (ranges) => `{${ranges.map(literalOf)}}`;

test.each(TYPES)(
  'merging, intersecting and subtracting agree on %sranges',
  async (type, valueAt) => {
    const listOf = () => Array.from({ length: below(6) }, () => rangeOf(valueAt));
    const [a, b] = [1, 2].map((place) => `$${place}::text::${type}multirange`);
    const listed = (sql) => `array(select unnest(${sql}))`;
    for (let run = 0; run < 200; run++) {
      const lists = [listOf(), listOf()];
      const { rows } = await pool.query(
        `select ${listed(a)} a, ${listed(b)} b, ${listed(`${a} + ${b}`)} merged,
        ${listed(`${a} * ${b}`)} shared, ${listed(`${a} - ${b}`)} rest`,
        lists.map(multirangeOf),
      );
      const [theirs] = rows;
      for (const [one, other] of [lists, [theirs.a, theirs.b]]) {
        const ours = [
          mergeRanges([...one, ...other]),
          intersectRanges(one, other),
          subtractRanges(one, other),
        ];
        expect(ours.map(timesOf)).toEqual([theirs.merged, theirs.shared, theirs.rest].map(timesOf));
      }
    }
  },
);

/** One spelling for each end. */
function timesOf(ranges) {
  const timeOf = (end) =>
    end &&
    `${(/(Z|[+-]\d\d:\d\d)$/.test(end) ? Temporal.Instant : Temporal.PlainDateTime).from(end)}`;
  return ranges.map(({ start, end }) => [timeOf(start), timeOf(end)]);
}

test.each(TYPES)('overlaps agrees on %sranges with any bounds', async (type, valueAt) => {
  const bounded = () => ({ ...rangeOf(valueAt), bounds: ['[)', '[]', '()', '(]'][below(4)] });
  const [a, b] = [1, 2].map((place) => `$${place}::text::${type}range`);
  for (let run = 0; run < 500; run++) {
    const ranges = [bounded(), bounded()];
    const query = `select ${a} a, ${b} b, ${a} && ${b} overlap`;
    const [theirs] = (await pool.query(query, ranges.map(literalOf))).rows;
    expect(overlaps(...ranges), JSON.stringify(ranges)).toBe(theirs.overlap);
    expect(overlaps(theirs.a, theirs.b)).toBe(theirs.overlap);
  }
});
