// The same inputs in every process and every run: instants from 1990 to 2030, in no order.

export const INPUT_COUNT = 4096;
export const SYSTEM_ZONE = 'America/New_York';

const FIRST = Date.UTC(1990, 0);
const LAST = Date.UTC(2031, 0);
const OFFSETS = ['+00:00', '+01:00', '-05:00', '+05:30', '-08:00', '+13:00', '-03:30', '+09:00'];

export const epochs = () => epochsBetween(FIRST, LAST, INPUT_COUNT);

/** Half of them have milliseconds. The generator is Park and Miller's. */
export function epochsBetween(first: number, last: number, count: number): number[] {
  let state = 8601;
  return Array.from({ length: count }, (_, index) => {
    state = (state * 48_271) % 2_147_483_647;
    const seconds = Math.floor(((state / 2_147_483_647) * (last - first) + first) / 1000);
    return seconds * 1000 + (index % 2 ? 1 + (state % 999) : 0);
  });
}

/** Gives values as a payload would: flat strings, not the pieces that they were joined from. */
export const asPayload = <T>(values: T[]): T[] => JSON.parse(JSON.stringify(values));

export const dates = () => asPayload(epochs().map((ms) => new Date(ms).toISOString().slice(0, 10)));

export const offsetDateTimes = () =>
  asPayload(
    epochs().map(
      (ms) =>
        new Date(ms).toISOString().replace(/(\.000)?Z/, '') +
        OFFSETS[Math.floor(ms / 1000) % OFFSETS.length],
    ),
  );

/** Days and months that do not exist, another form, and a word. */
export const badDates = () =>
  asPayload(
    dates().map((date, index) => {
      const year = date.slice(0, 4);
      return [`${year}-02-30`, `${year}-13-01`, `31/01/${year}`, 'unknown'][index % 4] as string;
    }),
  );

const pad = (value: number) => String(value).padStart(2, '0');

export const dayOf = (date: Date) =>
  `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
