import { Refusal, type RefusalReason, TrialOver } from '../../src-core/limits';

export interface Problem {
  /** `stale`: the text has changed since the question was asked. */
  readonly reason: RefusalReason | 'stale';
  readonly message: string;
  readonly offersNoncanonical?: boolean;
  /** Where a fault arose, for the log. */
  readonly stack?: string;
}

export type Outcome<T> =
  { readonly value: T; readonly problem?: undefined } | { readonly value?: undefined; readonly problem: Problem };

export const STALE: Problem = { reason: 'stale', message: 'The text has changed.' };
export const CANCELLED: Problem = { reason: 'cancelled', message: 'The computation was cancelled.' };

/** An outcome, or what a try lacked to reach one: a larger budget, or the Betti numbers of its ideal. */
export type Attempt<T> = Outcome<T> | { readonly lacks: 'budget' | 'betti' };

/** Ends a job that needs the Betti numbers in a worker that has not been given them. */
export class LacksBetti extends Error {}

/** The result of a computation as plain data, whatever it throws. */
export function attemptOf<T>(compute: () => T): Attempt<T> {
  try {
    return { value: compute() };
  } catch (error) {
    if (error instanceof TrialOver) return { lacks: 'budget' };
    if (error instanceof LacksBetti) return { lacks: 'betti' };
    if (error instanceof Refusal)
      return {
        problem: { reason: error.reason, message: error.message, offersNoncanonical: error.offersNoncanonical },
      };
    const message = `Sylvan failed here, which is a fault in it: ${String(error)}`;
    return { problem: { reason: 'fault', message, stack: (error as Error).stack } };
  }
}

export interface Progress {
  readonly task: string;
  /** The part of the budget that is spent. */
  readonly share: number;
}

/** Whether work came to nothing for a cause that trying again may mend. */
export function isStopped(reason: Problem['reason'] | undefined): boolean {
  return reason === 'cancelled' || reason === 'fault';
}
