import { isRefusal, type Refusal } from '../../../iso/errors/refusal.ts';
import { tryOffset } from '../../../iso/record/offset.ts';
import { atOffset, isInRange, outsideYears } from '../../../iso/record/record.ts';
import type { Request } from '../request/request.ts';
import type { Reading } from '../resolve/settle.ts';

/** `/Date(1654620308000+0200)/`, with JSON's backslashes or without. */
const ASP_NET = /^\\?\/Date\((-?\d{1,15})([+-]\d{4})?\)\\?\/$/;

/** ASP.NET's JSON date. The number is the instant, and the offset only says where it was seen. */
export function tryAspNetDate(text: string, { source }: Request): Reading[] | Refusal | undefined {
  const [, digits, offset = '+00'] = ASP_NET.exec(text) ?? [];
  if (!digits) return undefined;
  const offsetSeconds = tryOffset(offset) ?? 0;
  if (isRefusal(offsetSeconds)) return offsetSeconds;
  const epochSeconds = Math.floor(Number(digits) / 1000);
  const nanoseconds = (Number(digits) - epochSeconds * 1000) * 1e6;
  const record = atOffset({ source, nanoseconds }, epochSeconds, offsetSeconds);
  return Math.abs(epochSeconds) < 3e11 && isInRange(record) ? [{ record }] : outsideYears(source);
}
