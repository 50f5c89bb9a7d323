import { type Correction, codeOf } from './correction.ts';

/** Corrected results of the schemas, and the zod, PostgreSQL and Drizzle packages. */
export const integrations: readonly Correction[] = [
  {
    reason: "A zod schema's output side gave any string the brand.",
    example: "zd.localDate().out.safeParse('soon').success",
  },
  {
    reason: "A nullable blankable had OpenAPI 3.0's keyword in every draft of JSON Schema.",
    example:
      "JSON.stringify(z.toJSONSchema(zd.blankable(zd.localDate().nullable()), { io: 'input' }))",
  },
  {
    reason: 'A range that holds only an infinity was read as all time.',
    example: "pg.postgresTypes().daterange.parse('[infinity,)')",
    covers: ({ expression, today }) =>
      /range\.parse\(.*(?:[[(][\\"]*infinity|,[\\"]*-infinity)/.test(expression) &&
      codeOf(today) === 'out-of-range',
  },
  {
    reason: 'A range with a misnamed `bounds` was sent as `[)`.',
    example:
      "pg.postgresTypes().daterange.serialize({ start: null, end: '2024-05-01', bound: '[]' })",
  },
  {
    reason: 'An array of one date was sent as that date.',
    example: "pg.postgresTypes().date.serialize(['2020-01-01'])",
  },
  {
    reason:
      'A default was not written as the database prints it, so every push altered its column.',
    example: "column.pg(drizzle.pg.duration().default('-P1D')).default",
  },
  {
    reason: 'Options after the last parameter of a schema or a column were ignored.',
    example: "zd.localDate('Enter a day', { min: '2024-01-01' }).parse('2023-01-01')",
  },
];
