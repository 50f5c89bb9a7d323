// Holds the values of a list to one kind, for the compiler and at run time.

import type { TypeName } from '../../iso/record/kind.ts';
import type { NameOf } from '../../main/convert/kinds.ts';
import { readPeer, readValue } from '../value/read.ts';
import type { Value } from '../value/value.ts';

/**
 * No constraint if `T` is of one kind, and otherwise one that nothing meets. The test is that of
 * `OneKind`, but plain strings and `null` go with any kind.
 */
export type Unmixed<T> = FunctionFor[KindOf<T>] extends (kind: KindOf<T>) => void
  ? unknown
  : 'values of different kinds, such as dates and instants, cannot be compared';

type FunctionFor = { [Name in TypeName]: (kind: Name) => void };
type KindOf<T> = Kinds[NameOf<T>];
interface Kinds extends Omit<{ [Name in TypeName]: Name }, 'zoned'> {
  zoned: 'offset';
  untyped: never;
}

/** Makes a reader that holds each value to the kind of the first that it read. */
export function createPeerReader(): (text: unknown) => Value {
  let first: Value | undefined;
  return (text) => {
    if (first) return readPeer(first, text);
    first = readValue(text);
    return first;
  };
}
