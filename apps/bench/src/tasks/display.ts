import { asPayload, dates } from '../inputs.ts';
import { withPlainSpaces } from '../spaces.ts';
import { task } from '../task.ts';

const DAY_MILLISECONDS = 86_400_000;

const keptFormatter = () =>
  new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

export const displayDate = task({
  title: '`display` with a locale and `dateStyle`',
  inputs: dates,
  target: { peer: 'a kept Intl formatter', ratio: 0.8 },
  contestants: {
    async datebrand() {
      const { display } = await import('@datebrand/core/text');
      return (text) => display(text, 'en-GB', { dateStyle: 'long' });
    },
    async 'a kept Intl formatter'() {
      const formatter = keptFormatter();
      return (text) => formatter.format(Date.parse(text));
    },
    async luxon() {
      const { DateTime } = await import('luxon');
      const options = { zone: 'utc', locale: 'en-GB' };
      return (text) => DateTime.fromISO(text, options).toLocaleString({ dateStyle: 'long' });
    },
  },
});

/** Each date, with one from two to six days after it. */
const pairs = () =>
  asPayload(
    dates().map((from, index) => {
      const to = new Date(Date.parse(from) + (2 + (index % 5)) * DAY_MILLISECONDS);
      return { from, to: to.toISOString().slice(0, 10) };
    }),
  );

export const displayDateRange = task({
  title: '`displayRange` of two dates',
  inputs: pairs,
  contestants: {
    async datebrand() {
      const { displayRange } = await import('@datebrand/core/text');
      return ({ from, to }) => displayRange(from, to, 'en-GB', { dateStyle: 'long' });
    },
    async 'a kept Intl formatter'() {
      const formatter = keptFormatter();
      return ({ from, to }) =>
        withPlainSpaces(formatter.formatRange(Date.parse(from), Date.parse(to)));
    },
  },
});

export const displayDistance = task({
  title: '`displayRelative` of two dates',
  inputs: pairs,
  contestants: {
    async datebrand() {
      const { displayRelative } = await import('@datebrand/core/text');
      return ({ from, to }) => displayRelative(from, to, 'en');
    },
    async 'a kept Intl formatter, told the unit'() {
      const formatter = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
      return ({ from, to }) =>
        formatter.format((Date.parse(from) - Date.parse(to)) / DAY_MILLISECONDS, 'days');
    },
    async 'date-fns'() {
      const { formatDistanceStrict } = await import('date-fns');
      return ({ from, to }) =>
        formatDistanceStrict(Date.parse(from), Date.parse(to), { addSuffix: true });
    },
    async moment() {
      const { default: moment } = await import('moment');
      return ({ from, to }) => moment.utc(Date.parse(from)).from(moment.utc(Date.parse(to)));
    },
  },
});
