import ts from 'typescript';
import { membersOf } from '../code/kinds.ts';
import { ourFunctionAt } from '../code/our-functions.ts';
import { defineRule } from '../code/rule.ts';
import { mappingOf } from '../code/uses.ts';

export const noIndexAsField = defineRule({
  description: 'Disallow a conversion as the callback for numbers that come with a bare index',
  messages: {
    index:
      '`{{name}}` is given each number and its index, and takes two numbers for two fields. Write `{{text}}`.',
  },
  create: (code, report) => ({
    CallExpression(call) {
      const mapping = mappingOf(code, call);
      if (!mapping?.givesBareIndex || !ourFunctionAt(code, mapping.callback)) return;
      const { callback: node, itemTypes } = mapping;
      if (code.typeOf(node).getSymbol()?.name !== 'Conversion') return;
      if (!itemTypes.flatMap((type) => membersOf(code, type)).some(isNumber)) return;

      const name = code.source.getText(node);
      const text = `(value) => ${name}(value)`;
      report({
        node,
        messageId: 'index',
        data: { name, text },
        suggest: [
          { messageId: 'write', data: { text }, fix: (fixer) => fixer.replaceText(node, text) },
        ],
      });
    },
  }),
});

function isNumber(member: ts.Type): boolean {
  const parts = member.isIntersection() ? member.types : [member];
  return parts.some(({ flags }) => flags & ts.TypeFlags.NumberLike);
}
