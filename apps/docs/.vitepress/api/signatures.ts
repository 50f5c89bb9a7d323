// A signature for people. The declared ones are written to give good compile errors, so this keeps
// each parameter's name, and its type only where that can be said plainly.

import ts from 'typescript';
import { builtExports } from '../exports.ts';
import { HELPER_TYPES } from './helper-types.ts';

/** Types that stand for their first argument, with a check or a message added. */
const WRAPPERS = /^(?:NoInfer|Given|Only|OneKind|SameKind|SameType|Checked\w+|\w+Text)$/;

/** Kinds of guard, whose further arguments track what the compiler can prove. */
const GUARDS = /^(?:\w+Guard|GuardOf|Combined)$/;

/** Parameters of the overloads that let a function serve as a callback. */
const FOR_CALLBACKS = /^(?:index|context|list)$/;

/** Members of a union that go without saying: plain text, and a callback's extra arguments. */
const UNSAID = /^(?:Untyped|Incidental|Callback\w+)$/;

const LONGEST_TYPE = 64;
const LINE_WIDTH = 80;

/** A type parameter and what to show for it: itself, or `string` where that is all it means. */
type TypeParameters = ReadonlyMap<string, string>;

let obscure: Set<string> | undefined;

/** The packages' types that the reference does not explain. */
function obscureTypes(): Set<string> {
  const { program, byEntry } = builtExports();
  const declared = program
    .getSourceFiles()
    .filter(({ fileName }) => /\/packages\/[^/]+\/dist\//.test(fileName))
    .flatMap(({ statements }) => [...statements])
    .flatMap((one) =>
      ts.isTypeAliasDeclaration(one) || ts.isInterfaceDeclaration(one) ? one.name.text : [],
    );
  const exported = [...byEntry.values()].flat().map(({ name }) => name);
  return new Set(declared).difference(new Set([...exported, 'Locale'])).union(HELPER_TYPES);
}

const printer = ts.createPrinter({ removeComments: true });
const blankFile = ts.createSourceFile('blank.ts', '', ts.ScriptTarget.Latest);
const print = (node: ts.Node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, blankFile).replace(/\s+/g, ' ');

/** A type in plain terms, or nothing if it has none. */
function plain(node: ts.TypeNode | undefined, parameters: TypeParameters): string | undefined {
  if (!node) return undefined;
  const inner = (child: ts.TypeNode | undefined) => plain(child, parameters);
  if (ts.isParenthesizedTypeNode(node)) return inner(node.type);
  if (ts.isIntersectionTypeNode(node)) return inner(node.types[0]);
  if (ts.isUnionTypeNode(node)) {
    const members = node.types.filter((one) => !UNSAID.test(print(one))).map(inner);
    return members.includes(undefined) ? undefined : [...new Set(members)].join(' | ') || undefined;
  }
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) {
    return inner(node.type);
  }
  if (ts.isArrayTypeNode(node))
    return inner(node.elementType)
      ?.replace(/^.* .*$/, '($&)')
      .concat('[]');
  if (ts.isTypeReferenceNode(node)) {
    const name = print(node.typeName);
    const args = node.typeArguments?.map(inner) ?? [];
    if (WRAPPERS.test(name) && args.length > 0) return args[0];
    if (GUARDS.test(name) && args.length > 0) return args[0] ? `Guard<${args[0]}>` : 'Guard';
    if (parameters.has(name)) return parameters.get(name);
    if (obscure?.has(name) || /^(?:Exclude|Extract|Omit)$/.test(name)) return undefined;
    return args.length === 0 || args.includes(undefined) ? name : `${name}<${args.join(', ')}>`;
  }
  const text = print(node)
    .replaceAll('readonly ', '')
    .replaceAll('"', "'")
    .replace(/(?: \| undefined)?; }/g, ' }');
  const isComputed = /\b(?:extends|keyof|in)\b|\w\[[^\]]/.test(text);
  return isComputed || text.match(/\w+/g)?.some((word) => obscure?.has(word)) ? undefined : text;
}

function overloadOf(node: ts.SignatureDeclaration) {
  const parameters: TypeParameters = new Map(
    node.typeParameters?.map(({ name, constraint }) => [
      name.text,
      constraint?.kind === ts.SyntaxKind.StringKeyword ? 'string' : name.text,
    ]),
  );
  const short = (type: ts.TypeNode | undefined) => {
    const text = plain(type, parameters);
    return text && text.length <= LONGEST_TYPE ? text : undefined;
  };
  return {
    isGeneric: parameters.size > 0,
    names: node.parameters.map(
      (one) =>
        `${one.dotDotDotToken ? '...' : ''}${print(one.name)}${one.questionToken ? '?' : ''}`,
    ),
    types: node.parameters.map(({ type, questionToken }) =>
      questionToken ? short(type)?.replace(/ \| undefined$/, '') : short(type),
    ),
    result: short(node.type),
  };
}

/** A line or a few for each way to call an export. What cannot be called has none. */
export function readableSignatures(entry: string, name: string): string[] {
  obscure ??= obscureTypes();
  const { program, byEntry } = builtExports();
  const checker = program.getTypeChecker();
  const symbol = byEntry.get(entry)?.find((one) => one.name === name);
  if (!symbol) return [];
  const flags =
    ts.NodeBuilderFlags.NoTruncation |
    ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
    ts.NodeBuilderFlags.IgnoreErrors;
  const overloads = checker
    .getTypeOfSymbol(symbol)
    .getCallSignatures()
    .flatMap(
      (one) =>
        checker.signatureToSignatureDeclaration(
          one,
          ts.SyntaxKind.CallSignature,
          undefined,
          flags,
        ) ?? [],
    )
    .map(overloadOf)
    .filter(
      ({ names, types }) =>
        !names.slice(1).some((one) => FOR_CALLBACKS.test(one.replace('?', ''))) &&
        !(types[0] === 'never' && names[0]?.startsWith('...')),
    );

  // Overloads that differ only in their types, as for each kind of string, are one to a reader.
  const groups = Map.groupBy(overloads, ({ names }) => names.join().replaceAll('?', ''));
  return [...groups.values()].map((group) => {
    const alike =
      group[0]?.isGeneric && group[0].names.join() === group.at(-1)?.names.join()
        ? group.slice(0, 1)
        : group;
    const merged = (types: (string | undefined)[]) => {
      const text = types.includes(undefined)
        ? ''
        : [...new Set(types.join(' | ').split(' | '))].join(' | ');
      return text && text.length <= LONGEST_TYPE ? `: ${text}` : '';
    };
    const parameters = (alike.at(-1)?.names ?? []).map(
      (one, index) => one + merged(alike.map(({ types }) => types[index])),
    );
    const result = merged(alike.map((one) => one.result));
    const line = `${name}(${parameters.join(', ')})${result}`;
    return line.length <= LINE_WIDTH
      ? line
      : `${name}(\n  ${parameters.join(',\n  ')},\n)${result}`;
  });
}
