import { availableParallelism } from 'node:os';
import { Option } from 'commander';
import { bindingsText } from '../../src-core/language/loops';
import { diagnostic } from '../../src-core/language/syntax/diagnostics';
import { grouped } from '../../src-core/limits';
import { DOCUMENT_END, DOCUMENT_START } from '../../src-core/render/formats/latex/page';
import { TABLE_WRITERS, type TableFormat, type TableWriter } from '../../src-core/render/formats/table';
import { IDLE_STANDALONE } from '../../src-core/reports/report';
import type { RowResult } from '../../src-core/tables/row';
import { Failure, STATUS } from './failure';
import { FLAGS, formatFlag, jsonFlag, numberOption } from './flags';
import { messageOf, type InputOptions } from './input';
import { complain, printLines } from './output';
import { RowPool } from './row-pool';
import { graphRows, idealRows, type Pending, type TableInput } from './table-input';

interface TableOptions extends InputOptions {
  readonly json?: boolean;
  readonly format?: TableFormat;
  readonly graph6?: boolean;
  readonly standalone?: boolean;
  readonly header?: boolean;
  readonly jobs?: number;
}

export function tableFlags(): Option[] {
  return [
    jsonFlag(),
    formatFlag(['text', 'csv', 'latex']),
    new Option('--graph6', 'read a graph from each line, in nauty’s format').conflicts('ideal'),
    new Option('--no-header', 'print only the rows').conflicts('standalone'),
    FLAGS.standalone.option(),
    numberOption(
      '--jobs <n>',
      'how many cores to use (default: all)',
      'a whole number from 1 to 1024',
      (n) => Number.isInteger(n) && n >= 1 && n <= 1024,
    ),
  ];
}

/** Each worker may be this many batches ahead of the output, which bounds memory while one row takes long. */
const MOST_AHEAD = 16;

/** A count of the rows on standard error, if that is a terminal. It is wiped before anything else is written. */
class Counter {
  done = 0;
  private shown = false;
  private readonly timer = process.stderr.isTTY ? setInterval(() => this.show(), 300) : undefined;

  constructor(private readonly total: number) {}

  wipe(): void {
    if (this.shown) process.stderr.write('\r\x1b[K');
    this.shown = false;
  }

  stop(): void {
    clearInterval(this.timer);
    this.wipe();
  }

  private show(): void {
    process.stderr.write(
      `\r\x1b[K${grouped(this.done)}${this.total < Infinity ? ` of ${grouped(this.total)}` : ''} rows`,
    );
    this.shown = true;
  }
}

/** Prints the rows in order, each batch as soon as it and those before it are done. */
class TablePrinter {
  status: Failure['status'] = STATUS.done;
  /** The tables of which a row has been warned. */
  private readonly warned = new Set<object>();
  private writer?: TableWriter;
  private readonly format: TableFormat;
  private readonly whole: boolean;

  constructor(
    private readonly file: string,
    private readonly input: TableInput,
    private readonly options: TableOptions,
  ) {
    this.format = options.json ? 'json' : (options.format ?? 'text');
    this.whole = this.format === 'latex' && options.standalone === true;
    if (options.standalone && !this.whole) complain([`warning: ${IDLE_STANDALONE}`]);
  }

  print(batch: readonly Pending[], results: readonly RowResult[]): void {
    const writer = this.started(batch[0].source.name);
    printLines(results.flatMap(({ row }) => writer.lines(row)));
    results.forEach(({ row, error }, at) => {
      const values = bindingsText(Object.entries(row.parameters));
      const { source, locate } = batch[at];
      if (row.warning && 'table' in source && this.warned.size < this.warned.add(source.table).size)
        complain([
          messageOf(
            this.file,
            locate(diagnostic('index-gap', source.table.statement.expression, `At ${values}: ${row.warning}`)),
          ),
        ]);
      if (!error) return;
      const message = values && !error.message.startsWith('At ') ? `At ${values}: ${error.message}` : error.message;
      complain([messageOf(this.file, locate({ ...error, message }))]);
      if (this.status !== STATUS.input) this.status = error.code === 'past-limit' ? STATUS.refused : STATUS.input;
    });
  }

  finish(): void {
    const { foot } = this.started('');
    if (this.options.header) printLines([...foot, ...(this.whole ? [DOCUMENT_END] : [])]);
  }

  /** Where the names are not known beforehand, the first one sets the width of their column. */
  private started(firstName: string): TableWriter {
    if (this.writer) return this.writer;
    const { parameters, nameWidth } = this.input;
    this.writer = TABLE_WRITERS[this.format]({
      parameters,
      nameWidth: nameWidth || Math.min(40, firstName.length),
      isBare: !this.options.header,
    });
    if (this.options.header) printLines([...(this.whole ? DOCUMENT_START : []), ...this.writer.head]);
    return this.writer;
  }
}

export async function table(file: string, options: TableOptions): Promise<void> {
  const input = options.graph6 ? graphRows(file, options) : idealRows(file, options);
  const jobs = options.jobs ?? availableParallelism();
  const [pool, printer, counter] = [
    new RowPool(jobs, options.budget),
    new TablePrinter(file, input, options),
    new Counter(input.count),
  ];
  // Each promise is kept when its batch and all before it have been printed.
  const printed: Promise<void>[] = [];
  const send = async (batch: readonly Pending[]): Promise<void> => {
    const [before, results] = [printed.at(-1), pool.compute(batch.map(({ source }) => source))];
    void results.then(({ length }) => (counter.done += length));
    const mine = Promise.all([results, before]).then(([rows]) => {
      counter.wipe();
      printer.print(batch, rows);
    });
    // A failure to write is met where the promise is awaited.
    mine.catch(() => undefined);
    if (printed.push(mine) >= MOST_AHEAD * jobs) await printed.shift();
    await pool.hasRoom();
  };
  try {
    for await (const part of input.rows) {
      let batch: Pending[] = [];
      for (const pending of part) {
        if (batch.push(pending) < pool.batchSize) continue;
        await send(batch);
        batch = [];
      }
      if (batch.length > 0) await send(batch);
    }
    await printed.at(-1);
    counter.wipe();
    printer.finish();
  } finally {
    counter.stop();
    pool.close();
  }
  if (printer.status !== STATUS.done) throw new Failure(printer.status);
}
