// Bundles every entry point into dist/. With names as arguments, it builds just those.
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { root } from './paths.mjs';

const node = { platform: 'node', target: 'node20', format: 'cjs', mainFields: ['module', 'main'] };

/** KaTeX lists three formats of each font, and every webview reads the first. */
const woff2Only = {
  name: 'woff2-only',
  setup: (bundler) => bundler.onResolve({ filter: /\.(woff|ttf)$/ }, ({ path }) => ({ path, external: true })),
};

const BUNDLES = {
  cli: { ...node, entryPoints: { cli: 'server/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } },
  server: { ...node, entryPoints: { server: 'server/main.ts', worker: 'server/work/worker.ts' } },
  extension: { ...node, entryPoints: { extension: 'client/extension.ts' }, external: ['vscode'] },
  library: { ...node, entryPoints: { library: 'src-core/index.ts' }, external: ['fraction.js'], minify: false },
  page: {
    entryPoints: { 'webview/page': 'client/webview/main.tsx' },
    target: 'chrome128',
    loader: { '.woff2': 'file' },
    assetNames: 'webview/fonts/[name]',
    plugins: [woff2Only],
  },
};

const asked = process.argv.slice(2);
if (asked.length === 0) rmSync(`${root}/dist`, { recursive: true, force: true });
const common = {
  absWorkingDir: root,
  outdir: 'dist',
  bundle: true,
  minify: !process.env.SYLVAN_READABLE,
  logLevel: 'warning',
};
await Promise.all(
  Object.entries(BUNDLES)
    .filter(([name]) => asked.length === 0 || asked.includes(name))
    .map(([, options]) => build({ ...common, ...options })),
);
if (asked.length === 0 || asked.includes('cli')) chmodSync(`${root}/dist/cli.js`, 0o755);
