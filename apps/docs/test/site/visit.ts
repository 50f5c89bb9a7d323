import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { findChromium, launch, openTab } from './browser.ts';

const executable = findChromium();
const runs = executable !== undefined || process.env.REQUIRE_BROWSER === '1';
if (!runs) {
  process.stderr.write('No Chromium on PATH or in CHROMIUM_PATH: the browser tests did not run.\n');
}

let browser: Browser;

/** Runs tests that `visit` the built site. */
export function inChromium(tests: () => void): void {
  describe.runIf(runs)('in Chromium', () => {
    beforeAll(async () => {
      browser = await launch(executable);
    }, 60_000);
    afterAll(() => browser?.close());
    tests();
  });
}

/** Opens a tab for one test, which fails if the tab has a fault that `expected` does not match. */
export async function newTab(
  options: BrowserContextOptions = {},
  expected?: RegExp,
): Promise<Page> {
  const { page, faults } = await openTab(browser, options);
  onTestFinished(async () => {
    await page.close();
    expect(faults.filter((fault) => !expected?.test(fault))).toEqual([]);
  });
  return page;
}

export async function visit(url: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await newTab(options);
  await page.goto(url);
  await page.waitForFunction("document.querySelector('#app').__vue_app__");
  return page;
}

export const textsOf = async (locator: Locator) =>
  (await locator.allTextContents()).map((text) => text.trim());
