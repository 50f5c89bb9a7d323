import type { TSESTree } from '@typescript-eslint/utils';
import { kindsAt } from '../code/kinds.ts';
import { classNameAt, originOfCall } from '../code/origin.ts';
import { type Code, defineRule } from '../code/rule.ts';
import { argumentText, suggestCall } from '../code/suggest.ts';
import {
  initialiserOf,
  type MethodCall,
  methodCallOf,
  methodCallOn,
  variableOf,
} from '../code/syntax.ts';
import { dateCutOf } from './date-cut.ts';

/** The classes whose `toISOString()` is in UTC whatever they show, and their adapters. */
const ADAPTERS = new Map([
  ['built-in Date', '@datebrand/date'],
  ['dayjs Dayjs', '@datebrand/dayjs'],
  ['moment Moment', '@datebrand/moment'],
]);

export const noUtcDay = defineRule({
  description: "Disallow cutting an instant in UTC to its date, which is UTC's day",
  messages: {
    isoString:
      "The date in `{{method}}()` is the day in UTC, which is not always the local day. Use `toLocalDateString` from {{adapter}}, with `{ timeZone: 'UTC' }` if you mean UTC's day.",
    instant:
      'The date in an InstantString is the day in UTC, which is not always the local day. Use `toLocalDateString(value, { timeZone })` from @datebrand/core.',
  },
  create: (code, report) => ({
    CallExpression(call) {
      const cutting = methodCallOf(call);
      const cut = cutting && dateCutOf(code, cutting);
      if (!cut) return;
      const { node } = cut;
      if (kindsAt(code, cutting.receiver).includes('InstantString')) {
        report({ node, messageId: 'instant' });
        return;
      }

      const printing = methodCallOf(initialiserOf(code, cutting.receiver));
      const adapter = printing && adapterFor(code, printing);
      if (!adapter || isKeptInUtc(code, printing.receiver)) return;
      const value = argumentText(code, printing.receiver);
      const isSafe =
        cut.isWholeDate &&
        printing.call === cutting.receiver &&
        !code.source.getText(node).includes('?.');
      const suggest = (isSafe ? ['', ", { timeZone: 'UTC' }"] : []).flatMap((options) =>
        suggestCall(
          code,
          node,
          { name: 'toLocalDateString', from: adapter },
          (name) => `${name}(${value}${options})`,
        ),
      );
      report({ node, messageId: 'isoString', data: { method: printing.name, adapter }, suggest });
    },
  }),
});

function adapterFor(code: Code, { call, name }: MethodCall): string | undefined {
  // moment's `toISOString(true)` keeps the offset.
  if ((name !== 'toISOString' && name !== 'toJSON') || call.arguments.length > 0) return undefined;
  const { library, owner } = originOfCall(code, call);
  return ADAPTERS.get(`${library} ${owner}`);
}

/** Whether the code shows that it made the value to be read in UTC. */
function isKeptInUtc(code: Code, value: TSESTree.Node): boolean {
  // A `TZDate` prints its own wall clock.
  if (/^(?:UTC|TZ)Date$/.test(classNameAt(code, value) ?? '')) return true;
  const words = code.source.getTokens(initialiserOf(code, value));
  if (words.some((word) => /^(?:UTC|utc|getTimezoneOffset)$/.test(word.value))) return true;
  const uses = variableOf(code, value)?.references ?? [];
  return uses.some(({ identifier }) => /^setUTC/.test(methodCallOn(identifier)?.name ?? ''));
}
