const EPOCH_UNITS = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'] as const;

/** The settings that are picked from a list. An empty string leaves an option out. */
export const CHOICES = {
  order: ['', 'DMY', 'MDY', 'YMD'],
  disambiguation: ['', 'compatible', 'earlier', 'later', 'reject'],
  offset: ['', 'reject', 'use', 'ignore', 'prefer'],
  unit: ['', ...EPOCH_UNITS, 'spreadsheet'],
  addUnit: ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'],
} as const;

export const DEFAULT_STATE = {
  text: '31 January 2024 16:45 Europe/Paris',
  // How the text is read.
  timeZone: '',
  locale: '',
  order: '',
  firstYear: '',
  year: '',
  abbreviations: '',
  disambiguation: '',
  offset: '',
  unit: '',
  // What is done with the value. Left empty, the pattern and the unit suit its type.
  pattern: '',
  addCount: '1',
  addUnit: '',
  viewZone: 'Asia/Tokyo',
  language: 'fr',
};

/** All that the visitor can set. */
export type State = typeof DEFAULT_STATE;

const NAMES = Object.keys(DEFAULT_STATE) as (keyof State)[];

export function choicesOf(name: keyof State): readonly string[] | undefined {
  return (CHOICES as Partial<Record<keyof State, readonly string[]>>)[name];
}

/** Reads a URL's query. A value that its control could not show gives way to the default. */
export function readQuery(query: string): State {
  const given = new URLSearchParams(query);
  const entries = NAMES.map((name) => {
    const value = given.get(name);
    const fits = value !== null && (choicesOf(name)?.includes(value) ?? true);
    return [name, fits ? value : DEFAULT_STATE[name]];
  });
  return Object.fromEntries(entries);
}

/** Writes the settings that differ from the defaults. */
export function writeQuery(state: State): string {
  const changed = NAMES.filter((name) => state[name] !== DEFAULT_STATE[name]);
  return String(new URLSearchParams(changed.map((name) => [name, state[name]])));
}

/** A field's number, or else its text, which the library then refuses in its own words. */
export function numberIn(field: string): number | string | undefined {
  if (field.trim() === '') return undefined;
  return Number.isNaN(Number(field)) ? field : Number(field);
}

/** The options of the parsers. */
export function optionsOf(state: State) {
  const [abbreviation = '', meaning] = state.abbreviations.trim().split(/[\s=]+/);
  return {
    locale: state.locale.trim() || undefined,
    order: state.order || undefined,
    firstYear: numberIn(state.firstYear),
    year: numberIn(state.year),
    abbreviations: meaning ? { [abbreviation]: meaning } : undefined,
    timeZone: state.timeZone.trim() || undefined,
    disambiguation: state.disambiguation || undefined,
    offset: state.offset || undefined,
  };
}
