import type { Study } from '../../src-core/study';
import type { Errand } from './orders';
import { isStopped, type Problem } from './outcome';
import type { OpenIdeal, Topic } from './topic';
import { type Answer, type Task, Work } from './work';

/** Work that takes this many milliseconds is logged. */
const SLOW = 2000;

/** A task, with the words by which the log knows it. */
export type NamedTask = Task & { readonly topic: Topic; readonly name: string; readonly study?: Study };

export function wasStopped(answer: Answer<unknown> | undefined): boolean {
  return !(answer instanceof Work) && isStopped(answer?.problem?.reason);
}

/** A task on an ideal, as a lens has it done. */
export function onIdeal(open: OpenIdeal, name: string, errand: Errand): NamedTask {
  const { study } = open;
  return {
    topic: open,
    study,
    name,
    lane: 'lenses',
    trials: 'trials',
    errand: (isKnown) => ({ ...errand, ideal: isKnown ? undefined : study.ideal }),
  };
}

/** The line of the log for a fault, or for work that was slow. */
export function logLine(
  { name, study }: NamedTask,
  problem: Problem | undefined,
  milliseconds: number,
): string | undefined {
  if (problem?.reason !== 'fault' && milliseconds < SLOW) return undefined;
  const { ideal } = study ?? {};
  const size =
    ideal && ` of ${ideal.name} (${ideal.generators.length} generators, ${ideal.ring.variables.length} variables)`;
  return `${name}${size ?? ''}: ${(milliseconds / 1000).toFixed(1)} s. ${problem?.message ?? ''}\n${problem?.stack ?? ''}`.trim();
}
