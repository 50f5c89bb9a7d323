// Runs in a process of its own, so that no contestant shapes how the engine compiles another:
// `node measure.ts MODE TASK CONTESTANT` prints one measurement as JSON.

import { createHash } from 'node:crypto';
import { TASKS } from './tasks.ts';

const WARM_UP_MILLISECONDS = 250;
const SAMPLE_MILLISECONDS = 5;
const SAMPLES = 80;
/** A task whose one pass is slow gets fewer samples. */
const SAMPLING_MILLISECONDS = 1000;
const FEWEST_SAMPLES = 5;

const [mode = '', taskName = '', contestant = ''] = process.argv.slice(2);
const task = TASKS[taskName];
const load = task?.contestants[contestant];
if (!task || !load) throw new Error(`no contestant "${contestant}" in a task "${taskName}"`);

const inputs = await task.inputs();
const loadStart = performance.now();
const work = await load();
const loadNanoseconds = (performance.now() - loadStart) * 1e6;
let checksum = 0;

/** Reading a character makes the engine join a string that it has kept in pieces. */
function runOnce(): void {
  let sum = 0;
  for (let index = 0; index < inputs.length; index++) {
    const answer = work(inputs[index]);
    sum += typeof answer === 'string' ? answer.charCodeAt(answer.length - 1) : answer ? 1 : 0;
  }
  checksum ^= sum;
}

/** Runs whole passes over the inputs until `isDone`, and gives the nanoseconds per call. */
function time(isDone: (calls: number, milliseconds: number) => boolean): number {
  const start = performance.now();
  let calls = 0;
  do {
    runOnce();
    calls += inputs.length;
  } while (!isDone(calls, performance.now() - start));
  return ((performance.now() - start) * 1e6) / calls;
}

const digestOf = (answers: unknown[]) =>
  createHash('sha256').update(JSON.stringify(answers)).digest('hex');

const MODES = {
  /** The fastest of many samples, once the engine is warm: a busy machine only ever adds time. */
  warm() {
    time((_, elapsed) => elapsed > WARM_UP_MILLISECONDS);
    const samples: number[] = [];
    const end = performance.now() + SAMPLING_MILLISECONDS;
    while (samples.length < (performance.now() < end ? SAMPLES : FEWEST_SAMPLES)) {
      samples.push(time((_, elapsed) => elapsed > SAMPLE_MILLISECONDS));
    }
    const nanoseconds = Math.min(...samples);
    return { nanoseconds, answers: digestOf(inputs.map((input) => work(input))) };
  },

  /** The import of the library, in a process that has loaded none. */
  load: () => ({ nanoseconds: loadNanoseconds, answers: digestOf([work(inputs[0])]) }),

  /** The first call of the process, after the library is imported. */
  cold() {
    const start = performance.now();
    const answer = work(inputs[0]);
    return { nanoseconds: (performance.now() - start) * 1e6, answers: digestOf([answer]) };
  },

  /** The cost per call and the process's memory after one million calls, and after five million more. */
  scale() {
    time((_, elapsed) => elapsed > WARM_UP_MILLISECONDS);
    return [1e6, 5e6].map((count) => {
      const nanoseconds = time((calls) => calls >= count);
      gc?.();
      return { count, nanoseconds, residentBytes: process.memoryUsage.rss() };
    });
  },
};

export type Mode = keyof typeof MODES;
export type Measurement<Name extends Mode> = ReturnType<(typeof MODES)[Name]>;

console.log(JSON.stringify({ measurement: MODES[mode as Mode](), checksum }));
