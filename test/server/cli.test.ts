import { spawnSync } from 'node:child_process';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { sylvan } from '../support/command';
import { cycleList, GRID, PLANE, RIDGE } from '../support/ideals';

const HEAD = {
  format: 1,
  name: 'I',
  variables: ['x', 'y'],
  characteristic: 0,
  generators: [
    [2, 0],
    [0, 1],
  ],
};

test('the JSON of each command', () => {
  const json = (words) => sylvan('I = <x^2, y, x*y>', `${words} --json`).json();
  expect(json('check')).toEqual({
    ...HEAD,
    values: [],
    answers: [],
    claims: [],
    diagnostics: [
      {
        code: 'non-minimal-generator',
        severity: 'warning',
        message: 'x*y is not a minimal generator: y divides it.',
        line: 1,
        column: 14,
      },
    ],
  });
  expect(json('betti')).toEqual({
    ...HEAD,
    betti: [
      { i: 0, degree: [2, 0], rank: 1 },
      { i: 0, degree: [0, 1], rank: 1 },
      { i: 1, degree: [2, 1], rank: 1 },
    ],
    bettiPrimes: [],
  });
  expect(json('matrices').blocks[0]).toEqual({
    i: 1,
    from: [2, 1],
    to: [2, 0],
    rows: [[]],
    columns: [[0], [1]],
    entries: [['0', '1']],
  });
  expect(json('resolve --verify')).toEqual({
    ...HEAD,
    kind: 'canonical',
    modules: [
      [
        { degree: [2, 0], cycle: [[[], '1']] },
        { degree: [0, 1], cycle: [[[], '1']] },
      ],
      [
        {
          degree: [2, 1],
          cycle: [
            [[0], '-1'],
            [[1], '1'],
          ],
        },
      ],
    ],
    differentials: [
      [
        [0, 0, '1'],
        [1, 0, '-1'],
      ],
    ],
    verified: true,
  });
});

test('the zero ideal has empty lists', () => {
  const json = (words) => sylvan('ring QQ[x]\nI = <>', `${words} --json`).json();
  expect([
    json('betti').betti,
    json('matrices').blocks,
    json('resolve').modules,
    json('resolve').differentials,
  ]).toEqual([[], [], [], []]);
});

test('the text of resolve', () => {
  expect(sylvan(RIDGE, 'resolve').stdout).toMatchInlineSnapshot(`
    "I = <x*y, y^3, z> in QQ[x, y, z]

    The canonical sylvan resolution: S^3 <- S^3 <- S^1

    F_0 has 3 basis elements, each a degree and a cycle:
      0: 110  ∅
      1: 030  ∅
      2: 001  ∅

    F_1 has 3 basis elements, each a degree and a cycle:
      0: 130  y - x
      1: 111  z - x
      2: 031  z - y

    F_0 <- F_1:
           130   111   031
      110  y^2     z     .
      030   -x     .     z
      001    .  -x*y  -y^3

    F_2 has 1 basis element, each a degree and a cycle:
      0: 131  xy - xz + yz

    F_1 <- F_2:
           131
      130   -z
      111  y^2
      031   -x
    "
  `);
});

test('the text of explain', () => {
  expect(sylvan(GRID, 'explain --to 301 --from 3,2,1 --fences 2').stdout).toMatchInlineSnapshot(`
    "I = <x^3*z, x*y*z, y^2*z, x^3*y^2, x^2*y^3> in QQ[x, y, z]

    301 <- 321  (F_0 <- F_1)
           x    y  z
      ∅  1/4  1/4  0

    Row ∅, column x: 1/4, from 1 lattice path
      In the 3 × 3 grid, 2 of 8 paths count.
      1 path of weight 1/4:
        path 321 (edge and vertex), 311 (two vertices), 301 (empty face only)
        Theorem 3.1 (3): The path has two choices at each of its first 2 of 2 steps, and then goes straight to the generator.
        n = 2, |b_λ - a| = 0; 2^(|b_λ - a|) / 2^n gives 2^0 / 2^2
        hedgerows: Δ = 4
          at 321: S={x} | S={y}
          at 311: S={∅} T={x} | S={∅} T={y}
          at 301: T={}
        fences: their weights add up to 1
          ∅ -[1]- ∅ /[1] y \\[1] ∅ /[1] y -[1]- x    weight 1

    Row ∅, column y: 1/4, from 1 lattice path
      In the 3 × 3 grid, 2 of 8 paths count.
      1 path of weight 1/4:
        path 321 (edge and vertex), 311 (two vertices), 301 (empty face only)
        Theorem 3.1 (3): The path has two choices at each of its first 2 of 2 steps, and then goes straight to the generator.
        n = 2, |b_λ - a| = 0; 2^(|b_λ - a|) / 2^n gives 2^0 / 2^2
        hedgerows: Δ = 4
          at 321: S={x} | S={y}
          at 311: S={∅} T={x} | S={∅} T={y}
          at 301: T={}
        fences: their weights add up to 1
          ∅ -[1]- ∅ /[1] y \\[1] ∅ /[1] y -[1]- y    weight 1

    The theorems are those of Ordog, arXiv:2010.09963. S={…} lists stakes and T={…} a shrubbery.
    "
  `);
});

