import { Refusal } from '../../src-core/limits';
import { errorOfRow, refusedRow, type RowResult, type RowSource } from '../../src-core/tables/row';
import { NODE_HOST } from '../node/host';
import type { Outcome } from '../work/outcome';
import { Pool, type Ticket } from '../work/pool';

/** A worker's heap, which is about what Node gives the other commands. */
const MEGABYTES = 4096;
/** Rows go to a worker in batches of about this many milliseconds, so that cheap ones share the cost of a message. */
const BATCH_TIME = 40;
const LARGEST_BATCH = 500;

/** Computes rows on several workers, which are started as they are needed. */
export class RowPool {
  /** How many rows to give a worker at once, by the pace of the last batch. */
  batchSize = 1;
  private readonly pool = new Pool(NODE_HOST, () => MEGABYTES);
  /** The lanes that are free. */
  private readonly idle: string[];
  private readonly waiting: ((lane: string) => void)[] = [];

  constructor(
    size: number,
    private readonly budget: number,
  ) {
    this.idle = Array.from({ length: size }, (_, lane) => String(lane));
  }

  async compute(rows: readonly RowSource[]): Promise<RowResult[]> {
    const lane = await this.take();
    const start = performance.now();
    const { value, problem } = await new Promise<Outcome<unknown>>((settle) =>
      this.pool.add({
        topic: this,
        lane,
        rank: 0,
        order: () => ({ budget: this.budget, rows }),
        settle: settle as Ticket['settle'],
      }),
    );
    const pace = Math.floor((BATCH_TIME * rows.length) / (performance.now() - start));
    this.batchSize = Math.max(1, Math.min(pace, 4 * rows.length, LARGEST_BATCH));
    this.release(lane);
    if (!problem) return value as RowResult[];
    // The worker died, perhaps for want of memory. Only the row that did it is refused.
    if (rows.length > 1) return (await Promise.all(rows.map((row) => this.compute([row])))).flat();
    return [refusedRow(rows[0], errorOfRow(rows[0], new Refusal('fault', problem.message)))];
  }

  /** Waits until a worker is free, so that the next batch is sized by the latest pace. */
  async hasRoom(): Promise<void> {
    this.release(await this.take());
  }

  private async take(): Promise<string> {
    return this.idle.pop() ?? new Promise((resolve) => this.waiting.push(resolve));
  }

  private release(lane: string): void {
    const next = this.waiting.shift();
    if (next) next(lane);
    else this.idle.push(lane);
  }

  close(): void {
    this.pool.close();
  }
}
