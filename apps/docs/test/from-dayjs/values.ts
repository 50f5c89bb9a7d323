// The values that the page's rows are run on, for a system in New York.

export const SYSTEM_ZONE = 'America/New_York';

/** The page's own. In UTC this evening is in another day, week, month and quarter. */
export const AT = '2024-04-01T01:45:08.250Z';
export const DAY = '2024-03-31';
export const NOW = '2024-04-01T03:45:09.000Z';

const HOUR = 3_600_000;
const dayOf = new Intl.DateTimeFormat('en-CA', { timeZone: SYSTEM_ZONE }).format;

/** Park and Miller's generator, from 0 to 1. */
let state = 8601;
function random(): number {
  state = (state * 48_271) % 2_147_483_647;
  return state / 2_147_483_647;
}

/** Pairs of instants from hours to years apart, in either order. */
const PAIRS = [
  [Date.parse(AT), Date.parse('2024-03-31T14:00Z')],
  [Date.parse('2024-03-09T17:00Z'), Date.parse('2024-03-10T16:00Z')],
  [Date.parse('2023-01-01T02:00Z'), Date.parse('2024-01-01T01:00Z')],
  [Date.parse('2024-04-01T05:00Z'), Date.parse('2024-04-01T05:00Z')],
  ...Array.from({ length: 24 }, (_, index) => {
    const x = Math.round(Date.UTC(2020, 0) + random() * 60_000 * HOUR);
    return [x, x + Math.round((random() - 0.5) * 30 ** (1 + (index % 3)) * HOUR)];
  }),
] as [number, number][];

const KINDS = { dates: dayOf, instants: (epoch: number) => new Date(epoch).toISOString() };

/** For each kind of `x` and `y`, the dates that a row may name, and its other variables. */
export const SAMPLES = Object.entries(KINDS).flatMap(([kind, print]) =>
  PAIRS.map(([x, y]) => ({
    kind,
    dates: {
      x: print(x),
      y: print(y),
      start: print(y),
      end: print(y + 300 * HOUR),
      day: dayOf(x),
      at: KINDS.instants(x),
    },
    others: {
      text: `${dayOf(x)} 09:00`,
      typed: `${kind === 'dates' ? 15 : 31}/${new Date(x).getUTCMonth() + 1}/2024`,
      n: Math.floor(x / 1000),
      timeZone: 'Asia/Seoul',
      here: { timeZone: SYSTEM_ZONE },
    },
  })),
);
