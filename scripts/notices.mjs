import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

/** The licence of each package that these bundled files come from. */
export function notices(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const sections = [...folders].sort().map((folder) => {
    const read = (file) => readFileSync(join(root, folder, file), 'utf8');
    const { name, version } = JSON.parse(read('package.json'));
    const licence = readdirSync(join(root, folder)).find((file) => /^licen[sc]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file.`);
    return `${name} ${version}\n\n${read(licence).trim()}\n`;
  });
  return ['Sylvan bundles these libraries.\n', ...sections].join(`\n${'-'.repeat(80)}\n\n`);
}
