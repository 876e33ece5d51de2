import { join } from 'node:path';
import { root } from './project.mjs';

/** Bundles the editor suite for an extension host, and returns its path. */
export async function buildEditorSuite() {
  const { build } = await import('esbuild');
  const outfile = join(root, 'out', 'editor-suite.js');
  await build({
    absWorkingDir: root,
    entryPoints: ['test/editor/suite.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  return outfile;
}
