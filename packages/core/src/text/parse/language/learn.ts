// Nothing here knows a language. It has `Intl` print sample dates, and notes the words around them.

import { epochDayOf, weekdayOf } from '../../../iso/gregorian/days.ts';
import { markEntries } from './common.ts';
import { dateStyles, joinedStyles, type Style, timeStyles } from './styles.ts';
import { tidy } from './tidy.ts';
import type { Entry, Role } from './words.ts';

type Part = Intl.DateTimeFormatPart;

/** What the samples show of a locale. */
export interface Lessons {
  readonly entries: readonly Entry[];
  /** The orders of its dates in numbers alone, such as `DMY`. A few locales have two. */
  readonly numericOrders: readonly string[];
  /** The same, with those that it uses only beside a weekday. */
  readonly weekdayOrders: readonly string[];
  /** The orders of its dates with a month's name. */
  readonly namedOrders: readonly string[];
  /** Whether it writes `15.04` for a time. */
  readonly hasDottedTime: boolean;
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
    const format = new Intl.DateTimeFormat(locale, { calendar, timeZone: 'UTC', ...style });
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

  const dates = dateStyles().map((style) => {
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
    ...joined.flatMap((parts) => namesIn(parts, 'timeZoneName', 'utc', 0)),
    [tidy(textOf(zone, 'timeZoneName')).replace(/[\d+]/g, ''), 'utc'],
  );

  const whole = [...dates, ...joined].filter((parts) => orderOf(parts).length === 3);
  const isNamed = (parts: Part[]) => /\p{L}/u.test(textOf(parts, 'month'));
  const numeric = whole.filter((parts) => !isNamed(parts));
  const ordersOf = (samples: Part[][]) => [...new Set(samples.map(orderOf))];
  return {
    entries: [...marks, ...without(markEntries(), entries)],
    numericOrders: ordersOf(numeric.filter((parts) => !textOf(parts, 'weekday'))),
    weekdayOrders: ordersOf(numeric),
    namedOrders: ordersOf(whole.filter(isNamed)),
    hasDottedTime: times.some((parts) => parts[indexOf(parts, 'minute') - 1]?.value === '.'),
  };
}

/** Drops the fillers that are really marks, since a filler is ignored wherever it stands. */
function without(marks: Entry[], entries: Entry[]): Entry[] {
  const words = new Set(marks.map(([word]) => word));
  return entries.filter(([word, role]) => !(/filler$/i.test(role) && words.has(word)));
}

const indexOf = (parts: Part[], type: string) => parts.findIndex((part) => part.type === type);
const textOf = (parts: Part[], type: string) => parts[indexOf(parts, type)]?.value ?? '';

function orderOf(parts: Part[]): string {
  const fields = parts.filter(({ type }) => /^(?:year|month|day)$/.test(type));
  return fields.map(({ type }) => type.charAt(0).toUpperCase()).join('');
}

function wordsOf(part: Part | undefined): string[] {
  return (part?.type === 'literal' && tidy(part.value).match(/[^ ,./:()[\]-]+/g)) || [];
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
    const role = MARKS[type];
    const [word] = wordsOf(parts[index + 1]);
    return role && word ? [[word, role]] : [];
  });
}

function fillersIn(parts: Part[]): Entry[] {
  return parts.flatMap((part, index) =>
    wordsOf(part).map(
      (word): Entry => [word, index === parts.length - 1 ? 'closingFiller' : 'filler'],
    ),
  );
}
