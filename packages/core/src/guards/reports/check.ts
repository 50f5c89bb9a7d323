import { isPass, requireGuard } from '../rules/compose.ts';
import type { Guard } from '../rules/guard.ts';
import { type Issue, MAX_ISSUES, nameIssue } from '../rules/issue.ts';
import { checkNoMore, checkReportOptions } from '../rules/options.ts';
import { collectIssues } from './collect.ts';

/**
 * The value if it passed, or else at least one issue. Test `issues` to tell which.
 *
 * @example
 * ```ts
 * const result: CheckResult<string> = check(isString, 'a');
 * result.issues ? 'refused' : result.value; // => 'a'
 * ```
 */
export type CheckResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly value?: undefined; readonly issues: readonly Issue[] };

type CheckOptions = { readonly firstOnly?: boolean; readonly name?: string | undefined };

/**
 * Runs a guard and says why it refused: every issue up to 100, or with `firstOnly` just one. With a
 * `name`, each message starts with it.
 *
 * @example
 * ```ts
 * const { issues } = check(shape({ due: isLocalDateString }), { due: '2023-02-29' });
 * issues?.[0]?.message; // => 'due: expected LocalDateString, got "2023-02-29"'
 * ```
 */
export function check<T>(guard: Guard<T>, value: unknown, options?: CheckOptions): CheckResult<T>;
export function check<T>(
  guard: Guard<T>,
  value: unknown,
  options?: CheckOptions,
  next?: unknown,
): CheckResult<T> {
  if (options !== undefined) {
    if (typeof options === 'string') checkNoMore('check', [options, next], 'write { name }');
    checkReportOptions(options, next, ['firstOnly', 'name']);
  }
  if (isPass(requireGuard(guard)(value))) return { value: value as T };
  const issues = collectIssues(guard, value, options?.firstOnly ? 1 : MAX_ISSUES);
  const name = options?.name;
  return { issues: name ? issues.map((issue) => nameIssue(name, issue)) : issues };
}
