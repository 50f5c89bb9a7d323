import { isDeepStrictEqual } from 'node:util';
import type { Library } from './library.ts';
import { type Outcome, outcomeOf } from './outcome.ts';

export interface Change {
  readonly expression: string;
  readonly released: Outcome;
  readonly today: Outcome;
}

/**
 * Where a value is no longer the same, or a refusal has another code. A refusal may become a value,
 * and `unreadable` a more exact code.
 */
export function changesIn(expressions: string[], released: Library, today: Library): Change[] {
  return expressions
    .map((expression) => ({
      expression,
      released: outcomeOf(expression, released),
      today: outcomeOf(expression, today),
    }))
    .filter((change) => !isDeepStrictEqual(change.released, change.today))
    .filter((change) => !isNewAnswer(change) && !isMoreExact(change));
}

function isNewAnswer({ expression, released, today }: Change): boolean {
  if (!('value' in today)) return false;
  return 'refusal' in released || (expression.startsWith('isValid(') && today.value === true);
}

function isMoreExact({ released, today }: Change): boolean {
  if (!('refusal' in released && 'refusal' in today)) return false;
  // A crash has no code, and goes by a name such as TypeError.
  return released.refusal === 'unreadable' && !today.refusal.endsWith('Error');
}

const withBigInts = (_key: string, value: unknown) =>
  typeof value === 'bigint' ? `${value}n` : value;

const print = (outcome: Outcome) =>
  'value' in outcome ? JSON.stringify(outcome.value, withBigInts) : `error ${outcome.refusal}`;

export const describeChange = ({ expression, released, today }: Change) =>
  `${expression} was ${print(released)}, and is ${print(today)}`;
