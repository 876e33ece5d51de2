import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, sylvan } from '../support/command';
import { GRID } from '../support/ideals';

const folder = scratchFolder();
const FALSE = 'claim reg(cycle(n)) == 1 + floor(n/3) for n in 3..1000';

test('check answers each line that asks something', () => {
  const { status, json } = sylvan(
    `${GRID}\nreg(S/I)/3\nI == I\nentry 111 <- 321\nentry 111 <- 301\ndegree 321\nclaim pd(I) == 2`,
    'check --json',
  );
  expect([status, json()]).toMatchObject([
    0,
    {
      values: [{ line: 2, value: '4/3' }],
      answers: [
        { line: 4, kind: 'entry', blocks: [{ entries: [['5/8', '5/8', '0']] }] },
        { line: 5, refused: expect.stringContaining('not below') },
        { line: 6, kind: 'degree', ranks: [0, 1] },
      ],
      claims: [{ line: 7, holds: true, checked: 1, counterexample: null }],
      diagnostics: [{ code: 'not-answered', line: 5 }],
    },
  ]);
});

test('a counterexample ends its claim before the long cases, and stops no other command', () => {
  const { status, stderr, json } = sylvan(`I = <x>\n${FALSE}\n${FALSE}`, 'check --json');
  expect([status, json().claims[1]]).toEqual([1, { line: 3, holds: false, checked: 3, counterexample: { n: 5 } }]);
  expect(stderr).toContain('2:1: error: False at n = 5: reg(cycle(n)) = 3 and 1 + floor(n/3) = 2. [false-claim]');
  const text = `I = <x>\n${FALSE}\nreg(<0>)\nclaim isCM(G) for G in graphs(14)`;
  expect(['betti', 'table'].map((command) => sylvan(text, command).status)).toEqual([0, 0]);
});

test('a refused case leaves a claim undecided, unless a later one is false', () => {
  const claim = (bound) => sylvan(`claim pd(cycle(n)^2) < ${bound} for n in {3, 40, 6}`, 'check --json --budget 0.001');
  expect(
    [30, 3].map(claim).map(({ status, json }) => [status, json().claims[0].holds, json().claims[0].checked]),
  ).toEqual([
    [3, null, 2],
    [1, false, 2],
  ]);
});

test('--graphs gives each claim its graphs, past the limit too, and names a line that is no graph', () => {
  const file = join(folder, 'some.g6');
  const text = 'claim numvars(G) < 6 for k in 1..2 for G in graphs(14)\nclaim isChordal(G) for G in graphs(3)';
  writeFileSync(file, '>>graph6<<Bw\n\nDhc\n');
  expect(sylvan(text, `check --json --graphs ${file}`).json().claims).toMatchObject([
    { holds: true, checked: 4 },
    { holds: false, counterexample: { G: 'Dhc' } },
  ]);
  writeFileSync(file, 'Bw\nB!\n');
  expect(sylvan(text, `check --graphs ${file}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('some.g6:2:2'),
  });
  expect(sylvan('table n for n in 1..2', `table --graphs ${file}`).stderr).toContain('has no line for --graphs');
});
