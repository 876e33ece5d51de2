import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { startServer, VS_CODE } from '../../support/editor';
import { idealFile, randomSquarefree } from '../../bench/inputs';
import { cycleList, GRID, HEAVY } from '../../support/ideals';

let server;
afterEach(() => server.stop());

async function start(options = {}) {
  server = await startServer({ ...VS_CODE, initializationOptions: { panel: true, ...options } });
}

async function ask(file, job, params = null) {
  const { idealId } = await server.connection.sendRequest('sylvan/focus', { uri: file.uri });
  return server.connection.sendRequest('sylvan/ask', { idealId, job, params });
}

const titlesOf = (file) => async () =>
  (await file.ask('codeLens')).map(({ range, command }) => `${range.start.line}: ${command.title}`);

async function whileBusy() {
  await start({ budget: 1000 });
  const file = await server.open(HEAVY);
  const begun = server.next('$/progress', ({ value }) => value.kind === 'begin');
  const answer = ask(file, 'lineCounts', { kind: 'canonical', form: 'ring' });
  answer.catch(() => undefined);
  return { file, answer, progress: await begun };
}

test('hovers and diagnostics answer while a worker is busy, and the progress can be cancelled', async () => {
  const { answer, progress } = await whileBusy();
  const other = await server.open(`${GRID}\ndegree ‸321\nJ = <x, x>`);
  expect(other.diagnostics).toHaveLength(1);
  expect((await other.ask('hover')).contents.value).toContain('5/8');
  expect(progress.value.cancellable).toBe(true);
  await server.connection.sendNotification('window/workDoneProgress/cancel', { token: progress.token });
  expect((await answer).problem.reason).toBe('cancelled');
});

test('an edit cancels stale work, and leaves other work alone', async () => {
  const { file, answer } = await whileBusy();
  let settled = false;
  void answer.then(() => (settled = true));
  await file.edit(0, 0, '# only a comment\n');
  await file.ask('hover');
  expect(settled).toBe(false);
  await file.replace('<', '<a*b, ');
  expect((await answer).problem.reason).toBe('stale');
});

test('a worker that runs out of memory gives a message, and the next job gets a new one', async () => {
  await start({ workerMegabytes: 24, budget: 1000 });
  const file = await server.open(
    'ring QQ[x_1..x_24]\nI = <' + Array.from({ length: 24 }, (_, k) => `x_${k + 1}`) + '>',
  );
  expect((await ask(file, 'totals')).problem.message).toBe(
    'The computation stopped: it ran out of its 24 MB of memory.',
  );
  const smaller = await server.open('ring QQ[a..n]\nI = <a, b, c, d, e, f, g, h, i, j, k, l, m, n>');
  expect((await ask(smaller, 'totals')).value.slice(0, 3)).toEqual([14, 91, 364]);
});

test('a canonical resolution past the budget is refused, with the other kind on offer', async () => {
  await start({ budget: 0.02 });
  const file = await server.open(HEAVY);
  expect((await ask(file, 'lineCounts', { kind: 'canonical', form: 'ring' })).problem).toMatchObject({
    reason: 'work',
    offersNoncanonical: true,
  });
  expect(await ask(file, 'lineCounts', { kind: 'noncanonical', form: 'ring' })).toHaveProperty('value');
});

test('long operations are worked out by a worker, and then the lenses are refreshed', async () => {
  await start();
  const evaluated = server.next('sylvan/evaluated');
  const file = await server.open('m = <x, y, z>\nI = m^200\nJ = <x*y, y^2>^900000');
  await evaluated;
  await expect.poll(async () => (await titlesOf(file)()).filter((title) => title.startsWith('2:'))).toEqual([]);
  const titles = async () => (await file.ask('codeLens')).map(({ command }) => command.title);
  await expect.poll(titles, { timeout: 60_000 }).toContain('Betti numbers 20301 40400 20100');
  expect(
    (await file.edit(0, 0, '# still known\n')).diagnostics.map(({ code, range }) => [code, range.start.line]),
  ).toEqual([['past-limit', 3]]);
});

