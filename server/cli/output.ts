import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Ideal } from '../../src-core/ideal/ideal';
import { writeReport, type JsonValue } from '../../src-core/render/formats/json';
import { JsonWriter } from '../../src-core/render/formats/json-writer';
import { Failure, STATUS } from './failure';

const CHUNK = 1 << 16;

/** Gives the descriptor that results go to. */
let results = (): number => 1;

export function sendResultsTo(descriptor: () => number): void {
  results = descriptor;
}

/** Writes synchronously, so that a slow reader holds the writer back and output never piles up in memory. */
function writeAll(descriptor: number, bytes: Uint8Array): void {
  // A Windows console reads bytes in its own code page. Node's stream gives it characters.
  if (isatty(descriptor)) return void (descriptor === 1 ? process.stdout : process.stderr).write(Buffer.from(bytes));
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const isClosed = code === 'EPIPE' || code === 'EOF';
      // The reader has all that it wants, as with `| head`. If that is only of the messages, the result must go on.
      if (isClosed && descriptor === 2) return;
      if (isClosed) process.exit(0);
      if (code !== 'EAGAIN')
        throw new Failure(STATUS.input, descriptor !== 2 ? `The output could not be written: ${message}.` : '');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function writeLines(descriptor: number, lines: Iterable<string>): void {
  let pending = '';
  for (const line of lines) {
    pending += `${line}\n`;
    if (pending.length < CHUNK) continue;
    writeAll(descriptor, Buffer.from(pending));
    pending = '';
  }
  writeAll(descriptor, Buffer.from(pending));
}

export function printJson(ideal: Partial<Ideal>, fields: Readonly<Record<string, JsonValue>>): void {
  writeReport(new JsonWriter((chunk) => writeAll(results(), chunk)), ideal, fields);
}

export function printLines(lines: Iterable<string>): void {
  writeLines(results(), lines);
}

export function complain(lines: Iterable<string>): void {
  writeLines(2, lines);
}
