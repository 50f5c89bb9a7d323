// The packed plugin in a new project outside the checkout, set up as its README says.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run } from '../../../apps/consumers/src/scratch/run.ts';
import manifest from '../package.json' with { type: 'json' };

const PACKAGES = join(import.meta.dirname, '../..');
const INSTALL_TIME = 300_000;

const CONFIG = /```js\n([^`]*)```/.exec(
  readFileSync(join(PACKAGES, 'eslint-plugin/README.md'), 'utf8'),
)[1];

const PROGRAM = `import { type LocalDateString, offsetDateTime } from '@datebrand/core';
import { format } from 'date-fns';

const day = '2021-01-22' as LocalDateString;
const paris = offsetDateTime('2021-07-22T10:00+02:00');
const london = offsetDateTime('2021-07-22T09:30+01:00');
const evening = new Date(2021, 0, 22, 23, 30);

console.log(format(day, 'd'), new Date(day).getDate(), paris < london, evening.toISOString().slice(0, 10));
`;

const STRICT_PROGRAM = `import { toInstantString, toLocalTimeString } from '@datebrand/date';
import { dayOfWeek, now, startOf, today } from '@datebrand/core/calendar';
import * as instants from '@datebrand/core/instant';
import { defineFormat } from '@datebrand/core/text';

dayOfWeek(now());
startOf(now(), 'day');
instants.startOf(now(), 'day', { timeZone: 'UTC' });
toInstantString(today());
export const stamp = defineFormat('YYYYMMDDTHHmmss[Z]');
Array.from([0], toLocalTimeString);
`;

const oldest = (range: string) => /[\d.]+/.exec(range)[0];
const TOOLS = Object.keys(manifest.peerDependencies);
const current = (versions = {}) =>
  TOOLS.map((name) => `${name}@${versions[name] ?? manifest.devDependencies[name]}`);
const VERSIONS = {
  current: current(),
  'first-10': current({ eslint: '10.0.0' }),
  'last-9': current({ eslint: '9.39.5' }),
  oldest: Object.entries({ ...manifest.peerDependencies, ...manifest.dependencies }).map(
    ([name, range]) => `${name}@${oldest(range)}`,
  ),
};

const scratch = mkdtempSync(join(tmpdir(), 'datebrand-lint-'));
const tarballs = ['core', 'date', 'eslint-plugin'].map((folder) => ({
  folder: join(PACKAGES, folder),
  file: join(scratch, `${folder}.tgz`),
}));

// The packages are built already, and building them again would disturb other checks.
beforeAll(async () => {
  for (const { folder, file } of tarballs) {
    await run(folder, ['pnpm', 'pack', '--config.ignore-scripts=true', '--out', file], process.env);
  }
}, INSTALL_TIME);

afterAll(() => rmSync(scratch, { recursive: true, force: true }), INSTALL_TIME);

describe.each(Object.entries(VERSIONS))('with the %s ESLint and TypeScript', (name, tools) => {
  const project = mkdtempSync(join(scratch, `${name}-`));
  const write = (file: string, text: string) => writeFileSync(join(project, file), text);
  const node = (args: string[], env?) => run(project, [process.execPath, ...args], env);
  const tsc = (...args: string[]) => node(['node_modules/typescript/bin/tsc', '--noEmit', ...args]);

  /** ESLint's reports. It exits with 1 when it has any. */
  async function lint(...args: string[]) {
    rmSync(join(project, 'report.json'), { force: true });
    const eslint = ['node_modules/eslint/bin/eslint.js', '--format=json', '-o', 'report.json'];
    await node([...eslint, ...args]).catch((error) => {
      if (error.message.includes('Oops')) throw error;
    });
    const results = JSON.parse(readFileSync(join(project, 'report.json'), 'utf8'));
    return results.flatMap(({ messages }) => messages);
  }

  beforeAll(async () => {
    const compilerOptions = { strict: true, module: 'nodenext', skipLibCheck: true };
    write('package.json', JSON.stringify({ private: true, type: 'module' }));
    write('tsconfig.json', JSON.stringify({ compilerOptions }));
    write('eslint.config.js', CONFIG);
    await run(project, [
      'npm',
      'install',
      ...tarballs.map(({ file }) => file),
      ...tools,
      'date-fns@4',
    ]);
  }, INSTALL_TIME);

  it(
    'reports each mistake, and its suggestions mend the program',
    async () => {
      const inDenver = () => node(['main.ts'], { TZ: 'America/Denver' });
      write('main.ts', PROGRAM);
      expect(await inDenver()).toBe('21 21 false 2021-01-23');

      let reports = await lint();
      expect(reports.map(({ ruleId }) => ruleId)).toEqual([
        'datebrand/no-unchecked-cast',
        'datebrand/no-date-parsing',
        'datebrand/no-date-parsing',
        'datebrand/no-text-order',
        'datebrand/no-utc-day',
      ]);

      let text = PROGRAM;
      for (let left = reports.length; left > 0; left--) {
        const { range, text: replacement } = reports[0].suggestions[0].fix;
        text = text.slice(0, range[0]) + replacement + text.slice(range[1]);
        write('main.ts', text);
        reports = await lint();
        expect(reports).toHaveLength(left - 1);
      }
      await tsc();
      expect(await inDenver()).toBe('22 22 true 2021-01-22');
    },
    INSTALL_TIME,
  );

  it('finds what only strict has, in the installed packages', async () => {
    write('main.ts', STRICT_PROGRAM);
    await tsc();
    expect((await lint()).map(({ ruleId }) => ruleId)).toEqual([
      'datebrand/no-implicit-utc',
      'datebrand/no-implicit-utc',
      'datebrand/no-system-zone',
      'datebrand/no-literal-z',
      'datebrand/no-index-as-field',
    ]);
  });

  it('loads by require, skips JavaScript, and asks for type information', async () => {
    write('plain.js', "new Date('2021-01-22');");
    write('main.ts', PROGRAM);
    write(
      'untyped.config.cjs',
      "module.exports = [require('typescript-eslint').configs.base, require('@datebrand/eslint-plugin').configs.recommended, { files: ['*.ts'] }];",
    );
    expect(await lint('-c', 'untyped.config.cjs', 'plain.js')).toEqual([]);
    await expect(lint('-c', 'untyped.config.cjs', 'main.ts')).rejects.toThrow('type information');
  });

  it('has types that a config in TypeScript accepts', async () => {
    write('config.ts', CONFIG);
    expect(await tsc()).toBe('');
  });
});
