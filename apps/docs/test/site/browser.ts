import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { DOCS_ROOT } from '../../.vitepress/entries.ts';

export const BUILT_SITE = path.join(DOCS_ROOT, '.vitepress/dist');
const ORIGIN = 'http://localhost';
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** The browser named by `CHROMIUM_PATH`, or else the first on `PATH`. */
export function findChromium({ CHROMIUM_PATH, PATH = '' } = process.env): string | undefined {
  if (CHROMIUM_PATH) return CHROMIUM_PATH;
  return PATH.split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.resolve(folder, name)))
    .find((file) => existsSync(file));
}

export function launch(executablePath: string | undefined): Promise<Browser> {
  if (!executablePath) throw new Error('No Chromium on PATH, and CHROMIUM_PATH is not set');
  if (!existsSync(BUILT_SITE)) throw new Error('The site is not built; run its build script first');
  // Playwright itself turns off background networking, updates and sync.
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/**
 * A tab whose requests are answered from the built site, with no server. Script errors, missing
 * files and requests to other hosts, which are never sent, are collected as faults.
 */
export async function openTab(
  browser: Browser,
  options: BrowserContextOptions = {},
): Promise<{ page: Page; faults: string[] }> {
  const page = await browser.newPage({
    baseURL: ORIGIN,
    locale: 'en-US',
    timezoneId: 'America/Denver',
    ...options,
  });
  const faults: string[] = [];
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.route('**/*', (route) => {
    const { origin, pathname, href } = new URL(route.request().url());
    const file = path.join(BUILT_SITE, decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
    if (origin === ORIGIN && existsSync(file)) return route.fulfill({ path: file });
    faults.push(`requested ${href}`);
    return route.abort();
  });
  return { page, faults };
}
