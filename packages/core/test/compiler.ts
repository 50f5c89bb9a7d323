// For the tests that run the compiler.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Set `TSC` to another version's `bin/tsc` to hold it to the same tests. */
const TSC = process.env.TSC ?? createRequire(import.meta.url).resolve('typescript/bin/tsc');
const FLAGS =
  '--strict --module preserve --target es2022 --allowImportingTsExtensions --skipLibCheck --pretty false';

/**
 * Emits the declarations of a source file, as a user gets them, and gives `work` a function that
 * compiles a program that imports `names` from them.
 */
export function withDeclarations(file, names, work, lib = 'es5') {
  const cwd = mkdtempSync(join(tmpdir(), 'datebrand-'));
  const tsc = (entry, flags, ...more) =>
    spawnSync(
      process.execPath,
      [TSC, entry, ...`${FLAGS} --lib ${lib} ${flags}`.split(' '), ...more],
      {
        cwd,
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
      },
    ).stdout;
  try {
    const root = join(import.meta.dirname, '../src');
    tsc(
      join(root, file),
      '--declaration --emitDeclarationOnly --noCheck --outDir . --rootDir',
      root,
    );
    return work((lines) => {
      const program = [`import { ${names} } from './${file}';`, ...lines];
      writeFileSync(join(cwd, 'program.ts'), program.join('\n'));
      return readReport(lines, tsc('program.ts', '--noEmit --extendedDiagnostics'));
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Gives the compiler's figures, and its errors by the text of the line that they are on. */
function readReport(lines, report) {
  const errors = new Map();
  for (const [whole, file, number, error] of report.matchAll(/^(.*)\((\d+),\d+\): error (.*)$/gm)) {
    const line = lines[number - 2];
    if (file !== 'program.ts' || line === undefined) throw new Error(whole);
    errors.set(line, error);
  }
  // The same errors with the indented lines that explain them.
  const reports = new Map();
  for (const [, number, text] of report.matchAll(/\((\d+),\d+\): error (.*(?:\n .*)*)/g)) {
    reports.set(lines[number - 2], text.split(/\n +/));
  }
  const figure = (name) => {
    const match = new RegExp(`^${name}: +(\\d+)`, 'm').exec(report);
    if (!match) throw new Error(`tsc did not finish: ${report}`);
    return Number(match[1]);
  };
  return { errors, reports, instantiations: figure('Instantiations'), types: figure('Types') };
}

/** Every string that is one deleted, replaced or inserted character away from `text`. */
export function nearMisses(text, characters) {
  return [...`${text} `].flatMap((_, at) => [
    text.slice(0, at) + text.slice(at + 1),
    ...[...characters].flatMap((character) => [
      text.slice(0, at) + character + text.slice(at + 1),
      text.slice(0, at) + character + text.slice(at),
    ]),
  ]);
}
