import type { Refusal } from '../../../iso/errors/refusal.ts';

/** One way to split text into parts. Which field is the day is still open, and nothing is checked. */
export interface Draft {
  readonly fields: Field[];
  /** The length of the run of digits that held the fields, if it shows no order. */
  digitRun: 6 | 8 | undefined;
  weekday: number | undefined;
  /** 1 for AD, and -1 for BC. */
  era: number | undefined;
  clock: Clock | undefined;
  /** The offsets that are written in numbers, in seconds east of UTC. All must agree. */
  readonly offsets: (number | Refusal)[];
  readonly zoneNames: ZoneName[];
  /** Whether the offset may be the end of a span of time instead, as in `10:00-11:00`. */
  mayBeSpan: boolean;
  /** An IANA name. */
  zone: string | undefined;
}

/** A year, a month or a day, as it was written. */
export interface Field {
  readonly value: number;
  /** 0 for a month's name, unless it has a number, as `tháng 6` does. */
  readonly digits: number;
  /** What it can be. A name, a mark or its length may show that it is one of the three. */
  readonly roles: 'Y' | 'M' | 'D' | 'YMD';
  /** What stands before it. */
  readonly gap: Gap;
  /** The part that cuts it off from the field before. */
  readonly cutBy: 'weekday' | 'time' | undefined;
}

/** A time as it was written. */
export interface Clock {
  readonly hours: number;
  readonly minutes: number | undefined;
  readonly seconds: number | undefined;
  readonly fraction: string;
  /** The hours of its day period. */
  readonly period: readonly number[] | undefined;
}

export interface ZoneName {
  /** Such as `UTC`, `EST` and `EASTERN DAYLIGHT TIME`, in capitals. */
  readonly name: string;
  /** False for a word that only stands where a zone's name would. */
  readonly isZone: boolean;
}

/** The spaces, punctuation and small words between two parts. */
export interface Gap {
  /** A slash, a hyphen, a long dash, a colon or a bar; or nothing. */
  mark: string;
  hasDot: boolean;
  hasComma: boolean;
  /** Whether a bracket opens in it. */
  hasBracket: boolean;
  hasSpace: boolean;
  /** What a word in it says must come next, as `at`, `in` and `on` do. */
  leadsIn: 'time' | 'date' | 'either' | undefined;
}

export function emptyDraft(): Draft {
  return {
    fields: [],
    digitRun: undefined,
    weekday: undefined,
    era: undefined,
    clock: undefined,
    offsets: [],
    zoneNames: [],
    mayBeSpan: false,
    zone: undefined,
  };
}

export function emptyGap(): Gap {
  return {
    mark: '',
    hasDot: false,
    hasComma: false,
    hasBracket: false,
    hasSpace: false,
    leadsIn: undefined,
  };
}

/** A field that was cut from a run of digits. */
export function fieldOf(digits: string, role?: Field['roles']): Field {
  const roles = role ?? (digits.length > 2 ? 'Y' : 'YMD');
  return { value: Number(digits), digits: digits.length, roles, gap: emptyGap(), cutBy: undefined };
}

export function hasNamedMonth({ fields }: Draft): boolean {
  return fields.some(({ roles }) => roles === 'M');
}

/** Whether some field can only be the year. */
export function hasSureYear({ fields }: Draft): boolean {
  return fields.some(({ roles }) => roles === 'Y');
}
