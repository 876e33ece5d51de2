import { afterAll, beforeAll, expect, test } from 'vitest';
import { readIdeal, resolve } from '../../src-core';
import { format } from '../../src-core/editing/format';
import { sylvan } from '../support/command';
import { startServer, VS_CODE } from '../support/editor';
import { digits, GRID, PLANE, study } from '../support/ideals';

let server;
beforeAll(async () => (server = await startServer(VS_CODE)));
afterAll(() => server.stop());

test.each([
  ['shrubbery 331: xy, xz, yz', 'bad-hedge', /xy, xz and yz form a cycle/],
  ['shrubbery 221: x\nshrubbery 221: y', 'bad-hedge', /just one vertex/],
  ['shrubbery 221: x\nstakes 221: x', 'bad-hedge', /both a stake and/],
  ['stakes 321: x, y', 'bad-hedge', /a whole component/],
  ['stakes 331: xy', 'bad-hedge', /in no larger face/],
  ['stakes 221: z', 'bad-hedge', /z is not a face/],
  ['stakes 100: x', 'bad-hedge', /100 is outside I, so its complex is void/],
  ['stakes 321: x^2', 'bad-hedge', /no exponent/],
  ['stakes 321', 'syntax', /a colon/],
  ['stakes 321: w', 'unknown-variable', /w/],
  ['join 321, 111', 'bad-hedge', /321 is not a minimal generator/],
  ['join 301, 230', 'not-sylvan', /not the degree of a first syzygy/],
  ['join 320, 301\njoin 320, 111', 'not-sylvan', /only one edge/],
  ['join 320, 021\njoin 230, 111', 'not-sylvan', /from 321 to 021 and from 231 to 111 would have to cross/],
  ['stakes 321: y\njoin 320, 301', 'not-sylvan', /allow no path from 321 to 301/],
  ['shrubbery 221: x', 'idle-hedge', /without this line/],
  ['shrubbery 777: z', 'idle-hedge', /No path/],
  ['join 301, 111', 'idle-hedge', /Every choice/],
])('%j gets %s on its last line, in the editor and from the command', async (lines, code, message) => {
  const text = `ring QQ[x, y, z]\n${GRID}\n${lines}`;
  const expected = { code, message: expect.stringMatching(message) };
  const line = text.split('\n').length;
  expect((await server.open(text)).diagnostics).toMatchObject([{ ...expected, range: { start: { line: line - 1 } } }]);
  const { status, json } = sylvan(text, 'check --json');
  expect([status, json().diagnostics]).toMatchObject([code === 'idle-hedge' ? 0 : 1, [{ ...expected, line }]]);
});

test('the new words are names anywhere else', () => {
  expect(study('join = <x>\nstakes = join^2\njoin == stakes').ideal.generators).toEqual([[2]]);
  expect(study('ring QQ[j, o, i, n]\nI = <j^2,\njoin\n>').ideal.generators).toHaveLength(2);
  expect(study('x^2\njoin').ideal.hedges).toBeUndefined();
});

test('a line belongs to the nearest ideal above, or to the one after of', () => {
  const text = `${GRID}\nJ = I\nstakes 321: x of I\njoin x^3*y^2, (1, 1, 1)`;
  expect(readIdeal(text, { name: 'I' }).hedges).toEqual([{ kind: 'stakes', degree: digits('321'), faces: [[0]] }]);
  expect(readIdeal(text).hedges).toEqual([{ kind: 'join', ends: ['320', '111'].map(digits) }]);
  expect(format(`${GRID}\nstakes  321 :x ,y  of I\njoin 320 ,111`)).toBe(
    `${GRID}\nstakes 321: x, y of I\njoin 320, 111\n`,
  );
});

