import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { declarationAt, declarationOf, ourFunctionOf } from '../code/our-functions.ts';
import type { Code } from '../code/rule.ts';
import { initialiserOf, methodCallOf } from '../code/syntax.ts';

const BRACKETED = /\[[^\]]*]/g;
const UTC_LABEL = /^\[\W*(?:Z|UTC|GMT|00:?00)\W*]$/;

const tokensOf = (pattern: string) => pattern.replace(BRACKETED, '');

/** Whether the text differs from zone to zone. Seconds and Unix time do not. */
export const showsWallClock = (pattern: string) => /[YQMDdWwGgHhAam]/.test(tokensOf(pattern));

/** Whether it has a token for the value's real offset or zone. */
export const showsZone = (pattern: string) => /[Zz]/.test(tokensOf(pattern));

export const needsOffset = (pattern: string) => /[ZXx]/.test(tokensOf(pattern));

/** The bracketed text by which a pattern says that its wall clock is UTC's, whatever the value. */
export function utcLabelOf(pattern: string): string | undefined {
  if (!showsWallClock(pattern) || showsZone(pattern)) return undefined;
  return pattern.match(BRACKETED)?.find((text) => UTC_LABEL.test(text));
}

/** The pattern of `custom.format(…)`, if `custom` can be seen to be defined with no options. */
export function zonelessPatternOf(code: Code, call: TSESTree.CallExpression): string | undefined {
  const method = methodCallOf(call);
  if (method?.name !== 'format') return undefined;
  const receiver = initialiserOf(code, method.receiver);
  const definition =
    receiver.type === 'CallExpression'
      ? code.compilerNode(receiver)
      : importedValue(code, receiver);
  if (!definition || !ts.isCallExpression(definition) || definition.arguments.length !== 1)
    return undefined;
  if (ourFunctionOf(code, declarationOf(code, definition.expression))?.name !== 'defineFormat')
    return undefined;
  const pattern = code.checker.getTypeAtLocation(definition.arguments[0] as ts.Node);
  return pattern.isStringLiteral() ? pattern.value : undefined;
}

function importedValue(code: Code, node: TSESTree.Node): ts.Node | undefined {
  const declaration = declarationAt(code, node);
  return declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
}
