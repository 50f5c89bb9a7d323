import type { ReadFailure, StringType } from '@datebrand/core/integration';
import * as z from 'zod';
import type { DateOptions } from './options.ts';
import type { Order } from './orders.ts';

/** An issue of zod's, less what every issue has. A limit is a string, where zod's are numbers. */
export type Problem =
  | { code: 'invalid_format'; origin: 'string'; format: string }
  | { code: 'too_small'; origin: 'date'; minimum: string; inclusive: true }
  | { code: 'too_big'; origin: 'date'; maximum: string; inclusive: true }
  | { code: 'custom'; params: { code: 'skipped-time' | 'ambiguous' } };

export const isBlank = (value: unknown) => typeof value === 'string' && value.trim() === '';

export function problemOf(
  { code }: ReadFailure,
  format: string,
  { disambiguation }: DateOptions<string>,
): Problem {
  return disambiguation === 'reject' && (code === 'skipped-time' || code === 'ambiguous')
    ? { code: 'custom', params: { code } }
    : { code: 'invalid_format', origin: 'string', format };
}

/**
 * Words a schema's issues. zod puts a schema's own map before the program's `customError`, which
 * is where translations live, so this one asks that before it gives a default.
 */
export function errorMapOf<Value extends string>(
  type: StringType<Value>,
  order: Order<Value>,
  error: DateOptions<Value>['error'],
): z.core.$ZodErrorMap {
  if (typeof error === 'string') return () => error;
  return (issue) =>
    error?.(issue) ?? z.config().customError?.(issue) ?? messageOf(issue, type, order);
}

function messageOf<Value extends string>(
  issue: z.core.$ZodRawIssue,
  { noun, example }: StringType<Value>,
  order: Order<Value>,
): string {
  switch (issue.code) {
    case 'too_small':
      return `Enter ${issue.minimum} or ${order.more}`;
    case 'too_big':
      return `Enter ${issue.maximum} or ${order.less}`;
    case 'custom':
      return `The clocks ${issue.params?.code === 'ambiguous' ? 'repeat' : 'skip'} that time on that day; enter another`;
    default:
      return isBlank(issue.input ?? '')
        ? `Enter a ${noun}`
        : `Enter a valid ${noun}, such as ${example}`;
  }
}
