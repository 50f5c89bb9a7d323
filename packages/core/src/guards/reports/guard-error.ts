import { type Issue, nameIssue } from '../rules/issue.ts';
import { checkReportOptions } from '../rules/options.ts';
import type { CheckResult } from './check.ts';

const ISSUES_SHOWN = 3;

/**
 * Thrown when a value is refused. The message gives the first three issues, and `issues` holds them
 * all.
 *
 * @example
 * ```ts
 * try {
 *   ensure(arrayOf(isString), ['a', 1]);
 * } catch (error) {
 *   if (error instanceof GuardError) console.log(error.issues);
 * }
 * ```
 */
export class GuardError extends TypeError {
  override readonly name = 'GuardError';
  readonly issues: readonly Issue[];

  /** `subject` names what the value should have been, such as `UserId`. `message` replaces all. */
  constructor(issues: readonly Issue[], subject?: string, message?: string) {
    const reasons = issues.slice(0, ISSUES_SHOWN).map((issue) => issue.message);
    if (issues.length > ISSUES_SHOWN) reasons.push(`and ${issues.length - ISSUES_SHOWN} more`);
    super(message ?? (subject ? `Invalid ${subject}: ` : '') + reasons.join('; '));
    this.issues = issues;
  }
}

/**
 * Your own message for a {@link GuardError}, or a `name` for the value with which its message starts.
 *
 * @example
 * ```ts
 * const wording: Wording = { name: 'port' };
 * ensure(isNumber, null, wording); // throws GuardError: port: expected number, got null
 * ```
 */
export type Wording =
  string | { readonly message?: string | undefined; readonly name?: string | undefined };

/** Refuses an unknown key, also when the value passes and no error is made. */
export function checkWording(wording: unknown, next?: unknown): void {
  if (typeof wording === 'object') checkReportOptions(wording, next, ['message', 'name']);
}

/** Gives the value or throws its issues. A `wording` of another type is an index that `map` has passed. */
export function valueOrThrow<T>(result: CheckResult<T>, wording?: Wording, subject?: string): T {
  const { issues } = result;
  if (!issues) return result.value;
  const { message, name } =
    typeof wording === 'string' ? { message: wording, name: '' } : { ...wording };
  const named = name ? issues.map((issue) => nameIssue(name, issue)) : issues;
  throw new GuardError(named, subject, message);
}
