import { type DurationRecord, LENGTHS, nanosecondsFrom } from '../record/duration.ts';
import type { DurationString } from '../record/strings.ts';

const part = (amount: number, letter: string) => (amount ? Math.abs(amount) + letter : '');

/** As Temporal prints it: only the units below a second are carried, and zero is `PT0S`. */
export function printDuration(duration: DurationRecord): DurationString {
  const { years, months, weeks, days, hours, minutes, seconds } = duration;
  const small = duration.milliseconds * 1e6 + duration.microseconds * 1000 + duration.nanoseconds;
  const date = part(years, 'Y') + part(months, 'M') + part(weeks, 'W') + part(days, 'D');
  const time = part(hours, 'H') + part(minutes, 'M') + secondsPart(duration, Math.abs(small));
  const sign = years + months + weeks + days + hours + minutes + seconds + small < 0 ? '-' : '';
  return `${sign}P${date}${time ? `T${time}` : date ? '' : 'T0S'}` as DurationString;
}

/** `small` is the size of the units below a second, in nanoseconds. */
function secondsPart(duration: DurationRecord, small: number): string {
  const { seconds } = duration;
  if (small === 0) return part(seconds, 'S');
  if (small < 1e9) return `${Math.abs(seconds)}${fractionText(small)}S`;
  // The small units carry into the seconds, and may be past what a number holds exactly.
  const signed = nanosecondsFrom('seconds', duration);
  const size = signed < 0n ? -signed : signed;
  return `${size / LENGTHS.seconds}${fractionText(Number(size % LENGTHS.seconds))}S`;
}

/** The point and the digits, with no zero at the end. */
function fractionText(nanoseconds: number): string {
  if (nanoseconds === 0) return '';
  // The leading 1 keeps the zeros before the first digit.
  let digits = 1e9 + nanoseconds;
  while (digits % 10 === 0) digits /= 10;
  return `.${String(digits).slice(1)}`;
}
