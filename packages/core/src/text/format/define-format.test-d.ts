import { expectTypeOf, test } from 'vitest';
import type {
  InstantString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  OffsetDateTimeString,
  YearMonthString,
} from '../../iso/record/strings.ts';
import { isValid, toLocalDateString, toLocalTimeString, tryConvert } from '../../main/index.ts';
import { localDate, localTime, monthDay, yearMonth } from '../../main/literals/literals.ts';
import {
  type DateFormat,
  defineFormat,
  display,
  displayRange,
  type FormatLiteral,
  type FormatParser,
  type FormatPrinter,
  type FormattedString,
} from '../index.ts';

declare const text: string;
const british = defineFormat('DD/MM/YYYY');
const american = defineFormat('MM/DD/YYYY');

test('parse gives the type that the tokens make up', () => {
  expectTypeOf(defineFormat('YYYYMMDD').parse(text)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(defineFormat('M/D/YYYY').parse(text)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(defineFormat('H:mm').parse(text)).toEqualTypeOf<LocalTimeString>();
  expectTypeOf(defineFormat('hh A').parse(text)).toEqualTypeOf<LocalTimeString>();
  expectTypeOf(
    defineFormat('YYYY-MM-DD HH:mm:ss').parse(text),
  ).toEqualTypeOf<LocalDateTimeString>();
  expectTypeOf(defineFormat('YYYYMMDDTHHZ').parse(text)).toEqualTypeOf<OffsetDateTimeString>();
  expectTypeOf(defineFormat('MM/YYYY').parse(text)).toEqualTypeOf<YearMonthString>();
  expectTypeOf(defineFormat('D.M.').parse(text)).toEqualTypeOf<MonthDayString>();
  expectTypeOf(defineFormat('ddd Do MMM YYYY').parse(text)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(defineFormat('GGGG-[W]WW ddd').parse(text)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(defineFormat('GGGG-[W]WW').parse(text)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(defineFormat('YYYY-[W]WW').parse(text)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(defineFormat('MMMM YYYY').parse(text)).toEqualTypeOf<YearMonthString>();
  expectTypeOf(defineFormat('x').parse(text)).toEqualTypeOf<InstantString>();
  expectTypeOf(defineFormat('X.SSSSSS').parse(text)).toEqualTypeOf<OffsetDateTimeString>();
  expectTypeOf(defineFormat('X ZZ').parse(text)).toEqualTypeOf<OffsetDateTimeString>();
});

test('each function has an exported type, which a declaration file needs', () => {
  expectTypeOf(british.format).toEqualTypeOf<FormatPrinter<'DD/MM/YYYY'>>();
  expectTypeOf(british.parse).toEqualTypeOf<FormatParser<'DD/MM/YYYY'>>();
  expectTypeOf(british.literal).toEqualTypeOf<FormatLiteral<'DD/MM/YYYY'>>();
});

test('letters in brackets are not tokens', () => {
  expectTypeOf(defineFormat('YYYYMMDDHH[Z]').parse(text)).toEqualTypeOf<LocalDateTimeString>();
  expectTypeOf(defineFormat('[Due the ]MM/YYYY').parse(text)).toEqualTypeOf<YearMonthString>();
});

test('a pattern that the compiler cannot see may give any of them', () => {
  const { parse, literal } = defineFormat(text);
  expectTypeOf(parse(literal('anything'))).toEqualTypeOf<
    | LocalDateString
    | LocalTimeString
    | LocalDateTimeString
    | OffsetDateTimeString
    | YearMonthString
    | MonthDayString
  >();
  expectTypeOf(literal(text)).not.toExtend<FormattedString<'H:mm'>>();
});

test('each format has a brand of its own', () => {
  type British = FormattedString<'DD/MM/YYYY'>;
  expectTypeOf(british.format('2024-01-31')).toEqualTypeOf<British>();
  expectTypeOf(british.literal('31/01/2024')).toEqualTypeOf<British>();
  expectTypeOf([text].filter(british.is)).toEqualTypeOf<British[]>();
  expectTypeOf([localDate(text)].map(british.format)).toEqualTypeOf<British[]>();
  expectTypeOf<British>().toExtend<string>();
  expectTypeOf<string>().not.toExtend<British>();
  expectTypeOf<British>().not.toExtend<FormattedString<'MM/DD/YYYY'>>();
  expectTypeOf<FormattedString<'YYYY-MM-DD'>>().not.toExtend<LocalDateString>();
  expectTypeOf<FormattedString<'H:mm' | 'HH:mm'>>().not.toExtend<FormattedString<'H:mm'>>();
  expectTypeOf<FormattedString<'H:mm'>>().toExtend<FormattedString<'H:mm' | 'HH:mm'>>();
  if (british.is(text) && american.is(text)) expectTypeOf(text).not.toBeNever();
  british.parse(british.literal(text));
  // @ts-expect-error
  american.parse(british.literal(text));
  // @ts-expect-error
  american.format(british.literal(text));
});

test('format takes the strings that have the parts it needs', () => {
  defineFormat('H:mm').format(localTime(text));
  defineFormat('MM/YYYY').format(localDate(text));
  defineFormat('MM/YYYY').format(yearMonth(text));
  // @ts-expect-error
  british.format(localTime(text));
  // @ts-expect-error
  british.format(yearMonth(text));
  // @ts-expect-error
  defineFormat('MM/YYYY').format(monthDay(text));
  // @ts-expect-error
  british.format(0);
});

test('literal checks a union member by member, and leaves the unseen to run time', () => {
  british.literal(text as '29/02/2024' | '31/01/2023');
  british.literal(text as FormattedString<'DD/MM/YYYY'> | '31/01/2023');
  british.literal(`01/01/${text.length}`);
  // @ts-expect-error
  british.literal(text as '29/02/2024' | '29/02/2023');
});

test('only a string whose pattern is ISO 8601 goes to a function that reads ISO 8601', () => {
  const dayFirst = defineFormat('DDMMYYYY').literal('20121012');
  const compact = defineFormat('YYYYMMDD').literal('20121012');
  expectTypeOf(dayFirst['~parse']).toExtend<`${string} call the parse ${string}`>();
  toLocalDateString(compact);
  tryConvert(toLocalDateString, compact);
  isValid(compact);
  display(compact);
  displayRange(compact, compact);
  british.format(compact);
  toLocalTimeString(defineFormat('HH:mm').literal(text));
  toLocalDateString(defineFormat('YYYY-MM-DD HH:mm:ss.SSS Z').literal(text));
  toLocalDateString(defineFormat(text).literal(text));
  // @ts-expect-error
  toLocalDateString(dayFirst);
  // @ts-expect-error
  toLocalDateString(text as FormattedString<'YYYYMMDD' | 'YYYYDDMM'>);
  // @ts-expect-error
  [dayFirst].map(toLocalDateString);
  // @ts-expect-error
  tryConvert(toLocalDateString, dayFirst);
  // @ts-expect-error
  isValid(dayFirst);
  // @ts-expect-error
  display(dayFirst);
  // @ts-expect-error
  displayRange(compact, dayFirst);
  // @ts-expect-error
  toLocalTimeString(defineFormat('hh:mm A').literal(text));
});

test('a format with a zone has its own brand, which no ISO 8601 reader takes', () => {
  type Sql = 'YYYY-MM-DD HH:mm:ss';
  const local = defineFormat('YYYY-MM-DD HH:mm:ss');
  const utc = defineFormat('YYYY-MM-DD HH:mm:ss', { timeZone: 'UTC' });
  const tokyo = defineFormat('YYYY-MM-DD HH:mm:ss', { timeZone: 'Asia/Tokyo' });
  const unseen = defineFormat('YYYY-MM-DD HH:mm:ss', { timeZone: text });
  expectTypeOf(utc).toEqualTypeOf<DateFormat<Sql, 'UTC'>>();
  expectTypeOf(utc.format(text)).toEqualTypeOf<FormattedString<Sql, 'UTC'>>();
  expectTypeOf(utc.parse(utc.literal(text))).toEqualTypeOf<OffsetDateTimeString>();
  expectTypeOf(unseen.parse(unseen.format(text))).toEqualTypeOf<OffsetDateTimeString>();
  expectTypeOf(
    defineFormat('YYYYMMDD', { timeZone: text as string | undefined }).parse(text),
  ).toEqualTypeOf<OffsetDateTimeString | LocalDateString>();
  // @ts-expect-error
  toLocalDateString(utc.format(text));
  // @ts-expect-error
  display(unseen.format(text));
  // @ts-expect-error
  local.parse(utc.format(text));
  // @ts-expect-error
  tokyo.parse(utc.format(text));
  // @ts-expect-error
  unseen.parse(local.format(text));
  // @ts-expect-error
  const wrong: DateFormat<Sql, 'UTC'> = defineFormat('YYYY-MM-DD HH:mm:ss');
  expectTypeOf(wrong).not.toBeAny();
});

test('it serves in a generic helper, and as a callback', () => {
  const define = <Pattern extends string>(pattern: Pattern) => defineFormat(pattern);
  expectTypeOf(define('H:mm')).toEqualTypeOf<DateFormat<'H:mm'>>();
  const either = <Pattern extends 'H:mm' | 'D.M.'>(pattern: Pattern) => defineFormat(pattern);
  expectTypeOf(either('H:mm')).toEqualTypeOf<DateFormat<'H:mm'>>();
  expectTypeOf((['H:mm'] as const).map(defineFormat)).toEqualTypeOf<DateFormat<'H:mm'>[]>();
  expectTypeOf([text].map(defineFormat)).toEqualTypeOf<DateFormat<string>[]>();
});
