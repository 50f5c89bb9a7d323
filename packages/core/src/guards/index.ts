export { isDefined, isNil, isNull, isUndefined } from './basics/absence.ts';
export {
  instanceOf,
  isArray,
  isAsyncFunction,
  isDate,
  isError,
  isFunction,
  isIterable,
  isObject,
  isPlainObject,
  isPromise,
  isRegExp,
} from './basics/objects.ts';
export {
  isBigInt,
  isBoolean,
  isFiniteNumber,
  isNumber,
  isPrimitive,
  isString,
  isSymbol,
  isUnknown,
} from './basics/primitives.ts';
export { arrayOf, mapOf, recordOf, setOf, tupleOf } from './combinators/collections.ts';
export { isJsonValue, type JsonValue } from './combinators/json.ts';
export { lazy } from './combinators/lazy.ts';
export { like } from './combinators/like.ts';
export type { Like } from './combinators/like-types.ts';
export { allOf, anyOf, nullable, nullish, optional } from './combinators/logic.ts';
export { partial } from './combinators/partial.ts';
export { shape } from './combinators/shape.ts';
export type { Proven } from './combinators/shape-types.ts';
export { taggedUnion } from './combinators/tagged-union.ts';
export { enumOf, oneOf } from './combinators/values.ts';
export { equalTo } from './refinements/equal-to.ts';
export {
  type BooleanString,
  isBooleanString,
  isNumericString,
  type NumericString,
  toBoolean,
  toNumber,
} from './refinements/form-text.ts';
export { inRange } from './refinements/in-range.ts';
export { isNonEmptyArray, withLength } from './refinements/length.ts';
export {
  type Integer,
  isInteger,
  isNegative,
  isNonNegative,
  isNonPositive,
  isPositive,
  type Negative,
  type NonNegative,
  type NonPositive,
  type Positive,
} from './refinements/numbers.ts';
export { refine, withMessage } from './refinements/refine.ts';
export {
  type Email,
  isEmail,
  isNonEmptyString,
  isUrlString,
  isUuid,
  matching,
  type NonEmptyString,
  type UrlString,
  type Uuid,
} from './refinements/text.ts';
export { assert, assertNever, ensure, tolerate } from './reports/assert.ts';
export { type CheckResult, check } from './reports/check.ts';
export { groupIssues, type IssueTree } from './reports/group.ts';
export { GuardError, type Wording } from './reports/guard-error.ts';
export { guardArguments, guardField } from './reports/wrappers.ts';
export type { Exact } from './rules/checked-keys.ts';
export type { DetailedGuard, Guard, Guarded } from './rules/guard.ts';
export type { Issue, IssueCode } from './rules/issue.ts';
