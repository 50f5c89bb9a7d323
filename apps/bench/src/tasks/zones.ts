import { dayOf, epochs, epochsBetween } from '../inputs.ts';
import { task } from '../task.ts';

const timeZone = 'America/New_York';

export const dayInZone = task({
  title: `epoch milliseconds to the day in ${timeZone}`,
  inputs: epochs,
  target: { peer: 'a kept Intl formatter', ratio: 5 },
  firstCall: { peer: 'Temporal', ratio: 0.4 },
  contestants: {
    async datebrand() {
      const { toLocalDateString } = await import('@datebrand/core');
      return (ms) => toLocalDateString(ms, { timeZone });
    },
    async 'a kept Intl formatter'() {
      let formatter: Intl.DateTimeFormat | undefined;
      // It is made on the first call, so that the cold figure pays for it as the others do.
      return (ms) => {
        formatter ??= new Intl.DateTimeFormat('en-CA', { timeZone });
        return formatter.format(ms);
      };
    },
    Temporal: async () => (ms) =>
      Temporal.Instant.fromEpochMilliseconds(ms)
        .toZonedDateTimeISO(timeZone)
        .toPlainDate()
        .toString(),
    async luxon() {
      const { DateTime } = await import('luxon');
      return (ms) => DateTime.fromMillis(ms, { zone: timeZone }).toISODate();
    },
    async 'moment-timezone'() {
      const { default: moment } = await import('moment-timezone');
      return (ms) => moment.tz(ms, timeZone).format('YYYY-MM-DD');
    },
    async 'date-fns'() {
      const { formatISO } = await import('date-fns/formatISO');
      const { TZDateMini } = await import('@date-fns/tz');
      return (ms) => formatISO(new TZDateMini(ms, timeZone), { representation: 'date' });
    },
    async '@internationalized/date'() {
      const { fromAbsolute, toCalendarDate } = await import('@internationalized/date');
      return (ms) => toCalendarDate(fromAbsolute(ms, timeZone)).toString();
    },
  },
});

export const dayInEveryZone = task({
  title: 'epoch milliseconds to the day, in every zone in turn',
  inputs() {
    const zones = Intl.supportedValuesOf('timeZone');
    // So many that no cache gains by having seen the same ones before.
    return epochsBetween(Date.UTC(2020, 0), Date.UTC(2030, 0), 200_000).map((ms, index) => ({
      ms,
      timeZone: zones[index % zones.length] as string,
    }));
  },
  target: { peer: 'kept Intl formatters', ratio: 3 },
  contestants: {
    async datebrand() {
      const { toLocalDateString } = await import('@datebrand/core');
      return ({ ms, timeZone }) => toLocalDateString(ms, { timeZone });
    },
    async 'kept Intl formatters'() {
      const formatters: Record<string, Intl.DateTimeFormat> = {};
      return ({ ms, timeZone }) => {
        formatters[timeZone] ??= new Intl.DateTimeFormat('en-CA', { timeZone });
        return formatters[timeZone].format(ms);
      };
    },
  },
});

export const dayInSystemZone = task({
  title: "epoch milliseconds to the day in the system's zone",
  inputs: epochs,
  target: { peer: 'date-fns', ratio: 0.9 },
  contestants: {
    datebrand: async () => (await import('@datebrand/core')).toLocalDateString,
    'Date, by hand': async () => (ms) => dayOf(new Date(ms)),
    async 'date-fns'() {
      const { formatISO } = await import('date-fns/formatISO');
      return (ms) => formatISO(ms, { representation: 'date' });
    },
    async luxon() {
      const { DateTime } = await import('luxon');
      return (ms) => DateTime.fromMillis(ms).toISODate();
    },
  },
});
