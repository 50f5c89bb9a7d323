// What users read in their editors, from the built types.

import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProgram, fileName } from '../../.vitepress/program.ts';

const SETUP = `
import { compare, equals, type InstantString, isLocalDateString, localDate, type LocalDateString, localDateTime, toEpoch, toLocalDateString, yearMonth } from '@datebrand/core';
import type { Brand } from '@datebrand/core/brand';
import { add, countBetween, dayOfWeek, isBefore, max, min, now, range, startOf, today, withFields } from '@datebrand/core/calendar';
import * as instants from '@datebrand/core/instant';
import { defineFormat, displayRelative, format } from '@datebrand/core/text';
const date = localDate('2024-01-31');
const local = localDateTime('2024-01-31T09:00');
const month = yearMonth('2024-01');
const dayFirst = defineFormat('DDMMYYYY').literal('20121012');
const compact = defineFormat('YYYYMMDD').literal('20121012');
declare const libraryDate: { year: number; month: number; day: number; toJSON(): string };
declare const save: (instant: InstantString) => void;
declare const book: (day: LocalDateString) => void;
declare const both: Brand<string, 'A'> & Brand<string, 'B'>;`;

const PARSE = 'call the parse of its format';
const ADAPTER = 'ConvertWithAnAdapterFirst';
const ONE_KIND = 'both values must be of one kind';
const INSTANT = 'use @datebrand/core/instant';

/** The likeliest slips, each with the words that name its cause. */
const ERRORS = [
  ['toLocalDateString(new Date())', ADAPTER],
  ['toLocalDateString(libraryDate)', ADAPTER],
  ['add(new Date(), { days: 1 })', ADAPTER],
  ["format(new Date(), 'YYYY')", ADAPTER],
  ["book('2024-01-31')", "'string' is not assignable to parameter of type 'LocalDateString'"],
  ['book(now())', "'InstantString' is not assignable to parameter of type 'LocalDateString'"],
  ["localDate('2023-02-29')", '2023-02 has no day 29'],

  [
    'range(date, month, { days: 1 })',
    "'YearMonthString' is not assignable to type 'LocalDateString'",
  ],
  ['isBefore(date, month)', 'SameKind<LocalDateString>'],
  ['isBefore(now(), today())', 'SameKind<InstantString>'],
  ['compare(date, now())', ONE_KIND],
  ['equals(local, now())', ONE_KIND],
  ['displayRelative(now(), today())', ONE_KIND],

  ['dayOfWeek(month)', 'Having<"date">'],
  ['add(date, { hours: 1 })', 'the value has no time, so hours cannot apply to it'],
  ["startOf(date, 'hour')", 'a local date has no time'],
  ["countBetween(month, month, 'days')", 'a year-month has no day or time'],
  ['add(date, { day: 1 })', "UnitNeeds>'. Did you mean to write 'days'?"],
  ['withFields(local, { hour: 9 })', "FieldNeeds>'. Did you mean to write 'hours'?"],
  ["add(date, 1, 'day')", "'number' is not assignable to parameter of type 'DurationFor<"],
  ["format(date, 'yyyy')", 'use YYYY or YY for the year'],
  ["format(date, 'HH:mm')", 'with every part that HH:mm writes'],

  ['save(max(now(), now()))', INSTANT],
  ['save(add(now(), { hours: 1 }))', INSTANT],
  ["startOf(now(), 'day', { timeZone: 'UTC' })", INSTANT],
  ['instants.add(now(), { days: 1 })', 'need { timeZone }'],
  ["instants.startOf(now(), 'day')", 'need { timeZone }'],
  ["toEpoch(local, 'seconds')", 'a local value needs { timeZone }'],

  ['toLocalDateString(dayFirst)', PARSE],
  ['add(dayFirst, { days: 1 })', PARSE],
  ['isBefore(date, dayFirst)', PARSE],
  ['min(dayFirst, dayFirst)', PARSE],
  ['compare(dayFirst, dayFirst)', PARSE],
  ["toEpoch(dayFirst, 'seconds', { timeZone: 'UTC' })", PARSE],
];

const HOVERS = [
  ['add(date, { days: 1 })', 'LocalDateString'],
  ['instants.add(now(), { hours: 1 })', 'InstantString'],
  ["[''].filter(isLocalDateString)", 'LocalDateString[]'],
  ['both', 'string & Branded<"A", string> & Branded<"B", string>'],
  ['add(compact, { days: 1 })', 'string'],
  ['compare(compact, date) < 0', 'boolean'],
];

const lines = [...ERRORS, ...HOVERS].map(([code]) => `${code};`);
const name = fileName('editor.ts');
const program = createProgram([{ name, text: [SETUP, ...lines].join('\n') }]);
const source = program.getSourceFile(name);
const errors = program.getSemanticDiagnostics(source);

const statementOf = (code) => source.statements.find((one) => one.getText() === `${code};`);

function errorsIn(code) {
  const { pos, end } = statementOf(code);
  return errors
    .filter(({ start }) => start >= pos && start < end)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    .join('\n');
}

test.for(ERRORS)('the error for %s says "%s"', ([code, reason]) => {
  const text = errorsIn(code);
  expect(text).toContain(reason);
  // Nor is the blame put on a custom format or an adapter that has no part in it.
  expect(/FormattedString|to type 'IsoFormatted'/.test(text)).toBe(reason === PARSE);
  expect(text.includes(`to type '${ADAPTER}'`)).toBe(reason === ADAPTER);
});

test.for(HOVERS)('%s shows as %s', ([code, shown]) => {
  const checker = program.getTypeChecker();
  expect(errorsIn(code)).toBe('');
  expect(checker.typeToString(checker.getTypeAtLocation(statementOf(code).expression))).toBe(shown);
});
