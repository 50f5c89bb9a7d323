import type ts from 'typescript';
import { ENTRIES } from './entries.ts';
import { createProgram, fileName } from './program.ts';

let loaded: { program: ts.Program; byEntry: Map<string, ts.Symbol[]> } | undefined;

/** The exports of each built entry, as a user's compiler sees them. */
export function builtExports() {
  if (loaded) return loaded;
  const files = ENTRIES.map(({ name: entry }, index) => ({
    entry,
    name: fileName(`entry-${index}.ts`),
    text: `export * from '${entry}';`,
  }));
  const program = createProgram(files);
  const checker = program.getTypeChecker();
  const byEntry = new Map(
    files.map(({ entry, name }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(name) as ts.SourceFile);
      return [entry, checker.getExportsOfModule(module as ts.Symbol)];
    }),
  );
  loaded = { program, byEntry };
  return loaded;
}
