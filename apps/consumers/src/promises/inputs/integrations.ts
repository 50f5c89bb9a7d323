import * as fc from 'fast-check';
import { isoText, TYPES } from './conversions.ts';
import * as v from './values.ts';

const { between, call, pick, someOf, source, text, word } = v;

/** The name of each type's schema and column, with a value of that type. */
const NAMED = `${TYPES} Duration`.split(' ').map((type, index) => ({
  name: type.replace(/./, (first) => first.toLowerCase()),
  value: [...v.KINDS, v.duration][index] as fc.Arbitrary<string>,
}));

const stray = fc.oneof<fc.Arbitrary<unknown>[]>(isoText, v.duration, pick<unknown>('', null, 42));

const DATA_OR_THROW = `({ data, error }) => {
  if (!error) return data;
  const [{ code, params }] = error.issues;
  throw Object.assign(new Error(), { code: params?.code ?? code });
}`.replace(/\s+/g, ' ');

export const zod = fc.oneof(
  ...NAMED.map(({ name, value }) => {
    const limits = v.often(pick({}), someOf({ min: value, max: value }));
    const options = name === 'duration' ? limits : fc.oneof(limits, someOf({ timeZone: v.zone }));
    const plain = call(`zd.${name}`, options);
    const schema = v.often(plain, text`zd.blankable(${plain})`);
    const use = call('safeParse safeParse safeEncode', v.often(value, stray));
    return text`(${pick(DATA_OR_THROW)})(${schema}.${use})`;
  }),
);

/** Text as a database prints it. */
const clock = text`${v.HH}:${v.mm}:${v.mm}${pick('', '.5', '.123456')}`;
const timestamp = text`${v.date} ${clock}`;
const timestamptz = text`${timestamp}${word('+00 -05 +05:30 +00:19:32')}`;
const interval = fc.oneof(
  text`${pick('', '1 year ', '-2 mons ', '3 days ', '1 mon -4 days ')}${pick('', '-')}${clock}`,
  text`${between(-99, 99)} ${word('days mons years')}`,
  v.duration,
);
const odd = pick('infinity', '-infinity', '0044-03-15 BC', '0000-00-00', '24:00:00', '06/07/2022');

const POSTGRES_TYPES = [
  { name: 'date', range: 'daterange', printed: v.date, value: v.date },
  { name: 'time', printed: clock, value: v.time },
  { name: 'timestamp', range: 'tsrange', printed: timestamp, value: v.dateTime },
  { name: 'timestamptz', range: 'tstzrange', printed: timestamptz, value: v.zoned },
  { name: 'interval', printed: interval, value: v.duration },
];

const postgresUse = fc.oneof(
  ...POSTGRES_TYPES.flatMap(({ name, range, printed: usual, value: own }) => {
    const [printed, value] = [v.often(usual, odd), v.often(own, v.dateString)];
    const end = v.often(text`"${printed}"`, pick(''));
    const ends = { start: v.often(value, pick(null)), end: value, bounds: word('[) [] (]') };
    const ofRanges = [
      call(`${range}.parse`, text`${word('[ (')}${end},${end}${word('] )')}`),
      call(`${range}.serialize`, fc.record(ends, { requiredKeys: ['start', 'end'] })),
    ];
    return [
      call(`${name}.parse`, printed),
      call(`${name}.serialize`, value),
      call(`${name}Array.parse`, text`{"${printed}",NULL}`),
      call(`${name}Array.serialize`, fc.tuple(value, pick(null))),
      ...(range ? ofRanges : []),
    ];
  }),
);
const postgresOptions = someOf({ timestamptz: pick('instant'), infinity: pick('keep') });

export const postgres = text`${call('pg.postgresTypes', postgresOptions)}.${postgresUse}`;

const PRINTED: Record<string, fc.Arbitrary<string>> = {
  localTime: clock,
  localDateTime: timestamp,
  offsetDateTime: fc.oneof(timestamp, timestamptz),
  instant: fc.oneof(timestamp, timestamptz),
  duration: interval,
};

export const drizzle = fc.oneof(
  ...['pg', 'mysql', 'sqlite'].flatMap((dialect) =>
    NAMED.map(({ name, value }) => {
      const options = v.often(pick({}), someOf({ precision: between(0, 6) }));
      const use = fc.oneof(
        text`mapToDriverValue(${source(v.often(value, stray))})`,
        text`mapFromDriverValue(${source(v.often(PRINTED[name] ?? value, odd))})`,
      );
      const builder = call(`drizzle.${dialect}.${name}`, options);
      return text`column.${pick(dialect)}(${builder}).${v.often(use, pick('getSQLType()'))}`;
    }),
  ),
);
