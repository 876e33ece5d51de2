import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the TextMate grammar gives the scopes of scopes.ideal', () => {
  const { status, stdout } = spawnSync(
    process.execPath,
    ['node_modules/vscode-tmgrammar-test/dist/unit.js', 'test/syntaxes/scopes.ideal'],
    { encoding: 'utf8' },
  );
  expect(status, stdout).toBe(0);
  expect(stdout).toContain('run successfuly');
});
