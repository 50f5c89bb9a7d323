import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { DOCS_ROOT, ENTRIES } from './entries.ts';

/** The reading order. A page of the guide that is not named here comes last. */
const SECTIONS = {
  Start: ['getting-started', 'installing', 'types', 'from-dayjs'],
  'Dates and times': [
    'conversions',
    'checking',
    'literals',
    'time-zones',
    'calendar',
    'ranges',
    'instants',
    'scheduling',
  ],
  Text: ['typed-text', 'duration-text', 'formats', 'display'],
  'Form to database': [
    'whole-trip',
    'zod',
    'forms',
    'validation',
    'databases',
    'drizzle',
    'prisma',
    'transport',
  ],
  Libraries: ['adapters', 'own-adapter', 'events', 'lint'],
  'Any data': ['guards', 'brands', 'schemas'],
  Moving: ['from-blind-date', 'replacing-guard-libraries'],
  Background: ['errors', 'promises', 'design', 'comparison', 'performance'],
};

const GUIDE = path.join(DOCS_ROOT, 'guide');
const pages = readdirSync(GUIDE).flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? []);
const placed = Object.values(SECTIONS).flat();

function itemOf(page: string): DefaultTheme.SidebarItem {
  const source = readFileSync(path.join(GUIDE, `${page}.md`), 'utf8');
  return { text: /^# (.+)/m.exec(source)?.[1] ?? page, link: `/guide/${page}` };
}

export const guideSidebar = Object.entries({
  ...SECTIONS,
  More: pages.filter((page) => !placed.includes(page)),
})
  .map(([text, names]) => ({
    text,
    items: names.filter((name) => pages.includes(name)).map(itemOf),
  }))
  .filter(({ items }) => items.length > 0);

export const apiSidebar = [
  {
    text: 'API reference',
    link: '/api/',
    items: ENTRIES.map(({ name }) => ({ text: name, link: `/api/${name.replaceAll('/', '.')}` })),
  },
];
