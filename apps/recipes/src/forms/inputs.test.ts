import { afterEach, expect, test } from 'vitest';
import { bundle, openTab } from '../../test/browser.ts';

const script = await bundle(
  import.meta.dirname,
  `import { toLocalTimeString } from '@datebrand/core';
   import { useState } from 'react';
   import { flushSync } from 'react-dom';
   import { createRoot } from 'react-dom/client';
   import * as inputs from './inputs.tsx';

   const WithSeconds = ({ value, onChange }) => (
     <input type="time" value={value ?? ''} onChange={({ target }) =>
       onChange(target.value ? toLocalTimeString(target.value) : null)} />
   );

   function Form({ Input, initial }) {
     [window.state, window.setState] = useState(initial);
     return <Input value={window.state} onChange={window.setState} />;
   }

   const root = createRoot(document.querySelector('main'));
   window.show = (name, initial) => flushSync(() => root.render(
     <Form key={Math.random()} Input={{ ...inputs, WithSeconds }[name]} initial={initial} />));
   window.change = (value) => flushSync(() => window.setState(value));`,
);

// Auckland's clocks skipped 02:30 on 2021-09-26.
const { page, errors } = await openTab(script, { timezoneId: 'Pacific/Auckland' });
afterEach(() => expect(errors.splice(0)).toEqual([]));

async function show(name, initial) {
  await page.evaluate((args) => window.show(...args), [name, initial]);
  await page.focus('input');
}

/** Presses each key in turn, where `>` is Tab, and gives the state afterwards. */
async function press(keys) {
  for (const key of keys) await page.keyboard.press(key === '>' ? 'Tab' : key);
  return page.evaluate(() => window.state);
}

// The fields are in the order of the browser's own language, American English.
const TYPED = [
  ['DateInput', '02292024', '2024-02-29', '2024-02-29', '2021-01-22'],
  ['TimeInput', '1045A', '10:45:00', '10:45', '15:30:00'],
  [
    'DateTimeInput',
    '092620210230A',
    '2021-09-26T02:30:00',
    '2021-09-26T02:30',
    '2020-01-22T18:00:00',
  ],
  ['MonthInput', '11>2024', '2024-11', '2024-11', '2021-01'],
  ['WeekInput', '012025', '2024-12-30', '2025-W01', '2021-01-18'],
  ['WeekInput', '532020', '2020-12-28', '2020-W53', '2021-01-18'],
];

test.each(TYPED)('an empty %s takes the keys %s', async (name, keys, value, text) => {
  await show(name, null);
  expect(await press(keys)).toBe(value);
  expect(await page.inputValue('input')).toBe(text);
});

test.each(TYPED)('a filled %s takes the keys %s', async (name, keys, value, _text, before) => {
  await show(name, before);
  expect(await press(keys)).toBe(value);
});

test.each(TYPED)('%s follows the state, and is null while a field is blank', async (...row) => {
  const [name, keys, value, text] = row;
  await show(name, null);
  await page.evaluate((next) => window.change(next), value);
  expect(await page.inputValue('input')).toBe(text);
  expect(await press(['Backspace'])).toBe(null);
  expect(await press(keys.slice(0, 2))).toBe(value);
});

test('a year takes no fifth digit', async () => {
  await show('DateInput', null);
  expect(await press('010120245')).toMatch(/^\d{4}-01-01$/);
});

test('with the canonical string as its value, a time input loses keys', async () => {
  await show('WithSeconds', '09:30:00');
  expect(await press('1045')).not.toBe('10:45:00');
});
