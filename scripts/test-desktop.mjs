// Runs the editor suite in desktop VS Code, which it downloads.
import { buildEditorSuite } from './editor-suite.mjs';
import { install, node, root } from './project.mjs';

install();
node('scripts/build.mjs');
const { runTests } = await import('@vscode/test-electron');
await runTests({
  extensionDevelopmentPath: root,
  extensionTestsPath: await buildEditorSuite(),
  launchArgs: ['--disable-extensions'],
});
