// Installs what the build needs, and builds after every change.
import { install } from './project.mjs';

install();
process.argv.push('--watch');
await import('./build.mjs');
