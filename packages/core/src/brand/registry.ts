import { checkNoMore } from '../guards/rules/options.ts';
import { show } from '../guards/rules/show.ts';
import { diffEnums } from './compare-enums.ts';
import type { AnyEnum } from './enum-types.ts';

// Every copy of the package finds the same registry here, so this key and the shape of what it
// holds can never change.
const KEY = /* @__PURE__ */ Symbol.for('datebrand.enums');

type Host = { [KEY]?: Set<{ readonly source: AnyEnum }> };

/**
 * Adds an enum to the registry that every copy of the package shares, and returns a function that
 * takes it out. It throws if its id is registered with other members.
 *
 * @example
 * ```ts
 * const unregister = registerEnum(defineEnum('Colour', ['red', 'green']));
 * findEnums('red').map(({ id }) => id); // => ['Colour']
 * unregister();
 * ```
 */
export function registerEnum(source: AnyEnum): () => void;
export function registerEnum(source: AnyEnum, ...extra: unknown[]): () => void {
  checkNoMore('registerEnum', extra);
  const namesake = enumById(source.id);
  if (namesake && Object.values(diffEnums(namesake, source)).some((keys) => keys.length > 0)) {
    throw new TypeError(`Enum ${show(source.id)} is already registered with other members`);
  }
  const host = globalThis as Host;
  const registration = { source };
  host[KEY] ??= new Set();
  host[KEY].add(registration);
  return () => {
    host[KEY]?.delete(registration);
  };
}

/**
 * Lists the registered enums that hold a value, one for each id.
 *
 * @example
 * ```ts
 * findEnums('never registered'); // => []
 * ```
 */
export function findEnums(value: unknown): AnyEnum[];
export function findEnums(value: unknown, ...extra: unknown[]): AnyEnum[] {
  checkNoMore('findEnums', extra);
  return registered().filter((source) => source.is(value));
}

/**
 * Gives the registered enum that has an id, if there is one.
 *
 * @example
 * ```ts
 * const unregister = registerEnum(defineEnum('Colour', ['red', 'green']));
 * enumById('Colour')?.values; // => ['red', 'green']
 * unregister();
 * ```
 */
export function enumById(id: string): AnyEnum | undefined;
export function enumById(id: string, ...extra: unknown[]): AnyEnum | undefined {
  checkNoMore('enumById', extra);
  return registered().find((source) => source.id === id);
}

function registered(): AnyEnum[] {
  const registrations = [...((globalThis as Host)[KEY] ?? [])];
  return [...new Map(registrations.map(({ source }) => [source.id, source])).values()];
}
