// Nothing here knows a language. It has `Intl` print sample dates, and notes the words around them.

import { fail } from '../../../iso/errors/date-string-error.ts';
import { quote } from '../../../iso/errors/quote.ts';
import { epochDayOf, weekdayOf } from '../../../iso/gregorian/days.ts';
import { dateTimeFormat, hasWeekYear } from '../../intl/date-time-format.ts';
import { markEntries } from './common.ts';
import { dateStyles, joinedStyles, rarerStyles, type Style, timeStyles } from './styles.ts';
import { tidy } from './tidy.ts';
import { type Entry, isLinking, type Role } from './words.ts';

type Part = Intl.DateTimeFormatPart;

/** What the samples show of a locale. */
export interface Lessons {
  readonly entries: readonly Entry[];
  /** The orders of its dates in numbers alone, such as `DMY`. A few locales have two. */
  readonly numericOrders: readonly string[];
  /** The same, with those that it uses only beside a weekday, an era or both. */
  readonly ordersBeside: Readonly<Record<'weekday' | 'era' | 'both', readonly string[]>>;
  /** The orders of its dates with a month's name. */
  readonly namedOrders: readonly string[];
  /** The orders of a month and a day in numbers: `DM`, `MD` or both. */
  readonly monthDayOrders: readonly string[];
  /** Whether it writes `15.04` for a time. */
  readonly hasDottedTime: boolean;
  /** Whether it prints `03:04:05` for a time in the afternoon, as `es-AR` does. */
  readonly dropsDayPeriod: boolean;
}

const MARKS: Partial<Record<string, Role>> = {
  hour: 'hourMark',
  minute: 'minuteMark',
  second: 'secondMark',
};

/** The 15th of each month of this year falls on every weekday. */
const YEAR = 2023;

/** Half past each hour, and noon, which has a name of its own. */
const HOURS = /* @__PURE__ */ Array.from({ length: 25 }, (_, hour) =>
  hour < 24 ? hour + 0.5 : 12,
);

export function learn(locale: string, calendar: string): Lessons {
  const printer = (style: Style) => {
    const format = dateTimeFormat(locale, { calendar, timeZone: 'UTC', ...style });
    return (month = 1, hours = 15, year = YEAR) =>
      format.formatToParts(Date.UTC(year, month - 1, 15, 0, hours * 60));
  };
  const entries: Entry[] = [];

  const times = timeStyles().map((style) => {
    const print = printer(style);
    for (const hours of style.hourCycle === 'h12' ? HOURS : []) {
      const parts = print(1, hours);
      const role =
        indexOf(parts, 'dayPeriod') < indexOf(parts, 'hour') ? 'leadingPeriod' : 'period';
      entries.push(...namesIn(parts, 'dayPeriod', role, Math.floor(hours)));
    }
    return print();
  });

  const dates = [
    ...dateStyles(),
    ...rarerStyles().filter((style) => !hasWeekYear(locale, style)),
  ].map((style) => {
    const print = printer(style);
    for (let month = 1; month <= 12; month++) {
      const parts = print(month);
      entries.push(
        ...namesIn(parts, 'month', 'month', month),
        ...namesIn(parts, 'weekday', 'weekday', weekdayOf(epochDayOf(YEAR, month, 15))),
        ...fillersIn(parts),
      );
    }
    entries.push(
      ...namesIn(print(), 'era', 'era', 1),
      ...namesIn(print(1, 0, -1), 'era', 'era', -1),
    );
    return print();
  });

  const marks = times.flatMap(marksIn);
  const joined = joinedStyles().map((style) => printer(style)());
  const zone = printer({ timeZone: 'Etc/GMT-2', timeZoneName: 'shortOffset' })();
  entries.push(
    ...without(marks, [...times, ...joined].flatMap(fillersIn)),
    ...joined.flatMap(wordForUtc),
    ...wordForGreenwich(zone),
  );

  const whole = [...dates, ...joined].filter((parts) => orderOf(parts).length === 3);
  const isNamed = (parts: Part[]) => /\p{L}/u.test(textOf(parts, 'month'));
  const numeric = whole.filter((parts) => !isNamed(parts));
  if (numeric.length === 0 || times.some((parts) => !textOf(parts, 'hour'))) {
    fail(
      'unsupported-input',
      `this runtime's Intl does not show the parts of a date in ${quote(locale)}; load a polyfill of Intl.DateTimeFormat, or set order in place of locale`,
    );
  }
  const ordersOf = (samples: Part[][]) => [...new Set(samples.map(orderOf))];
  const numericWithout = (...types: string[]) =>
    ordersOf(numeric.filter((parts) => !types.some((type) => textOf(parts, type))));
  const afternoon = printer({ hour: 'numeric', minute: 'numeric', second: 'numeric' })();
  return {
    entries: [...marks, ...without(markEntries(), withoutFalseLeads(distinct(entries)))],
    numericOrders: numericWithout('weekday', 'era'),
    ordersBeside: {
      weekday: numericWithout('era'),
      era: numericWithout('weekday'),
      both: ordersOf(numeric),
    },
    namedOrders: ordersOf(whole.filter(isNamed)),
    monthDayOrders: ordersOf(
      dates.filter((parts) => /^(?:DM|MD)$/.test(orderOf(parts)) && !isNamed(parts)),
    ),
    hasDottedTime: times.some((parts) => parts[indexOf(parts, 'minute') - 1]?.value === '.'),
    dropsDayPeriod: Number(textOf(afternoon, 'hour')) === 3 && !textOf(afternoon, 'dayPeriod'),
  };
}

