import { afterAll, beforeAll, expect, test } from 'vitest';
import { startServer, VS_CODE } from '../support/editor';

let server;
let viewers = 0;
beforeAll(async () => void (server = await startServer(VS_CODE)));
afterAll(() => server.stop());

const focus = (params) => server.connection.sendRequest('sylvan/focus', params);

/** A panel that is pinned at the cursor. Each call gives what it then shows. */
async function pinned(file) {
  const own = { viewer: ++viewers, uri: file.uri, pinned: true };
  let { place } = await focus({ ...own, position: file.position });
  return async () => {
    const found = await focus({ ...own, place });
    place = found.place;
    return found.trouble ?? `${place.name}${place.occurrence}`;
  };
}

test.each([
  ['it is renamed', '‸A = <x>\nB = A^2', 'C = <x>\nB = C^2', 'C0'],
  ['it is edited', 'B = <y>\n‸A = <x>', 'B = <y>\nA = <x^2>', 'A0'],
  ['one of its name comes above', '‸I = <x>', 'I = <y>\nI = <x>', 'I1'],
  ['one of its name goes from above', 'I = <y>\n‸I = <x>\nI = <z>', 'I = <x>\nI = <z>', 'I0'],
  ['it is edited as another comes', '‸A = <x>', 'B = <y>\nA = <x^2>', 'A0'],
  [
    'a table comes above',
    '‸table path(n) for n in 3..4',
    'table cycle(n) for n in 3..4\ntable path(n) for n in 3..4',
    '1',
  ],
  ['it is edited above its twin', '‸I = <x>\nring ZZ/2\nI = <x>', 'I = <x^2>\nring ZZ/2\nI = <x>', 'I0'],
  ['it goes as another comes', '‸A = <x>\nB = <y>', 'B = <y>\nC = <z>', 'A is no longer in the file.'],
  ['it is removed', '‸I = <x>\nI = <y>', 'I = <y>', 'I is no longer in the file.'],
])('a pinned panel holds its line when %s, and again after an undo', async (_, before, after, expected) => {
  const file = await server.open(before);
  const [shown, text] = [await pinned(file), file.document.getText()];
  const first = await shown();
  await file.replace(text, after);
  expect(await shown()).toBe(expected);
  await file.replace(after, text);
  expect(await shown()).toBe(first);
});

test('a panel that follows the cursor does not follow it into a pinned ideal, even as that is renamed', async () => {
  const file = await server.open('‸A = <x>\nB = <y>');
  await pinned(file);
  await file.replace('A', 'AA');
  const follow = (line) => focus({ viewer: 999, uri: file.uri, position: { line, character: 0 }, following: true });
  expect([await follow(0), (await follow(1)).place.name]).toEqual([null, 'B']);
});

test('a panel that has missed the news of a new name is told again', async () => {
  const file = await server.open('A = <x>');
  const own = { viewer: ++viewers, uri: file.uri, pinned: true };
  const { place } = await focus(own);
  for (const name of ['A2', 'A23']) {
    await file.replace(' =', `${name.at(-1)} =`);
    expect(await focus({ ...own, place })).toMatchObject({ place: { name }, hasMoved: true });
  }
});
