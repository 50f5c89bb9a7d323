import { expect, test } from 'vitest';
import { inChromium, visit } from './visit.ts';

/** What a newcomer asks, and the page that must come first. */
const QUESTIONS = {
  'format a date': '/guide/formats',
  'store a date with Drizzle': '/guide/drizzle',
  performance: '/guide/performance',
  benchmark: '/guide/performance',
  playground: '/playground/',
  'how do I install it': '/guide/installing',
  'which type for a birthday': '/guide/types',
  'add days to a date': '/guide/calendar',
  'difference between two dates': '/guide/calendar',
  'convert to another time zone': '/guide/time-zones',
  'daylight saving': '/guide/time-zones',
  'parse user input': '/guide/typed-text',
  'unix timestamp': '/guide/instants',
  'time ago': '/guide/display',
  'validate with zod': '/guide/zod',
  'migrate from moment': '/guide/from-dayjs',
  'React Native': '/guide/installing',
  'error codes': '/guide/errors',
  'eslint rules': '/guide/lint',
  'business days': '/guide/ranges',
  'date input in React': '/guide/forms',
  postgres: '/guide/databases',
  fromSpreadsheetSerial: '/api/@datebrand.core.text',
};

inChromium(() => {
  async function openSearch() {
    const page = await visit('/guide/design.html');
    await page.getByRole('button', { name: 'Search' }).click();
    const results = page.locator('a.result');
    return async (question) => {
      await page.getByRole('searchbox').fill('');
      await results.first().waitFor({ state: 'detached' });
      await page.getByRole('searchbox').fill(question);
      await results.first().waitFor();
      return results.evaluateAll((links) => links.map((link) => link.getAttribute('href')));
    };
  }

  test('search puts the right page first', { timeout: 180_000 }, async () => {
    const search = await openSearch();
    const firsts = {};
    for (const question of Object.keys(QUESTIONS)) {
      firsts[question] = (await search(question))[0].replace(/(\.html)?(#.*)?$/, '');
    }
    expect(firsts).toEqual(QUESTIONS);
  });

  test("search leaves out the reference's labels", async () => {
    const links = await (await openSearch())('example parameters returns');
    expect(links.filter((link) => /#(example|parameters|returns)(-\d+)?$/.test(link))).toEqual([]);
  });
});
