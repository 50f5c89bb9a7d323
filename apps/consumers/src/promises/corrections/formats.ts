import { type Correction, codeOf } from './correction.ts';

/** Corrected results of `format` and `defineFormat`. */
export const formats: readonly Correction[] = [
  {
    reason: 'The calendar year beside a week named a week that was a year away.',
    example: "format('2024-12-30', 'YYYY-[W]WW')",
  },
  {
    reason: 'Do works in any locale, so a value that lacks a part is told of that.',
    example: "format('2029-01', 'Do', { locale: 'ko' })",
    covers: ({ expression, released, today }) =>
      /^format\(.*Do.*locale/.test(expression) &&
      codeOf(released) === 'unsupported-input' &&
      codeOf(today) === 'missing-part',
  },
  {
    reason: 'defineFormat ignored its options, and wrote another zone’s wall clock as UTC.',
    example:
      "defineFormat('YYYYMMDDTHHmm[Z]', { timeZone: 'UTC' }).format('2027-03-16T09:00-04:00')",
  },
  {
    reason: 'A format’s parse ignored a zone.',
    example: "defineFormat('YYYYMMDDHH').parse('2027031609', { timeZone: 'UTC' })",
  },
];
