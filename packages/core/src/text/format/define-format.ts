import { dayOf } from '../../calendar/value/timeline.ts';
import { isRefusal, orThrow, type Refusal, throwing } from '../../iso/errors/refusal.ts';
import { SECONDS_PER_DAY, startOfWeek } from '../../iso/gregorian/days.ts';
import {
  tryPrintInstant,
  tryPrintLocalDate,
  tryPrintLocalDateTime,
  tryPrintLocalTime,
  tryPrintMonthDay,
  tryPrintOffsetDateTime,
  tryPrintYearMonth,
} from '../../iso/print/print.ts';
import { readInput } from '../../iso/read/input.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import {
  type Incidental,
  isIncidental,
  readOptions,
  readPlacing,
} from '../../iso/record/options.ts';
import {
  atOffset,
  type DateRecord,
  type ExactRecord,
  epochSecondsOf,
} from '../../iso/record/record.ts';
import { failNotString } from '../../main/convert/read-string.ts';
import { withFormat } from '../../main/strings/labelled.ts';
import type { DateFormat, DefineFormatOptions } from './date-format.ts';
import type { ReadablePattern } from './define-format-types.ts';
import { ENGLISH } from './english.ts';
import { checkZoneFits, tryPrintInZone, withZone, type ZoneOptions } from './in-zone.ts';
import { isWholeWeek, type Plan, planOf } from './plan.ts';
import { readerOf, shapeOf } from './read.ts';
import { checkReadsBack } from './read-back.ts';
import { TOKENS } from './tokens.ts';
import { withNeededParts, write } from './write.ts';

/**
 * Defines a format for strings that must stay in a form other than ISO 8601, from the tokens of
 * `format`, with English names. With `timeZone`, its text is that zone's wall clock. It throws for
 * a pattern that is unknown or cannot be read back in one way.
 *
 * @example
 * ```ts
 * const british = defineFormat('DD/MM/YYYY');
 * british.format('2024-01-31'); // => '31/01/2024'
 * british.parse('31/01/2024'); // => '2024-01-31'
 * british.is('31/02/2024'); // => false
 *
 * const mysql = defineFormat('YYYY-MM-DD HH:mm:ss', { timeZone: 'UTC' });
 * mysql.format('2024-01-31T09:30+01:00'); // => '2024-01-31 08:30:00'
 * mysql.parse('2024-01-31 08:30:00'); // => '2024-01-31T08:30:00Z'
 * ```
 */
export function defineFormat<Pattern extends string, Zone extends string | undefined = undefined>(
  pattern: Pattern & ReadablePattern<Pattern>,
  options?: DefineFormatOptions<Zone> | Incidental,
): DateFormat<Pattern, NoInfer<Zone>>;
export function defineFormat(pattern: string, options?: unknown, ...rest: unknown[]): object {
  const plan = planOf(pattern, TOKENS);
  checkReadsBack(plan);
  const zone = isIncidental(options, rest[0]) ? undefined : readZone(plan, options, rest);
  const read = readerOf(plan);
  const print = zone ? (record: DateRecord) => tryPrintInZone(record, plan, zone) : printerOf(plan);
  const asReadBack = readingBackOf(plan);

  function tryParse(text: unknown) {
    const record = read(text);
    return isRefusal(record) ? record : print(record);
  }

  /** Only a zone can refuse text that names a real date and time. */
  const check = zone ? tryParse : read;
  const is = (value: unknown) => !isRefusal(check(value));

  const parse = throwing((text: unknown, ...extra: unknown[]) => {
    checkNoExtra('a format’s parse', extra, 'give timeZone to defineFormat');
    return tryParse(text);
  });

  function literal(text: unknown, ...extra: unknown[]) {
    checkNoExtra('a format’s literal', extra, 'give timeZone to defineFormat');
    if (zone) orThrow(tryParse(text));
    return write(orThrow(read(text)), plan, ENGLISH);
  }

  function format(value: unknown, second?: unknown, third?: unknown) {
    if (typeof value !== 'string') failNotString(value);
    const asked = readOptions(second, third);
    const given = zone ? withZone(asked, zone) : asked;
    const record = withNeededParts(readInput(value, given), plan, given, 'fill');
    const text = write(asReadBack(record), plan, ENGLISH);
    // A format that rejects a skipped or repeated time must not brand one either.
    return zone?.disambiguation === 'reject' ? literal(text) : text;
  }

  const mark = { name: pattern, pattern: shapeOf(plan), toIso: parse };
  return { is: withFormat(mark, is), format, parse, literal };
}

function readZone(plan: Plan, options: unknown, extra: unknown[]): ZoneOptions | undefined {
  checkNoExtra('defineFormat', extra, 'its options go in one object');
  const { timeZone, disambiguation } = readPlacing(options);
  if (timeZone === undefined) return undefined;
  checkZoneFits(plan, timeZone);
  return { timeZone, disambiguation };
}

/** Moves a record to where its text is read back, since the year must be in range there. */
function readingBackOf(plan: Plan): (record: DateRecord) => DateRecord {
  if (plan.fields.epoch && !plan.fields.offset) {
    return (record) => atOffset(record, epochSecondsOf(record), 0);
  }
  if (!isWholeWeek(plan)) return (record) => record;
  return (record) =>
    atOffset(record, startOfWeek(dayOf(record as ExactRecord), 1) * SECONDS_PER_DAY, 0);
}

/** The printer of the standard type that a pattern's tokens make up. */
function printerOf({ fields, needs }: Plan): (record: DateRecord) => string | Refusal {
  if (needs.offset) {
    const print = fields.offset || fields.fraction ? tryPrintOffsetDateTime : tryPrintInstant;
    return (record) => print(record as ExactRecord);
  }
  if (needs.time) return needs.year ? tryPrintLocalDateTime : tryPrintLocalTime;
  if (!needs.year) return tryPrintMonthDay;
  return needs.day ? tryPrintLocalDate : tryPrintYearMonth;
}
