import * as fc from 'fast-check';

const WEEK = 604_800_000;

/** Any instant since 1980, or one near a New Year, where weeks and years part. */
export const instants = fc
  .oneof(
    fc.integer({ min: Date.UTC(1980, 0), max: Date.UTC(2037, 0) }),
    fc
      .tuple(fc.integer({ min: 1981, max: 2036 }), fc.integer({ min: -WEEK, max: WEEK }))
      .map(([year, milliseconds]) => Date.UTC(year, 0) + milliseconds),
  )
  .map((milliseconds) => new Date(milliseconds).toISOString());

export const zones = fc.constantFrom(
  'America/New_York',
  'America/St_Johns',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Europe/Berlin',
  'Europe/London',
);
