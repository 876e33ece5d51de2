import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startServer, VS_CODE } from '../support/editor';

let server;
beforeAll(async () => (server = await startServer(VS_CODE)));
afterAll(() => server.stop());

test('a non-minimal generator is faded, names its divisor and links to it', async () => {
  const file = await server.open('# 𝑥\r\nI = <𝑥^2, x*y, x^2*z, y*x>');
  const seen = file.diagnostics.map(({ code, severity, tags, range, message, relatedInformation: [{ location }] }) => [
    code,
    severity,
    tags,
    file.textAt(range),
    file.textAt(location.range),
    message,
  ]);
  expect(seen).toEqual([
    ['non-minimal-generator', 2, [1], 'x^2*z', '𝑥^2', 'x^2*z is not a minimal generator: 𝑥^2 divides it.'],
    ['duplicate-generator', 2, [1], 'y*x', 'x*y', 'y*x repeats the generator x*y.'],
  ]);
});

test('diagnostics follow edits, and go when the file is closed', async () => {
  const file = await server.open('I = <x, y>');
  expect((await file.replace('y', 'y +')).diagnostics.map(({ code }) => code)).toEqual(['not-a-monomial']);
  const cleared = server.next('textDocument/publishDiagnostics', ({ uri }) => uri === file.uri);
  await file.close();
  expect((await cleared).diagnostics).toEqual([]);
});

describe('the quick fixes leave', () => {
  const fixed = async (marked, title) => {
    const file = await server.open(marked);
    return file.after((await file.actions()).find((action) => title.test(action.title)).edit);
  };

  test.each([
    ['I = <x, ‸x*y, y>', 'I = <x, y>'],
    ['I = <‸x*y, x, y>', 'I = <x, y>'],
    ['I = <x, y, ‸x*y>', 'I = <x, y>'],
    ['I = <x, y, ‸x*y,>', 'I = <x, y,>'],
    ['I = <\n  x,\n  ‸x*y,\n  y\n>', 'I = <\n  x,\n  y\n>'],
    ['I = <\r\n  x,\r\n  y,\r\n  ‸x*y\r\n>', 'I = <\r\n  x,\r\n  y\r\n>'],
    [
      'I = <\n  x, # first, kept\n  y, -- second\n  ‸x*y // third\n>',
      'I = <\n  x, # first, kept\n  y -- second\n  // third\n>',
    ],
    ['I = <x, ‸x*y, # a note\n  y>', 'I = <x, # a note\n  y>'],
    ['I = < x\n    , ‸x*y\n    , y >', 'I = < x\n    , y >'],
    ['I = <x, y, ‸x* # inside\n y>', 'I = <x, y# inside\n>'],
    ['x\n‸x*y\ny\n', 'x\ny\n'],
    ['x, ‸x*y\ny\ndegree 11', 'x\ny\ndegree 11'],
    ['I = <x, ‸x*z>\ndegree 11', 'ring QQ[x, z]\nI = <x>\ndegree 11'],
    ['I = <x2y, xy3, ‸x2x3y>', 'ring QQ[x, x2, x3, y, y3]\nI = <x2y, xy3>'],
    ['I = <x2, y3, ‸x2y3^2>', 'ring QQ[x2, y3]\nI = <x2, y3>'],
  ])('%j without one generator', async (marked, expected) =>
    expect(await fixed(marked, /^Remove (?!all)/)).toBe(expected),
  );

  test('a file without any redundant generator', async () => {
    const marked = 'I = <‸x^2, x^3, x, x*y, # why\n y, y, y^2>\nJ = I + <y*x, x*y>';
    expect(await fixed(marked, /^Remove all/)).toBe('I = <x, # why\n y>\nJ = I + <y*x>');
  });
});
