import { asPayload, dates, epochs } from '../inputs.ts';
import { task } from '../task.ts';

export const formatDate = task({
  title: "`format(date, 'ddd D MMM YYYY')`",
  inputs: dates,
  target: { peer: 'dayjs', ratio: 8 },
  contestants: {
    async datebrand() {
      const { format } = await import('@datebrand/core/text');
      return (text) => format(text, 'ddd D MMM YYYY');
    },
    async dayjs() {
      const { default: dayjs } = await import('dayjs');
      return (text) => dayjs(text).format('ddd D MMM YYYY');
    },
    async moment() {
      const { default: moment } = await import('moment');
      return (text) => moment.utc(Date.parse(text)).format('ddd D MMM YYYY');
    },
    async luxon() {
      const { DateTime } = await import('luxon');
      const options = { zone: 'utc', locale: 'en-US' };
      return (text) => DateTime.fromISO(text, options).toFormat('ccc d LLL yyyy');
    },
    async 'date-fns'() {
      const { format, parseISO } = await import('date-fns');
      return (text) => format(parseISO(text), 'EEE d MMM yyyy');
    },
  },
});

const inTurn = <Item>(items: readonly Item[], index: number) => items[index % items.length] as Item;

export const formatManyPatterns = task({
  title: '`format`, by 1,000 patterns in turn',
  inputs: () =>
    asPayload(dates().map((text, index) => ({ text, pattern: `DD/MM/YYYY #${index % 1000}` }))),
  target: { peer: 'dayjs', ratio: 5 },
  contestants: {
    async datebrand() {
      const { format } = await import('@datebrand/core/text');
      return ({ text, pattern }) => format(text, pattern);
    },
    async dayjs() {
      const { default: dayjs } = await import('dayjs');
      return ({ text, pattern }) => dayjs(text).format(pattern);
    },
    async moment() {
      const { default: moment } = await import('moment');
      return ({ text, pattern }) => moment.utc(Date.parse(text)).format(pattern);
    },
  },
});

export const formatManyLocales = task({
  title: "`format(date, 'dddd')`, in 200 locales in turn",
  inputs() {
    const languages = 'ar cs da de el en es fi fr he hi hu id it ja ko nl pl pt ru'.split(' ');
    const regions = 'US GB DE FR BR IN JP CA AU CH'.split(' ');
    const locales = languages.flatMap((one) => regions.map((region) => `${one}-${region}`));
    return asPayload(dates().map((text, index) => ({ text, locale: inTurn(locales, index) })));
  },
  target: { peer: 'kept Intl formatters', ratio: 1 },
  contestants: {
    async datebrand() {
      const { format } = await import('@datebrand/core/text');
      return ({ text, locale }) => format(text, 'dddd', { locale });
    },
    async 'kept Intl formatters'() {
      const formatters: Record<string, Intl.DateTimeFormat> = {};
      return ({ text, locale }) => {
        formatters[locale] ??= new Intl.DateTimeFormat(locale, {
          weekday: 'long',
          timeZone: 'UTC',
        });
        return formatters[locale].format(Date.parse(text));
      };
    },
    async luxon() {
      const { DateTime } = await import('luxon');
      return ({ text, locale }) => DateTime.fromISO(text, { zone: 'utc', locale }).toFormat('cccc');
    },
  },
});

export const formatWeek = task({
  title: "`format(date, 'gggg-ww')`",
  inputs: dates,
  contestants: {
    async datebrand() {
      const { format } = await import('@datebrand/core/text');
      return (text) => format(text, 'gggg-ww');
    },
    async moment() {
      const { default: moment } = await import('moment');
      return (text) => moment.utc(Date.parse(text)).format('gggg-ww');
    },
    async 'date-fns'() {
      const { format, parseISO } = await import('date-fns');
      return (text) => format(parseISO(text), 'YYYY-ww', { useAdditionalWeekYearTokens: true });
    },
  },
});

const timeZone = 'America/Chicago';
const instants = () => asPayload(epochs().map((ms) => new Date(ms).toISOString()));

export const formatZoneName = task({
  title: "`format(instant, 'HH:mm z')` in a zone",
  inputs: instants,
  contestants: {
    async datebrand() {
      const { format } = await import('@datebrand/core/text');
      return (text) => format(text, 'HH:mm z', { timeZone });
    },
    async luxon() {
      const { DateTime } = await import('luxon');
      const options = { zone: timeZone, locale: 'en-US' };
      return (text) => DateTime.fromMillis(Date.parse(text), options).toFormat('HH:mm ZZZZ');
    },
    async 'moment-timezone'() {
      const { default: moment } = await import('moment-timezone');
      return (text) => moment.tz(Date.parse(text), timeZone).format('HH:mm z');
    },
  },
});