test('the last good ideal stays with the panel while its text is broken', async () => {
  await start();
  const file = await server.open(GRID);
  const { idealId } = await server.connection.sendRequest('sylvan/focus', { uri: file.uri });
  await file.replace('>', '');
  expect((await server.connection.sendRequest('sylvan/focus', { uri: file.uri })).trouble).toMatch(
    /^Line 1: This bracket is not closed/,
  );
  expect(await server.connection.sendRequest('sylvan/ask', { idealId, job: 'totals', params: null })).toEqual({
    value: [5, 5, 1],
  });
});

test.each([
  ['I = <x^2, y^2>', [1, 1], 'I = <x^2, y^2, x*y>'],
  ['I = <\n  x^2,\n  y^2 # last\n>', [1, 1], 'I = <\n  x^2,\n  y^2, # last\n  x*y\n>'],
  ['x^2\ny^2\n', [1, 1], 'x^2\ny^2\nx*y\n'],
  ['I = <x2, y3>', [1, 2], 'ring QQ[x, y]\nI = <x2, y3, x*y^2>'],
  ['I = <x, y>^3', [1, 1], 'I = <x, y>^3 + <x*y>'],
  ['I = <x, y>^3 + <x*y>', [1, 1], 'I = <x, y>^3'],
  ['I = <x, y>^3 + <x*y, x^2>', [1, 1], 'I = <x, y>^3 + <x^2>'],
  ['I = <x, y, y>', [0, 1], 'ring QQ[x, y]\nI = <x>'],
  ['ring QQ[x, y]\nI = <>', [1, 0], 'ring QQ[x, y]\nI = <x>'],
])('a click in the picture of %j at %j', async (text, degree, expected) => {
  await start();
  const file = await server.open(text);
  const { idealId, place } = await server.connection.sendRequest('sylvan/focus', { uri: file.uri });
  const { value } = await server.connection.sendRequest('sylvan/edit', { place, idealId, change: { degree } });
  expect(file.after(value.edits)).toBe(expected);
});

test('a client without the panel gets the resolution as a file', async () => {
  server = await startServer({}, ['dist/cli.js', 'lsp', '--stdio']);
  const lenses = await (await server.open(GRID)).ask('codeLens');
  expect(
    lenses
      .map(({ command }) => command.command)
      .filter((name) => !server.capabilities.executeCommandProvider.commands.includes(name)),
  ).toEqual([]);
  const told = server.next('window/showMessage');
  await server.connection.sendRequest('workspace/executeCommand', lenses[1].command);
  const path = (await told).message.replace('Sylvan wrote ', '');
  expect(readFileSync(path, 'utf8')).toContain('The canonical sylvan resolution: S^5 <- S^5 <- S^1');
  rmSync(dirname(path), { recursive: true });
});

test('a slow operation leaves the quick ones their ideals, and can be tried again after it is cancelled', async () => {
  await start();
  const file = await server.open('m = <x*y, y*z, x*z>\nA = m + <x^2>\nJ = m^900');
  const titles = titlesOf(file);
  expect(await titles()).toEqual(expect.arrayContaining(['1: Betti numbers 4 4 1', '2: Computing… (cancel)']));
  await server.connection.sendNotification('sylvan/cancel', {});
  await expect.poll(titles).toEqual(expect.arrayContaining(['1: Betti numbers 4 4 1', '2: Try again']));
  await server.connection.sendNotification('sylvan/retry', {});
  expect(await titles()).toContain('2: Computing… (cancel)');
});

test("the panel's work goes on while its text is broken, and starts again with a new budget", async () => {
  const { file, answer } = await whileBusy();
  let settled = false;
  void answer.then(() => (settled = true));
  await file.replace('>', '');
  await file.ask('hover');
  expect(settled).toBe(false);
  await server.connection.sendNotification('workspace/didChangeConfiguration', {
    settings: { sylvan: { budget: 2000 } },
  });
  expect((await answer).problem.reason).toBe('stale');
});

