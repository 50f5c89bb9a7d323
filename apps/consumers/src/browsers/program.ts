import { outcomeOf } from '../promises/outcome.ts';

/** A module whose default export has the outcome of each expression. */
export const programFor = (expressions: string[]) =>
  `import * as main from '@datebrand/core';
   import * as calendar from '@datebrand/core/calendar';
   import * as text from '@datebrand/core/text';
   const outcomeOf = ${outcomeOf};
   const library = { ...main, ...calendar, ...text };
   const expressions = ${JSON.stringify(expressions)};
   export default Object.fromEntries(expressions.map((one) => [one, outcomeOf(one, library)]));`;
