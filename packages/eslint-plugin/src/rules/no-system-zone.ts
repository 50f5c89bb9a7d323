import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { mayHaveOption, textsAt } from '../code/arguments.ts';
import { kindsOf, membersOf } from '../code/kinds.ts';
import { type Code, defineRule } from '../code/rule.ts';
import { methodCallOn } from '../code/syntax.ts';
import { type Use, useOf } from '../code/uses.ts';
import { needsOffset, zonelessPatternOf } from './patterns.ts';

const EXACT = [
  'toInstantString',
  'toOffsetDateTimeString',
  'toZonedDateTimeString',
  'toInstant',
  'toZonedDateTime',
];

/** Their result shows the same wall clock on every system, until it is asked for its instant. */
const LIBRARY_VALUES = ['toDate', 'toDayjs', 'toMoment', 'toDateTime'];
const ASKS_FOR_INSTANT = [
  'toISOString',
  'toJSON',
  'toISO',
  'toUTC',
  'unix',
  'toMillis',
  'toSeconds',
];

const LOCAL_TEXT = /^\d{4}-\d\d-\d\d(?:[T ][\d:.]+)?$/;
const NUMBERS_WITH_AN_OFFSET = 8;

const CAUSE =
  "A local value has no zone, so `{{name}}` reads it in the system's, which differs from machine to machine.";

export const noSystemZone = defineRule({
  description: 'Disallow converting a local value to an instant without naming a zone',
  messages: {
    option: `${CAUSE} Pass \`{ timeZone }\`: the value's zone, or \`systemTimeZone()\` if you mean that.`,
    callback: `${CAUSE} Write \`(value) => {{name}}(value, { timeZone })\`.`,
    numbers: `${CAUSE} Write \`{{name}}({ year, month, day, hours, minutes }, { timeZone })\`.`,
  },
  create: (code, report) => ({
    CallExpression(node) {
      const [value, ...rest] = node.arguments;
      const pattern = zonelessPatternOf(code, node);
      if (value && pattern && needsOffset(pattern) && isLocal(code, [code.typeOf(value)], value)) {
        if (!mayHaveOption(code, rest, 'timeZone'))
          report({ node, messageId: 'option', data: { name: 'format' } });
        return;
      }

      const use = useOf(code, node);
      if (!use || !makesExact(use) || mayHaveOption(code, use.args.slice(1), 'timeZone')) return;
      const { name, args, valueTypes } = use;
      if (args.length > 3 && args.length < NUMBERS_WITH_AN_OFFSET) {
        report({ node, messageId: 'numbers', data: { name } });
      } else if (isLocal(code, valueTypes, args[0])) {
        report({ node, messageId: args.length > 0 ? 'option' : 'callback', data: { name } });
      }
    },
  }),
});

function makesExact({ name, call }: Use): boolean {
  if (EXACT.includes(name)) return true;
  return LIBRARY_VALUES.includes(name) && ASKS_FOR_INSTANT.includes(methodCallOn(call)?.name ?? '');
}

function isLocal(code: Code, types: readonly ts.Type[], node?: TSESTree.Node): boolean {
  const kinds = types.flatMap((type) => kindsOf(code, type));
  return (
    kinds.includes('LocalDateString') ||
    kinds.includes('LocalDateTimeString') ||
    textsAt(code, node).some((text) => LOCAL_TEXT.test(text)) ||
    types.some((type) => membersOf(code, type).every(isLocalFields))
  );
}

/** A library's value has its year too, but also methods, such as `toJSON`. */
const isLocalFields = (type: ts.Type) =>
  !!type.getProperty('year') &&
  !['offset', 'timeZone', 'toJSON'].some((name) => type.getProperty(name));
