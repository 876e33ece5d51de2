import { writeSync } from 'node:fs';
import type { Ideal } from '../../src-core/ideal/ideal';
import { report, type Field } from '../../src-core/render/json';
import { JsonWriter } from '../../src-core/render/json-writer';
import { Failure, STATUS } from './failure';

const CHUNK = 1 << 16;

/** Writes synchronously, so that a slow reader holds the writer back and output never piles up in memory. */
function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // The reader has all that it wants, as with `| head`.
      if (code === 'EPIPE' || code === 'EOF') process.exit(0);
      if (code !== 'EAGAIN')
        throw new Failure(STATUS.input, descriptor === 1 ? `The output could not be written: ${message}.` : '');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function write(descriptor: number, pieces: Iterable<string>, ending: string): void {
  let pending = '';
  for (const piece of pieces) {
    pending += piece + ending;
    if (pending.length < CHUNK) continue;
    writeAll(descriptor, Buffer.from(pending));
    pending = '';
  }
  writeAll(descriptor, Buffer.from(pending));
}

export function print(pieces: Iterable<string>): void {
  write(1, pieces, '');
}

export function printJson(ideal: Partial<Ideal>, fields: Readonly<Record<string, Field>>): void {
  report(new JsonWriter((chunk) => writeAll(1, chunk)), ideal, fields);
}

export function printLines(lines: Iterable<string>): void {
  write(1, lines, '\n');
}

export function complain(lines: Iterable<string>): void {
  write(2, lines, '\n');
}
