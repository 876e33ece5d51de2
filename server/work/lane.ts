import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Outcome, Problem, Progress } from '../protocol';
import type { Order, Report } from './worker';

export interface Ticket {
  /** What the work is about, so that it can be dropped when that is stale. */
  readonly owner: object;
  /** The order, given whether the worker's last one had the same owner. */
  order(again: boolean): Order;
  settle(outcome: Outcome<unknown>): void;
}

/** A queue of long work, and the worker thread that does it. Work in progress is stopped by ending the thread. */
export class Lane {
  private worker?: Worker;
  private lastOwner?: WeakRef<object>;
  private running?: Ticket;
  private waiting: Ticket[] = [];

  constructor(
    private readonly megabytes: () => number,
    private readonly onProgress: (progress: Progress | null) => void,
  ) {}

  get busy(): boolean {
    return this.running !== undefined;
  }

  add(ticket: Ticket): void {
    this.waiting.push(ticket);
    this.next();
  }

  /** Ends the chosen tickets with a problem. */
  drop(chosen: (ticket: Ticket) => boolean, problem: Problem): void {
    const dropped = this.waiting.filter(chosen);
    this.waiting = this.waiting.filter((ticket) => !dropped.includes(ticket));
    for (const ticket of dropped) ticket.settle({ problem });
    if (this.running && chosen(this.running)) this.abort(problem);
  }

  private abort(problem: Problem): void {
    void this.worker?.terminate();
    this.worker = this.lastOwner = undefined;
    this.finish({ problem });
  }

  private finish(outcome: Outcome<unknown>): void {
    const ticket = this.running;
    this.running = undefined;
    ticket?.settle(outcome);
    this.next();
    if (!this.running) this.onProgress(null);
  }

  private next(): void {
    if (this.running || !(this.running = this.waiting.shift())) return;
    this.worker ??= this.spawn();
    this.worker.postMessage(this.running.order(this.lastOwner?.deref() === this.running.owner));
    this.lastOwner = new WeakRef(this.running.owner);
    this.onProgress({ task: 'Working', share: 0 });
  }

  private spawn(): Worker {
    const megabytes = this.megabytes();
    const worker = new Worker(join(__dirname, 'worker.js'), { resourceLimits: { maxOldGenerationSizeMb: megabytes } });
    const died = (cause: string): void => {
      if (worker === this.worker)
        this.abort({ reason: 'fault', message: `The computation stopped: ${cause}.`, offersNoncanonical: true });
    };
    worker.on('message', (report: Report) => {
      if (worker !== this.worker) return;
      if ('progress' in report) this.onProgress(report.progress);
      else this.finish(report.outcome);
    });
    worker.on('error', ({ code, message }: NodeJS.ErrnoException) =>
      died(code === 'ERR_WORKER_OUT_OF_MEMORY' ? `it ran out of its ${megabytes} MB of memory` : message),
    );
    worker.on('exit', () => died('its worker ended'));
    worker.unref();
    return worker;
  }
}
