import * as core from '@datebrand/core';
import * as calendar from '@datebrand/core/calendar';
import * as text from '@datebrand/core/text';
import { afterEach, expect, test, vi } from 'vitest';
import { SAMPLES } from '../../playground/samples.ts';
import { inChromium, newTab, textsOf, visit } from './visit.ts';

const box = (page) => page.getByLabel('A date, a time, a duration or a Unix time');
const answer = (page) => page.locator('main').getByRole('status');
const resultIn = async (locator) => (await textsOf(locator.locator('samp')))[0];
const step = (page, name) => resultIn(page.getByRole('region', { name, exact: true }));

async function open(query = '', options = {}) {
  const page = await visit(`/playground/${query}`, options);
  await box(page).waitFor();
  return page;
}

/** What the packages give, here in Node, for a line of code that the page shows. */
function run(code) {
  const library = { ...core, ...calendar, ...text };
  try {
    return new Function('library', `return library.${code}`)(library);
  } catch (error) {
    return `${error.code} ${error.message}`;
  }
}

async function expectTheLibrarysAnswers(page) {
  const calls = await page.locator('.call').all();
  expect(calls).not.toEqual([]);
  for (const call of calls) {
    const [shown, code] = await textsOf(call.locator('samp, .refusal, code'));
    expect(shown, code).toBe(run(code));
  }
}

afterEach(() => void vi.unstubAllEnvs());

inChromium(() => {
  test('every result is what the code beside it gives', { timeout: 180_000 }, async () => {
    vi.stubEnv('TZ', 'America/Denver');
    const page = await open();
    const inputs = [
      '31 Jan 2024 12:00 am',
      'January 2024',
      'Feb 29',
      '1645',
      '10:20:30+00',
      "3/12' 4",
      '1,706,719,500,000',
    ];
    await expectTheLibrarysAnswers(page);
    for (const input of inputs) {
      await box(page).fill(input);
      await expectTheLibrarysAnswers(page);
    }
    for (const sample of Object.keys(SAMPLES)) {
      await page.getByRole('button', { name: sample }).click();
      if (sample === 'Unix time') await page.getByRole('button', { name: /^seconds/ }).click();
      await expectTheLibrarysAnswers(page);
    }
  });

  test('a visitor settles a reading, and goes on from the value', async () => {
    const page = await open('?text=', { permissions: ['clipboard-read', 'clipboard-write'] });
    expect(await answer(page).textContent()).toContain('Type something');
    await box(page).pressSequentially('03/04/2024 16:45 +02:00');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await resultIn(answer(page))).toBe('2024-04-03T16:45:00+02:00');

    await page.getByLabel('Format by a pattern').fill('dddd HH:mm');
    await page.getByLabel('Unit to add').selectOption('weeks');
    await page.getByLabel('See it in a zone').fill('Asia/Kolkata');
    await page.getByLabel('Show it in a language').fill('de');
    expect(await step(page, 'Format')).toBe('Wednesday 16:45');
    expect(await step(page, 'Add')).toBe('2024-04-10T16:45:00+02:00');
    expect(await step(page, 'Zone')).toBe('2024-04-03T20:15:00+05:30[Asia/Kolkata]');
    expect(await step(page, 'Language')).toBe('3. April 2024 um 16:45');

    await answer(page).getByRole('button').click();
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(
      "import { parseOffsetDateTime } from '@datebrand/core/text';\n\nparseOffsetDateTime('03/04/2024 16:45 +02:00', { order: 'DMY' });\n",
    );
  });

  test('a skipped time has a note', async () => {
    const page = await open('?text=2024-03-10T02:30&timeZone=America/New_York');
    expect(await answer(page).textContent()).toContain('skipped by a clock change');
  });

  test('the address keeps the input through a reload, a sample and a link', async () => {
    const page = await open();
    await box(page).fill('1 May 2020');
    await page.getByRole('button', { name: 'German' }).click();
    await page.goBack();
    await expect.poll(() => box(page).inputValue()).toBe('1 May 2020');

    await box(page).fill('2 May 2020 10:00+01:00');
    await page.getByRole('link', { name: 'Guide' }).dispatchEvent('click');
    await page.waitForURL('**/guide/**');
    await page.goBack();
    await expect.poll(() => box(page).inputValue()).toBe('2 May 2020 10:00+01:00');
    await page.reload();
    await expect.poll(() => box(page).inputValue()).toBe('2 May 2020 10:00+01:00');
  });

  test('what is typed stays text', async () => {
    const page = await open();
    const markup = '<b id="typed">{{ 1 + 1 }}</b>';
    await box(page).fill(markup);
    expect(await answer(page).textContent()).toContain(markup);
    expect(await page.locator('#typed').count()).toBe(0);
  });

  test('on a phone, the result stays above the keyboard and on the screen', async () => {
    const page = await open('', { viewport: { width: 390, height: 844 } });
    const { y, height } = await answer(page).locator('samp').boundingBox();
    expect(y + height).toBeLessThan(844 / 2);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  });

  test('says so when its script does not load', async () => {
    const page = await newTab({}, /Failed to load|Failed to fetch/);
    await page.route('**/PlaygroundPage*', (route) => route.abort());
    await page.goto('/playground/');
    expect(await page.getByRole('alert').textContent()).toContain('did not load');
  });
});
