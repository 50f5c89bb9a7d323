/** Loads a library and gives its fastest route from an input to the answer. */
export type Contestant<Input> = () => Promise<(input: Input) => string | boolean | null>;

/** How many times as fast as one peer datebrand means to be. */
interface Target {
  readonly peer: string;
  readonly ratio: number;
}

/** One piece of work that every contestant does on the same inputs. */
export interface Task<Input = unknown> {
  readonly title: string;
  inputs(): Input[] | Promise<Input[]>;
  /** The one named `datebrand` is measured against the others. */
  readonly contestants: { readonly datebrand: Contestant<Input> } & Record<
    string,
    Contestant<Input>
  >;
  /** Whether the work is loading the library. A task's file must therefore load none itself. */
  readonly timesLoading?: boolean;
  readonly target?: Target;
  /** Set if a process's first call is timed too. */
  readonly firstCall?: Target;
}

/** Checks a task against the type of its inputs, then lets it sit in a list with others. */
export function task<Input>(definition: Task<Input>): Task {
  return definition as Task;
}
