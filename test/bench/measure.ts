import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'sylvan-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export function scratch(name, text = '') {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export function percentile(values, share) {
  return values.toSorted((s, t) => s - t)[Math.ceil(share * values.length) - 1];
}

export const median = (values) => percentile(values, 0.5);
export const figure = (n) => (n >= 100 ? n.toFixed(0) : n.toPrecision(n >= 10 ? 3 : 2));
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function table(title, ...heads) {
  console.log(`\n${title}\n`);
  row(...heads);
  row(...heads.map(() => '---'));
}

/** Where this is set, Node reads a file of certificates before it runs any program. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const PEAK = scratch(
  'peak.cjs',
  "process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)));",
);

/** The whole process of one command, writing its JSON to a file: the median of some runs. */
export function timeCommand(words, runs, weigh = false) {
  const output = scratch('output.json');
  const results = Array.from({ length: runs }, () => {
    const descriptor = openSync(output, 'w');
    const start = performance.now();
    const done = spawnSync(process.execPath, [...(weigh ? ['-r', PEAK] : []), 'dist/cli.js', ...words, '--json'], {
      env: ENVIRONMENT,
      stdio: ['ignore', descriptor, 'ignore', 'pipe'],
    });
    const seconds = (performance.now() - start) / 1000;
    closeSync(descriptor);
    return { seconds, status: done.status, megabytes: Number(done.output[3]) / 1024 };
  });
  return { ...results[0], seconds: median(results.map(({ seconds }) => seconds)), output };
}
