import type { NamedZoneSource } from './source.ts';

type ZonedClass = new (epochNanoseconds: bigint, timeZone: string) => object;
type Member<Result> = (this: object, ...args: unknown[]) => Result;

/** A bound function or a proxy prints as native code too, but without its name. */
function isNative(work: unknown, name: string): boolean {
  const text = typeof work === 'function' ? Function.prototype.toString.call(work) : '';
  return text.includes(`${name}() {`) && /\{\s*\[native code]\s*\}$/.test(text);
}

/** A method or a getter, if it is the runtime's own. */
function nativeMember<Result>(owner: ZonedClass, name: string): Member<Result> | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(owner.prototype, name);
  const member = descriptor?.get ?? descriptor?.value;
  return isNative(member, name) ? member : undefined;
}

/**
 * A zone's rules from Temporal, which knows its changes exactly and needs no formatter. Only the
 * runtime's own will do, since a polyfill or a test's fake may have other data than `Intl`, or
 * none. Its members are held from here on, so that one which is replaced later is never called.
 */
export function temporalSource(timeZone: string): NamedZoneSource | undefined {
  const Zoned = (globalThis as { Temporal?: { ZonedDateTime?: ZonedClass } }).Temporal
    ?.ZonedDateTime;
  if (!Zoned || !isNative(Zoned, 'ZonedDateTime')) return undefined;
  const idOf = nativeMember<string>(Zoned, 'timeZoneId');
  const nanosecondsAhead = nativeMember<number>(Zoned, 'offsetNanoseconds');
  const millisecondsOf = nativeMember<number>(Zoned, 'epochMilliseconds');
  const transitionOf = nativeMember<object | null>(Zoned, 'getTimeZoneTransition');
  if (!idOf || !nanosecondsAhead || !millisecondsOf || !transitionOf) return undefined;

  const at = (epochSeconds: number) => new Zoned(BigInt(epochSeconds) * BigInt(1e9), timeZone);
  try {
    const name = idOf.call(at(0));
    return {
      ownName: () => name,
      offsetAt: (epochSeconds) => (nanosecondsAhead.call(at(epochSeconds)) / 1e9) | 0,
      nextChange(from) {
        const change = transitionOf.call(at(from), 'next');
        return change ? millisecondsOf.call(change) / 1000 : undefined;
      },
      asksBeforeLearning: 2,
    };
  } catch {
    // Temporal does not know the name. `Intl` knows a few that IANA has withdrawn.
    return undefined;
  }
}
