import type { CancellationToken } from 'vscode-languageserver';
import type { Host } from '../host';
import type { Errand } from './orders';
import { type Attempt, type Outcome, type Problem, type Progress, STALE } from './outcome';
import type { Syzygies } from './parcel';
import type { Pool, Ticket } from './pool';

/** Ending a worker loses all that it knows, so work that nobody wants gets this many milliseconds to finish or be wanted again. */
export const GRACE = 250;

/**
 * The units of work in each trial: a fraction of a second, and a few seconds. Work starts again after each, and shorter
 * trials go first, so in a lane that many topics share, a short computation never waits for a long one.
 */
export const TRIALS = [30_000_000, 400_000_000];

/** What to have a worker do, and where. */
export interface Task {
  readonly topic: object;
  /** The lane in which it has the whole budget. */
  readonly lane: string;
  /** The lane of its trials, if it has any. */
  readonly trials?: string;
  readonly isForPanel?: boolean;
  errand(isKnown: boolean): Errand;
  /** The Betti numbers of its ideal, for a job that turns out to need them. */
  betti?(): Answer<Syzygies>;
}

/** What all work needs. */
export interface Workshop {
  readonly pool: Pool;
  readonly host: Host;
  budget(): number;
}

/** A task on its way through its trials to an outcome. It is stopped when all who wanted it have withdrawn. */
export class Work<T> {
  readonly outcome: Promise<Outcome<T>>;
  private resolve!: (outcome: Outcome<T>) => void;
  private wanted = 0;
  private ticket?: Ticket;
  /** The work on the Betti numbers, while this waits for it. */
  private awaited?: { readonly work: Work<Syzygies>; release(): void };
  private hurried?: { readonly lane: string; readonly rank: number };
  private syzygies?: Syzygies;

  /** `settled` hears of the outcome before anyone who waits for it. */
  constructor(
    private readonly task: Task,
    private readonly workshop: Workshop,
    private readonly settled: (outcome: Outcome<T>) => void,
  ) {
    this.outcome = new Promise((resolve) => (this.resolve = resolve));
    this.enter(task.trials ? 0 : TRIALS.length);
  }

  get progress(): Progress | undefined {
    return (this.awaited?.work ?? this.ticket)?.progress;
  }

  /** Keeps it going until the function that this returns is called. */
  hold(): () => void {
    this.wanted++;
    return () => void this.workshop.host.after(GRACE, () => --this.wanted === 0 && this.stop());
  }

  /** The outcome. Without a token it is wanted for good. */
  want(token?: CancellationToken): Promise<Outcome<T>> {
    const release = this.hold();
    token?.onCancellationRequested(release);
    return this.outcome;
  }

  /** Gives it the whole budget now, in a lane of its own, unless it is already running on that. */
  hurry(lane: string): void {
    const { ticket, hurried } = this;
    if (!ticket || hurried || (ticket.rank === TRIALS.length && ticket.progress)) return;
    this.hurried = { lane, rank: ticket.rank };
    this.withdraw();
    this.enter(TRIALS.length);
  }

  /** Puts it back where it was before it was hurried. */
  relax(): void {
    const { ticket, hurried } = this;
    if (!ticket || !hurried) return;
    this.hurried = undefined;
    this.withdraw();
    this.enter(hurried.rank);
  }

  stop(problem: Problem = STALE): void {
    if (!this.ticket && !this.awaited) return;
    this.withdraw();
    this.end({ problem });
  }

  private enter(rank: number): void {
    const { task, syzygies, workshop } = this;
    const ticket: Ticket = (this.ticket = {
      topic: task.topic,
      lane: rank < TRIALS.length ? task.trials! : (this.hurried?.lane ?? task.lane),
      rank,
      isForPanel: task.isForPanel,
      order: (isKnown) => ({ ...task.errand(isKnown), syzygies, budget: workshop.budget(), trial: TRIALS[rank] }),
      settle: (attempt) => this.ticket === ticket && this.tried(attempt as Attempt<T>, rank),
    });
    workshop.pool.add(ticket);
  }

  private tried(attempt: Attempt<T>, rank: number): void {
    this.ticket = undefined;
    if (!('lacks' in attempt)) return this.end(attempt);
    if (attempt.lacks === 'budget') return this.enter(rank + 1);
    const resume = ({ value, problem }: Outcome<Syzygies>): void => {
      [this.awaited, this.syzygies] = [undefined, value];
      if (problem) this.end({ problem });
      else this.enter(rank);
    };
    const betti = this.task.betti!();
    if (!(betti instanceof Work)) return resume(betti);
    this.awaited = { work: betti, release: betti.hold() };
    void betti.outcome.then((outcome) => this.awaited && resume(outcome));
  }

  private withdraw(): void {
    const { ticket, awaited } = this;
    this.ticket = this.awaited = undefined;
    awaited?.release();
    this.workshop.pool.drop((other) => other === ticket, STALE);
  }

  private end(outcome: Outcome<T>): void {
    this.settled(outcome);
    this.resolve(outcome);
  }
}

/** An outcome, or the work that will give it. */
export type Answer<T> = Outcome<T> | Work<T>;
