import type { TSESTree } from '@typescript-eslint/utils';
import { mayHaveOption, optionTexts, textsAt } from '../code/arguments.ts';
import { isAlways } from '../code/kinds.ts';
import { ourFunctionAt } from '../code/our-functions.ts';
import { type Code, defineRule } from '../code/rule.ts';
import { initialiserOf, methodCallOf, methodCallOn, variableOf } from '../code/syntax.ts';
import { utcLabelOf } from './patterns.ts';

const UTC = /^(?:(?:Etc\/)?(?:UTC|GMT)|[+-]00:?00)$/i;
const ENDS_IN_UTC = /(?:Z|[+-]00:00)$/;
const OPTIONS = ", { timeZone: 'UTC' }";

export const noLiteralZ = defineRule({
  description: 'Disallow a pattern that labels any wall clock as UTC',
  messages: {
    format:
      "`{{label}}` is only text, so this labels the value's own clock as UTC. Pass `{ timeZone: 'UTC' }`, or write its real offset with `Z`.",
    define:
      "`{{label}}` is only text, so this format writes any clock as if it were UTC, and reads it back with no offset. Write `defineFormat(pattern, { timeZone: 'UTC' })`.",
  },
  create: (code, report) => ({
    CallExpression(node) {
      const name = ourFunctionAt(code, node.callee)?.name;
      if (name !== 'format' && name !== 'defineFormat') return;
      const patternAt = name === 'format' ? 1 : 0;
      const pattern = node.arguments[patternAt];
      const options = node.arguments.slice(patternAt + 1);
      const label = textsAt(code, pattern).map(utcLabelOf).find(Boolean);
      if (!pattern || !label) return;
      const isSound =
        name === 'format'
          ? writesUtc(code, node.arguments[0], options)
          : (zoneIsUtc(code, options) ?? onlyWritesUtc(code, node));
      if (isSound) return;

      const text = `${name}(…${OPTIONS})`;
      const fix = { messageId: 'write', data: { text } } as const;
      report({
        node,
        messageId: name === 'format' ? 'format' : 'define',
        data: { label },
        suggest:
          options.length > 0
            ? []
            : [{ ...fix, fix: (fixer) => fixer.insertTextAfter(pattern, OPTIONS) }],
      });
    },
  }),
});

/** Gives nothing if no zone is set. One that the compiler cannot see is taken to be UTC. */
function zoneIsUtc(code: Code, options: readonly TSESTree.Node[]): boolean | undefined {
  if (!mayHaveOption(code, options, 'timeZone')) return undefined;
  return optionTexts(code, options, 'timeZone').every((zone) => UTC.test(zone));
}

function writesUtc(
  code: Code,
  value: TSESTree.Node | undefined,
  options: readonly TSESTree.Node[],
): boolean {
  return zoneIsUtc(code, options) ?? (!!value && isInUtc(code, value));
}

function isInUtc(code: Code, value: TSESTree.Node): boolean {
  if (isAlways(code, code.typeOf(value), ['InstantString'])) return true;
  if (textsAt(code, value).some((text) => ENDS_IN_UTC.test(text))) return true;
  const source = initialiserOf(code, value);
  if (source.type !== 'CallExpression') return false;
  if (methodCallOf(source)?.name === 'toISOString') return true;
  const name = ourFunctionAt(code, source.callee)?.name;
  return (
    name === 'fromEpoch' ||
    optionTexts(code, source.arguments, 'timeZone').some((zone) => UTC.test(zone))
  );
}

/** Whether every use of a format is in sight, and either checks text or writes a value in UTC. */
function onlyWritesUtc(code: Code, definition: TSESTree.CallExpression): boolean {
  const { parent } = definition;
  const variable = parent.type === 'VariableDeclarator' && variableOf(code, parent.id);
  if (variable && parent.parent.parent.type === 'ExportNamedDeclaration') return false;
  const uses = variable
    ? variable.references.filter((use) => use.isRead()).map((use) => use.identifier)
    : [definition];
  return (
    uses.length > 0 &&
    uses.every((use) => {
      const member =
        use.parent.type === 'MemberExpression' && code.source.getText(use.parent.property);
      if (member === 'is' || member === 'literal') return true;
      const [value, ...options] = methodCallOn(use)?.call.arguments ?? [];
      return member === 'format' && writesUtc(code, value, options);
    })
  );
}
