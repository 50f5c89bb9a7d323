import { systemTimeZone } from '@datebrand/core';
import { display } from '@datebrand/core/text';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { bundle, openTab } from '../../test/browser.ts';
import { SentAt } from './sent-at.tsx';

const script = await bundle(
  import.meta.dirname,
  `import { systemTimeZone } from '@datebrand/core';
   import { display } from '@datebrand/core/text';
   import { useEffect } from 'react';
   import { hydrateRoot } from 'react-dom/client';
   import { SentAt } from './sent-at.tsx';

   const InSystemZone = ({ sent, locale }) => <time>{display(sent, locale, { timeZone: systemTimeZone() })}</time>;

   window.hydrate = (name, props) => new Promise((resolve) => {
     const Component = { SentAt, InSystemZone }[name];
     function Page() {
       useEffect(() => void setTimeout(resolve), []);
       return <Component {...props} />;
     }
     hydrateRoot(document.querySelector('main'), <Page />);
   });`,
);

const sent = '2024-06-30T22:30:00.000Z';
const InSystemZone = ({ sent, locale }) => (
  <time>{display(sent, locale, { timeZone: systemTimeZone() })}</time>
);

/** Renders on a server in Honolulu, and hydrates in a German browser in Tokyo. */
async function hydrate(Component, props) {
  vi.stubEnv('TZ', 'Pacific/Honolulu');
  const html = renderToString(<Component {...props} />);
  const { page, errors } = await openTab(script, { locale: 'de', timezoneId: 'Asia/Tokyo' }, html);
  await page.evaluate((args) => window.hydrate(...args), [Component.name, props]);
  const text = await page.textContent('time');
  await page.close();
  return { html, text, errors };
}

test.each([
  ['en-US', 'UTC', '6/30/2024, 10:30:00 PM'],
  ['en-GB', 'Europe/London', '30/06/2024, 23:30:00'],
  ['es', 'Europe/Madrid', '1/7/2024, 0:30:00'],
  ['ja', 'America/Denver', '2024/6/30 16:30:00'],
])('a page in %s and %s hydrates, then follows the browser', async (locale, timeZone, first) => {
  const { html, text, errors } = await hydrate(SentAt, { sent, locale, timeZone });
  expect(html).toContain(first);
  expect(errors).toEqual([]);
  expect(text).toMatch(/^0?1\.0?7\.2024, 07:30:00$/);
});

test('in the system’s zone, the two sides differ', async () => {
  const { errors } = await hydrate(InSystemZone, { sent, locale: 'en-US' });
  expect(errors.join()).toContain('Hydration failed');
});
