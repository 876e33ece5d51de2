// Builds, and runs the tests that need no browser, no package and no other program. Arguments go to vitest.
import { install, node } from './project.mjs';

install();
node('scripts/build.mjs');
process.env.SYLVAN_QUICK = '1';
node('node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2));
