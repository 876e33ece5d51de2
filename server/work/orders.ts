import type { Ideal } from '../../src-core/ideal/ideal';
import { bettiNumbers } from '../../src-core/koszul/betti';
import type { BettiNumbers } from '../../src-core/koszul/betti-degree';
import { calculate, type Calculation } from '../../src-core/language/calculation';
import { Budget, Refusal } from '../../src-core/limits';
import type { Study } from '../../src-core/study';
import { computeRow, idealOf, type Row, type RowSource } from '../../src-core/tables/row';
import { editorStudy } from './editor-study';
import { type JobName, type JobParams, runJob } from './jobs';
import { type Attempt, attemptOf, LacksBetti, type Progress } from './outcome';
import { atOnce, packed, packedSyzygies, type Syzygies, unpackedSyzygies, unpacking } from './parcel';

/** The ideal is sent only when it is not that of the worker's last order, and its Betti numbers only when they were lacking. */
interface OnIdeal {
  readonly ideal?: Ideal;
  readonly syzygies?: Syzygies;
}

/**
 * A job; the Betti numbers, for all jobs to share; a calculation; some rows of a table, each with a budget of its own;
 * one row, whose refusal is that of the order; or the ideal of one row.
 */
export type Errand =
  | (OnIdeal & { readonly job: JobName; readonly params: JobParams<JobName> })
  | (OnIdeal & { readonly betti: true })
  | { readonly calculation: Calculation }
  | { readonly rows: readonly RowSource[] }
  | { readonly row: RowSource }
  | { readonly idealOfRow: RowSource };

/** `budget` is the user's, and `trial` the units after which to give up for now. */
export type Order = Errand & { readonly budget: number; readonly trial?: number };

export type Reply = { readonly progress: Progress } | { readonly attempt: Attempt<unknown> };

function rowOrRefusal(source: RowSource, budget: Budget): Row {
  const { row, error } = computeRow(source, budget);
  if (error) throw new Refusal(error.reason ?? 'unsupported', error.message);
  return row;
}

/** Does an errand, in a worker or in the server. Only the first two kinds need a study. */
export function runErrand(errand: Errand, budget: Budget, study?: Study): unknown {
  if (study) study.budget = budget;
  if ('job' in errand) return runJob(study!, errand.job, errand.params);
  if ('betti' in errand) return packedSyzygies(bettiNumbers(study!));
  if ('calculation' in errand) return calculate(errand.calculation, budget);
  if ('rows' in errand) return errand.rows.map((source) => computeRow(source, budget.renewed()));
  if ('row' in errand) return rowOrRefusal(errand.row, budget);
  const ideal = idealOf(errand.idealOfRow, budget);
  if ('code' in ideal) throw new Refusal(ideal.reason ?? 'unsupported', ideal.message);
  return ideal;
}

function borrowed(syzygies: Syzygies | undefined): BettiNumbers {
  if (!syzygies) throw new LacksBetti();
  return unpackedSyzygies(syzygies);
}

/** A worker's side of the exchange, in any host. Each order gets some reports of progress, and then one attempt. */
export function serveOrders(reply: (reply: Reply) => void): (order: Order) => void {
  let study: Study | undefined;
  return (sent) => {
    const order = atOnce(unpacking(sent));
    if ('job' in order || 'betti' in order) {
      if (order.ideal) study = editorStudy(order.ideal);
      study!.borrowSyzygies = 'job' in order ? () => borrowed(order.syzygies) : undefined;
    } else study = undefined;
    const budget = new Budget(order.budget, (task, share) => reply({ progress: { task, share } }), order.trial);
    reply({ attempt: attemptOf(() => packed(runErrand(order, budget, study))) });
  };
}
