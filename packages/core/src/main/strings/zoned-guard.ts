import { MAX_TEXT_LENGTH } from '../../iso/errors/checks.ts';
import { isRefusal } from '../../iso/errors/refusal.ts';
import { tryText } from '../../iso/read/text.ts';
import { NO_OPTIONS } from '../../iso/record/options.ts';
import { isInRange } from '../../iso/record/record.ts';
import type { ZonedDateTimeString } from '../../iso/record/strings.ts';
import { isOffsetDateTimeString } from './guards.ts';
import { labelled } from './labelled.ts';

const BRACKETED_ZONE = /^\[(?:[A-Za-z][\w/+-]*|[+-]\d\d:\d\d)]$/;

/**
 * Whether a value is an offset date-time with a zone in brackets, and the zone had that offset.
 * Alone among the guards, it depends on the runtime's zone data.
 *
 * @example
 * ```ts
 * isZonedDateTimeString('2021-01-22T13:57:00+13:00[Pacific/Auckland]'); // => true
 * isZonedDateTimeString('2021-01-22T13:57:00+12:00[Pacific/Auckland]'); // => false
 * ```
 */
export const isZonedDateTimeString = /* @__PURE__ */ labelled(
  'ZonedDateTimeString',
  (value: unknown): value is ZonedDateTimeString => {
    if (typeof value !== 'string' || value.length > MAX_TEXT_LENGTH) return false;
    const bracket = value.indexOf('[');
    if (!isOffsetDateTimeString(value.slice(0, bracket))) return false;
    if (!BRACKETED_ZONE.test(value.slice(bracket))) return false;
    const record = tryText(value, NO_OPTIONS);
    return !isRefusal(record) && isInRange(record);
  },
);
