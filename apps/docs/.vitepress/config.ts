import { defineConfig } from 'vitepress';
import { linkToReference } from './api/links-from-guide.ts';
import { showFileNames } from './file-names.ts';
import { findDeadLinks } from './links.ts';
import { search } from './search.ts';
import { apiSidebar, guideSidebar } from './sidebar.ts';
import { fitTables } from './tables.ts';
import { twoslash, twoslashEverywhere } from './twoslash.ts';

/** Where the site is served from, such as `/datebrand/` on GitHub Pages. */
const base = `/${process.env.DOCS_BASE ?? ''}/`.replace(/\/+/g, '/');

/** The workflow that publishes the site knows the repository's address. A local build has none. */
const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
const repository = server && name ? `${server}/${name}` : undefined;

export default defineConfig({
  base,
  title: 'datebrand',
  description: 'Dates and times as plain ISO 8601 strings that TypeScript can tell apart.',
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}logo.svg` }]],
  srcExclude: ['test/**'],
  markdown: {
    codeTransformers: [twoslash],
    config(markdown) {
      markdown.use(twoslashEverywhere).use(linkToReference).use(showFileNames).use(fitTables);
    },
    // Results stand in comments, which these themes keep legible.
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
  },
  // The large chunks are a long page's hovers, and load on that page only.
  vite: { build: { chunkSizeWarningLimit: 1500 } },
  buildEnd({ outDir }) {
    const dead = findDeadLinks(outDir, base);
    if (dead.length > 0) throw new Error(`Dead links:\n${dead.join('\n')}`);
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/guide/getting-started', activeMatch: '^/guide/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Playground', link: '/playground/', activeMatch: '^/playground/' },
      ...(repository ? [{ text: 'Repository', link: repository }] : []),
    ],
    sidebar: { '/guide/': guideSidebar, '/api/': apiSidebar },
    outline: [2, 3],
    search,
    footer: { message: 'Released under the MIT licence.' },
  },
});
