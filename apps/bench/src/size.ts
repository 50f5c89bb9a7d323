import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** An import, and the most that it may add to a bundle. */
export interface Budget {
  readonly title: string;
  readonly code: string;
  readonly bytes: number;
  readonly external?: string[];
  /** The nearest thing from other libraries. */
  readonly peers?: Record<string, string>;
}

export const BUDGETS: readonly Budget[] = [
  {
    title: '`isLocalDateString`',
    code: "export { isLocalDateString } from '@datebrand/core'",
    bytes: 350,
    peers: {
      'valibot, which accepts 31 February':
        "import * as v from 'valibot'; const date = v.pipe(v.string(), v.isoDate()); export default (x) => v.is(date, x)",
      'zod/mini': "import * as z from 'zod/mini'; export default z.iso.date()",
    },
  },
  {
    title: '`toLocalDateString`, with zones and messages',
    code: "export { toLocalDateString } from '@datebrand/core'",
    bytes: 7600,
    peers: {
      'dayjs, with no zones': "export { default } from 'dayjs'",
      'dayjs with zones':
        "import dayjs from 'dayjs'; import utc from 'dayjs/plugin/utc'; import timezone from 'dayjs/plugin/timezone'; dayjs.extend(utc); dayjs.extend(timezone); export default dayjs",
      luxon: "export { DateTime } from 'luxon'",
    },
  },
  {
    title: "the luxon adapter's `toLocalDateString` and `toDateTime`, without luxon",
    code: "export { toLocalDateString, toDateTime } from '@datebrand/luxon'",
    bytes: 8600,
    external: ['luxon'],
  },
  {
    title: '`add`, for every type and zone',
    code: "export { add } from '@datebrand/core/calendar'",
    bytes: 11_500,
    peers: {
      'date-fns, for `Date` alone': "export { add, parseISO, formatISO } from 'date-fns'",
      '@internationalized/date': "export { parseZonedDateTime } from '@internationalized/date'",
    },
  },
  {
    title: '`format`, with zones and every locale',
    code: "export { format } from '@datebrand/core/text'",
    bytes: 16_400,
    peers: {
      'date-fns, in English': "export { format, parseISO } from 'date-fns'",
      'date-fns with zones, in English':
        "export { format, parseISO } from 'date-fns'; export { tz } from '@date-fns/tz'",
    },
  },
  {
    title: '`parseLocalDate`, with every form and locale',
    code: "export { parseLocalDate } from '@datebrand/core/text'",
    bytes: 30_000,
    peers: {
      'dayjs, by a pattern in English':
        "import dayjs from 'dayjs'; import parse from 'dayjs/plugin/customParseFormat'; dayjs.extend(parse); export default dayjs",
      'date-fns, likewise': "export { parse } from 'date-fns'",
    },
  },
  {
    title: '`shape`, `arrayOf`, `isString` and `isNumber`',
    code: "export { shape, arrayOf, isString, isNumber } from '@datebrand/core/guards'",
    bytes: 2000,
    peers: { valibot: "export { object, array, string, number, is } from 'valibot'" },
  },
];

/** What a browser downloads for the code, minified by esbuild. */
export function bundle(code: string, external: string[] = []): string {
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    external,
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}

export function gzippedBytes(code: string, external?: string[]): number {
  return gzipSync(bundle(code, external), { level: 9 }).length;
}
