import { parentPort } from 'node:worker_threads';
import type { Ideal } from '../../src-core/ideal/ideal';
import { Budget } from '../../src-core/limits';
import { Study } from '../../src-core/study';
import type { Outcome, Progress } from '../protocol';
import { evaluateOperations } from './evaluation';
import { runJob, type JobName, type JobParams } from './jobs';

/** A job on an ideal, which is sent only when it is not the one of the job before; or a file's operations. */
export type Order =
  | { readonly budget: number; readonly ideal?: Ideal; readonly job: JobName; readonly params: JobParams<JobName> }
  | { readonly budget: number; readonly text: string };

export type Report = { readonly progress: Progress } | { readonly outcome: Outcome<unknown> };

const port = parentPort!;
const report = (message: Report): void => port.postMessage(message);
let study: Study | undefined;

port.on('message', (order: Order) => {
  const budget = new Budget(order.budget, (task, share) => report({ progress: { task, share } }));
  if ('text' in order) return report({ outcome: { value: evaluateOperations(order.text, budget) } });
  if (order.ideal) study = new Study(order.ideal);
  study!.budget = budget;
  report({ outcome: runJob(study!, order.job, order.params) });
});
