/** The flag --output. A file is written whole or not at all, and never over an ideal. */
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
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

/** The file that a name leads to, through any links. */
function destinationOf(target: string, sources: readonly string[]): string {
  const own = statSync(target, { throwIfNoEntry: false, bigint: true });
  const path = own ? realpathSync(target) : target;
  const isSource = (file: string): boolean => {
    const other = file !== '-' && statSync(file, { throwIfNoEntry: false, bigint: true });
    return !!other && other.ino === own?.ino && other.dev === own.dev;
  };
  if (sources.some(isSource))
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
  const old = attempt(() => statSync(target, { throwIfNoEntry: false }));
  // A device or a pipe cannot be replaced.
  const isFile = old?.isFile() ?? true;
  const path = isFile ? attempt(() => destinationOf(target, sources)) : target;
  const draft = isFile ? join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.part`) : path;
  let descriptor: number | undefined;
  sendResultsTo(() => (descriptor ??= attempt(() => openSync(draft, 'w', old?.mode))));
  let isWhole = true;
  try {
    await run();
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
