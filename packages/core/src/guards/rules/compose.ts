import type { Guard } from './guard.ts';
import { refuseMisuse } from './options.ts';
import { described, type Rule } from './rule.ts';

type Test = (value: unknown) => boolean;

/**
 * A guard that holds a recursive one. `~span` makes a test keep one walk from start to end. It
 * travels on the guard, so that a bundle with no recursive guard has no walk.
 */
export type Spanning = { '~span'?: (test: Test) => Test };

/** Makes a guard of a new function that calls the guards in `parts`. */
export function composed<T>(parts: readonly Guard[], test: Test, rule: Rule): Guard<T> {
  let span: Spanning['~span'];
  for (const part of parts) {
    requireGuard(part);
    span ??= (part as Spanning)['~span'];
  }
  return described(span ? span(test) : test, rule);
}

/** Refuses what plain JavaScript allows. An ArkType type is a function, and its errors are truthy. */
export function requireGuard(guard: Guard): Guard {
  if (Object(guard)['~standard']) {
    refuseMisuse('unsupported-input', 'A schema is not a guard; use defineBrand(name, schema).is');
  }
  if (typeof guard !== 'function') {
    refuseMisuse(
      'unsupported-input',
      `A guard is a function, but this is of type ${typeof guard}; give only guards here`,
    );
  }
  return guard;
}

/** Reads a guard's answer. Any truthy one is a pass, but a promise would be one for every value. */
export function isPass(answer: unknown): boolean {
  return answer === true || (!!answer && isSettled(answer));
}

function isSettled(answer: Partial<PromiseLike<unknown>>): true {
  if (typeof answer.then !== 'function') return true;
  // Nobody will wait for it, and an unhandled rejection would end the process.
  answer.then(undefined, () => {});
  throw new TypeError('A guard must be synchronous, but this one returned a promise');
}
