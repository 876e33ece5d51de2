import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { findProgram } from '../../scripts/project.mjs';

/** Runs the built command line on a text. */
export function sylvan(input, words) {
  const [command, ...flags] = words.split(' ');
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', command, '-', ...flags], {
    // Node would read these certificates at every start.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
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

/** A file of the checkout, whose line ends may have been changed on the way. */
export function readLines(path) {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
}

/** Whether a program is installed, or pdflatex can find a file such as tikz.sty. */
export function isInstalled(need) {
  if (!/\.(sty|cls)$/.test(need)) return findProgram(need) !== undefined;
  return spawnSync('kpsewhich', [need]).status === 0;
}

/** Whether tests must be skipped for want of one of their needs. It says so, and where SYLVAN_NO_SKIPS is set it fails. The quick run skips them all. */
export function lacks(needs, what) {
  if (process.env.SYLVAN_QUICK) return true;
  const missing = needs.find((need) => !isInstalled(need));
  if (!missing) return false;
  if (process.env.SYLVAN_NO_SKIPS) throw new Error(`${missing} is not installed.`);
  process.stderr.write(`SKIPPED: ${what}, because ${missing} is not installed.\n`);
  return true;
}

/** The texts of a page's code blocks in one language. */
export function blocksOf(page, language) {
  return [...readLines(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, body]) => body);
}
