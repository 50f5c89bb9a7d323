import { DateStringError } from '@datebrand/core';
import type { ReadFailure, StringType } from '@datebrand/core/integration';
import type { Problem } from './issues.ts';
import type { Bound, DateOptions } from './options.ts';
import type { Order } from './orders.ts';

/** A limit as it was written, for messages, and as the schema reads it, for comparing. */
interface Limit<Value> {
  readonly text: string;
  readonly value: Value;
}

/** Makes the check of `min` and `max`, or nothing if there is neither. */
export function limitsOf<Value extends string>(
  type: StringType<Value>,
  { exceeds, more }: Order<Value>,
  options: Pick<DateOptions<string>, 'min' | 'max'>,
  read: (text: string) => Value | ReadFailure,
): ((value: Value) => Problem | undefined) | undefined {
  function readLimit(name: string, text: string): Limit<Value> {
    const value = typeof text === 'string' ? read(text) : ({ code: 'unsupported-input' } as const);
    if (typeof value === 'string') return { text, value };
    throw new DateStringError(
      value.code,
      `${name} must be text that the schema takes, a ${type.noun} such as ${type.example}`,
    );
  }

  function limitOf(name: string, bound: Bound<string> | undefined) {
    if (typeof bound === 'function') return { get: () => readLimit(name, bound()) };
    if (bound === undefined) return undefined;
    const fixed = readLimit(name, bound);
    return { fixed, get: () => fixed };
  }

  const min = limitOf('min', options.min);
  const max = limitOf('max', options.max);
  if (!min && !max) return undefined;
  if (min?.fixed && max?.fixed && exceeds(min.fixed.value, max.fixed.value)) {
    throw new DateStringError(
      'out-of-range',
      `min, ${min.fixed.text}, is ${more} than max, ${max.fixed.text}`,
    );
  }

  return (value) => {
    const least = min?.get();
    if (least && exceeds(least.value, value)) {
      return { code: 'too_small', origin: 'date', minimum: least.text, inclusive: true };
    }
    const most = max?.get();
    if (most && exceeds(value, most.value)) {
      return { code: 'too_big', origin: 'date', maximum: most.text, inclusive: true };
    }
    return undefined;
  };
}
