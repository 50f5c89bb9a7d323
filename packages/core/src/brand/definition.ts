import type { CheckResult } from '../guards/reports/check.ts';
import type { Wording } from '../guards/reports/guard-error.ts';
import type { DetailedGuard, Guard } from '../guards/rules/guard.ts';
import type { Brand, Unbrand } from '../iso/record/brand.ts';
import type {
  DurationString,
  LocalDateTimeString,
  LocalTimeString,
  OffsetDateTimeString,
  ZonedDateTimeString,
} from '../iso/record/strings.ts';
import type { ForeignSchema, StandardProps } from '../schema/standard.ts';

/**
 * A looser {@link Brand}: it takes a plain `T`, but not a `T` of another flavour.
 *
 * @example
 * ```ts
 * type Metres = Flavor<number, 'Metres'>;
 * const height: Metres = 1.8;
 * ```
 */
export type Flavor<T, Name extends string | symbol> = T & {
  // The marks are optional, so a plain value has them.
  readonly '~base'?: Unbrand<T>;
  readonly '~flavor'?: Name;
};

/** The date strings whose text is not in their order. Each can be ordered among its own kind. */
type UnorderedText =
  | LocalTimeString
  | LocalDateTimeString
  | OffsetDateTimeString
  | ZonedDateTimeString
  | DurationString;

type Comparator<T> = [T] extends
  | [LocalTimeString]
  | [LocalDateTimeString]
  | [OffsetDateTimeString | ZonedDateTimeString]
  ? (a: T, b: T) => -1 | 0 | 1
  : [Extract<T, UnorderedText>] extends [never]
    ? [T] extends [string] | [number | bigint] | [boolean] | [Date]
      ? (a: T, b: T) => -1 | 0 | 1
      : unknown
    : unknown;

/** `null` and `undefined` cannot carry a brand, and would vanish from the type under one. */
export type Nil<T> = Extract<T, null | undefined>;

/** A detail of two guards that both must pass; see `DetailedGuard`. */
type JoinedDetail<A, DetailA, B, DetailB> = unknown extends DetailA & DetailB
  ? unknown
  : (unknown extends DetailA ? A : DetailA) & (unknown extends DetailB ? B : DetailB);

/**
 * What {@link defineBrand} returns. `Input` is what its Standard Schema says that it takes.
 * `Exactness` and `Unrefined` are inferred for a brand over a `DetailedGuard`.
 *
 * @example
 * ```ts
 * type Sku = Brand<string, 'Sku'>;
 * const Sku: BrandDefinition<Sku> = defineBrand('Sku', isString);
 * ```
 */
export interface BrandDefinition<T, Input = unknown, Exactness = unknown, Unrefined = unknown> {
  readonly name: string;
  /** Passes a value that is already a `T`: never one that `from` would change. */
  readonly is: unknown extends Exactness & Unrefined
    ? Guard<T>
    : DetailedGuard<T, Exactness, Unrefined>;
  /**
   * Gives the branded value, as the schema outputs it, or throws a `GuardError`, with your message
   * if you give one.
   */
  readonly from: { (value: unknown, wording: Wording | undefined): T; (value: unknown): T };
  /** Gives the branded value or the issues. */
  readonly tryFrom: (value: unknown) => CheckResult<T>;
  /**
   * Narrows as `is` does, or throws a `GuardError`. TypeScript allows the call only on a constant
   * that was declared with its type.
   */
  readonly assert: {
    (value: unknown, wording: Wording | undefined): asserts value is T;
    (value: unknown): asserts value is T;
  };
  /** Gives the same value with its plain type. */
  readonly unwrap: (value: T) => Unbrand<T>;
  /** Compares by content. Two spellings of one date are equal. */
  readonly equals: (a: T, b: T) => boolean;
  /**
   * Orders numbers, bigints, booleans, `Date`s, date strings by time, and other strings by code
   * unit. It cannot be used for other objects, durations or a mix of kinds.
   */
  readonly compare: Comparator<T>;
  /** Makes a narrower brand, whose values keep this one. */
  refine<Name extends string | symbol>(
    name: Name,
    predicate: (value: T) => boolean,
    message: string,
  ): BrandDefinition<Brand<T, Name> | Nil<T>, Input, Exactness, Unrefined>;
  /** Makes a brand that passes this one's output on. A schema may change it, so this brand is lost. */
  pipe<Name extends string | symbol, Output>(
    name: Name,
    next: ForeignSchema<Output>,
  ): BrandDefinition<Brand<Output, Name> | Nil<Output>, Input>;
  /** Makes a brand that passes this one's output on. A guard changes nothing, so both are kept. */
  pipe<Name extends string | symbol, Next, NextExactness = unknown, NextUnrefined = unknown>(
    name: Name,
    next: Guard<Next> | DetailedGuard<Next, NextExactness, NextUnrefined>,
  ): BrandDefinition<
    Brand<T & Next, Name> | Nil<T & Next>,
    Input,
    JoinedDetail<T, Exactness, Next, NextExactness>,
    JoinedDetail<T, Unrefined, Next, NextUnrefined>
  >;
  /** Makes the brand of the values that have both this one and the other. */
  and<Other, OtherExactness = unknown, OtherUnrefined = unknown>(
    other: BrandDefinition<Other, unknown, OtherExactness, OtherUnrefined>,
  ): BrandDefinition<
    T & Other,
    Input,
    JoinedDetail<T, Exactness, Other, OtherExactness>,
    JoinedDetail<T, Unrefined, Other, OtherUnrefined>
  >;
  readonly '~standard': StandardProps<Input, T>;
}
