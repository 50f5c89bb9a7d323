import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { elementsOf, membersOf } from './kinds.ts';
import { originOfCall } from './origin.ts';
import { type OurFunction, ourFunctionAt } from './our-functions.ts';
import type { Code } from './rule.ts';
import { methodCallOf } from './syntax.ts';

/** One of our functions applied to a value: directly, through `tryConvert`, or as a callback. */
export interface Use extends OurFunction {
  readonly call: TSESTree.CallExpression;
  /** The types that its first argument may have. */
  readonly valueTypes: readonly ts.Type[];
  /** Its arguments, the value first. A callback has none. */
  readonly args: readonly TSESTree.Node[];
}

export function useOf(code: Code, call: TSESTree.CallExpression): Use | undefined {
  const callee = ourFunctionAt(code, call.callee);
  if (!callee) {
    const mapping = mappingOf(code, call);
    const callback = mapping && ourFunctionAt(code, mapping.callback);
    return callback && { ...callback, call, valueTypes: mapping.itemTypes, args: [] };
  }
  const [first, ...rest] = call.arguments;
  const isWrapped = callee.name === 'tryConvert' && first;
  const used = isWrapped ? ourFunctionAt(code, first) : callee;
  const args = isWrapped ? rest : call.arguments;
  return used && args[0] && { ...used, call, valueTypes: [code.typeOf(args[0])], args };
}

/** A built-in call that hands each item of a list to a callback. */
export interface Mapping {
  readonly callback: TSESTree.Node;
  readonly itemTypes: readonly ts.Type[];
  /** Whether the callback is given an index and no list after it. */
  readonly givesBareIndex: boolean;
}

const LIST_METHODS = /^(?:map|flatMap|filter|find(?:Last)?(?:Index)?|some|every)$/;

export function mappingOf(code: Code, call: TSESTree.CallExpression): Mapping | undefined {
  const method = methodCallOf(call);
  if (!method) return undefined;
  const takesList = /^(?:from|fromAsync|groupBy)$/.test(method.name);
  if (!takesList && !LIST_METHODS.test(method.name)) return undefined;
  const list = takesList ? call.arguments[0] : method.receiver;
  const callback = call.arguments[takesList ? 1 : 0];
  const { library, owner } = originOfCall(code, call);
  if (!list || !callback || library !== 'built-in') return undefined;
  const givesBareIndex = takesList || owner === 'IteratorObject';
  return { callback, itemTypes: itemsOf(code, code.typeOf(list)), givesBareIndex };
}

/** The items of an array, or of a `Set` or an iterator, which have them as their first type argument. */
function itemsOf(code: Code, list: ts.Type): ts.Type[] {
  const elements = elementsOf(code, list);
  if (elements.length > 0) return elements;
  return membersOf(code, list).flatMap((member) => {
    const isIterable = /^(?:(?:Readonly)?Set|Generator)$|Itera(?:ble|tor)/.test(
      member.getSymbol()?.name ?? '',
    );
    return isIterable ? code.checker.getTypeArguments(member as ts.TypeReference).slice(0, 1) : [];
  });
}
