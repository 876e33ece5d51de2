// Installs and builds what the tests need, then runs them. Arguments go to vitest.
import { node } from './project.mjs';
import { installWorkbench } from './workbench/server.mjs';

node('scripts/package.mjs');
installWorkbench();
node('node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2));
