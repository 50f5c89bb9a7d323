import { checkChoice } from '../errors/checks.ts';

/** The singular of a plural name, and the plural of a singular one. */
export type OtherForm<Name> = Name extends `${infer Singular}s` ? Singular : `${Name & string}s`;

/** A unit's name, singular or plural. */
export type EitherForm<Name> = Name | OtherForm<Name>;

/** Finds a unit among the keys of `table`, whether its name is given in the singular or the plural. */
export function readUnitName<Name extends string>(
  what: string,
  word: unknown,
  table: Readonly<Record<Name, unknown>>,
): Name {
  for (const name in table) if (name === word) return name;
  const names = Object.keys(table) as Name[];
  const found = names.find(
    (name) => word === (name.endsWith('s') ? name.slice(0, -1) : `${name}s`),
  );
  if (found === undefined) checkChoice(what, word, names);
  return found as Name;
}
