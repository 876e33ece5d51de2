import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { findProgram } from '../../scripts/project.mjs';

/** Runs the built command line on a text. */
export function sylvan(input, words) {
  const [command, ...flags] = words.split(' ');
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', command, '-', ...flags], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sylvan-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Whether tests must be skipped for want of a program. It says so, and where SYLVAN_NO_SKIPS is set it fails. */
export function lacks(program, what) {
  if (findProgram(program)) return false;
  if (process.env.SYLVAN_NO_SKIPS) throw new Error(`${program} is not installed.`);
  process.stderr.write(`SKIPPED: ${what}, because ${program} is not installed.\n`);
  return true;
}
