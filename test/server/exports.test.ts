import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { idealFile, random, randomOfDegree } from '../bench/inputs';
import { lacks, scratchFolder, sylvan } from '../support/command';
import { FOUR, GRID, PLANE, RIDGE, study } from '../support/ideals';

const folder = scratchFolder();

const IDEALS = [
  GRID,
  RIDGE,
  FOUR,
  'ring QQ[x_1, x_10, x_(1,2)]\nJ_1 = <x_1^12*x_10, x_10^11*x_(1,2), x_1*x_10*x_(1,2), x_(1,2)^10>',
  'ring QQ[α, beta, Γ]\nI = <α^10*beta, beta^2*Γ, α*Γ, Γ^3>',
  'ring ZZ/7[pi, S, é1]\nI = <pi^3*é1, pi*S*é1, S^2*é1, pi^3*S^2, pi^2*S^3>',
  'ring QQ[x, x_1]\nI = <x^2, x*x_1^13>',
  'ring QQ[t]\nI = <t^15>',
  'ring QQ[x, y]\nI = <1>',
  'ring QQ[x, y, z]\nI = <>',
  idealFile(randomOfDegree(25, 3, 12)),
  PLANE,
];

function printed(text, words) {
  const { status, stdout, stderr } = sylvan(text, words);
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

describe.skipIf(lacks('pdflatex', 'compiling the LaTeX and TikZ'))('pdflatex', () => {
  const compiled = (document) => {
    writeFileSync(join(folder, 'export.tex'), document);
    const { status, stdout } = spawnSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', 'export.tex'], {
      cwd: folder,
      encoding: 'latin1',
    });
    expect(status, stdout.slice(-1500)).toBe(0);
    return stdout;
  };

  test.each(IDEALS)('compiles every export of %j within the page', (text) => {
    const commands = ['betti --quotient', 'matrices --orientation paper', 'resolve'].map(
      (words) => `${words} --format latex`,
    );
    const parts = [...commands, ...(text === PLANE ? [] : ['draw --format tikz --graph both'])].map((words) =>
      printed(text, words),
    );
    const log = compiled(
      printed(text, 'betti --format latex --standalone').replace(
        '\\end{document}',
        () => `${parts.join('\n\\noindent\n')}\\end{document}`,
      ),
    );
    expect(log).not.toMatch(/Overfull \\hbox|Missing character/);
  });

  test('compiles a staircase on a compressed scale', () => {
    expect(compiled(printed('I = <xy, y^2000000000, z>', 'draw --format tikz --standalone'))).toContain('1 page');
  });
});

describe.skipIf(lacks('M2', 'checking against Macaulay2'))('Macaulay2', () => {
  const answers = (script) => {
    writeFileSync(join(folder, 'check.m2'), script);
    const { stdout, stderr } = spawnSync('M2', ['--script', 'check.m2'], { cwd: folder, encoding: 'utf8' });
    expect(stderr).not.toContain('error');
    return stdout.trim().split('\n');
  };
  const CHECKS = `print {isHomogeneous C, C.dd^2 == 0, all(1 .. length C + 1, place -> HH_place C == 0),
    degrees C_0 == degrees source compress gens I, I == 0 or (gens I) * C.dd_1 == 0 and image C.dd_1 == ker gens I};`;

  test.each([...IDEALS.map((text) => [text, '']), [PLANE, ' --noncanonical --char 2']])(
    'finds that C resolves %j%s',
    (text, flags) => {
      expect(answers(printed(text, `resolve --format macaulay2${flags}`) + CHECKS)).toEqual([
        '{true, true, true, true, true}',
      ]);
    },
  );

  test('finds the same with the package Complexes', () => {
    expect(
      answers(`needsPackage "Complexes";\n${printed(GRID, 'resolve --format macaulay2')}${CHECKS} print class C;`),
    ).toEqual(['{true, true, true, true, true}', 'Complex']);
  });

  test('reads the Betti numbers and the sylvan matrices', () => {
    const betti = `${printed(PLANE, 'betti --format macaulay2')} print(sort apply(pairs sylvanBetti, (key, n) -> {key#0, key#1, n}) == sort apply(pairs betti res module I, (key, n) -> {key#0, key#1, n}));`;
    expect(answers(betti)).toEqual(['true']);
    expect(
      answers(
        `${printed(GRID, 'matrices --format macaulay2')} print toString entries last sylvanMatrices#(1, {1,1,1}, {3,2,1});`,
      ),
    ).toEqual(['{{5/8, 5/8, 0}}']);
  });

  test('agrees on every operation', () => {
    const next = random(5);
    const ideal = () =>
      Array.from({ length: 1 + next(5) }, () => [...'wxyz'].map((v) => `${v}^${next(4)}`).join('*')).join(', ');
    const operations = [
      ['A + B', 'A + B'],
      ['A * B', 'A * B'],
      ['A^3', 'A^3'],
      ['A & B', 'intersect(A, B)'],
      ['A : B', 'A : B'],
      ['radical(A)', 'radical A'],
      ['dual(A)', 'dual A'],
    ];
    const cases = Array.from({ length: 25 }, () => [ideal(), ideal()]).flatMap(([a, b]) =>
      operations.map(([ours, theirs]) => {
        const { generators } = study(`ring QQ[w, x, y, z]\nA = <${a}>\nB = <${b}>\nI = ${ours}`).ideal;
        return `A = monomialIdeal(${a}); B = monomialIdeal(${b}); print(sort flatten apply((${theirs})_*, exponents) == sort {${generators.map((g) => `{${g}}`)}});`;
      }),
    );
    expect(answers(`S = QQ[w,x,y,z];\n${cases.join('\n')}`)).toEqual(cases.map(() => 'true'));
  });
});
