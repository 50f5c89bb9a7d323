// From the amounts that a text holds to a duration: their signs, their fractions and their sum.

import { fieldRefusal } from '../../iso/errors/checks.ts';
import { type Refusal, refuse } from '../../iso/errors/refusal.ts';
import { digitAt } from '../../iso/read/digits.ts';
import {
  type DurationRecord,
  type DurationUnit,
  LENGTHS,
  tryDuration,
  zeroDuration,
} from '../../iso/record/duration.ts';

/** A number of one unit, as it is written. */
export interface Amount {
  readonly unit: DurationUnit;
  /** Empty where none is written. */
  readonly sign: string;
  readonly whole: number;
  /** The digits after the decimal point. */
  readonly fraction: string;
}

export function amount(unit: DurationUnit, sign = '', digits = '', fraction = ''): Amount {
  return { unit, sign, whole: numberOf(digits), fraction };
}

/** Quicker than `Number` on text that was just cut from a match. */
export function numberOf(digits = ''): number {
  let number = 0;
  for (let index = 0; index < digits.length; index++) number = number * 10 + digitAt(digits, index);
  return number;
}

const isNegative = ({ sign }: Amount) => sign !== '' && sign !== '+';

/** Whether the text starts with a minus and has no other sign, so that the minus covers it all. */
export function hasOneMinus(amounts: readonly Amount[]): boolean {
  return amounts.every((one, index) => (index === 0 ? isNegative(one) : one.sign === ''));
}

type Totals = Record<DurationUnit, number>;

export function trySum(
  text: string,
  amounts: readonly Amount[],
  direction: 1 | -1 = 1,
): DurationRecord | Refusal {
  const totals = zeroDuration();
  const isAllNegative = hasOneMinus(amounts);
  for (const one of amounts) {
    const sign = isAllNegative || isNegative(one) ? -direction : direction;
    totals[one.unit] += sign * one.whole;
    const refusal =
      fieldRefusal(text, 'an amount', one.whole, 0, MAX_AMOUNT) ??
      (one.fraction ? addFraction(text, totals, one, sign) : undefined);
    if (refusal) return refusal;
  }
  return tryDuration(text, totals);
}

/** Leaves room for what fractions add, so that every total is exact. */
const MAX_AMOUNT = 2 ** 53 - 2 ** 16;

/** Spreads a fraction over the smaller units, and cuts what is left below a nanosecond. */
function addFraction(
  text: string,
  totals: Totals,
  { unit, fraction }: Amount,
  sign: number,
): Refusal | undefined {
  const denominator = 10n ** BigInt(fraction.length);
  if (unit === 'years' || unit === 'months') {
    const months = BigInt(fraction) * (unit === 'years' ? 12n : 1n);
    if (months % denominator !== 0n) return partOfMonth(text);
    totals.months += sign * Number(months / denominator);
    return undefined;
  }
  let rest = (BigInt(fraction) * LENGTHS[unit]) / denominator;
  for (const [smaller, length] of Object.entries(LENGTHS)) {
    totals[smaller as DurationUnit] += sign * Number(rest / length);
    rest %= length;
  }
  return undefined;
}

function partOfMonth(text: string): Refusal {
  return refuse(
    text,
    'out-of-range',
    'has part of a month, which has no fixed length; give that part in days',
  );
}