test.each([
  [GRID, '111', '321', '3'],
  ['I = <ab, bc, cd, de, ea>', '11100', '11111', '2'],
  ['I = <a^2*b, b^2*c, c^2*d, d^2*a>', '2100', '2210', '2'],
])('the shares that explain gives add up to its blocks', (text, to, from, pathCount) => {
  const { status, json, stderr } = sylvan(text, `explain --to ${to} --from ${from} --json`);
  expect([status, stderr]).toEqual([0, '']);
  const [{ entries, paths, ...block }] = json().blocks;
  expect([block.pathCount, paths.length, paths[0].degrees[0].join(''), paths[0].degrees.at(-1).join('')]).toEqual([
    pathCount,
    Number(pathCount),
    from,
    to,
  ]);
  expect(
    entries.map((line, r) =>
      line.map((_, c) => paths.reduce((sum, path) => sum.add(path.entries[r][c]), new Fraction(0)).toFraction()),
    ),
  ).toEqual(entries);
});

test('explain lists a thousand paths at most, and counts them all', () => {
  const [{ pathCount, paths }] = sylvan('I = <xyz, x^11y^11>', 'explain --to 111 --from 11,11,1 --json').json().blocks;
  expect([pathCount, paths.length]).toEqual(['184756', 1000]);
});

test.each([
  ['I = <x + y>', 'betti', 1, /^<stdin>:1:8: error: This is a sum/],
  ['', 'betti', 1, /has no ideal/],
  ['I = <x>\nJ = <y +>', 'betti --ideal I', 1, /2:8/],
  ['I = <x>', 'betti --ideal K', 1, /no ideal named K\. It defines I\./],
  ['I = <x>', 'betti --char 4', 2, /0 or a prime/],
  ['I = <x>', 'betti --budget none', 2, /positive number/],
  ['I = <x>', 'betti --format latex --json', 2, /cannot be used with/],
  ['I = <x>', 'frobnicate', 2, /unknown command/],
  [GRID, 'explain --to 11 --from 321', 2, /--to 11 is not a degree/],
  [GRID, 'explain --to 211 --from 321', 3, /211 is not a Betti degree/],
  [GRID, 'resolve --char 2', 3, /characteristic 2[^]*--noncanonical/],
  [PLANE, 'resolve --budget 0.00001', 3, /limit on work[^]*--budget/],
  [
    'I = <xz, yz, x^999999999y^999999999>',
    'explain --to 101 --from 999999999,999999999,1',
    3,
    /number of lattice paths has about/,
  ],
  [PLANE, 'draw', 3, /this ring has 6/],
  ['I = <xy, y^2000000000, z>', 'matrices', 3, /100,000 digits/],
  ['I = <x, y, z>^2000', 'betti', 3, /1:5: error: .*1,000,000 generators/],
  ['I = <x^3000000000>', 'resolve --format macaulay2', 3, /below 2\^31/],
])('%j: %s ends with status %i', (text, words, status, message) => {
  expect(sylvan(text, words)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});

test('one long path is explained for the noncanonical kind too', () => {
  expect(
    sylvan('I = <xy, y^500000, z>', 'explain --to 110 --from 1,500000,0 --noncanonical --fences 1').stdout,
  ).toContain('1 path of weight 1:');
});

test('check prints its JSON also when there is an error', () => {
  const { status, json } = sylvan('ring ZZ/5[x, y]\nI = <x, w>', 'check --json');
  expect([status, json()]).toMatchObject([
    1,
    { name: 'I', characteristic: 5, generators: [], diagnostics: [{ code: 'unknown-variable', line: 2, column: 9 }] },
  ]);
});

test('--char decides which coefficients are zero', () => {
  expect(sylvan('I = <2x, y>', 'betti --char 2 --json').json().generators).toEqual([[0, 1]]);
});

test('a file that cannot be read is named', () => {
  const { status, stderr } = spawnSync(process.execPath, ['dist/cli.js', 'betti', 'absent.ideal'], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, 'absent.ideal: cannot be read: there is no such file.\n']);
});

