import * as fc from 'fast-check';
import type { Library } from '../library.ts';
import { outcomeOf } from '../outcome.ts';
import { calendar, durations, instants } from './calendar.ts';
import { adapters, conversions, epochs } from './conversions.ts';
import { display, formats } from './display.ts';
import { DATE_GUARDS, guards, nearlyDate } from './guards.ts';
import { drizzle, postgres, zod } from './integrations.ts';
import { typedText } from './typed-text.ts';
import { sample } from './values.ts';

/** There are more locales than the reader keeps word lists for, so mixing them would be slow. */
const byLocale = (expressions: string[]) =>
  [...Map.groupBy(expressions, (one) => /"locale":".*?"/.exec(one)?.[0]).values()].flat();

/** Seeded expressions for each family of functions. */
export const FAMILIES = {
  conversions: () => sample(conversions, 12),
  adapters: () => sample(adapters, 3),
  epochs: () => sample(epochs, 2),
  calendar: () => sample(calendar, 12),
  instants: () => sample(instants, 3),
  durations: () => sample(durations, 4),
  typedText: async () => byLocale(await sample(typedText, 15)),
  display: () => sample(display, 3),
  formats: () => sample(formats, 5),
  guards: () => sample(guards, 10),
  zod: () => sample(zod, 3),
  postgres: () => sample(postgres, 3),
  drizzle: () => sample(drizzle, 3),
};

/** Expressions that read the strings which a release printed, or which its guards passed. */
export async function readingsOfStored(released: Library): Promise<string[]> {
  const printed = (await sample(fc.oneof(conversions, calendar, durations, epochs), 8))
    .map((expression) => outcomeOf(expression, released))
    .flatMap((outcome) => ('value' in outcome ? [outcome.value] : []));

  return [...new Set([...printed, ...(await sample(nearlyDate, 3))])].flatMap((stored) =>
    DATE_GUARDS.split(' ')
      .filter((guard) => (released[guard] as (value: unknown) => boolean)(stored))
      .flatMap((guard) => [guard, guard.replace('is', 'to'), fieldsFor(guard)])
      .map((reader) => `${reader}(${JSON.stringify(stored)})`),
  );
}

const fieldsFor = (guard: string) => (guard === 'isDurationString' ? 'durationFields' : 'fieldsOf');
