// Which fields to ask `Intl` for. It knows only instants, so left alone it would show a day for a
// year-month, or a zone for a local time.

import { BOOLEANS, type OptionRules } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import type { DateRecord } from '../../iso/record/record.ts';
import { shortText } from '../intl/arguments.ts';

type Options = Intl.DateTimeFormatOptions;
type Name = keyof Options;

const TIME_FIELDS = ['dayPeriod', 'hour', 'minute', 'second', 'fractionalSecondDigits'] as const;
const FIELDS: readonly Name[] = /* @__PURE__ */ (
  ['dateStyle', 'weekday', 'year', 'month', 'day', 'timeStyle'] as Name[]
).concat(TIME_FIELDS);

/** `Intl` would ignore a misspelt option. */
// biome-ignore format: a line for each kind of option
export const OPTIONS: OptionRules<Options> = {
  dateStyle: shortText, weekday: shortText, era: shortText,
  year: shortText, month: shortText, day: shortText,
  timeStyle: shortText, dayPeriod: shortText, hour12: BOOLEANS, hourCycle: shortText,
  hour: shortText, minute: shortText, second: shortText, fractionalSecondDigits: [1, 2, 3],
  timeZone: shortText, timeZoneName: shortText,
  calendar: shortText, numberingSystem: shortText,
  localeMatcher: shortText, formatMatcher: shortText,
};

export type Parts = ReturnType<typeof partsOf>;

/** The parts that a value has. */
export function partsOf(record: DateRecord) {
  const year = record.year !== undefined;
  return {
    year,
    month: record.month !== undefined,
    day: record.day !== undefined,
    time: record.secondOfDay !== undefined,
    offset: year && record.offsetSeconds !== undefined,
    bracketedZone: record.zone !== undefined && `${record.source}`.includes('['),
  };
}

/** The options, less the fields that the value lacks. With no field asked for, it shows them all. */
export function fitOptions(source: unknown, has: Parts, asked: Options): Options {
  const askedFields = FIELDS.filter((name) => asked[name] !== undefined);
  const isPartOfDate = has.month && !(has.year && has.day);
  let options = { ...asked };
  if (askedFields.length === 0) options = withEveryField(asked, has);
  else if (isPartOfDate) options = withoutStyles(asked);

  const drop = (...names: Name[]) => {
    for (const name of names) delete options[name];
  };
  if (!has.year) drop('year', 'era', 'weekday');
  if (!has.month) drop('month', 'dateStyle');
  if (!has.day) drop('day', 'weekday');
  if (!has.time) drop('timeStyle', ...TIME_FIELDS);
  if (!has.offset) {
    drop('timeZoneName');
    // The longer styles are this one with a zone's name.
    if (zoneNameStyleOf(options)) options.timeStyle = 'medium';
  }
  if (FIELDS.every((name) => options[name] === undefined)) {
    fail('missing-part', `${quote(source)} has nothing to show for ${askedFields.join(', ')}`);
  }
  return options;
}

/** The defaults of Temporal's `toLocaleString`. */
function withEveryField(asked: Options, has: Parts): Options {
  return {
    ...asked,
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
    timeZoneName: asked.timeZoneName ?? (has.bracketedZone ? 'short' : undefined),
  };
}

export function zoneNameStyleOf({ timeZoneName, timeStyle }: Options): Options['timeZoneName'] {
  return timeStyle === 'full' ? 'long' : timeStyle === 'long' ? 'short' : timeZoneName;
}

/** Spells the styles out as fields, since `Intl` lets no field be added to a style or left out. */
export function withoutStyles(styled: Options): Options {
  const { dateStyle, timeStyle, ...options } = styled;
  if (dateStyle) {
    options.weekday = dateStyle === 'full' ? 'long' : undefined;
    options.year = options.day = 'numeric';
    options.month = dateStyle === 'short' ? 'numeric' : dateStyle === 'medium' ? 'short' : 'long';
  }
  if (timeStyle) {
    options.hour = options.minute = 'numeric';
    options.second = timeStyle === 'short' ? undefined : 'numeric';
    options.timeZoneName = zoneNameStyleOf(styled);
  }
  return options;
}