export const formatDuration = task({
  title: "`format(duration, 'HH:mm:ss')`",
  inputs: () => asPayload(epochs().map((ms) => `PT${ms % 97}H${ms % 59}M${ms % 53}S`)),
  contestants: {
    async datebrand() {
      const { format } = await import('@datebrand/core/text');
      return (text) => format(text, 'HH:mm:ss');
    },
    async luxon() {
      const { Duration } = await import('luxon');
      return (text) => Duration.fromISO(text).toFormat('hh:mm:ss');
    },
  },
});

export const formatTranslated = task({
  title: '`format`, with `translatePattern` on every call',
  inputs: dates,
  contestants: {
    async datebrand() {
      const { format, translatePattern } = await import('@datebrand/core/text');
      return (text) => format(text, translatePattern('EEE d MMM yyyy', 'date-fns'));
    },
    async 'date-fns'() {
      const { format, parseISO } = await import('date-fns');
      return (text) => format(parseISO(text), 'EEE d MMM yyyy');
    },
  },
});

export const localeWeek = task({
  title: '`weekInfo`',
  inputs: () =>
    dates().map((_, index) => inTurn(['en-US', 'de', 'ar-EG', 'zh-Hant', 'pt-BR'], index)),
  contestants: {
    async datebrand() {
      const { weekInfo } = await import('@datebrand/core/text');
      return (locale) => `${weekInfo(locale).weekStartsOn}`;
    },
    async luxon() {
      const { Info } = await import('luxon');
      return (locale) => `${Info.getStartOfWeek({ locale })}`;
    },
  },
});

export const parseFormatInZone = task({
  title: "`defineFormat('YYYY-MM-DD HH:mm:ss', { timeZone }).parse`",
  // Afternoons, which no clock change repeats.
  inputs: () => asPayload(dates().map((date) => `${date} 15:45:08`)),
  contestants: {
    async datebrand() {
      const { defineFormat } = await import('@datebrand/core/text');
      return defineFormat('YYYY-MM-DD HH:mm:ss', { timeZone }).parse;
    },
    async luxon() {
      const { DateTime } = await import('luxon');
      return (text) =>
        DateTime.fromSQL(text, { zone: timeZone }).toISO({ suppressMilliseconds: true });
    },
    async 'moment-timezone'() {
      const { default: moment } = await import('moment-timezone');
      return (text) => moment.tz(text, 'YYYY-MM-DD HH:mm:ss', true, timeZone).format();
    },
  },
});

const britishDates = () => asPayload(dates().map((date) => date.split('-').reverse().join('/')));

export const parseFormat = task({
  title: "`defineFormat('DD/MM/YYYY').parse`",
  inputs: britishDates,
  contestants: {
    datebrand: async () => (await import('@datebrand/core/text')).defineFormat('DD/MM/YYYY').parse,
    async luxon() {
      const { DateTime } = await import('luxon');
      const parser = DateTime.buildFormatParser('dd/MM/yyyy');
      const options = { zone: 'utc' };
      return (text) => DateTime.fromFormatParser(text, parser, options).toISODate();
    },
    async moment() {
      const { default: moment } = await import('moment');
      return (text) => moment.utc(text, 'DD/MM/YYYY', true).format('YYYY-MM-DD');
    },
    async 'date-fns'() {
      const { formatISO, parse } = await import('date-fns');
      return (text) => formatISO(parse(text, 'dd/MM/yyyy', 0), { representation: 'date' });
    },
  },
});

/** No amount is zero, since pg would print it. */
function intervals(): string[] {
  const amountOf = (milliseconds: number, count: number) => 10 + (milliseconds % count);
  return asPayload(
    epochs().map((ms) => {
      const [years, days, hours, minutes, seconds] = [7, 19, 13, 47, 43].map((count) =>
        amountOf(ms, count),
      );
      return `${years} years 2 mons ${days} days ${hours}:${minutes}:${seconds}`;
    }),
  );
}

export const parseInterval = task({
  title: "`parseDuration` on PostgreSQL's intervals",
  inputs: intervals,
  contestants: {
    datebrand: async () => (await import('@datebrand/core/text')).parseDuration,
    async pg() {
      const { types } = await import('pg');
      const parse = types.getTypeParser(types.builtins.INTERVAL);
      return (text) => parse(text).toISOString();
    },
  },
});