test('heavy ideals do not hold up the lenses below them, nor those of another file', async () => {
  await start({ budget: 1000 });
  const file = await server.open(`A = ${cycleList(40)}\nB = ${cycleList(39)}\nC = <x_1, x_2>\nD = ${cycleList(17)}`);
  expect(await titlesOf(file)()).toEqual(expect.arrayContaining(['0: Computing… (cancel)', '2: Betti numbers 2 1']));
  await expect.poll(titlesOf(file)).toContainEqual(expect.stringMatching(/^3: Betti numbers 17 /));
  await expect
    .poll(titlesOf(await server.open(`I = ${cycleList(18)}`)))
    .toContainEqual(expect.stringMatching(/^0: Betti numbers 18 /));
  expect(await titlesOf(file)()).toEqual(expect.arrayContaining(['0: Computing… (cancel)', '1: Computing… (cancel)']));
});

test('a heavy operation does not hold up those below it, and goes on through their edits', async () => {
  await start({ budget: 1000 });
  const file = await server.open('m = <x*y, y*z, x*z>\nJ = m^1300\nA = m + <x^2>\nB = m^60');
  expect(await titlesOf(file)()).toContain('2: Betti numbers 4 4 1');
  await expect.poll(titlesOf(file)).toContainEqual(expect.stringMatching(/^3: Betti numbers 1891 /));
  await server.connection.sendNotification('sylvan/cancel', {});
  await expect.poll(titlesOf(file)).toContain('1: Try again');
  await file.replace('x^2', 'x^3');
  expect(await titlesOf(file)()).toContain('1: Try again');
});

test('a lens says when the characteristic was not checked', async () => {
  await start({ budget: 1000 });
  // Over other fields nearly all of the check comes with the Betti numbers.
  const file = await server.open(idealFile(randomSquarefree(90, 3, 17), 2));
  const stopWhenChecking = async () => {
    const titles = await titlesOf(file)();
    if (titles.includes('1: Checking the characteristic… (cancel)'))
      await server.connection.sendNotification('sylvan/cancel', {});
    return titles.join();
  };
  await expect
    .poll(stopWhenChecking, { interval: 5 })
    .toContain('Not checked: whether the Betti numbers change with the characteristic');
});

test.runIf(existsSync(`/proc/self/task/${process.pid}/children`))(
  'a worker has a process of its own, which ends with the server',
  async () => {
    await whileBusy();
    const [worker] = readFileSync(`/proc/${server.pid}/task/${server.pid}/children`, 'utf8').split(' ');
    const isAlive = () =>
      existsSync(`/proc/${worker}/stat`) && !/\) Z /.test(readFileSync(`/proc/${worker}/stat`, 'utf8'));
    expect(worker).toMatch(/\d/);
    expect(isAlive()).toBe(true);
    process.kill(server.pid, 'SIGKILL');
    await expect.poll(isAlive).toBe(false);
  },
);

test('a row that is slow to open gives way to what is chosen after it', async () => {
  await start({ budget: 1000 });
  const { uri } = await server.open('table symbolicPower(cycle(15), 1 + 30*k) for k in 0..1');
  const open = (row) =>
    server.connection.sendRequest('sylvan/focus', { uri, place: { uri, name: '', occurrence: 0, table: true, row } });
  const slow = open(1);
  const { idealId } = await open(0);
  expect((await slow).idealId).toBeUndefined();
  expect((await server.connection.sendRequest('sylvan/ask', { idealId, job: 'totals', params: null })).value[0]).toBe(
    15,
  );
});

