import { fieldsOf, today } from '@datebrand/core/calendar';
import type { Call } from './call.ts';
import { isNumber, read } from './reading.ts';
import { CHOICES, type State } from './state.ts';

/** A setting that settles the text, or takes it a step further, with the value that it gives. */
export interface Offer {
  readonly name: keyof State;
  readonly setting: string;
  readonly value: string | undefined;
}

const candidates = (): Partial<Record<keyof State, readonly string[]>> => ({
  order: CHOICES.order.slice(1),
  firstYear: ['1950'],
  year: [String(fieldsOf(today()).year)],
  disambiguation: ['earlier', 'later'],
  offset: ['use', 'ignore'],
});

/** Whether a message tells the visitor to set an option. */
export const asksFor = (message: string | undefined, name: string) =>
  new RegExp(`;.*\\b${name}\\b`).test(message ?? '');

/** Tries each setting that might help, and keeps those that do. `note` is about a clock change. */
export function offersFor(state: State, shown: Call | undefined, note?: string): Offer[] {
  const units = isNumber(state.text) && (!shown || state.unit) ? CHOICES.unit.slice(1) : [];
  const complaint = shown?.error?.message ?? note;
  return Object.entries(complaint && !state.unit ? candidates() : { unit: units }).flatMap(
    ([name, settings]) =>
      settings.flatMap((setting) => {
        const { value, error } = read({ ...state, [name]: setting }) ?? {};
        const settles = value !== undefined && value !== shown?.value;
        const isStep =
          asksFor(complaint, name) &&
          (value !== undefined || (error?.code === 'ambiguous' && error.message !== complaint));
        return settles || isStep || (name === 'unit' && value)
          ? { name: name as keyof State, setting, value }
          : [];
      }),
  );
}
