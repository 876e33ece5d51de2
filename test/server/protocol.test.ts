/** What the protocol asks of a server: it keeps to the client's capabilities, and heeds cancelling and closing. */
import { afterEach, expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { startServer } from '../support/editor';
import { cycleList } from '../support/ideals';

let server;
afterEach(() => server.stop());

const ENDLESS = { initializationOptions: { budget: 1000 }, capabilities: { window: { workDoneProgress: true } } };
const REQUEST_CANCELLED = -32800;

/** Asks for lenses that take very long, as a client without lens refresh does. */
async function whileWaitingForLenses(token?) {
  server = await startServer(ENDLESS);
  const file = await server.open(`I = ${cycleList(40)}`);
  const begun = server.next('$/progress', ({ value }) => value.kind === 'begin');
  const params = { textDocument: { uri: file.uri } };
  const lenses = server.connection.sendRequest('textDocument/codeLens', ...[params, token ?? []].flat());
  await begun;
  return { file, lenses };
}

/** Whether each display of progress that began has ended. */
function isIdle() {
  const count = (kind) =>
    server.received.filter(({ method, params }) => method === '$/progress' && params.value.kind === kind).length;
  return count('begin') === count('end');
}

test('closing a file answers its request for lenses, and ends its work', async () => {
  const { file, lenses } = await whileWaitingForLenses();
  await file.close();
  expect(await lenses).toEqual([]);
  await expect.poll(isIdle).toBe(true);
});

test('$/cancelRequest gets the error for it, and ends the work', async () => {
  const source = new CancellationTokenSource();
  const { lenses } = await whileWaitingForLenses(source.token);
  source.cancel();
  await expect(lenses).rejects.toMatchObject({ code: REQUEST_CANCELLED });
  await expect.poll(isIdle).toBe(true);
});

test('a client without lens refresh also waits for an operation', async () => {
  server = await startServer();
  const lenses = await (await server.open('I = <x, y, z>^200')).ask('codeLens');
  expect(lenses.slice(0, 2).map(({ command }) => command.title)).toEqual([
    '20,301 generators',
    'Betti numbers 20301 40400 20100',
  ]);
});

test('a client with no capabilities gets nothing that it did not declare', async () => {
  server = await startServer();
  const file = await server.open('ring QQ[x, y]\nI = <x, ‸x*y>\ndegree 11\nentry 10 ');
  const end = file.document.positionAt(Infinity);
  expect(server.capabilities).toMatchObject({ codeActionProvider: true, renameProvider: true });
  expect((await file.actions()).map(({ command }) => command)).toEqual([
    'sylvan.showBetti',
    'sylvan.openResolution',
    'sylvan.showStaircase',
  ]);
  expect(file.diagnostics.flatMap(Object.keys)).not.toEqual(expect.arrayContaining(['tags']));
  const kinds = [...(await file.ask('documentSymbol')), ...(await file.ask('completion', { position: end })).items].map(
    ({ kind }) => kind,
  );
  expect([kinds.length, Math.max(...kinds) <= 18]).toEqual([7, true]);
});

test('a client that takes no action literals gets commands that apply their edits', async () => {
  server = await startServer({ capabilities: { workspace: { applyEdit: true } } });
  const file = await server.open('I = <x, ‸x*y, y>');
  const [command] = await file.actions();
  const asked = server.next('workspace/applyEdit');
  await server.connection.sendRequest('workspace/executeCommand', command);
  expect(server.capabilities.executeCommandProvider.commands).toContain(command.command);
  expect(file.after((await asked).edit)).toBe('I = <x, y>');
});

test.each([[[`--clientProcessId=${process.pid}`]], [['--clientProcessId', String(process.pid)]]])(
  'lsp takes %j',
  async (flags) => {
    server = await startServer({}, ['dist/cli.js', 'lsp', '--stdio', ...flags]);
    expect(server.capabilities.hoverProvider).toBe(true);
  },
);

test('Neovim gets its lenses when they are known, and each has a command that the server runs', async () => {
  server = await startServer({
    clientInfo: { name: 'Neovim' },
    capabilities: { workspace: { codeLens: { refreshSupport: true } } },
  });
  const lenses = (await (await server.open('I = cycle(18)\ndegree x_1*x_2')).ask('codeLens')).map(
    ({ command }) => command,
  );
  expect(lenses.map(({ title }) => title)).toContainEqual(expect.stringMatching(/^Betti numbers 18 /));
  expect(server.capabilities.executeCommandProvider.commands).toEqual(
    expect.arrayContaining(lenses.map(({ command }) => command)),
  );
});
