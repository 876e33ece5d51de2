import { afterAll, beforeAll, expect, test } from 'vitest';
import { evaluate, readIdeal } from '../../src-core';
import { startServer, VS_CODE } from '../support/editor';

let server;
beforeAll(async () => void (server = await startServer(VS_CODE)));
afterAll(() => server.stop());

const commands = async (file) => (await file.ask('codeLens')).map(({ command }) => command);
const titles = async (file) => (await commands(file)).map(({ title }) => title).join(' | ');
const focus = (place) => server.connection.sendRequest('sylvan/focus', { uri: place.uri, place });

test('a question’s lens says which it gave, follows its ideal, and opens its reason', async () => {
  const file = await server.open('n = 2 + 3\nG = cycle(n)\n‸reg(S/G)\npd(G) + 1');
  expect(await titles(file)).toMatch(/n = 5 \| reg\(S\/G\) = 2, of the quotient \| 3 \| pd\(G\) = 2, of the ideal$/);
  expect((await file.ask('hover')).contents.value).toContain('degree x₁x₂x₃x₄x₅ at step 3');
  await file.replace('+ 3', '+ 16');
  await expect.poll(() => titles(file)).toContain('reg(S/G) = 6,');
  const { row } = await focus((await commands(file)).at(-1).arguments[0]);
  expect([row.subject, row.findings[0].text]).toEqual(['G', 'pd(G) = 11, of the ideal']);
  // The least maximal independent set has 18 − 12 vertices.
  expect(row.reason.degree.filter((exponent) => exponent === 1)).toHaveLength(6);
});

test('a definition that folds many cases is left to a worker', async () => {
  const file = await server.open('m = max(reg(G) for G in graphs(7))\nI = <x, y>^m');
  await expect.poll(() => titles(file)).toMatch(/^5 generators.*m = 4$/);
});

test.each(['', 'ring ZZ/2[a, b]\nI = <a>\n', '<x*y>\n'])(
  'a false claim is an error, whose quick fix writes its counterexample: %j',
  async (above) => {
    const claim = 'claim ‸reg(S/G) == inducedMatchingNumber(G) for G in graphs(2..6) # why';
    const file = await server.open(above + claim);
    await file.edit(0, 0, '# moved\n');
    file.position = { ...file.position, line: file.position.line + 1 };
    expect(file.diagnostics.map(({ code, range }) => [code, file.textAt(range).slice(0, 5)])).toEqual([
      ['false-claim', 'claim'],
    ]);
    const text = file.after((await file.actions()).find(({ title }) => title.includes('counterexample')).edit);
    expect(readIdeal(text)).toMatchObject({ characteristic: above.includes('ZZ') ? 2 : 0, generators: { length: 5 } });
    expect(evaluate(`${text}\nreg(S/counterexample)`).values[0].value).toBe('2');
  },
);

test('a cell opens the ideal that it is about, and a row its graph', async () => {
  const file = await server.open('table numgens(G^2), reg(coverIdeal(G)) for G in trees(4) if isCM(G)');
  const [place] = (await commands(file))[0].arguments;
  const { table } = await focus(place);
  const rows = () => server.connection.sendRequest('sylvan/rows', { tableId: table.id, known: 99 });
  expect((await rows()).value.rows).toMatchObject([
    { values: ['6', '2'], reasons: ['', expect.stringContaining('step')] },
  ]);
  const subjects = [];
  for (const column of [0, 1, undefined]) subjects.push((await focus({ ...place, row: 0, column })).row.subject);
  expect(subjects).toEqual(['G^2', 'coverIdeal(G)', 'G']);
  await file.replace('trees(4)', 'trees(6)');
  expect((await focus({ ...place, row: 0 })).row.at).toContain('6 vertices');
});
