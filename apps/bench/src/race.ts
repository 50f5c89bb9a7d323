import { execFileSync } from 'node:child_process';
import { SYSTEM_ZONE } from './inputs.ts';
import type { Measurement, Mode } from './measure.ts';
import type { Task } from './task.ts';

/** Other work on the machine only ever slows a process, so the best of a few is kept. */
const ROUNDS = 3;

/** A process loads a library or makes a first call only once, so there it takes more processes. */
const LOADING_ROUNDS = 15;

/** The nanoseconds per call of datebrand, and of each peer from the fastest. */
export interface Result {
  readonly title: string;
  readonly target: Task['target'];
  readonly ours: number;
  readonly peers: readonly { readonly name: string; readonly nanoseconds: number }[];
}

function measure<Name extends Mode>(
  mode: Name,
  taskName: string,
  contestant: string,
): Measurement<Name> {
  const script = `${import.meta.dirname}/measure.ts`;
  const output = execFileSync(
    process.execPath,
    ['--expose-gc', script, mode, taskName, contestant],
    {
      env: { ...process.env, TZ: SYSTEM_ZONE },
      encoding: 'utf8',
    },
  );
  return JSON.parse(output).measurement;
}

/** How a contestant fares over millions of calls, in the process that was quickest overall. */
export function scale(taskName: string, contestant: string): Measurement<'scale'> {
  const total = (steps: Measurement<'scale'>) =>
    steps.reduce((sum, step) => sum + step.nanoseconds, 0);
  return Array.from({ length: ROUNDS }, () => measure('scale', taskName, contestant)).reduce(
    (best, run) => (total(run) < total(best) ? run : best),
  );
}

/** Times every contestant of a task, and throws if any answers differently from datebrand. */
export function race(mode: 'warm' | 'cold', taskName: string, task: Task): Result {
  const best = new Map<string, number>();
  let expected: string | undefined;
  for (
    let round = 0;
    round < (task.timesLoading || mode === 'cold' ? LOADING_ROUNDS : ROUNDS);
    round++
  ) {
    for (const name of Object.keys(task.contestants)) {
      const { nanoseconds, answers } = measure(task.timesLoading ? 'load' : mode, taskName, name);
      expected ??= answers;
      if (answers !== expected) throw new Error(`${name} gives other answers in ${taskName}`);
      best.set(name, Math.min(nanoseconds, best.get(name) ?? nanoseconds));
    }
  }
  return {
    title: mode === 'cold' ? `${task.title}, first call` : task.title,
    target: mode === 'cold' ? task.firstCall : task.target,
    ours: best.get('datebrand') ?? Number.NaN,
    peers: [...best]
      .filter(([name]) => name !== 'datebrand')
      .map(([name, nanoseconds]) => ({ name, nanoseconds }))
      .sort((a, b) => a.nanoseconds - b.nanoseconds),
  };
}
