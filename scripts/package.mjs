// Builds sylvan.vsix.
import { install, node } from './project.mjs';

install();
node('scripts/build.mjs');
// The README's links are relative, since the project names no repository to resolve them against.
node(
  'node_modules/@vscode/vsce/vsce',
  'package',
  '--no-dependencies',
  '--allow-missing-repository',
  '--no-rewrite-relative-links',
  '--out',
  'sylvan.vsix',
);
