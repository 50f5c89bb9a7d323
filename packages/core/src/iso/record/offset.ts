import { isRefusal, orThrow, type Refusal } from '../errors/refusal.ts';
import { tryTime } from './check.ts';

const OFFSET = /^([+−-])(\d\d)(?:(:?)(\d\d)(?:\3(\d\d))?)?$/;

/** Reads `±HH`, `±HHMM`, `±HH:MM` or `±HH:MM:SS` as seconds east of UTC. Other text is no offset. */
export function tryOffset(text: string): number | Refusal | undefined {
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  const [, sign, hours = 0, , minutes = 0, seconds = 0] = match;
  const size = tryTime(text, +hours, +minutes, +seconds);
  return sign === '+' || isRefusal(size) ? size : 0 - size;
}

export function readOffset(text: string): number | undefined {
  return orThrow(tryOffset(text));
}

/** `±HH:MM`, for an offset of whole minutes. */
export function printOffset(offsetSeconds: number): string {
  const minutes = Math.abs(offsetSeconds) / 60;
  const padded = (field: number) => (field < 10 ? '0' : '') + field;
  return `${offsetSeconds < 0 ? '-' : '+'}${padded((minutes / 60) | 0)}:${padded(minutes % 60)}`;
}

/** To the nearest minute, halves away from zero, as Temporal prints offsets. */
export function roundOffset(offsetSeconds: number): number {
  const halfFurther = offsetSeconds + (offsetSeconds < 0 ? -30 : 30);
  return halfFurther - (halfFurther % 60);
}
