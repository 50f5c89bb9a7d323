import { sql } from 'drizzle-orm';

/** A value of each type, in its one spelling, that every dialect gives back as it is. */
export const ROW = {
  localDate: '2021-01-22',
  localTime: '13:57:00.000001',
  // Auckland's clocks skipped this time.
  localDateTime: '2021-09-26T02:30:00.123400',
  instant: '2024-03-10T07:30:00.120Z',
  offsetDateTime: '2021-01-22T23:59:59.999999Z',
  zonedDateTime: '2021-01-22T13:57:00+13:00[Pacific/Auckland]',
  yearMonth: '2021-01',
  monthDay: '02-29',
  duration: '-P1Y2M3DT4H5M6.5S',
};

/** The same tables in any dialect, from its `table` and `integer` and our columns for it. */
export function schemaOf(table, integer, columns) {
  const each = (make) => Object.fromEntries(Object.keys(ROW).map((name) => [name, make(name)]));
  const owners = table('owners', { id: integer().primaryKey() });
  const items = table('items', { owner: integer(), ...each((name) => columns[name]()) });
  const defaults = table(
    'defaults',
    each((name) => columns[name](`the_${name}`).default(ROW[name])),
  );
  const stamps = table('stamps', {
    instant: columns.instant().notNull().defaultNow(),
    offsetDateTime: columns.offsetDateTime().defaultNow().notNull(),
    plain: columns.instant().default(sql`CURRENT_TIMESTAMP`),
  });
  const touched = table('touched', {
    edits: integer(),
    ...Object.fromEntries(
      ['$default', '$defaultFn', '$onUpdate', '$onUpdateFn'].map((method) => [
        method.slice(1),
        columns.instant(`by_${method.slice(1)}`)[method](() => sql`(CURRENT_TIMESTAMP)`),
      ]),
    ),
  });
  const plans = table('plans', { starts: columns.zonedDateTime({ offset: 'ignore' }) });
  return { owners, items, defaults, stamps, touched, plans };
}