/** Low German prints `UTC+00.00`, which is an offset and no word. */
function wordForUtc(parts: Part[]): Entry[] {
  return namesIn(parts, 'timeZoneName', 'utc', 0).filter(([word]) => !/\p{Nd}/u.test(word));
}

/** The `GMT` of `GMT+2`. A runtime that prints the zone's own name here has no such word to learn. */
function wordForGreenwich(parts: Part[]): Entry[] {
  const name = tidy(textOf(parts, 'timeZoneName'));
  return /\+ ?0?2/.test(name) ? [[name.replace(/[\d+:]/g, ''), 'utc']] : [];
}

function distinct(entries: Entry[]): Entry[] {
  return [...new Map(entries.map((entry) => [entry.join(), entry])).values()];
}

/** Drops the fillers that are really marks, since a filler says nothing of its number. */
function without(marks: Entry[], entries: Entry[]): Entry[] {
  const words = new Set(marks.map(([word]) => word));
  return entries.filter(([word, role]) => !(isLinking(role) && words.has(word)));
}

/** The `г.` of `2023 г., 15:04` closes the year, and does not say that a time comes next. */
function withoutFalseLeads(entries: Entry[]): Entry[] {
  const closing = new Set(
    entries.filter(([, role]) => role === 'closingFiller').map(([word]) => word),
  );
  return entries.filter(
    ([word, role]) => !(closing.has(word) && (role === 'timeLead' || role === 'filler')),
  );
}

const indexOf = (parts: Part[], type: string) => parts.findIndex((part) => part.type === type);
const textOf = (parts: Part[], type: string) => parts[indexOf(parts, type)]?.value ?? '';

function orderOf(parts: Part[]): string {
  const fields = parts.filter(({ type }) => /^(?:year|month|day)$/.test(type));
  return fields.map(({ type }) => type.charAt(0).toUpperCase()).join('');
}

function wordsOf(part: Part | undefined): string[] {
  return (part?.type === 'literal' && tidy(part.value).match(/[^ ,./:()[\]–-]+/g)) || [];
}

/** A name alone, and with the letters that a pattern joins to it, as in Basque `martxoa·ren`. */
function namesIn(parts: Part[], type: string, role: Role, value: number): Entry[] {
  const index = indexOf(parts, type);
  const name = textOf(parts, type);
  if (!/\p{L}/u.test(name)) return [];
  const touching = (part: Part | undefined, letters: RegExp) =>
    (part?.type === 'literal' && letters.exec(part.value)?.[0]) || '';
  const prefix = touching(parts[index - 1], /(?![年月日])\p{L}[\p{L}\p{M}]*$/u);
  const suffix = touching(parts[index + 1], /^[\p{L}\p{M}]+/u);
  return [name, prefix + name + suffix].map((word) => [word, role, value]);
}

function marksIn(parts: Part[]): Entry[] {
  return parts.flatMap(({ type }, index): Entry[] => {
    // After `15:04`, a word belongs to the whole time, as an hour's mark does.
    const role =
      MARKS[type] && /^[:.]$/.test(parts[index - 1]?.value ?? '') ? 'hourMark' : MARKS[type];
    const [word] = wordsOf(parts[index + 1]);
    return role && word ? [[word, role]] : [];
  });
}

/** Each small word has the role that its place shows, and may stand nowhere else. */
function fillersIn(parts: Part[]): Entry[] {
  return parts.flatMap((part, index) => {
    const next = parts[index + 1]?.type ?? 'end';
    const isBeforeTime = next === 'hour' || next === 'dayPeriod';
    const isBeforeDate = /^(?:year|month|day|weekday|era)$/.test(next);
    const role = isBeforeTime ? 'timeLead' : isBeforeDate ? 'filler' : 'closingFiller';
    return wordsOf(part).map((word): Entry => [word, role]);
  });
}
