// Which calls give text to `Date`'s parser, and which of their arguments.

import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { propertyTypes } from '../code/arguments.ts';
import { elementsOf, type Kind, kindsAt, kindsOf } from '../code/kinds.ts';
import { type Call, type Origin, originOf, originOfCall } from '../code/origin.ts';
import type { Code } from '../code/rule.ts';
import { methodCallOf, propertyOf } from '../code/syntax.ts';

/** An expression that gives the parser date strings: its own value, or those inside it. */
export interface Parsed {
  readonly node: TSESTree.Node;
  readonly kinds: readonly Kind[];
}

const INTERVAL_ENDS = ['start', 'end'];

/** The methods of a list that give its elements to a callback, as the first argument. */
const ITERATES = /^(?:map|flatMap|forEach|filter|find\w*|some|every|sort|toSorted)$/;

export function parsedBy(code: Code, call: Call): Parsed[] {
  if (call.arguments.length === 0) return [];
  const origin = originOfCall(code, call);
  const parsed = call.arguments
    .filter((argument) => parses(origin, () => expectedType(code, argument)))
    .flatMap((argument) => stringsIn(code, argument));
  return [...parsed, ...parsedByCallback(code, call)];
}

function parses(origin: Origin, parameter: () => ts.Type | undefined): boolean {
  const { library, owner } = origin;
  if (library === 'built-in') return owner === 'DateConstructor';
  if (library === '@date-fns/tz' || library === '@date-fns/utc') return true;
  if (library !== 'date-fns') return false;
  // A parameter that takes only text is for one of date-fns's own parsers, or is a pattern.
  const flags = parameter()?.flags ?? ts.TypeFlags.Unknown;
  return !(flags & (ts.TypeFlags.String | ts.TypeFlags.Unknown | ts.TypeFlags.Any));
}

function expectedType(code: Code, argument: TSESTree.Node): ts.Type | undefined {
  return code.checker.getContextualType(code.compilerNode(argument) as ts.Expression);
}

/** date-fns takes dates alone, in a list, and as the ends of an interval. */
function stringsIn(code: Code, node: TSESTree.Node | null | undefined): Parsed[] {
  if (!node) return [];
  if (node.type === 'SpreadElement') return stringsIn(code, node.argument);
  if (node.type === 'ArrayExpression') return node.elements.flatMap((one) => stringsIn(code, one));
  const ends = INTERVAL_ENDS.map((end) => propertyOf(node, end));
  if (ends.every(Boolean)) return ends.flatMap((end) => stringsIn(code, end));

  const type = code.typeOf(node);
  const typesOfEnds = INTERVAL_ENDS.flatMap((end) => propertyTypes(code, [type], end));
  const inner = [...elementsOf(code, type), ...typesOfEnds];
  return [{ node, kinds: [...kindsAt(code, node), ...inner.flatMap((one) => kindsOf(code, one))] }];
}

/** As in `days.map(Date.parse)` or `days.filter(isWeekend)`. */
function parsedByCallback(code: Code, call: Call): Parsed[] {
  const method = methodCallOf(call);
  const [callback] = call.arguments;
  if (!method || !callback || !ITERATES.test(method.name)) return [];
  const kinds = elementsOf(code, code.typeOf(method.receiver)).flatMap((one) => kindsOf(code, one));
  if (kinds.length === 0) return [];

  const signature = code.typeOf(callback).getCallSignatures().at(-1);
  const [first] = signature?.parameters ?? [];
  const isParser =
    first &&
    parses(originOf(code, signature?.declaration), () => code.checker.getTypeOfSymbol(first));
  return isParser ? [{ node: callback, kinds }] : [];
}
