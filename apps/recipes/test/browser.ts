import { build } from 'esbuild';
import { type BrowserContextOptions, chromium } from 'playwright-core';
import { afterAll } from 'vitest';
import { findChromium } from '../../docs/test/site/browser.ts';

const executablePath = findChromium();
if (!executablePath) throw new Error('No Chromium on PATH, and CHROMIUM_PATH is not set');

const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-quic'],
});
afterAll(() => browser.close());

/** Bundles a program, whose imports are resolved from a folder, with React's warnings left in. */
export async function bundle(folder: string, program: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: folder, loader: 'tsx' },
    bundle: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('\n');
}

/** A tab that has run a script on `<main>` with this HTML in it, and the errors that it reports. */
export async function openTab(script: string, options: BrowserContextOptions, html = '') {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(10_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.setContent(`<main>${html}</main>`);
  await page.addScriptTag({ content: script });
  return { page, errors };
}
