import type { Converter, InstantParts } from '@datebrand/core';
import moment, { type Moment } from 'moment';

/** What moment-timezone adds to moment, where it is loaded. */
type MomentWithZones = typeof moment & { tz?: { zone(name: string): unknown } };
type ZonedMoment = Moment & { tz?(): string | undefined; tz?(name: string): Moment };

/**
 * Reads and creates moments, for `withConverters`.
 *
 * @example
 * ```ts
 * import moment from 'moment';
 *
 * withConverters(momentConverter).toInstantString(moment(0)); // => '1970-01-01T00:00:00.000Z'
 * ```
 */
export const momentConverter: Converter<Moment> = {
  name: 'moment',
  is: (value): value is Moment => moment.isMoment(value) && typeof value.year === 'function',
  read: (value: ZonedMoment) => ({
    year: value.year(),
    month: value.month() + 1,
    day: value.date(),
    hours: value.hour(),
    minutes: value.minute(),
    seconds: value.second(),
    epochMilliseconds: value.isValid() ? Math.round(value.valueOf()) : Number.NaN,
    timeZone: value.tz?.(),
    inSystemZone: value.isLocal(),
  }),
  create(parts) {
    const zoned = inOwnZone(parts);
    if (
      zoned?.hour() === parts.hours &&
      zoned.minute() === parts.minutes &&
      zoned.second() === parts.seconds
    ) {
      return zoned;
    }
    // moment takes a number below 16 for hours.
    const minutes = parts.offsetSeconds / 60;
    return moment
      .utc(parts.epochMilliseconds)
      .utcOffset(Math.abs(minutes) < 16 ? minutes / 60 : minutes);
  },
};

/** The instant in the zone of `parts`, if moment has that zone. Its data may differ from `Intl`'s. */
function inOwnZone({
  epochMilliseconds,
  timeZone,
  inSystemZone,
}: InstantParts): Moment | undefined {
  // Starting from UTC avoids any default zone that the program has set.
  const utc: ZonedMoment = moment.utc(epochMilliseconds);
  if (inSystemZone) return utc.local();
  return timeZone && (moment as MomentWithZones).tz?.zone(timeZone)
    ? utc.tz?.(timeZone)
    : undefined;
}
