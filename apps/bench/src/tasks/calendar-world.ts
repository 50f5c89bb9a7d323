// The calendar on a server whose users are everywhere: each call is in another zone.

import { asPayload, epochs } from '../inputs.ts';
import { type Pair, tasksOn } from '../pair-task.ts';
import { task } from '../task.ts';

/** Each instant with a zone, going through all that the runtime has. */
function placedInstants(): Pair[] {
  const zones = Intl.supportedValuesOf('timeZone');
  return asPayload(
    epochs().map(
      (ms, index): Pair => [new Date(ms).toISOString(), zones[index % zones.length] as string],
    ),
  );
}

/** Two zoned values in one zone, 1,000 hours apart, in whole seconds. */
const zonedPairs = () =>
  asPayload(
    placedInstants().map(([instant, zone]): Pair => {
      const first = Temporal.Instant.from(instant).toZonedDateTimeISO(zone).round('second');
      return [first.toString(), first.add({ hours: 1000 }).toString()];
    }),
  );

const onZoned = tasksOn('zoned values in every zone', zonedPairs);
const onInstants = tasksOn('instants in every zone', placedInstants);

export const addDaysInEveryZone = onZoned('`add` of 45 days', {
  datebrand: (calendar, a) => calendar.add(a, { days: 45 }),
  Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).add({ days: 45 }).toString(),
});

export const startOfInEveryZone = onZoned('`startOf` the month', {
  datebrand: (calendar, a) => calendar.startOf(a, 'month'),
  Temporal: (temporal, a) =>
    temporal.ZonedDateTime.from(a).with({ day: 1 }).startOfDay().toString(),
});

export const countBetweenInEveryZone = onZoned('`countBetween` in days', {
  datebrand: (calendar, a, b) => `${calendar.countBetween(a, b, 'days')}`,
  Temporal: (temporal, a, b) =>
    `${temporal.ZonedDateTime.from(a).until(b, { largestUnit: 'days' }).days}`,
});

export const dayOfWeekInEveryZone = onInstants('`dayOfWeek` with `timeZone`', {
  datebrand: (calendar, instant, timeZone) => calendar.dayOfWeek(instant, { timeZone }) === 7,
  Temporal: (temporal, instant, timeZone) =>
    temporal.Instant.from(instant).toZonedDateTimeISO(timeZone).dayOfWeek === 7,
});

const BASE = '2010-06-15T12:00:00.000Z';

export const countPeriodsInEveryZone = onInstants('`countPeriods` in days with `timeZone`', {
  datebrand: (calendar, instant, timeZone) =>
    `${calendar.countPeriods(BASE, instant, 'day', { timeZone })}`,
  Temporal: (temporal, instant, timeZone) => {
    const dateOf = (text: string) =>
      temporal.Instant.from(text).toZonedDateTimeISO(timeZone).toPlainDate();
    return `${dateOf(BASE).until(dateOf(instant)).days}`;
  },
});

export const startOfInstantInEveryZone = task({
  title: '`instants.startOf` the day, in every zone',
  inputs: placedInstants,
  contestants: {
    async datebrand() {
      const { startOf } = await import('@datebrand/core/instant');
      return ([instant, timeZone]) => startOf(instant, 'day', { timeZone });
    },
    Temporal:
      async () =>
      ([instant, timeZone]) => {
        const start = Temporal.Instant.from(instant).toZonedDateTimeISO(timeZone).startOfDay();
        return new Date(start.epochMilliseconds).toISOString();
      },
  },
});
