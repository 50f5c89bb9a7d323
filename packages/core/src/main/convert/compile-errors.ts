// Types that put a sentence into a compile error. The compiler prints the name of a type with its
// arguments, so each of these takes the sentence as an argument.

/** Just `Words`. The `Reason` adds nothing to the type, but the compiler's error prints it. */
export type Only<Words, Reason> = Words | Exclude<Reason, string>;

/** Just the string type `T`, with `Advice` that the compiler prints in an error about it. */
export type Hint<T, Advice> = T & (string | Exclude<Advice, string>);

/** No number is one of these, so the compiler's error shows the `Reason`. */
export type Refused<Reason> = number & { readonly '~refused': Reason };

/** The reason for the last overload of a function of two values, which is the one that errors quote. */
export type MixedKinds = 'both values must be of one kind, so convert one of them';
