import { asPayload, dates } from '../inputs.ts';
import { withPlainSpaces } from '../spaces.ts';
import { task } from '../task.ts';

const LOCALES =
  `ar bg bn ca cs da de el en en-AU en-GB en-IN es es-MX et fi fr fr-CA he hi hr hu id it
  ja ko lt lv ms nb nl pl pt pt-PT ro ru sk sv tr uk`.split(/\s+/);
const DATE_STYLES = ['full', 'long', 'medium', 'short'] as const;

/** Each request is in the next locale, as on a server with users everywhere. */
const requests = () =>
  asPayload(
    dates().map((date, index) => ({
      date,
      locale: LOCALES[index % LOCALES.length] as string,
      dateStyle: DATE_STYLES[Math.floor(index / LOCALES.length) % DATE_STYLES.length],
    })),
  );

/** Keeps one formatter for each key, as a careful program would. */
function keeper<Formatter>() {
  const kept = new Map<string, Formatter>();
  return (key: string, create: () => Formatter) =>
    kept.get(key) ?? (kept.set(key, create()).get(key) as Formatter);
}

export const displayInLocales = task({
  title: '`display` in 40 locales and 4 styles in turn',
  inputs: requests,
  contestants: {
    async datebrand() {
      const { display } = await import('@datebrand/core/text');
      return ({ date, locale, dateStyle }) => display(date, locale, { dateStyle });
    },
    async 'kept Intl formatters'() {
      const keep = keeper<Intl.DateTimeFormat>();
      return ({ date, locale, dateStyle }) => {
        const create = () => new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
        return withPlainSpaces(keep(`${locale} ${dateStyle}`, create).format(Date.parse(date)));
      };
    },
    async luxon() {
      const { DateTime } = await import('luxon');
      return ({ date, locale, dateStyle }) =>
        withPlainSpaces(
          DateTime.fromISO(date, { zone: 'utc', locale }).toLocaleString({ dateStyle }),
        );
    },
  },
});

const BASE = '2000-01-01';

export const displayDistanceInLocales = task({
  title: '`displayRelative` in 40 locales in turn',
  inputs: requests,
  contestants: {
    async datebrand() {
      const { displayRelative } = await import('@datebrand/core/text');
      return ({ date, locale }) => displayRelative(date, BASE, locale, { unit: 'days' });
    },
    async 'kept Intl formatters'() {
      const keep = keeper<Intl.RelativeTimeFormat>();
      return ({ date, locale }) => {
        const create = () => new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
        const days = (Date.parse(date) - Date.parse(BASE)) / 86_400_000;
        return withPlainSpaces(keep(locale, create).format(days, 'days'));
      };
    },
  },
});