test('each panel has its own ideal and its own worker, whose work ends when it is closed', async () => {
  await start({ budget: 1000 });
  const { connection } = server;
  const panel = async (viewer, text) => {
    const { idealId } = await connection.sendRequest('sylvan/focus', { viewer, uri: (await server.open(text)).uri });
    return (job, params = null) => connection.sendRequest('sylvan/ask', { viewer, idealId, job, params });
  };
  const [first, second] = [await panel(1, HEAVY), await panel(2, `I = ${cycleList(17)}`)];
  const busy = server.next('sylvan/progress', ({ viewer, progress }) => viewer === 1 && progress);
  const slow = first('lineCounts', { kind: 'canonical', form: 'ring' });
  await busy;
  expect((await second('totals')).value[0]).toBe(17);
  await connection.sendNotification('sylvan/closed', { viewer: 1 });
  expect((await slow).problem.reason).toBe('stale');
  expect((await second('cell', { i: 0, most: 3, unfolded: [] })).value).toMatchObject({ count: 17, rank: 17 });
});

test('a click on a Betti number is answered while the resolution is under way', async () => {
  await start({ budget: 1000 });
  const file = await server.open('I = cycle(10)^4');
  await expect.poll(titlesOf(file)).toContainEqual(expect.stringMatching(/^0: Betti numbers 715 /));
  const slow = ask(file, 'lineCounts', { kind: 'canonical', form: 'ring' }).catch(() => undefined);
  expect((await Promise.race([slow, ask(file, 'cell', { i: 0, most: 1, unfolded: [] })])).value.count).toBe(715);
});

test('the Betti numbers of an editor without the panel are checked on the whole budget', async () => {
  server = await startServer();
  const text = `I = <${[...'abcdef'].map((x) => [1, 2, 3, 4, 5, 6].map((k) => `${x}_${k}`).join('*'))}>`;
  const lenses = await (await server.open(text)).ask('codeLens');
  const told = server.next('window/showMessage');
  await server.connection.sendRequest('workspace/executeCommand', lenses[0].command);
  const path = (await told).message.replace('Sylvan wrote ', '');
  expect(readFileSync(path, 'utf8')).toMatch(/^total: +6 15 20 15 +6 +1$/m);
  expect(readFileSync(path, 'utf8')).not.toContain('Not checked');
  rmSync(dirname(path), { recursive: true });
});

test('the Cancel of a lens stops its own line, and that of a panel no lens', async () => {
  await start({ budget: 1000 });
  const file = await server.open(
    `m = <x*y, y*z, x*z>\nA = m^1300\nB = m^1400\nC = ${cycleList(40)}\nD = ${cycleList(39)}`,
  );
  const { connection } = server;
  await connection.sendNotification('sylvan/cancel', { viewer: 1 });
  for (const { range, command } of await file.ask('codeLens'))
    if (command.command === 'sylvan.cancel' && range.start.line % 2 === 1)
      await connection.sendNotification('sylvan/cancel', command.arguments?.[0] ?? {});
  await expect
    .poll(async () => (await titlesOf(file)()).filter((title) => /cancel|again/.test(title)))
    .toEqual([
      '1: Try again',
      '2: Computing… (cancel)',
      '3: The computation was cancelled. Try again',
      '4: Computing… (cancel)',
    ]);
});

test('the stack of a request that fails, and an error in a panel, go to the log', async () => {
  await start();
  const { uri } = await server.open(GRID);
  const logged = server.next('window/logMessage');
  await expect(server.connection.sendRequest('sylvan/reveal', { uri })).rejects.toThrow();
  expect((await logged).message).toMatch(/^TypeError[^]*\n +at /);
  const again = server.next('window/logMessage');
  await server.connection.sendNotification('sylvan/fault', { stack: 'Error: drawn wrongly' });
  expect((await again).message).toBe('In the panel: Error: drawn wrongly');
});

test('after one Cancel in the status bar, the next work has a Cancel of its own', async () => {
  await start({ budget: 1000 });
  const file = await server.open(`A = ${cycleList(40)}\nB = ${cycleList(39)}`);
  const used = new Set();
  const cancelWhatIsShown = async () => {
    for (const { method, params } of server.received)
      if (method === '$/progress' && used.size < used.add(params.token).size)
        await server.connection.sendNotification('window/workDoneProgress/cancel', { token: params.token });
    return (await titlesOf(file)()).filter((title) => title.includes('Try again'));
  };
  await expect.poll(cancelWhatIsShown).toHaveLength(2);
});
