import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLines } from '../support/command';

test('Open an Example offers every file of examples/', () => {
  const listed = /EXAMPLES = \(([^)]*)\)/.exec(readLines('client/examples.ts'))[1].match(/[a-z-]+/g);
  expect(listed.map((name) => `${name}.ideal`).sort()).toEqual(readdirSync('examples').sort());
});
