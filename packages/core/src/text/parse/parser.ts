import { isRefusal, type Refusal, throwing } from '../../iso/errors/refusal.ts';
import type { DateRecord } from '../../iso/record/record.ts';
import { tryMoveTo } from '../../iso/zone/place.ts';
import { readQuickly } from './forms/quick.ts';
import { languageOf } from './language/language.ts';
import { tryTyped } from './read.ts';
import { type ParseOptions, readParseOptions } from './request/options.ts';
import { textRefusal } from './request/refusals.ts';
import type { Goal } from './request/request.ts';
import type { Reading } from './resolve/settle.ts';

/** A function from typed text to one string type. It also serves as a callback for `map` and zod. */
export interface Parser<Output> {
  (text: string, index: number, list: readonly unknown[]): Output;
  (text: string, context: { addIssue(issue: never): void }): Output;
  (text: string, options?: ParseOptions): Output;
}

/** Makes the public function for one string type. */
export function parser<Output>(
  goal: Goal,
  print: (record: DateRecord, options: ParseOptions) => Output | Refusal,
): Parser<Output> {
  return throwing((source: string, second?: unknown, third?: unknown) => {
    const options = readParseOptions(second, third);
    const refusal = textRefusal(source);
    if (refusal) return refusal;
    const request = { source, goal, options, language: languageOf(options.locale) };
    const quick = readQuickly(request);
    if (quick && options.timeZone === undefined) return print(quick, options);
    const reading = quick ? { record: quick } : tryTyped(request);
    const record = isRefusal(reading) ? reading : inTimeZone(reading, goal, options);
    return isRefusal(record) ? record : print(record, options);
  });
}

/** Moves an instant to `timeZone`. A date with an offset and no time is a day, and stays that day. */
function inTimeZone(
  { record, isDay }: Reading,
  goal: Goal,
  { timeZone }: ParseOptions,
): DateRecord | Refusal {
  const isLocal = (record.offsetSeconds ?? record.zone) === undefined;
  const stays = timeZone === undefined || isLocal || (isDay && goal !== 'instant');
  return stays ? record : tryMoveTo(record, timeZone);
}
