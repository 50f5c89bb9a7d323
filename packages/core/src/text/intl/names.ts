// Names from `Intl`, whole on every runtime. Hermes on iOS makes the parts of a date by splitting its
// text at each character that is no letter or digit, so `terça-feira` is cut, and every part after it
// gets the wrong type. There, a name is found in the text itself.

import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { dateTimeFormat } from './date-time-format.ts';
import { requireIntl } from './runtime.ts';

type Options = Intl.DateTimeFormatOptions;
type NameType = 'month' | 'weekday' | 'dayPeriod' | 'timeZoneName';
type Print = (epochMilliseconds: number) => string;

/** The answer is kept with the method that gave it, since a polyfill may be loaded later. */
let probed: { readonly method: unknown; readonly isWhole: boolean } | undefined;

/** A true `formatToParts` never gives two literals in a row, as Hermes does for `1, 1970`. */
function hasWholeParts(): boolean {
  requireIntl('DateTimeFormat.prototype.formatToParts');
  const method = Intl.DateTimeFormat.prototype.formatToParts;
  if (probed?.method !== method) {
    const parts = new Intl.DateTimeFormat('en', {
      dateStyle: 'long',
      timeZone: 'UTC',
    }).formatToParts(0);
    const isSplit = parts.some(
      ({ type }, index) => type === 'literal' && parts[index + 1]?.type === type,
    );
    probed = { method, isWhole: !isSplit };
  }
  return probed.isWhole;
}

/** Refuses to go on where the parts of a date cannot be trusted. */
export function requireWholeParts(): void {
  if (!hasWholeParts()) failOnParts('splits words, so it cannot show how a locale writes dates');
}

function failOnParts(fault: string): never {
  return fail(
    'unsupported-input',
    `this runtime's Intl.DateTimeFormat.prototype.formatToParts ${fault}; load a polyfill of Intl.DateTimeFormat, such as FormatJS's`,
  );
}

/**
 * Makes a function that gives one name in what a formatter prints. A day period must be asked for beside an hour and a minute.
 */
export function nameReader(locale: string | undefined, options: Options, type: NameType): Print {
  const read = hasWholeParts()
    ? fromParts(locale, options, type)
    : FROM_TEXT[type](locale, options);
  return (instant) => read(instant) || failOnParts(`gives no ${type} for ${quote(locale)}`);
}

function fromParts(locale: string | undefined, options: Options, type: NameType): Print {
  const formatter = dateTimeFormat(locale, options);
  return (instant) =>
    formatter.formatToParts(instant).find((part) => part.type === type)?.value ?? '';
}

const printer = (locale: string | undefined, options: Options): Print =>
  dateTimeFormat(locale, options).format;

const TWO_MONTHS = 61 * 86_400_000;
const WORD = /[\p{L}\p{M}][\p{L}\p{M}.॰׳]*/gu;
const CLOCK = /\p{Nd}.*\p{Nd}/u;

/** Each gives empty text where it cannot tell the name. */
const FROM_TEXT: Record<NameType, (locale: string | undefined, options: Options) => Print> = {
  weekday: (locale, { calendar, timeZone, weekday }) =>
    printer(locale, { calendar, timeZone, weekday }),

  // The one word that changes with the month is its name, in the form that it has in a date.
  month(locale, options) {
    const { calendar, timeZone, month } = options;
    const inDate = printer(locale, options);
    const alone = printer(locale, { calendar, timeZone, month });
    return (instant) => {
      const name = alone(instant);
      const later: string[] = inDate(instant + TWO_MONTHS).match(WORD) ?? [];
      const [word, another] =
        inDate(instant)
          .match(WORD)
          ?.filter((one) => !later.includes(one)) ?? [];
      return !word || another || /\s/.test(name) || word.endsWith(name) ? name : word;
    };
  },

  // What a 12-hour time has, and a 24-hour one does not.
  dayPeriod(locale, options) {
    const twelve = printer(locale, options);
    const twentyFour = printer(locale, { ...options, hourCycle: 'h23' });
    return (instant) => {
      const shared = twentyFour(instant).replace(CLOCK, '').trim();
      return twelve(instant).replace(CLOCK, '').replace(shared, '').trim();
    };
  },

  // A second alone has no word of its own, such as `Uhr`, to be taken for part of the name.
  timeZoneName(locale, { timeZone, timeZoneName, numberingSystem }) {
    const second = { timeZone, numberingSystem, second: 'numeric' } as const;
    const named = printer(locale, { ...second, timeZoneName });
    const unnamed = printer(locale, second);
    return (instant) => {
      const [text, second] = [named(instant), unnamed(instant)];
      const name = text.startsWith(second)
        ? text.slice(second.length)
        : text.slice(0, text.endsWith(second) ? -second.length : 0);
      return name.replace(/^[\s,(]+|[\s)]+$/g, '');
    };
  },
};
