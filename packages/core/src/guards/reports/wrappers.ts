import type { Guard, Guarded } from '../rules/guard.ts';
import { MAX_ISSUES, nestIssue } from '../rules/issue.ts';
import { checkNoMore } from '../rules/options.ts';
import { check } from './check.ts';
import { GuardError } from './guard-error.ts';

type Arguments<Guards extends readonly Guard[]> = {
  -readonly [Index in keyof Guards]: Guarded<Guards[Index]>;
};

/** Lets a caller leave out the last arguments when their guards accept `undefined`. */
type Omittable<Args> = Args extends [...infer Rest, infer Last]
  ? undefined extends Last
    ? Args | Omittable<Rest>
    : Args
  : Args;

/**
 * Wraps a function so that it throws a {@link GuardError} unless each argument passes the guard in
 * its place. Further arguments go through unchecked.
 *
 * @example
 * ```ts
 * const repeat = guardArguments([isString, isNumber], (text, times) => text.repeat(times));
 * repeat('ab', 2); // => 'abab'
 * repeat('ab', NaN); // throws GuardError: arguments[1]: expected number, got NaN
 * ```
 */
export function guardArguments<const Guards extends readonly Guard[], Result, This = unknown>(
  guards: Guards,
  body: (this: This, ...args: Arguments<Guards>) => Result,
): (this: This, ...args: Extract<Omittable<Arguments<Guards>>, unknown[]>) => Result;
export function guardArguments(
  guards: readonly Guard[],
  body: (...args: unknown[]) => unknown,
  ...extra: unknown[]
) {
  checkNoMore('guardArguments', extra, 'give a message with withMessage');
  return function (this: unknown, ...args: unknown[]) {
    const issues = guards.flatMap((guard, index) =>
      issuesAt(['arguments', index], guard, args[index]),
    );
    if (issues.length > 0) throw new GuardError(issues.slice(0, MAX_ISSUES));
    return body.apply(this, args);
  };
}

/**
 * A standard decorator for an `accessor` field, which throws a {@link GuardError} when the field is
 * given a value that the guard refuses. The field may start out `undefined`.
 *
 * @example
 * ```ts
 * class Account {
 *   @guardField(isEmail) accessor email = 'ada@example.com';
 * }
 * ```
 */
export function guardField<T>(guard: Guard<T>): <This, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  // The guard must prove the field's type.
  context: ClassAccessorDecoratorContext<This, Value> & ([T] extends [Value] ? unknown : never),
) => ClassAccessorDecoratorResult<This, Value>;
export function guardField(guard: Guard, ...extra: unknown[]) {
  checkNoMore('guardField', extra, 'give a message with withMessage');
  return <This, Value>(
    target: ClassAccessorDecoratorTarget<This, Value>,
    context: ClassAccessorDecoratorContext<This, Value>,
  ): ClassAccessorDecoratorResult<This, Value> => {
    if (context.kind !== 'accessor') {
      throw new TypeError('guardField needs the accessor keyword, and experimentalDecorators off');
    }
    const checked = (value: Value) => {
      const issues = issuesAt([context.name], guard, value);
      if (issues.length > 0) throw new GuardError(issues);
      return value;
    };
    return {
      // A field that the constructor assigns is first initialised to undefined.
      init: (value) => (value === undefined ? value : checked(value)),
      set(value) {
        target.set.call(this, checked(value));
      },
    };
  };
}

function issuesAt(path: readonly PropertyKey[], guard: Guard, value: unknown) {
  return check(guard, value).issues?.map((issue) => nestIssue(path, issue)) ?? [];
}
