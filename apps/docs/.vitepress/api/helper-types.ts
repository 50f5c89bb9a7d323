export const HELPERS_HEADING = 'Types for the compiler';

/**
 * Types that are exported only so that declaration files can name them. The reference lists them
 * last, folded away, and leaves them out of signatures and of the search.
 */
export const HELPER_TYPES = new Set([
  'AllFields',
  'Comparison',
  'DetailedGuard',
  'EitherForm',
  'Exact',
  'Extreme',
  'Given',
  'Hint',
  'Incidental',
  'InZone',
  'Lack',
  'LeastFields',
  'NoTimeZone',
  'NumbersFor',
  'Only',
  'PairDisplay',
  'Refused',
  'UnitNameFor',
  'Untyped',
  'WordFor',
]);
