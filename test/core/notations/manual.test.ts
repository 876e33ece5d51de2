import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isError } from '../../../src-core/language/syntax/diagnostics';
import { readSource } from '../../../src-core/notations/source';
import { lacks, scratchFolder } from '../../support/command';

const MANUAL = '/usr/share/doc/Macaulay2';

/** Each transcript of the manual that prints `monomialIdeal (…)`, up to the end of that exchange. */
function transcripts() {
  const folders = readdirSync(MANUAL).map((name) => join(MANUAL, name, 'example-output'));
  const files = folders.filter(existsSync).flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  return files
    .filter((file) => file.endsWith('.out'))
    .flatMap((file) => {
      const text = readFileSync(file, 'utf8');
      const label = /^(o\d+ = )monomialIdeal \(/m.exec(text);
      if (!label) return [];
      const end = label.index + text.slice(label.index).search(/^i\d+ :|$(?![^])/m);
      const typeAt = label.index + text.slice(label.index).indexOf('\n\n');
      const rows = text.slice(text.lastIndexOf('\n\n', label.index) + 2, typeAt).split('\n');
      const printed = rows.map((row) => row.slice(label[1].length).trimEnd());
      return { file, text: text.slice(0, end), withoutType: text.slice(0, typeAt), printed };
    });
}

function idealOf(text) {
  const { definitions, diagnostics } = readSource(text);
  return diagnostics.some(isError) ? undefined : definitions.at(-1).ideal;
}

/** Macaulay2 prints the ideal that was read, at the width of the transcript. */
function printing({ ring: { variables }, generators }, printed) {
  const names = variables.map((name) => name.replace(/^z_\((.*)\)/, 'z_{$1}').replace(/^[^_]+/, '(getSymbol "$&")'));
  const width = printed.find((row) => row.startsWith('---'))?.length ?? 0;
  const monomials = generators.map((degree) => `R_{${degree}}`);
  return `R = QQ(monoid[${names}]); print wrap(${width}, "-", net monomialIdeal(0_R, ${monomials.join() || '0_R'})); print "==";`;
}

describe.skipIf(lacks(['M2'], 'Macaulay2’s manual') || !existsSync(MANUAL))(
  'the transcripts of Macaulay2’s manual',
  () => {
    const folder = scratchFolder();

    test.each(['text', 'withoutType'])(
      'are read, and Macaulay2 prints each ideal as the manual does: %s',
      (cut) => {
        const all = transcripts();
        const read = all.map((one) => ({ ...one, ideal: idealOf(one[cut]) })).filter(({ ideal }) => ideal);
        console.log(`${read.length} of ${all.length} transcripts are read.`);
        expect(all.length).toBeGreaterThan(50);
        expect(read.length).toBeGreaterThanOrEqual(0.85 * all.length);
        writeFileSync(join(folder, 'print.m2'), read.map(({ ideal, printed }) => printing(ideal, printed)).join('\n'));
        const nets = execFileSync('M2', ['--script', 'print.m2'], { cwd: folder, encoding: 'utf8' }).split('==\n');
        read.forEach(({ file, printed }, place) =>
          expect
            .soft(
              nets[place]
                .trimEnd()
                .split('\n')
                .map((row) => row.trimEnd()),
              file,
            )
            .toEqual(printed),
        );
      },
      120_000,
    );
  },
);
