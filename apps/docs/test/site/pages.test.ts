import { globSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_SITE } from './browser.ts';
import { inChromium, newTab, textsOf, visit } from './visit.ts';

/** Runs in the page: whatever is wider than the room that it has. */
function tooWide() {
  const boxes = [document.documentElement, ...document.querySelectorAll('.vp-doc table')];
  return boxes
    .filter((box) => box.scrollWidth > box.clientWidth + 1)
    .map((box) => box.textContent.trim().slice(0, 60));
}

inChromium(() => {
  test("the API reference's examples have hovers too", async () => {
    const page = await visit('/api/@datebrand.luxon.html');
    await page
      .locator('.twoslash-hover', { hasText: /^toDateTime$/ })
      .first()
      .hover();
    expect(await page.locator('.v-popper__popper--shown').textContent()).toContain('DateTime<');
  });

  test('pages have hovers and tabs', async () => {
    const page = await visit('/guide/adapters.html');
    await page.locator('.tabs').getByText('luxon').click();
    await page.locator('.twoslash-hover:visible', { hasText: 'start' }).first().hover();
    expect(await page.locator('.v-popper__popper--shown').textContent()).toContain('DateTime');
  });

  test('no page or table hides anything to its right, on a phone or a laptop', {
    timeout: 300_000,
  }, async () => {
    const page = await newTab({ javaScriptEnabled: false });
    const files = globSync('**/*.html', { cwd: BUILT_SITE });
    const hidden = [];
    for (const file of files) {
      await page.goto(`/${file}`);
      for (const width of [320, 390, 1024, 1440]) {
        await page.setViewportSize({ width, height: 800 });
        hidden.push(
          ...(await page.evaluate(tooWide)).map((text) => `${file} at ${width}: ${text}`),
        );
      }
    }
    expect(files.length).toBeGreaterThan(50);
    expect(hidden).toEqual([]);
  });

  test('follows a dark system', async () => {
    const page = await visit('/guide/types.html', { colorScheme: 'dark' });
    expect(await page.locator('html').getAttribute('class')).toContain('dark');
  });

  test("a recipe shows its file's name", async () => {
    const page = await visit('/guide/whole-trip.html');
    expect(await textsOf(page.locator('.file-name'))).toContain('tables.ts');
  });

  test('the guide and the reference link to each other', async () => {
    const page = await visit('/guide/formats.html');
    await page.locator('main').getByRole('link', { name: 'format', exact: true }).last().click();
    await page.waitForURL('**/api/@datebrand.core.text.html#format');
    await page
      .locator('#format ~ p', { hasText: 'In the guide' })
      .first()
      .getByRole('link')
      .first()
      .click();
    await page.waitForURL('**/guide/formats.html');
  });
});
