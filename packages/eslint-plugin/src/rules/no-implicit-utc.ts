import type ts from 'typescript';
import { mayHaveOption, propertyTypes } from '../code/arguments.ts';
import { kindsOf } from '../code/kinds.ts';
import { type Code, defineRule } from '../code/rule.ts';
import { useOf } from '../code/uses.ts';
import { zonelessPatternOf } from './patterns.ts';
import { hidesItsZone, MOVERS_WITH_A_TWIN, OTHER_MOVERS, READERS } from './zone-dependent.ts';

const CAUSE = 'An InstantString is in UTC, so `{{name}}` uses the day and time in UTC here.';

/** These use the zone of their second argument, the anchor or the base. The rest use the first's. */
const COUNT_FROM_THE_SECOND = ['cycleOf', 'displayRelative'];

export const noImplicitUtc = defineRule({
  description: 'Disallow taking a day or a wall clock from an instant without naming a zone',
  messages: {
    option: `${CAUSE} Pass \`{ timeZone }\`: the user's zone, or 'UTC' if you mean that.`,
    callback: `${CAUSE} Write \`(value) => {{name}}(value, { timeZone })\`.`,
    twin: `${CAUSE} Use \`{{name}}\` from @datebrand/core/instant, with \`{ timeZone }\`.`,
    zoned: `${CAUSE} Give it \`toZonedDateTimeString(value, { timeZone })\`.`,
  },
  create: (code, report) => ({
    CallExpression(node) {
      const [value, ...rest] = node.arguments;
      const pattern = zonelessPatternOf(code, node);
      if (value && pattern && hidesItsZone(pattern) && isInstant(code, [code.typeOf(value)])) {
        if (!mayHaveOption(code, rest, 'timeZone'))
          report({ node, messageId: 'option', data: { name: 'format' } });
        return;
      }

      const use = useOf(code, node);
      // The compiler already makes the functions for instants take a zone.
      if (!use || use.isForInstants) return;
      const { name, args, valueTypes } = use;
      const second = COUNT_FROM_THE_SECOND.includes(name) && args[1];
      const rangeStarts = propertyTypes(code, valueTypes, 'start');
      if (!isInstant(code, second ? [code.typeOf(second)] : [...valueTypes, ...rangeStarts]))
        return;
      const data = { name };
      if (MOVERS_WITH_A_TWIN.get(name)?.(code, use)) report({ node, messageId: 'twin', data });
      else if (OTHER_MOVERS.get(name)?.(code, use)) report({ node, messageId: 'zoned', data });
      else if (READERS.get(name)?.(code, use) && !mayHaveOption(code, args.slice(1), 'timeZone')) {
        report({ node, messageId: args.length > 0 ? 'option' : 'callback', data });
      }
    },
  }),
});

/** Code that takes any offset string means the value's own clock, even where that is UTC's. */
function isInstant(code: Code, types: readonly ts.Type[]): boolean {
  const kinds = types.flatMap((type) => kindsOf(code, type));
  return kinds.includes('InstantString') && !kinds.includes('OffsetDateTimeString');
}
