import { expectTypeOf, test } from 'vitest';
import {
  type InstantString,
  type LocalDateString,
  type LocalDateTimeString,
  type LocalTimeString,
  type MonthDayString,
  type OffsetDateTimeString,
  tryConvert,
} from '../../main/index.ts';
import {
  type DateOrder,
  fromSpreadsheetSerial,
  inferOrder,
  parseInstant,
  parseLocalDate,
  parseLocalDateTime,
  parseLocalTime,
  parseMonthDay,
  parseOffsetDateTime,
} from '../index.ts';

declare const text: string;
declare const column: (string | null)[];

test('each reader gives its brand', () => {
  expectTypeOf(parseLocalDate(text)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(parseLocalTime(text, { locale: 'fi' })).toEqualTypeOf<LocalTimeString>();
  expectTypeOf(parseLocalDateTime(text, { firstYear: 1950 })).toEqualTypeOf<LocalDateTimeString>();
  expectTypeOf(
    parseOffsetDateTime(text, { timeZone: 'UTC' }),
  ).toEqualTypeOf<OffsetDateTimeString>();
  expectTypeOf(fromSpreadsheetSerial(1, { system: 1904 })).toEqualTypeOf<LocalDateTimeString>();
  expectTypeOf(inferOrder(column)).toEqualTypeOf<DateOrder>();
  expectTypeOf(parseInstant(text, { year: 2022 })).toEqualTypeOf<InstantString>();
  expectTypeOf(parseMonthDay(text)).toEqualTypeOf<MonthDayString>();
  expectTypeOf([text].map(fromSpreadsheetSerial)).toEqualTypeOf<LocalDateTimeString[]>();
  expectTypeOf([column].map(inferOrder)).toEqualTypeOf<DateOrder[]>();
});

test('readers work with map and tryConvert', () => {
  expectTypeOf([text].map(parseLocalDate)).toEqualTypeOf<LocalDateString[]>();
  expectTypeOf([1].map(fromSpreadsheetSerial)).toEqualTypeOf<LocalDateTimeString[]>();
  expectTypeOf(tryConvert(parseLocalDate, text, { order: 'DMY' }).value).toEqualTypeOf<
    LocalDateString | undefined
  >();
});

test('wrong arguments do not compile', () => {
  // @ts-expect-error: only text is parsed
  parseLocalDate(45322);
  // @ts-expect-error: no such order
  parseLocalDate(text, { order: 'YDM' });
  // @ts-expect-error: no such option
  parseLocalDate(text, { dayFirst: true });
  // @ts-expect-error: one text is not a column
  inferOrder(text);
  // @ts-expect-error: the order is the result
  inferOrder(column, { order: 'DMY' });
  // @ts-expect-error: the system goes in an object
  fromSpreadsheetSerial(1, 1904);
});
