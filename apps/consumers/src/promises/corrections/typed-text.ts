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
  {
    reason: 'A span of dates was read as a date and a time.',
    example: "parseLocalDateTime('17.06.2022 - 18.06.22')",
  },
  {
    reason: 'Numbers whose separators differ may be a span, and were read as one date.',
    example: "parseLocalDate('10.–12.2022', { locale: 'de' })",
    covers: ({ expression, today }) =>
      /^parse\w+\(["']\D*\d+\.?[–-]\d+[/. ]+\d+/.test(expression) && codeOf(today) === 'unreadable',
  },
  {
    reason: 'The end of a span of hours was read as an offset.',
    example: "parseLocalDateTime('2022-06-07 09:00-17:00', { timeZone: 'Europe/Berlin' })",
    covers: ({ expression, today }) =>
      /^parse.*\d\d:\d\d ?-\d\d:\d\d["']/.test(expression) && codeOf(today) === 'ambiguous',
  },
  {
    reason: 'A count of weekdays was read as the day of the month.',
    example: "parseLocalDate('2nd Monday in May 2022')",
  },
  {
    reason: 'A time was read as the year.',
    example: "parseLocalDate('June 10 at 1930', { locale: 'en-US' })",
  },
  {
    reason: 'Four digits before a zone may be a time, and were read as the year.',
    example: "parseLocalDate('June 10 1930Z')",
  },
  {
    reason: 'A word of two letters between numbers was read as a month.',
    example: "parseLocalDate('9 au 11', { locale: 'fr', firstYear: 1950 })",
  },
  {
    reason: 'The second of two bare hours was read as an offset.',
    example: "parseLocalTime('9am -11')",
  },
  {
    reason: 'An afternoon that Intl prints with no PM was read as the morning.',
    example: "parseLocalDateTime('4/3/2009, 05:06:07', { locale: 'es-AR' })",
  },
  {
    reason:
      'Intl puts the month first beside an era in Finnish and Welsh, and it was read as the day.',
    example: "parseLocalDate('3.4.2009 jKr.', { locale: 'fi' })",
  },
  {
    reason: 'An amount or a note was read as the time.',
    example: "parseLocalDateTime('7 June 2022 in 2 hours')",
  },
  {
    reason: 'Any word in capitals that ends in T was ignored as a zone.',
    example: "parseLocalDateTime('15 Aug 2023 10:20 OUT')",
  },
  {
    reason: 'Twelve in the evening was read as noon.',
    example: "parseLocalTime('12 in the evening')",
  },
  {
    reason: 'Six digits that start with a month were read as an early year.',
    example: "parseYearMonth('062012')",
    covers: ({ expression }) => /^parseYearMonth\(["'](?:0[1-9]|1[0-2])\d{4}["']/.test(expression),
  },
  {
    reason: "SAP's offsets count minutes, and were read as hours and minutes.",
    example: "parseOffsetDateTime('/Date(1678795200000+0120)/')",
  },
  {
    reason: 'A serial number may be text, so other text is unreadable.',
    example: "fromSpreadsheetSerial('soon')",
  },
  {
    reason: 'Options that parseDuration does not take were ignored.',
    example: "parseDuration('90 min', { largestUnit: 'hours' })",
  },
];
