// Values as PostgreSQL prints them by default, on a connection in UTC.

/** `2024-03-10T07:30:00.120Z` is printed as `2024-03-10 07:30:00.12+00`. */
export function printedDateTime(written: string): string {
  return withoutTrailingZeros(written).replace('T', ' ').replace('Z', '+00');
}

/** `-P14M1WT90M` is printed as `-1 years -2 mons -7 days -01:30:00`. */
export function printedInterval(duration: string): string {
  const sign = duration.startsWith('-') ? '-' : '';
  const [date = '', time = ''] = duration.split('T');
  const months = amountIn(date, 'Y') * 12 + amountIn(date, 'M');
  const days = amountIn(date, 'W') * 7 + amountIn(date, 'D');
  const seconds = amountIn(time, 'H') * 3600 + amountIn(time, 'M') * 60 + amountIn(time, 'S');
  const fraction = withoutTrailingZeros(/\.\d+/.exec(time)?.[0] ?? '');

  const parts = Object.entries({ year: Math.floor(months / 12), mon: months % 12, day: days })
    .filter(([, count]) => count > 0)
    .map(([unit, count]) => `${sign}${count} ${unit}${count === 1 && !sign ? '' : 's'}`);
  if (seconds > 0 || fraction) parts.push(sign + clockOf(seconds) + fraction);
  return parts.join(' ') || clockOf(0);
}

/** The whole number before a unit's letter, or zero. */
function amountIn(text: string, unit: string): number {
  return Number(new RegExp(`(\\d+)(?:\\.\\d+)?${unit}`).exec(text)?.[1] ?? 0);
}

function clockOf(seconds: number): string {
  const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return fields.map((field) => String(field).padStart(2, '0')).join(':');
}

function withoutTrailingZeros(text: string): string {
  return text.replace(/\.\d+/, (fraction) => fraction.replace(/\.?0*$/, ''));
}
