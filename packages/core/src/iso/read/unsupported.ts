import { isPlainObject } from '../errors/checks.ts';
import { quote } from '../errors/quote.ts';
import { Refusal } from '../errors/refusal.ts';

/** The library whose marks an object has. A copy of a value keeps them, and loses its methods. */
function libraryOf(value: Record<string, unknown>): unknown {
  return (
    (value._locale && 'moment') ||
    ((value.isLuxonDateTime || value.isLuxonDuration) && 'luxon') ||
    (value.$d && 'dayjs')
  );
}

/** Whether an input is a plain object of fields, and not what is left of a library's value. */
export function isFields(input: unknown): input is Record<string, unknown> {
  return isPlainObject(input) && !libraryOf(input);
}

/** Refuses a value that no reader takes, naming the function that does. */
export function unsupported(input: unknown): Refusal {
  return new Refusal('unsupported-input', () => {
    const library =
      libraryOf(Object(input)) || /\bDate\b|Temporal/.exec(Object.prototype.toString.call(input));
    if (!library) {
      const remedy = typeof input === 'bigint' ? '; for an epoch number, use fromEpoch' : '';
      return `${quote(input)} is not text, a number or a plain object${remedy}`;
    }
    return isPlainObject(input)
      ? `a ${library} value lost its methods to structuredClone or JSON`
      : `a ${library} value needs a function from @datebrand/${`${library}`.toLowerCase()}; for a duration, use its toDurationString`;
  });
}
