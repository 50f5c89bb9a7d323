import { type Correction, codeOf } from './correction.ts';

/** Corrected results of the readers of typed text. */
export const typedText: readonly Correction[] = [
  {
    reason: 'Beside a zone abbreviation, every fault of the date or the time was called ambiguous.',
    example: "parseOffsetDateTime('15 Aug 2023 25:20 CEST')",
    covers: ({ expression, released, today }) =>
      /^parse.*\d.* [A-Z]{2,5}\b/.test(expression) &&
      codeOf(released) === 'ambiguous' &&
      (codeOf(today) === 'out-of-range' || codeOf(today) === 'missing-part'),
  },
  {
    reason: 'Eight digits that end in their year lack an order, and have no field out of range.',
    example: "parseLocalDate('07062022')",
    covers: ({ expression, released, today }) =>
      /^(?:parse|inferOrder).*\b\d{8}(?!\d)/.test(expression) &&
      codeOf(released) === 'out-of-range' &&
      codeOf(today) === 'ambiguous',
  },
];