test('a check of the characteristic is made on the whole budget, and one that is not made says so', () => {
  const text = `I = <abc, abe, acf, ade, adf, bcd, bdf, bef, cde, cef> + ${cycleList(14)}`;
  expect(sylvan(text, 'betti').stdout).toContain('larger in characteristic 2');
  expect(sylvan('I = <ab, bc, cd, de, ea>', 'betti').stdout).toContain('the same over every field');
  const said = [0.000002, 0.000004, 0.000008, 0.000016, 0.000032].map((budget) =>
    sylvan(PLANE, `betti --budget ${budget}`),
  );
  for (const { stdout } of said.filter(({ status }) => status === 0))
    expect(stdout).toMatch(/larger in characteristic 2|Not checked: whether the Betti/);
});

test('explain --json answers where a share does not exist modulo p, and marks it as rational', () => {
  const { status, json } = sylvan('I = <xy, z>', 'explain --to 001 --from 111 --char 2 --json');
  const [{ entries, paths }] = json().blocks;
  expect([status, entries, paths.map(({ rational }) => rational), paths[0].entries]).toEqual([
    0,
    [['1', '1', '0']],
    [true, true],
    [['1/2', '1/2', '0']],
  ]);
});

test('explain --json answers where the paths are too long to list, and says so', () => {
  const [block] = sylvan('I = <x^300000, y>', 'explain --to 0,1 --from 300000,1 --json').json().blocks;
  expect(block).toMatchObject({
    pathCount: '1',
    paths: [],
    pathsCutShort: expect.stringContaining('limit on work'),
    reasons: [{ value: '1' }],
  });
});

test.each([
  ['I = <x^300, y>', 'explain --to 0,1 --from 300,1 --fences 1', '--fences'],
  ['I = <x^300, y>', 'explain --to 0,1 --from 300,1 --fences 1 --json', '--fences'],
  [GRID, 'draw --standalone', '--standalone'],
  [GRID, 'betti --standalone --json', '--standalone'],
  [GRID, 'resolve --standalone --format macaulay2', '--standalone'],
  [GRID, 'betti --quotient --format macaulay2', '--quotient'],
  [PLANE, 'matrices --orientation paper', '--orientation paper'],
])('%j: %s warns that %s has no effect, and keeps its status', (text, words, flag) => {
  expect(sylvan(text, words)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`warning: ${flag} has no effect`),
  });
});

test('a limit is named by a reason, and only the limit on work gets advice on the budget', () => {
  const checked = (text, flags = '') => sylvan(text, `check --json${flags}`);
  const [work, generators] = [checked('I = <xy, yz>^50', ' --budget 0.00001'), checked('I = <x, y>^1000000')];
  expect(
    [work, generators].map(({ json, stderr }) => [json().diagnostics[0].reason, stderr.includes('--budget')]),
  ).toEqual([
    ['work', true],
    ['generators', false],
  ]);
});

test('a terminal gets its text through the stream, which on Windows turns it into characters', () => {
  const terminal = `require('tty').isatty = () => true;
    const { write } = process.stdout;
    process.stdout.write = (text) => write.call(process.stdout, '[stream]' + text);
    process.argv = ['node', 'resolve', '-'];
    require('./dist/cli.js');`;
  const { stdout } = spawnSync(process.execPath, ['--eval', terminal], { input: RIDGE, encoding: 'utf8' });
  expect(stdout).toMatch(/^\[stream\]I = [^]*∅/);
});

test('the build leaves bytecode that this Node takes', () => {
  const check = `const read = (name) => fs.readFileSync('dist/commands.' + name);
    new vm.Script(String(read('js')), { cachedData: read('bytecode') }).cachedDataRejected`;
  expect(spawnSync(process.execPath, ['--print', check], { encoding: 'utf8' }).stdout).toMatch(/false/);
});
