/** The flag --output. A file is written whole or not at all, and never over an ideal. */
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  type BigIntStats,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Option } from 'commander';
import { Failure, STATUS } from './failure';
import { causeOf } from './input';
import { sendResultsTo } from './output';

export function outputFlag(otherwise: string = 'standard output'): Option {
  return new Option('-o, --output <file>', `where to write it (default: ${otherwise})`);
}

const STAT = { throwIfNoEntry: false, bigint: true } as const;

function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

/** The file that a name leads to, through any links. */
function destinationOf(target: string, sources: readonly string[]): string {
  const own = statSync(target, STAT);
  const path = own ? realpathSync(target) : target;
  if (sources.some((file) => file !== '-' && isSameFile(own, statSync(file, STAT))))
    throw new Failure(STATUS.usage, `error: this would replace ${target}, which it is made from.`);
  if ([target, path].some((name) => /\.ideal$/i.test(name)))
    throw new Failure(STATUS.usage, `error: ${target} is the name of an .ideal file, which --output never writes.`);
  accessSync(own ? path : dirname(path), constants.W_OK);
  return path;
}

/** Runs a command with its results going to a file. They go to a draft beside it first, which then takes its place. */
export async function writingTo(
  target: string | undefined,
  sources: readonly string[],
  run: () => unknown,
): Promise<void> {
  if (target === undefined || target === '-') return void (await run());
  const attempt = <T>(step: () => T): T => {
    try {
      return step();
    } catch (error) {
      if (error instanceof Failure) throw error;
      const cause = existsSync(dirname(target)) ? causeOf(error) : 'there is no such folder';
      throw new Failure(STATUS.input, `${target}: cannot be written: ${cause}.`);
    }
  };
  const old = attempt(() => statSync(target, STAT));
  if (old && isSameFile(old, fstatSync(1, { bigint: true }))) return void (await run());
  // A device or a pipe cannot be replaced.
  const isFile = old?.isFile() ?? true;
  const path = isFile ? attempt(() => destinationOf(target, sources)) : target;
  const draft = isFile ? join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.part`) : path;
  let descriptor: number | undefined;
  const opened = (): number => (descriptor ??= attempt(() => openSync(draft, 'w', old && Number(old.mode))));
  sendResultsTo(opened);
  let isWhole = true;
  try {
    await run();
    // An empty result is one too.
    opened();
  } catch (error) {
    // A status with no message of its own comes after all that there is to print, as for a table with a refused row.
    isWhole = error instanceof Failure && !error.message;
    throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
    try {
      if (isFile && isWhole && descriptor !== undefined) attempt(() => renameSync(draft, path));
    } finally {
      if (isFile) rmSync(draft, { force: true });
    }
  }
}
