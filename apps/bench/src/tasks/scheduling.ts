import { asPayload, dates, epochs } from '../inputs.ts';
import { datePairs, tasksOn } from '../pair-task.ts';
import { task } from '../task.ts';

const line = tasksOn('dates', datePairs);
const ANCHOR = '1985-01-15';
const timeZone = 'Europe/Paris';

export const cycleOfDate = line('`cycleOf` a month', {
  datebrand: (calendar, a) => {
    const { start, end } = calendar.cycleOf(a, ANCHOR, { months: 1 });
    return start + end;
  },
  Temporal: (temporal, a) => {
    const anchor = temporal.PlainDate.from(ANCHOR);
    const { months } = anchor.until(a, { largestUnit: 'months' });
    return `${anchor.add({ months })}${anchor.add({ months: months + 1 })}`;
  },
});

export const combineHours = line('`combine` with a night in a zone', {
  datebrand: (calendar, a) => {
    const { start, end } = calendar.combine(a, { start: '22:00', end: '06:00' }, { timeZone });
    return start + end;
  },
  Temporal: (temporal, a) => {
    const day = temporal.PlainDate.from(a);
    const start = day.toZonedDateTime({ plainTime: '22:00', timeZone });
    return `${start}${day.add({ days: 1 }).toZonedDateTime({ plainTime: '06:00', timeZone })}`;
  },
});

export const weekOfDate = line('`weekOf` by the US rule', {
  datebrand: (calendar, a) => `${calendar.weekOf(a, { weekStartsOn: 7, minimalDays: 1 }).week}`,
  'date-fns': (fns, a) => `${fns.getWeek(fns.parseISO(a))}`,
});

export const rollToBusinessDayDate = line('`rollToBusinessDay`', {
  datebrand: (calendar, a) => calendar.rollToBusinessDay(a, 'forward'),
  Temporal: (temporal, a) => {
    const day = temporal.PlainDate.from(a);
    return `${day.dayOfWeek < 6 ? day : day.add({ days: 8 - day.dayOfWeek })}`;
  },
});

export const multiplyDurationText = task<string>({
  title: '`multiplyDuration`',
  inputs: () => asPayload(epochs().map((ms) => `PT${1 + (ms % 23)}H${1 + (ms % 59)}M`)),
  contestants: {
    async datebrand() {
      const { multiplyDuration } = await import('@datebrand/core/calendar');
      return (text) => multiplyDuration(text, 3);
    },
    async luxon() {
      const { Duration } = await import('luxon');
      return (text) =>
        Duration.fromISO(text)
          .mapUnits((amount) => amount * 3)
          .toISO();
    },
  },
});

const withHolidays = (what: string, keep: (list: string[]) => readonly string[]) =>
  task<string>({
    title: `\`isBusinessDay\` with 200 holidays, in ${what}`,
    inputs: dates,
    contestants: {
      async datebrand() {
        const { isBusinessDay } = await import('@datebrand/core/calendar');
        const holidays = keep(dates().slice(0, 200));
        return (date) => isBusinessDay(date, { holidays });
      },
      async 'Date and a Set'() {
        const holidays = new Set(dates().slice(0, 200));
        return (date) => new Date(date).getUTCDay() % 6 !== 0 && !holidays.has(date);
      },
    },
    target: { peer: 'Date and a Set', ratio: 1 },
  });

export const isBusinessDayWithHolidays = withHolidays('an array', (list) => list);
export const isBusinessDayWithFrozenHolidays = withHolidays('a frozen array', Object.freeze);
