// The styles in which samples are printed: between them they show every form of a locale's words.

export type Style = Intl.DateTimeFormatOptions;

const LENGTHS = ['full', 'long', 'medium', 'short'] as const;
const WIDTHS = ['long', 'short'] as const;
const DAY: Style = { year: 'numeric', month: 'numeric', day: 'numeric' };

export function dateStyles(): Style[] {
  return [
    DAY,
    { ...DAY, month: '2-digit', day: '2-digit' },
    ...LENGTHS.map((dateStyle) => ({ dateStyle })),
    ...WIDTHS.flatMap((width): Style[] => [
      { month: width },
      { ...DAY, month: width },
      { ...DAY, weekday: width },
      { ...DAY, month: width, era: width },
      ...WIDTHS.map((weekday) => ({ ...DAY, month: width, weekday })),
    ]),
  ];
}

/** Numbers beside an era, and a month beside only its year or its day, may have another order or name. */
export function rarerStyles(): Style[] {
  return [
    { ...DAY, era: 'short' },
    { ...DAY, era: 'short', weekday: 'short' },
    { month: 'numeric', day: 'numeric' },
    { month: '2-digit', day: '2-digit' },
    { year: 'numeric', month: 'numeric' },
    ...WIDTHS.flatMap((month): Style[] => [
      { year: 'numeric', month },
      { month, day: 'numeric' },
    ]),
  ];
}

export function timeStyles(): Style[] {
  const hour: Style = { hour: 'numeric' };
  const minute: Style = { ...hour, minute: 'numeric' };
  return [
    ...LENGTHS.map((timeStyle) => ({ timeStyle })),
    ...[hour, minute, { ...minute, second: 'numeric' } as const].flatMap((style): Style[] => [
      { ...style, hourCycle: 'h23' },
      { ...style, hourCycle: 'h12' },
    ]),
    { timeStyle: 'medium', hourCycle: 'h12' },
    ...WIDTHS.map((dayPeriod): Style => ({ ...minute, dayPeriod, hourCycle: 'h12' })),
  ];
}

export function joinedStyles(): Style[] {
  return [
    ...LENGTHS.map((length) => ({ dateStyle: length, timeStyle: length })),
    { ...DAY, hour: 'numeric', minute: 'numeric' },
  ];
}
