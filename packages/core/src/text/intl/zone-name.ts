// The names of zones and offsets in a locale.

import { readOffset, roundOffset } from '../../iso/record/offset.ts';
import { type DateRecord, epochSecondsOf, SYSTEM_ZONE } from '../../iso/record/record.ts';
import { cached } from './cache.ts';
import { nameReader } from './names.ts';

export type ZoneNameStyle = NonNullable<Intl.DateTimeFormatOptions['timeZoneName']>;

/** An instant at which each stand-in zone had the offset that is expected of it. */
const YEAR_2001 = 1e12;

/** The name of a record's zone at its instant, or else of its offset: `CEST`, `UTC`, `GMT+5:30`. */
export function zoneDisplayName(record: DateRecord, locale: string, style: ZoneNameStyle): string {
  const { zone, year, offsetSeconds = 0 } = record;
  const isNamed = zone !== undefined && zone !== SYSTEM_ZONE && readOffset(zone) === undefined;
  if (!isNamed || year === undefined) return offsetName(locale, style, roundOffset(offsetSeconds));
  const read = cached([locale], ['zone', style, zone], () => readerOf(locale, zone, style));
  return read(epochSecondsOf(record) * 1000);
}

/** The name of an offset of whole minutes, such as `GMT+5:45`. Zero has the name of UTC. */
export function offsetName(
  locale: string,
  style: ZoneNameStyle,
  offsetSeconds: number,
  numberingSystem?: string,
): string {
  return cached([locale], ['offset', numberingSystem, style, offsetSeconds], () => {
    if (offsetSeconds === 0) return readerOf(locale, 'UTC', style, numberingSystem)(YEAR_2001);
    // Node 20's `Intl` takes no offset as a zone, so the name is that of a zone at ±9 or ±9:30,
    // with its digits replaced.
    const size = Math.abs(offsetSeconds) / 60;
    const [east, west] =
      size % 60 === 0 ? ['Etc/GMT-9', 'Etc/GMT+9'] : ['Australia/Darwin', 'Pacific/Marquesas'];
    const standIn = readerOf(
      locale,
      offsetSeconds > 0 ? east : west,
      style.startsWith('long') ? 'longOffset' : 'shortOffset',
      numberingSystem,
    )(YEAR_2001);
    const spell = (number: number, minimumIntegerDigits: number) =>
      number.toLocaleString(locale, { numberingSystem, minimumIntegerDigits });
    const hours = Math.floor(size / 60);
    const replacements = new Map([
      [spell(9, 2), spell(hours, 2)],
      [spell(9, 1), spell(hours, 1)],
      [spell(30, 2), spell(size % 60, 2)],
    ]);
    return standIn.replace(
      new RegExp([...replacements.keys()].join('|'), 'g'),
      (digits) => replacements.get(digits) ?? digits,
    );
  });
}

/** The name is printed beside a time and no date: V8 ends the process on the parts of some dates. */
function readerOf(
  locale: string,
  timeZone: string,
  timeZoneName: ZoneNameStyle,
  numberingSystem?: string,
) {
  const clock = { hour: 'numeric', minute: 'numeric' } as const;
  return nameReader(locale, { ...clock, timeZone, timeZoneName, numberingSystem }, 'timeZoneName');
}
