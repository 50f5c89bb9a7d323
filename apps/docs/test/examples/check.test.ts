import { describe, expect, test } from 'vitest';
import { problemsOf } from './check.ts';
import { examplesIn } from './collect.ts';
import { compileExamples } from './compile.ts';

const page = (code) => examplesIn('page.md', `# Page\n\`\`\`ts\n${code}\n\`\`\`\n`)[0];
const docComment = (file, code) =>
  examplesIn(file, `/**\n * @example\n * \`\`\`ts\n * ${code}\n * \`\`\`\n */`)[0];

const IMPORT = "import { toLocalDateString as day } from '@datebrand/core';";
const DAYJS = "import dayjs from 'dayjs';";

const RIGHT = [
  page("[1 + 1, { a: -1n }, undefined, '// => x']; // => [2, { a: -1n }, undefined, '// => x']"),
  page("type One = 'a'[][0]; // 'a'"),
  page('await Promise.resolve(\n  1,\n); // => 1'),
  page(`${IMPORT} day('x'); // throws unreadable`),
  page(`${IMPORT} day('13:57'); // throws missing-part: "13:57" has no date`),
  page("JSON.parse('{'); // throws SyntaxError"),
  page(`// @errors: 2345\n${IMPORT} day(new Date());\n1; // => 1`),
  page('declare const text: string;\ntext.trim(); // a remark'),
  page(
    `${DAYJS} import utc from 'dayjs/plugin/utc.js'; dayjs.extend(utc); 'utc' in dayjs; // => true`,
  ),
  page(`${DAYJS} 'utc' in dayjs; // => false`),
  docComment('packages/date/src/a.ts', "toInstantString(new Date(0)).slice(0, 4); // => '1970'"),
  docComment(
    'packages/core/src/a.ts',
    'toInstantString(new Date(0) as never); // throws unsupported-input',
  ),
  docComment('packages/core/src/a.ts', 'const compare = toDate(0); compare.getTime(); // => 0'),
];

const WRONG = [
  ['0;\n1 + 1; // => 3', 'page.md:4: shows "=> 3", but the result is "=> 2"'],
  ["1; // => '1'", 'but the result is "=> 1"'],
  ['({ a: 1, b: undefined }); // => { a: 1 }', 'but the result is'],
  ['1; // throws TypeError', 'but the result is "=> 1"'],
  [`${IMPORT} day('x'); // => 'x'`, 'but the result is "throws unreadable'],
  [`${IMPORT} day('x'); // throws too-long`, 'but the result is "throws unreadable'],
  [`${IMPORT} day('x'); // throws DateStringError`, 'but the result is "throws unreadable'],
  [`${IMPORT} day('13:57'); // throws missing-part: "13:57"`, 'but the result is'],
  [`${IMPORT} day('x');`, 'the example fails with DateStringError'],
  ['new Date(0).getDate(); // => 31', 'but the result is "=> 1"'],
  ['new Date().getUTCFullYear(); // => 2024', 'but the result is "=> 2041"'],
  ['if (Date.now() < 0) {\n  1; // => 1\n}', 'never reached'],
  ['declare const text: string;\ntext; // => 1', 'throws ReferenceError'],
  ["const one: number = '1';", 'page.md:3: TS2322'],
  ['// @errors: 2322\nconst one: number = 1;', 'announces TS2322'],
  ["toLocalDateString('2021-01-22');", 'TS2304'],
  ['2; // => 1 + 1', 'cannot read'],
  ['2; // => two', 'cannot read'],
  ['2; // => 2, of course', 'cannot read'],
  ["'a'; // => 'a", 'cannot read'],
  ['2; //=> 2', 'cannot read'],
  ['2; // -> 2', 'cannot read'],
  ['2; /* => 2 */', 'cannot read'],
  ['2; // 2', 'cannot read'],
  ['2;\n// => 2', 'cannot read'],
  ['const two = 2; // => 2', 'cannot read'],
  ['2; // throws', 'cannot read'],
  ['2; // throws an error', 'cannot read'],
];

const compiled = compileExamples([...RIGHT, ...WRONG.map(([code]) => page(code))]);

describe('the example checker', () => {
  test.for(RIGHT.map(({ code }, index) => [code, index]))('passes %j', async ([, index]) => {
    expect(await problemsOf(compiled[index])).toEqual([]);
  });

  test.for(WRONG.map((row, index) => [...row, index]))('fails %j', async ([, message, index]) => {
    expect(await problemsOf(compiled[RIGHT.length + index])).toEqual([
      expect.stringContaining(message),
    ]);
  });

  test('takes TypeScript blocks in tabs and lists, and no other language', () => {
    const source = '```sh\nls\n```\n```ts [Tab]\n1;\n```\n- item\n  ```tsx\n  2;\n  ```\n';
    expect(examplesIn('page.md', source)).toEqual([
      { file: 'page.md', line: 5, code: '1;\n', extension: 'ts' },
      { file: 'page.md', line: 9, code: '  2;\n', extension: 'tsx' },
    ]);
  });

  test('leaves a copy of a tested file to its own app', () => {
    expect(examplesIn('page.md', '```tsx [a.tsx]\n1;\n```\n')).toEqual([]);
  });

  test('refuses an @example that it would miss', () => {
    expect(() => examplesIn('a.ts', '/** @example one(); */')).toThrow('without a ```ts block');
  });
});
