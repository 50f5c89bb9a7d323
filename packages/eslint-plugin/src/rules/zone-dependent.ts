// Which calls read a day or a wall clock off their value, and so depend on its zone.

import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { mayHaveOption, optionTexts, textsAt } from '../code/arguments.ts';
import type { Code } from '../code/rule.ts';
import { initialiserOf } from '../code/syntax.ts';
import type { Use } from '../code/uses.ts';
import { showsWallClock, showsZone, utcLabelOf } from './patterns.ts';

type Test = (code: Code, use: Use) => boolean;

const DAY_OR_LARGER = /^(?:day|week|month|quarter|year)s?$/;
const DURATION_WITH_DAYS = /^-?P\d/;
const SAME_IN_EVERY_ZONE = /^(?:milli|micro|nano)?seconds$/;

const always: Test = () => true;

const unitAt =
  (index: number): Test =>
  (code, { args }) =>
    textsAt(code, args[index]).some((unit) => DAY_OR_LARGER.test(unit));

const unitOption =
  (...names: string[]): Test =>
  (code, { args }) =>
    names
      .flatMap((name) => optionTexts(code, args.slice(1), name))
      .some((unit) => DAY_OR_LARGER.test(unit));

const amountAt =
  (index: number): Test =>
  (code, { args }) => {
    const amount = args[index];
    if (!amount) return false;
    // As in `duration('P1D')`, whose type has lost the text.
    const source = initialiserOf(code, amount);
    const text = source.type === 'CallExpression' ? source.arguments[0] : amount;
    return (
      textsAt(code, text).some((duration) => DURATION_WITH_DAYS.test(duration)) ||
      sureKeysAt(code, amount).some((key) => DAY_OR_LARGER.test(key))
    );
  };

function sureKeysAt(code: Code, node: TSESTree.Node): string[] {
  const properties = code.typeOf(node).getProperties();
  return properties
    .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
    .map(({ name }) => name);
}

const setsWallClock: Test = (code, { args: [, fields] }) =>
  !!fields && sureKeysAt(code, fields).some((key) => !SAME_IN_EVERY_ZONE.test(key));

const readsWallClock: Test = (code, { call: { parent }, args }) => {
  if (args.length === 0) return true;
  if (parent.type === 'MemberExpression')
    return !SAME_IN_EVERY_ZONE.test(code.source.getText(parent.property));
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return true;
  return parent.id.properties.some(
    (field) =>
      field.type !== 'Property' || !SAME_IN_EVERY_ZONE.test(code.source.getText(field.key)),
  );
};

/** Text that names its zone misleads nobody. */
export const hidesItsZone = (pattern: string) =>
  showsWallClock(pattern) && !showsZone(pattern) && !utcLabelOf(pattern);

const displayHidesItsZone: Test = (code, { args }) =>
  !mayHaveOption(code, args.slice(1), 'timeZoneName') &&
  !optionTexts(code, args.slice(1), 'timeStyle').some(
    (style) => style === 'long' || style === 'full',
  );

/** These take `timeZone`. */
export const READERS = new Map<string, Test>(
  Object.entries({
    toLocalDateString: always,
    toLocalTimeString: always,
    toLocalDateTimeString: always,
    toYearMonthString: always,
    toMonthDayString: always,
    toPlainDate: always,
    toPlainTime: always,
    toPlainDateTime: always,
    toPlainYearMonth: always,
    toPlainMonthDay: always,
    dayOfWeek: always,
    dayOfYear: always,
    daysInMonth: always,
    daysOf: always,
    isLeapYear: always,
    isoWeek: always,
    weekOf: always,
    quarter: always,
    nthWeekday: always,
    isBusinessDay: always,
    countBusinessDays: always,
    fieldsOf: readsWallClock,
    isSame: unitAt(2),
    isBefore: unitAt(2),
    isAfter: unitAt(2),
    countBetween: unitAt(2),
    countPeriods: unitAt(2),
    durationBetween: unitOption('largestUnit', 'smallestUnit'),
    format: (code, { args }) => textsAt(code, args[1]).some(hidesItsZone),
    display: displayHidesItsZone,
    displayRange: displayHidesItsZone,
    displayRelative: (code, use) =>
      optionTexts(code, use.args.slice(1), 'count').includes('calendar') ||
      unitOption('unit')(code, use),
  } satisfies Record<string, Test>),
);

/** These refuse `timeZone`, and `@datebrand/core/instant` has one of the same name that takes it. */
export const MOVERS_WITH_A_TWIN = new Map<string, Test>(
  Object.entries({
    add: amountAt(1),
    subtract: amountAt(1),
    range: amountAt(2),
    splitRange: amountAt(1),
    cycleOf: amountAt(2),
    startOf: unitAt(1),
    endOf: unitAt(1),
    round: unitAt(1),
    periodsOf: unitAt(1),
  }),
);

/** These refuse `timeZone` too, so the value must be put in a zone first. */
export const OTHER_MOVERS = new Map<string, Test>(
  Object.entries({
    withFields: setsWallClock,
    nextWeekday: always,
    previousWeekday: always,
    addBusinessDays: always,
    rollToBusinessDay: always,
  }),
);
