import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reportFile } from '../../src-core/reports';
import { tracesOf } from '../../src-core/sylvan/characters';
import { groupOf } from '../../src-core/koszul/group';
import { lacks, scratchFolder, sylvan } from '../support/command';
import { PETERSEN, PLANE, study } from '../support/ideals';
import { compiled, LATEX_NEEDS } from '../support/latex';

const folder = scratchFolder();

test('a part that is refused is null, and the rest is printed with status 3', () => {
  const group = sylvan('complete(30)', 'symmetry --json --permutation (x_1,x_2)');
  expect([group.status, group.json()]).toMatchObject([
    3,
    { order: '265252859812191058636308480000000', orbits: null, traces: null },
  ]);
  expect(group.stderr).toContain('Finding the Betti numbers is past the limit');
  const primes = sylvan('<x*y, y^2000000000, z>', 'primes');
  expect(primes.status).toBe(3);
  expect(primes.stdout).toMatch(/every field.\nNot decided: the primes in the denominators.*\n.*exists in every/);
  expect(primes.stderr).not.toContain('--noncanonical');
});

test('over ZZ/p the traces are said to be in characteristic 0, and betti names its primes', () => {
  expect(sylvan(PLANE, 'symmetry --char 2 --permutation (a,d)(b,c)').stdout).toContain('not over this ring’s ZZ/2');
  expect(sylvan(PLANE, 'betti --char 3 --json').json().bettiPrimes).toEqual([2]);
  expect(sylvan(PLANE, 'symmetry --permutation (a,z)').status).toBe(2);
});

test.skipIf(lacks(LATEX_NEEDS, 'compiling the symmetry'))('the LaTeX compiles and fits', () => {
  const [first, ...others] = ['complete(9)', PETERSEN, '<a, b, c, d>^3', '<x^2, y>'].map((text) => {
    const subject = study(text);
    const [permutation] = groupOf(subject).permutations;
    return reportFile(subject, 'symmetry', 'latex', { permutation, standalone: text === 'complete(9)' });
  });
  expect(first.replace(/\\allowbreak|\s/g, '')).toContain('F_{0,2}=(9)+(8,1)+(7,2)');
  compiled(
    folder,
    first.replace('\\end{document}', () => `${others.join('')}\\end{document}`),
  );
});

test.skipIf(lacks(['M2'], 'checking the traces against Macaulay2'))('the traces are those of BettiCharacters', () => {
  const subjects = [PLANE, 'cycle(7)', 'complete(2, 3)^2', 'orbit(<a^3*b, a*b*c*d^2>)'].map((text) => study(text));
  const script = subjects.map((subject) => {
    const { generators, ring } = subject.ideal;
    const images = groupOf(subject).permutations.map((g) => `matrix {{${g.map((k) => `S_${k}`)}}}`);
    return `S = QQ[Variables => ${ring.variables.length}];
      C = character action(res ideal(${generators.map((g) => `S_{${g}}`)}), {${images}});
      for key in sort keys C.characters do if key#0 > 0 then
        print toString join({key#0 - 1}, key#1, flatten entries C.characters#key);`;
  });
  writeFileSync(join(folder, 'traces.m2'), ['needsPackage "BettiCharacters";', ...script].join('\n'));
  const { stdout, stderr } = spawnSync('M2', ['--script', 'traces.m2'], { cwd: folder, encoding: 'utf8' });
  const ours = subjects.flatMap((subject) => {
    const traces = groupOf(subject).permutations.map((g) => tracesOf(subject, g));
    return traces[0].map(({ i, degree }, at) => `{${[i, degree, ...traces.map((own) => own[at].trace)].join(', ')}}`);
  });
  expect(stdout.trim().split('\n'), stderr).toEqual(ours);
});
