import { isRefusal, type Refusal } from '../../../iso/errors/refusal.ts';
import { tryOffset } from '../../../iso/record/offset.ts';
import { atOffset, isInRange, outsideYears } from '../../../iso/record/record.ts';
import type { Request } from '../request/request.ts';
import type { Reading } from '../resolve/settle.ts';

/** `/Date(1654620308000+0200)/`, with JSON's backslashes or without. */
const ASP_NET = /^\\?\/Date\((-?\d{1,15})([+-]\d{4})?\)\\?\/$/;

/** The offsets that zones have, as hours and minutes. */
const REAL_OFFSET = /^.\d\d[03]0$|^\+(?:05|08|12|13)45$/;

/** SAP writes this form with its offset in minutes: `+0120` is two hours. Where both fit, it is hours. */
function isInMinutes(offset: string): boolean {
  const minutes = Math.abs(Number(offset));
  return !REAL_OFFSET.test(offset) && minutes % 15 === 0 && minutes <= 14 * 60;
}

/** ASP.NET's JSON date. The number is the instant, and the offset only says where it was seen. */
export function tryAspNetDate(text: string, { source }: Request): Reading[] | Refusal | undefined {
  if (text[text.length - 1] !== '/') return undefined;
  const [, digits, offset = '+0000'] = ASP_NET.exec(text) ?? [];
  if (!digits) return undefined;
  const offsetSeconds = isInMinutes(offset) ? Number(offset) * 60 : (tryOffset(offset) ?? 0);
  if (isRefusal(offsetSeconds)) return offsetSeconds;
  const epochSeconds = Math.floor(Number(digits) / 1000);
  const nanoseconds = (Number(digits) - epochSeconds * 1000) * 1e6;
  const record = atOffset({ source, nanoseconds }, epochSeconds, offsetSeconds);
  return Math.abs(epochSeconds) < 3e11 && isInRange(record) ? [{ record }] : outsideYears(source);
}
