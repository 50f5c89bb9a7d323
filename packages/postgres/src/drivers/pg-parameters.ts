import { isRange, type PostgresRange } from '../text/range.ts';
import { needsRewriting } from '../text/write.ts';
import type { PostgresType } from '../types.ts';

/** pg's own way to write a value, which it hands to `toPostgres`. */
type Prepare = (value: unknown) => unknown;

/** An object that has `toPostgres` writes itself, even if it has a `start` and an `end`. */
const isOurRange = (value: unknown): value is PostgresRange<unknown> =>
  isRange(value) && !('toPostgres' in value);

/** Whether pg's own way to write a value would be wrong for a date or time parameter. */
export function needsItsType(value: unknown): boolean {
  if (typeof value === 'string') return needsRewriting(value);
  return Array.isArray(value) ? value.some(needsItsType) : isOurRange(value);
}

/** Writes a parameter. A `Date` in a range or an array means what it would mean alone. */
export function writeParameter({ serialize }: PostgresType<unknown>, value: unknown): unknown {
  let hasObjects = false;
  // This throws for a bad value now, since pg does not always recover if `toPostgres` throws.
  const text = serialize(
    mapObjects(value, () => {
      hasObjects = true;
      return '';
    }),
  );
  if (!hasObjects) return text;
  return { toPostgres: (prepare: Prepare) => serialize(mapObjects(value, prepare)) };
}

/** Replaces each object, such as a `Date`, among the elements of arrays and the ends of ranges. */
function mapObjects(value: unknown, prepare: Prepare): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((element) => mapObjects(element, prepare));
  if (!isOurRange(value)) return prepare(value);
  const { start, end, bounds } = value;
  return { ...value, start: mapObjects(start, prepare), end: mapObjects(end, prepare), bounds };
}
