import { asPayload, dates, epochs } from '../inputs.ts';
import { task } from '../task.ts';

const dayFirst = () => asPayload(dates().map((date) => date.split('-').reverse().join('/')));

async function luxonParser(pattern: string) {
  const { DateTime } = await import('luxon');
  const parser = DateTime.buildFormatParser(pattern);
  const options = { zone: 'utc' };
  return (text: string) => DateTime.fromFormatParser(text, parser, options);
}

export const numericColumn = task({
  title: '`parseLocalDate` on `31/01/2024`, with `order`',
  inputs: dayFirst,
  target: { peer: 'luxon, kept parser', ratio: 4 },
  contestants: {
    async datebrand() {
      const { parseLocalDate } = await import('@datebrand/core/text');
      const options = { order: 'DMY' } as const;
      return (text) => parseLocalDate(text, options);
    },
    async 'luxon, kept parser'() {
      const read = await luxonParser('dd/MM/yyyy');
      return (text) => read(text).toISODate();
    },
  },
});

export const namedMonths = task({
  title: '`parseLocalDateTime` on `January 31, 2024 at 1:05 PM`',
  inputs() {
    const style = { dateStyle: 'long', timeStyle: 'short', timeZone: 'UTC' } as const;
    const { format } = new Intl.DateTimeFormat('en-US', style);
    return asPayload(epochs().map((ms) => format(ms).replace('\u202f', ' ')));
  },
  contestants: {
    datebrand: async () => (await import('@datebrand/core/text')).parseLocalDateTime,
    async 'luxon, kept parser'() {
      const read = await luxonParser("MMMM d, yyyy 'at' h:mm a");
      const options = { includeOffset: false, suppressMilliseconds: true };
      return (text) => read(text).toISO(options);
    },
  },
});

export const writtenDates = task({
  title: '`parseLocalDate` on `31 January 2024`',
  inputs() {
    const { format } = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
    return asPayload(epochs().map(format));
  },
  target: { peer: 'dayjs, by a pattern', ratio: 3 },
  contestants: {
    datebrand: async () => (await import('@datebrand/core/text')).parseLocalDate,
    async 'dayjs, by a pattern'() {
      const { default: dayjs } = await import('dayjs');
      dayjs.extend((await import('dayjs/plugin/customParseFormat.js')).default);
      return (text) => dayjs(text, 'D MMMM YYYY').format('YYYY-MM-DD');
    },
  },
});

export const americanTimestamps = task({
  title: '`parseLocalDateTime` on `1/31/2024 1:05:09 PM`, with `order`',
  inputs() {
    const print = (ms: number) => new Date(ms).toLocaleString('en-US', { timeZone: 'UTC' });
    return asPayload(epochs().map((ms) => print(ms).replace(',', '').replace('\u202f', ' ')));
  },
  target: { peer: 'luxon, kept parser', ratio: 3 },
  contestants: {
    async datebrand() {
      const { parseLocalDateTime } = await import('@datebrand/core/text');
      const options = { order: 'MDY' } as const;
      return (text) => parseLocalDateTime(text, options);
    },
    async 'luxon, kept parser'() {
      const read = await luxonParser('M/d/yyyy h:mm:ss a');
      const options = { includeOffset: false, suppressMilliseconds: true };
      return (text) => read(text).toISO(options);
    },
  },
});

const LOCALES =
  `en-US en-GB en-AU en-IN de de-AT de-CH fr fr-CA es es-MX pt-BR pt-PT it nl sv da nb fi pl
  cs sk hu ro hr sl bg el ru uk tr he ar hi id ms vi ja ko zh`.split(/\s+/);

/** Each date comes in its own locale, and in the one that the peer reads all dates in. */
export const manyLocales = task({
  title: '`parseLocalDate` in 40 locales in turn',
  inputs() {
    const style = { dateStyle: 'long', timeZone: 'UTC' } as const;
    const formats = LOCALES.map((locale) => new Intl.DateTimeFormat(locale, style));
    const spanish = new Intl.DateTimeFormat('es', style);
    return epochs().map((ms, index) => {
      const at = index % LOCALES.length;
      const [text = '', inSpanish = ''] = asPayload([
        `${formats[at]?.format(ms)}`,
        spanish.format(ms),
      ]);
      return { text, options: { locale: LOCALES[at] }, inSpanish };
    });
  },
  contestants: {
    async datebrand() {
      const { parseLocalDate } = await import('@datebrand/core/text');
      return ({ text, options }) => parseLocalDate(text, options);
    },
    async 'datebrand, in one locale'() {
      const { parseLocalDate } = await import('@datebrand/core/text');
      const options = { locale: 'es' };
      return ({ inSpanish }) => parseLocalDate(inSpanish, options);
    },
  },
});

export const httpDates = task({
  title: '`parseOffsetDateTime` on HTTP dates',
  inputs: () => asPayload(epochs().map((ms) => new Date(ms).toUTCString())),
  target: { peer: 'luxon', ratio: 3 },
  contestants: {
    datebrand: async () => (await import('@datebrand/core/text')).parseOffsetDateTime,
    async luxon() {
      const { DateTime } = await import('luxon');
      const [read, write] = [{ setZone: true }, { suppressMilliseconds: true }];
      return (text) => DateTime.fromHTTP(text, read).toISO(write);
    },
    'Date, unchecked': async () => (text) => `${new Date(text).toISOString().slice(0, 19)}Z`,
  },
});

export const emailDates = task({
  title: '`parseOffsetDateTime` on e-mail dates',
  inputs: () => asPayload(epochs().map((ms) => new Date(ms).toUTCString().replace('GMT', '+0200'))),
  contestants: {
    datebrand: async () => (await import('@datebrand/core/text')).parseOffsetDateTime,
    async luxon() {
      const { DateTime } = await import('luxon');
      const [read, write] = [{ setZone: true }, { suppressMilliseconds: true }];
      return (text) => DateTime.fromRFC2822(text, read).toISO(write);
    },
  },
});

export const columnOrder = task({
  title: '`inferOrder` on 32 dates',
  inputs() {
    const all = dayFirst();
    return Array.from({ length: all.length / 32 }, (_, at) => all.slice(at * 32, at * 32 + 32));
  },
  contestants: {
    datebrand: async () => (await import('@datebrand/core/text')).inferOrder,
    async 'luxon, trying each order'() {
      const readers = {
        DMY: await luxonParser('dd/MM/yyyy'),
        MDY: await luxonParser('MM/dd/yyyy'),
      };
      return (column) =>
        Object.entries(readers)
          .filter(([, read]) => column.every((text) => read(text).isValid))
          .map(([order]) => order)
          .join();
    },
  },
});
