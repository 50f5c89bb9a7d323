import { type Issue, reasonOf } from '../rules/issue.ts';
import { checkNoMore } from '../rules/options.ts';

/**
 * Issues arranged as the data is.
 *
 * @example
 * ```ts
 * const tree: IssueTree = groupIssues([]);
 * tree.messages; // => []
 * ```
 */
export interface IssueTree {
  /** What is wrong with this value itself, without the path. */
  readonly messages: string[];
  /** The keys and indexes under which something is wrong. */
  readonly fields: { [key: PropertyKey]: IssueTree | undefined };
}

/**
 * Arranges issues as a tree, so that a form can show each message beside its field.
 *
 * @example
 * ```ts
 * const { issues = [] } = check(shape({ age: isNumber }), { age: null });
 * groupIssues(issues).fields.age?.messages; // => ['expected number, got null']
 * ```
 */
export function groupIssues(issues: readonly Issue[]): IssueTree;
export function groupIssues(issues: readonly Issue[], ...extra: unknown[]): IssueTree {
  checkNoMore('groupIssues', extra);
  const root = emptyTree();
  for (const issue of issues) {
    let tree = root;
    for (const key of issue.path) tree = tree.fields[key] ??= emptyTree();
    tree.messages.push(reasonOf(issue));
  }
  return root;
}

// With no prototype, `__proto__` and `toString` are keys like any other.
const emptyTree = (): IssueTree => ({ messages: [], fields: Object.create(null) });
