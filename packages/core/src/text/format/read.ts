// Reads text in a custom format, whose pattern is known to read back in one way.

import { fieldRefusal, lengthRefusal } from '../../iso/errors/checks.ts';
import { quote } from '../../iso/errors/quote.ts';
import { isRefusal, Refusal, refuse } from '../../iso/errors/refusal.ts';
import { dateOfEpochDay, dayOfWeekDate, isoWeeksIn } from '../../iso/gregorian/days.ts';
import { dateRefusal, tryTime } from '../../iso/record/check.ts';
import { tryOffset } from '../../iso/record/offset.ts';
import {
  atOffset,
  createRecord,
  type DateRecord,
  type ExactRecord,
  isInRange,
  outsideYears,
} from '../../iso/record/record.ts';
import { ENGLISH } from './english.ts';
import { isToken } from './pattern.ts';
import type { Plan } from './plan.ts';
import type { Field, Token } from './tokens.ts';

/** An anchored regular expression for a pattern's text, with one group for each token. */
export function shapeOf({ pieces }: Plan): string {
  const parts = pieces.map((piece) =>
    isToken(piece) ? `(${piece.shape})` : piece.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'),
  );
  return `^${parts.join('')}$`;
}

type Numbers = Record<Field, number | undefined>;

export function readerOf(plan: Plan): (text: unknown) => DateRecord | Refusal {
  const { pattern, tokens, fields } = plan;
  const shape = new RegExp(shapeOf(plan));
  const groupOf = (field: Field) => tokens.findIndex((token) => token.field === field) + 1;
  const offsetGroup = groupOf('offset');
  const restated = restatedTokens(plan);
  const inForm = `in the form ${quote(pattern)}`;

  return (text) => {
    if (typeof text !== 'string') return refuse(text, 'unsupported-input', `is not text ${inForm}`);
    const match = shape.exec(text);
    if (!match) return lengthRefusal(text) ?? refuse(text, 'unreadable', `is not ${inForm}`);
    const numbers = noNumbers();
    for (const [index, { field, read }] of tokens.entries()) {
      numbers[field] = read(match[index + 1] as string);
    }
    const offset = offsetGroup ? (tryOffset(match[offsetGroup] as string) ?? 0) : undefined;
    if (isRefusal(offset)) return offset;

    const record = fields.epoch
      ? tryEpoch(text, numbers, fields.epoch, offset)
      : tryFields(text, numbers, offset);
    if (isRefusal(record)) return record;
    for (const { field, write } of restated) {
      const [given, right] = [match[groupOf(field)], write(record as ExactRecord, ENGLISH)];
      if (given !== right) return disagreement(text, given, right);
    }
    return record;
  };
}

/** Has every key from the start, so that engines see one shape. */
function noNumbers(): Numbers {
  const none = undefined;
  // biome-ignore format: a line for each kind of field
  return {
    year: none, quarter: none, month: none, day: none,
    weekYear: none, week: none, weekday: none,
    hours: none, period: none, minutes: none, seconds: none, fraction: none,
    offset: none, zone: none, epoch: none,
  };
}

/** The tokens that may say again what others do, and so must agree with the date that is read. */
function restatedTokens({ tokens, fields: { weekYear } }: Plan): Token[] {
  const fields = ['quarter', 'weekday', 'week', 'weekYear'];
  if (weekYear) fields.push('year', 'month', 'day');
  return tokens.filter(({ field, name }) => fields.includes(field) || name === 'Do');
}

/** The day that a week alone is read as. */
const MONDAY = 1;

function tryFields(text: string, numbers: Numbers, offset?: number): DateRecord | Refusal {
  const { weekYear, week, weekday = MONDAY, hours, period, minutes, seconds, fraction } = numbers;
  const { year, month, day } =
    weekYear === undefined || week === undefined
      ? numbers
      : dateOfEpochDay(dayOfWeekDate(weekYear, week, weekday));
  const refusal =
    (month === undefined ? undefined : dateRefusal(text, year, month, day)) ??
    (week === undefined ? undefined : weekRefusal(text, week, weekYear)) ??
    (period === undefined ? undefined : fieldRefusal(text, 'hours', hours, 1, 12));
  if (refusal) return refusal;
  if (hours === undefined) return createRecord(text, year, month, day);

  const hoursOfDay = period === undefined ? hours : period + (hours % 12);
  const time = tryTime(text, hoursOfDay, minutes, seconds);
  return isRefusal(time) ? time : createRecord(text, year, month, day, time, fraction, offset);
}

function weekRefusal(text: string, week: number, weekYear?: number): Refusal | undefined {
  return fieldRefusal(text, 'week', week, 1, weekYear === undefined ? 53 : isoWeeksIn(weekYear));
}

/** A second that is before the year 0000, and within the reach of the calendar's arithmetic. */
const LONG_AGO = -1e11;

function tryEpoch(text: string, numbers: Numbers, name: string, offset = 0): DateRecord | Refusal {
  const { epoch = 0, fraction = 0 } = numbers;
  const seconds = name === 'X' ? epoch : Math.floor(epoch / 1000);
  const nanoseconds = name === 'X' ? fraction : (epoch - seconds * 1000) * 1e6;
  const record = atOffset({ source: text, nanoseconds }, Math.max(seconds, LONG_AGO), offset);
  return isInRange(record) ? record : outsideYears(text);
}

function disagreement(text: string, given: unknown, right: string): Refusal {
  return new Refusal(
    'ambiguous',
    () =>
      `${quote(text)} says ${quote(given)} where its date has ${quote(right)}; correct one or the other`,
  );
}
