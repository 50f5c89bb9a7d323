// Every result on the page is one call. Its code and its value come from the same arguments.

import { type DateStringError, tryConvert } from '@datebrand/core';
import { entryOf, FUNCTIONS, type FunctionName } from './functions.ts';

export interface Call {
  readonly name: FunctionName;
  readonly code: string;
  readonly importLine: string;
  readonly value?: string | undefined;
  readonly error?: DateStringError | undefined;
}

export type Argument = string | number | undefined | { readonly [name: string]: Argument };

/** Calls a public function. Options that are `undefined`, and an empty last object, are left out. */
export function call(name: FunctionName, ...given: Argument[]): Call {
  const args = given.map(withoutUndefined);
  if (codeOf(args.at(-1)) === '{}') args.pop();
  const work = FUNCTIONS[name] as (...args: Argument[]) => string;
  return {
    name,
    code: `${name}(${args.map(codeOf).join(', ')})`,
    importLine: `import { ${name} } from '${entryOf(name)}';`,
    ...tryConvert(() => work(...args), undefined),
  };
}

function withoutUndefined(argument: Argument): Argument {
  if (typeof argument !== 'object') return argument;
  return Object.fromEntries(Object.entries(argument).filter(([, value]) => value !== undefined));
}

export function codeOf(argument: Argument): string {
  if (typeof argument === 'string') {
    const quoted = JSON.stringify(argument);
    return /['"]/.test(argument) ? quoted : `'${quoted.slice(1, -1)}'`;
  }
  if (typeof argument !== 'object') return String(argument);
  const fields = Object.entries(argument).map(
    ([name, value]) => `${/^[a-z]+$/i.test(name) ? name : codeOf(name)}: ${codeOf(value)}`,
  );
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}
