import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Code } from './rule.ts';
import { initialiserOf } from './syntax.ts';

const DATE_PACKAGE = /^@datebrand\/(?:core|date|dayjs|luxon|moment|temporal)$/;

/** A function that a datebrand package exports. */
export interface OurFunction {
  readonly name: string;
  /** Whether it is from `@datebrand/core/instant`, which shares its names with the calendar. */
  readonly isForInstants: boolean;
}

/** Says which of our functions an expression is, under whatever name it was imported. */
export function ourFunctionAt(code: Code, node: TSESTree.Node): OurFunction | undefined {
  return ourFunctionOf(code, declarationAt(code, node));
}

export function ourFunctionOf(
  code: Code,
  declaration: ts.Declaration | undefined,
): OurFunction | undefined {
  if (!declaration) return undefined;
  if (!ts.isFunctionDeclaration(declaration) && !ts.isVariableDeclaration(declaration))
    return undefined;
  const { fileName } = declaration.getSourceFile();
  const library = packageOf(code, fileName);
  const name = declaration.name?.getText();
  if (!name || !DATE_PACKAGE.test(library ?? '')) return undefined;
  // A bundler numbers the second of two declarations that have one name.
  return { name: name.replace(/\$\d+$/, ''), isForInstants: /\/instant\/[^/]+$/.test(fileName) };
}

/** Follows imports, re-exports and a `const` that only renames. */
export function declarationAt(code: Code, node: TSESTree.Node): ts.Declaration | undefined {
  const value = initialiserOf(code, node);
  const isRenamed = value.type === 'Identifier' || value.type === 'MemberExpression';
  return declarationOf(code, code.compilerNode(isRenamed ? value : node));
}

export function declarationOf(code: Code, node: ts.Node): ts.Declaration | undefined {
  const symbol = code.checker.getSymbolAtLocation(node);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isAlias ? code.checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

const packagesByProgram = new WeakMap<ts.Program, Map<string, string | undefined>>();

/** Goes by the nearest manifest, since a linked or renamed package is not under its own name. */
function packageOf({ program }: Code, fileName: string): string | undefined {
  const known = packagesByProgram.get(program) ?? new Map<string, string | undefined>();
  packagesByProgram.set(program, known);
  if (!known.has(fileName)) known.set(fileName, packageAbove(dirname(fileName)));
  return known.get(fileName);
}

function packageAbove(folder: string): string | undefined {
  const manifest = join(folder, 'package.json');
  // It is searched and not parsed, so that a broken one of the user's does not stop the lint.
  if (existsSync(manifest))
    return /"name"\s*:\s*"([^"]*)"/.exec(readFileSync(manifest, 'utf8'))?.[1];
  return dirname(folder) === folder ? undefined : packageAbove(dirname(folder));
}
