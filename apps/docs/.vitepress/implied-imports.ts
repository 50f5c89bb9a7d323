import ts from 'typescript';
import { NAMESPACES } from './entries.ts';
import { builtExports } from './exports.ts';
import { nodesOf } from './program.ts';

/**
 * One line with the imports that a doc comment leaves out. A name comes from the comment's own entry
 * if that exports it, and otherwise from the first entry that does, the core's main one first.
 */
export function impliedImports(code: string, ownEntry = ''): string {
  const exported = builtExports().byEntry;
  const entries = [ownEntry, ...exported.keys()];
  return freeNames(code)
    .map((name) => {
      if (NAMESPACES.has(name)) return `import * as ${name} from '${NAMESPACES.get(name)}';`;
      const entry = entries.find((one) =>
        exported.get(one)?.some((symbol) => symbol.name === name),
      );
      return entry ? `import { ${name} } from '${entry}';` : '';
    })
    .join('');
}

/** The names that the code uses, less those of properties and those that it declares at the top. */
function freeNames(code: string): string[] {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const identifiers = nodesOf(source)
    .filter(ts.isIdentifier)
    .filter((name) => !(ts.isPropertyAccessExpression(name.parent) && name.parent.name === name));
  const declared = identifiers.filter(isDeclaredAtTop).map(({ text }) => text);
  return [...new Set(identifiers.map(({ text }) => text)).difference(new Set(declared))];
}

function isDeclaredAtTop(name: ts.Identifier): boolean {
  const { parent } = name;
  const declares = [
    ts.isVariableDeclaration,
    ts.isBindingElement,
    ts.isImportClause,
    ts.isImportSpecifier,
    ts.isNamespaceImport,
    ts.isDeclarationStatement,
  ].some((is) => is(parent));
  const isNested = ts.findAncestor(parent.parent, (up) => ts.isBlock(up) || ts.isFunctionLike(up));
  return declares && (parent as ts.NamedDeclaration).name === name && !isNested;
}
