// What the compiler knows of a call's arguments. What it cannot know is taken to be sound.

import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { membersOf } from './kinds.ts';
import type { Code } from './rule.ts';
import { constantOf, initialiserOf, propertyOf } from './syntax.ts';

/** The strings that an expression may be, as far as they are known. */
export function textsAt(code: Code, node: TSESTree.Node | undefined): string[] {
  if (!node) return [];
  const constant = constantOf(code, node);
  return typeof constant === 'string' ? [constant] : textsOf(code, code.typeOf(node));
}

function textsOf(code: Code, type: ts.Type): string[] {
  return membersOf(code, type).flatMap((member) => (member.isStringLiteral() ? member.value : []));
}

/** The types that the arguments give a property. */
export function propertyTypes(code: Code, types: readonly ts.Type[], name: string): ts.Type[] {
  return types
    .flatMap((type) => membersOf(code, type))
    .flatMap((member) => member.getProperty(name) ?? [])
    .map((property) => code.checker.getTypeOfSymbol(property));
}

/** The strings that an option may be, in whichever argument it is. */
export function optionTexts(code: Code, args: readonly TSESTree.Node[], name: string): string[] {
  return args.flatMap((node) => {
    const written = propertyOf(initialiserOf(code, node), name);
    if (written) return textsAt(code, written);
    return propertyTypes(code, [code.typeOf(node)], name).flatMap((type) => textsOf(code, type));
  });
}

/** Whether any of the arguments may hold an option. */
export function mayHaveOption(code: Code, args: readonly TSESTree.Node[], name: string): boolean {
  if (args.some((node) => node.type === 'SpreadElement')) return true;
  const types = args.map(code.typeOf);
  const isOpaque = (type: ts.Type) =>
    type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) || type.getStringIndexType();
  return (
    types.flatMap((type) => membersOf(code, type)).some(isOpaque) ||
    propertyTypes(code, types, name).some(({ flags }) => !(flags & ts.TypeFlags.Undefined))
  );
}