test('the library follows hedges, and refuses those that are wrong', () => {
  const ideal = readIdeal(`${GRID}\njoin 320, 301`);
  const rows = (one) =>
    resolve(one, { kind: 'noncanonical' }).differentials[0].flatMap(([row, column]) => (column === 3 ? row : []));
  expect([rows(ideal), rows({ ...ideal, hedges: [] })]).toEqual([
    [0, 3],
    [2, 3],
  ]);
  for (const hedges of [
    [{ kind: 'stakes', degree: [3, 2, 1], faces: [[2]] }],
    [{ kind: 'stakes', degree: [3], faces: [] }],
    [{ kind: 'join' }],
  ])
    expect(() => rows({ ...ideal, hedges })).toThrow(expect.objectContaining({ code: 'input' }));
  expect(() => readIdeal(`${GRID}\njoin 301, 230`)).toThrow(/^2:1: No hedges/);
});

test('exports hold the lines, and the canonical kind says that it ignores them', () => {
  const text = `${GRID}\njoin 320, 301`;
  for (const words of [
    'resolve --noncanonical',
    'matrices --noncanonical --format latex',
    'resolve --noncanonical --format macaulay2',
    'draw --graph planar',
  ])
    expect(sylvan(text, words)).toMatchObject({ stdout: expect.stringContaining('join 320, 301'), stderr: '' });
  expect(sylvan(text, 'resolve').stderr).toMatch(/no effect on the canonical kind/);
  expect(sylvan(PLANE, 'graphs').status).toBe(3);
  expect(sylvan('I = <x, y, z>^6', 'graphs --json').json()).toMatchObject({
    count: String(3 ** 15),
    graphs: { length: 1000 },
  });
});

test('a line has a lens, a hover that draws its community, and completion', async () => {
  const file = await server.open(`${GRID}\nshrubbery 2‸21: x\njoin 320, 021\njoin 230, 111`);
  expect((await file.ask('codeLens')).slice(3).map(({ command }) => command.title)).toEqual([
    'shrubbery x, xy · stakes y',
    'Not sylvan: see why',
    'Not sylvan: see why',
  ]);
  expect((await file.ask('hover')).contents.value).toMatch(/community at 221.*shrubbery x, xy[^]*data:image/);
  const offered = async (line) =>
    (await (await server.open(`${GRID}\n${line}‸`)).ask('completion')).items.map(({ label }) => label);
  expect(await offered('sh')).toContain('shrubbery');
  expect(await offered('stakes ')).toEqual(expect.arrayContaining(['221', '321']));
  expect(await offered('stakes (2, 2, 1): ')).toEqual(['x', 'y', 'xy']);
  expect(await offered('join ')).not.toContain('321');
  expect(await offered('join (3, 2, 0), ')).toEqual(['301', '111', '021']);
});

const join = (...ends) => ({ kind: 'join', ends: ends.map(digits) });

test.each([
  [`${GRID} # ours\ndegree 321`, [join('320', '111')], `${GRID} # ours\njoin 320, 111\ndegree 321`],
  [`${GRID}\njoin 111, 320 # kept\nstakes 321: x\n`, [join('320', '111')], `${GRID}\njoin 111, 320 # kept\n`],
  [
    `${GRID}\nJ = <x>\njoin 320, 111 of I # why`,
    [join('320', '301'), join('230', '111')],
    `${GRID}\njoin 230, 111\nJ = <x>\njoin 320, 301 of I # why`,
  ],
  [`${GRID}; J = <x>\r\n`, [join('320', '111')], `${GRID}\r\njoin 320, 111; J = <x>\r\n`],
  [`${GRID}\njoin 320, 111 # a note\n`, [], `${GRID}\n# a note\n`],
])('the panel edits %j', async (text, hedges, expected) => {
  const file = await server.open(text);
  const position = { line: 0, character: 0 };
  const { idealId, place } = await server.connection.sendRequest('sylvan/focus', { uri: file.uri, position });
  const { value } = await server.connection.sendRequest('sylvan/edit', { place, idealId, change: { hedges } });
  expect(file.after(value.edits)).toBe(expected);
});
