import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder, sylvan } from '../support/command';
import { GRID } from '../support/ideals';

const scratch = scratchFolder();
const CLI = resolve('dist/cli.js');

/** A folder with a.ideal and an old out.txt, and the command line in it. */
function desk(text = GRID) {
  const cwd = mkdtempSync(join(scratch, 'desk-'));
  writeFileSync(join(cwd, 'a.ideal'), text);
  writeFileSync(join(cwd, 'out.txt'), 'old');
  return {
    cwd,
    run: (words) => spawnSync(process.execPath, [CLI, ...words.split(' ')], { cwd, encoding: 'utf8' }),
    shell: (line) => spawnSync('bash', ['-c', line.replace('sylvan', `"${process.execPath}" "${CLI}"`)], { cwd }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

test.each(['check', 'betti --json', 'resolve --format latex', 'draw', 'table'])(
  '%s writes to a file what it prints',
  (words) => {
    const { run, read, cwd } = desk();
    expect(run(`${words} a.ideal -o out.txt`)).toMatchObject({ status: 0, stdout: '' });
    expect(read('out.txt')).toBe(run(`${words} a.ideal`).stdout);
    expect(readdirSync(cwd)).toEqual(['a.ideal', 'out.txt']);
  },
);

test('a command that fails leaves the old file, and a table with a refused row is whole', () => {
  const { run, read, cwd } = desk('I = <x, y>\ntable <x, y>^(1000000*k + 1) for k in 0..1');
  expect([run('betti a.ideal --ideal J -o out.txt').status, read('out.txt')]).toEqual([1, 'old']);
  expect([run('table a.ideal -o out.txt').status, read('out.txt')]).toEqual([3, expect.stringContaining('refused')]);
  expect(run('betti a.ideal -o no/out.txt').stderr).toContain('there is no such folder');
  expect(readdirSync(cwd)).toEqual(['a.ideal', 'out.txt']);
});

describe.skipIf(process.platform === 'win32')('with links and a shell', () => {
  test.each(['page', 'betti'])('%s never writes over an ideal, by any name', (command) => {
    const { run, read, cwd } = desk();
    writeFileSync(join(cwd, 'b.ideal'), '<x>');
    symlinkSync('b.ideal', join(cwd, 'soft'));
    linkSync(join(cwd, 'a.ideal'), join(cwd, 'hard'));
    for (const target of ['b.ideal', 'c.IDEAL', 'soft', 'hard'])
      expect(run(`${command} a.ideal -o ${target}`).status).toBe(2);
    expect([read('a.ideal'), read('b.ideal'), existsSync(join(cwd, 'c.IDEAL'))]).toEqual([GRID, '<x>', false]);
  });

  test('an empty result replaces the old one, and standard output is added to', () => {
    const { shell, run, read } = desk('');
    expect([run('table --graph6 --no-header a.ideal -o out.txt').status, read('out.txt')]).toEqual([0, '']);
    shell("echo kept >log; echo '<x>' | sylvan check - -o /dev/stdout >>log");
    expect(read('log')).toMatch(/^kept\nI = <x>/);
  });

  test('a write that fails halfway leaves the old file', () => {
    const { shell, read, cwd } = desk();
    expect(shell("trap '' XFSZ; ulimit -f 100; sylvan page a.ideal -o out.txt").status).toBe(1);
    expect([read('out.txt'), readdirSync(cwd)]).toEqual(['old', ['a.ideal', 'out.txt']]);
  });

  test('a table is finished, with its status, though its messages are no longer read', () => {
    const { shell, read } = desk(`${'!\n'.repeat(3000)}Dhc\n`);
    const { status } = shell('set -o pipefail; sylvan table --graph6 --format csv a.ideal 2>&1 >out.txt | head -1');
    expect([status, read('out.txt')]).toEqual([1, expect.stringMatching(/\nDhc,.*\n$/)]);
  });
});

test('PowerShell’s words are taken for the list that was typed', () => {
  const { run } = desk();
  expect(run('draw --axes y z x a.ideal').stdout).toBe(run('draw --axes y,z,x a.ideal').stdout);
  expect(run('explain a.ideal --to 1 1 1 --from 3 2 1').stdout).toContain('5/8');
});

test('only what the chosen ideal needs is worked out, but check works out all', () => {
  const text = 'A = <x^2, x*y>\nJ = complete(40)^9\nI = A^2\nJ == J^2';
  const status = (words) => sylvan(text, `${words} --budget 0.01`).status;
  expect(['betti', 'betti --ideal A', 'betti --ideal J', 'check'].map(status)).toEqual([0, 0, 3, 3]);
  expect(sylvan('I = <x>\nJ = <x^-1>', 'betti --ideal I').status).toBe(1);
});

test.each([
  ['check', 'path(200)^3'],
  ['check', '<x_1..x_256>^2*<x_1..x_40>'],
  ['betti', 'ring QQ[x_1..x_200]\nrandomIdeal(22, 1000, 1)'],
])('a tenth of the budget keeps %s of %j within a tenth of 2 GB', (command, input) => {
  const words = ['--max-old-space-size=204', CLI, command, '-', '--budget', '0.1'];
  expect(spawnSync(process.execPath, words, { input }).status).toBe(3);
});

test('the rows of a table name their field in every format', () => {
  const text = 'table cycle(n) for n in 3..4\nring ZZ/2\ntable cycle(n) for n in 5..5';
  const printed = (flags) => sylvan(text, `table ${flags}`).stdout;
  expect(printed('--format text').match(/^# Over .*/gm)).toEqual(['# Over QQ', '# Over ZZ/2']);
  expect(printed('--format latex').match(/^% Over .*/gm)).toEqual(['% Over QQ', '% Over ZZ/2']);
  expect(
    printed('--format csv')
      .match(/[^,]*\n/g)
      .join(''),
  ).toBe('characteristic\n0\n0\n2\n');
  expect(printed('--json --char 3').match(/"characteristic":3/g)).toHaveLength(3);
});

test.each([
  [
    'table',
    'table <x_i*x_j*x_k for i in 1..n for j in i+3..n for k in j+3..n> for n in 7..9',
    'At n = 7: x_2 does not',
  ],
  ['table', 'table <x_1, x_(1 + n*(4 - n))> for n in 0..4', 'At n = 1: x_2 does not'],
  ['check', 'I = <x_1*x_2, x_4>\nJ = I^2', 'x_3 does not'],
  ['check', 'ring QQ[x_1, x_4]\nI = <x_1*x_4>', undefined],
  ['check', 'I = <x_2*x_3, y_7>', undefined],
])('%s of %j warns once of a gap in an inferred ring, if there is one', (command, text, warning) => {
  const lines = sylvan(text, command).stderr.match(/.*index-gap.*/g) ?? [];
  expect(lines).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test('the zero ideal is not called linear, and an ideal’s name may have two indices', () => {
  expect(sylvan('ring QQ[x]\nI = <>', 'betti').stdout).not.toContain('linear');
  const text = 'I_(1,2) = <x_(1,2), y>\nJ = I_{1, 2}^2 : x_(1,2)';
  expect(sylvan(text, 'check --json').json()).toMatchObject({
    diagnostics: [],
    generators: [
      [1, 0],
      [0, 1],
    ],
  });
  expect(sylvan(text, 'betti --ideal I_(1,2)').stdout).toContain('Betti table of I_(1,2)');
});
