import type { CancellationToken } from 'vscode-languageserver';
import type { Ideal } from '../../src-core/ideal/ideal';
import { Budget, LIMITS } from '../../src-core/limits';
import type { Outcome, Problem, Progress } from '../protocol';
import type { Evaluation } from './evaluation';
import { runJob, type JobName, type JobParams, type JobResult } from './jobs';
import { Lane, type Ticket } from './lane';
import { Subjects, type Subject } from './subjects';

/** Lenses, the panel and operations on ideals do not wait for each other. */
export type LaneName = 'editor' | 'panel' | 'operations';

/** The units of work that the server does itself at one time: some tens of milliseconds. */
const QUICK_WORK = 5_000_000;
/** How long a hover or a completion waits for the worker, in milliseconds. */
const PATIENCE = 1000;

export const STALE: Problem = { reason: 'stale', message: 'The text has changed.' };
const CANCELLED: Problem = { reason: 'cancelled', message: 'The computation was cancelled.' };

export interface EngineHost {
  budget(): number;
  workerMegabytes(): number;
  progress(lane: LaneName, progress: Progress | null): void;
}

/** Answers questions about ideals: at once where that is cheap, and otherwise from a worker. */
export class Engine {
  readonly subjects = new Subjects();
  private readonly lanes: Record<LaneName, Lane>;

  constructor(private readonly host: EngineHost) {
    const lane = (name: LaneName): Lane => new Lane(host.workerMegabytes, (progress) => host.progress(name, progress));
    this.lanes = { editor: lane('editor'), panel: lane('panel'), operations: lane('operations') };
  }

  fullBudget(): Budget {
    return new Budget(this.host.budget());
  }

  quickBudget(): Budget {
    return new Budget(Math.min(this.host.budget(), QUICK_WORK / LIMITS.work));
  }

  /** The answer, if it is cheap. */
  quick<N extends JobName>(
    subject: Subject,
    job: N,
    params: JobParams<N>,
    budget: Budget = this.quickBudget(),
  ): Outcome<JobResult<N>> | undefined {
    const { kind, degree, to } = (params ?? {}) as Record<string, unknown>;
    const key = `${job} ${kind}`;
    if (subject.heavy.has(key)) return undefined;
    subject.study.budget = budget;
    const outcome = runJob(subject.study, job, params);
    if (outcome.problem?.reason !== 'work') return outcome;
    // A job about one degree says nothing of the cost at another.
    if (!degree && !to) subject.heavy.add(key);
    return undefined;
  }

  /** The answer, however long it takes. Long work goes to the panel's lane. */
  ask<N extends JobName>(
    subject: Subject,
    job: N,
    params: JobParams<N>,
    token?: CancellationToken,
  ): Promise<Outcome<JobResult<N>>> {
    const outcome = this.quick(subject, job, params);
    return outcome ? Promise.resolve(outcome) : this.send('panel', subject, job, params, token);
  }

  /** The answer if it is cheap, or if an idle worker finds it within a second. */
  async soon<N extends JobName>(
    subject: Subject,
    job: N,
    params: JobParams<N>,
  ): Promise<Outcome<JobResult<N>> | undefined> {
    const outcome = this.quick(subject, job, params);
    if (outcome || this.lanes.editor.busy) return outcome;
    const answer = this.remembered(subject, job, params, new Budget(0));
    if (!(answer instanceof Promise)) return answer;
    return Promise.race([
      answer,
      new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), PATIENCE).unref()),
    ]);
  }

  /** The answer if it is known or cheap, and otherwise the promise of it. It is kept for as long as the subject is. */
  remembered<N extends JobName>(
    subject: Subject,
    job: N,
    params: JobParams<N>,
    budget: Budget,
  ): Outcome<JobResult<N>> | Promise<Outcome<JobResult<N>>> {
    const key = `${job} ${JSON.stringify(params)}`;
    const known = subject.answers.get(key) as Outcome<JobResult<N>> | Promise<Outcome<JobResult<N>>> | undefined;
    const answer =
      known ??
      this.quick(subject, job, params, budget) ??
      this.send('editor', subject, job, params).then((outcome) => {
        if (outcome.problem === STALE) subject.answers.delete(key);
        else subject.answers.set(key, outcome);
        return outcome;
      });
    subject.answers.set(key, answer);
    return answer;
  }

  /** Works out a file's operations. `owner` stands for this state of its definitions. */
  evaluate(owner: object, text: string): Promise<Outcome<Evaluation>> {
    return this.enqueue('operations', { owner, order: () => ({ budget: this.host.budget(), text }) });
  }

  /** Stops all work but that on these ideals and evaluations. */
  keep(ideals: readonly Ideal[], evaluations: readonly object[]): void {
    const kept = new Set<object>([...this.subjects.keep(ideals), ...evaluations]);
    for (const lane of Object.values(this.lanes)) lane.drop(({ owner }) => !kept.has(owner), STALE);
  }

  cancel(): void {
    for (const lane of Object.values(this.lanes)) lane.drop(() => true, CANCELLED);
  }

  /** Forgets the answers that were problems, so that they are tried again. With `restart`, so is work under way. */
  retry(restart: boolean): void {
    for (const lane of Object.values(this.lanes)) lane.drop(() => restart, STALE);
    for (const { answers } of this.subjects.all) {
      for (const [key, answer] of answers) if (!(answer instanceof Promise) && answer.problem) answers.delete(key);
    }
  }

  private send<N extends JobName>(
    lane: LaneName,
    subject: Subject,
    job: N,
    params: JobParams<N>,
    token?: CancellationToken,
  ): Promise<Outcome<JobResult<N>>> {
    const order: Ticket['order'] = (again) => ({
      budget: this.host.budget(),
      ideal: again ? undefined : subject.study.ideal,
      job,
      params,
    });
    return this.enqueue(lane, { owner: subject, order }, token);
  }

  private enqueue<T>(lane: LaneName, work: Omit<Ticket, 'settle'>, token?: CancellationToken): Promise<Outcome<T>> {
    return new Promise((resolve) => {
      const ticket = { ...work, settle: (outcome: Outcome<unknown>) => resolve(outcome as Outcome<T>) };
      this.lanes[lane].add(ticket);
      // Ending the worker loses all that it knows, so work that is nearly done gets a moment to finish.
      token?.onCancellationRequested(() =>
        setTimeout(() => this.lanes[lane].drop((other) => other === ticket, STALE), 250).unref(),
      );
    });
  }
}
