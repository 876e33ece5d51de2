// Records what a release gives, for released.test.ts to replay: node test/released/record.mjs CHECKOUT
// CHECKOUT is a clone at the release's commit, installed and built. What an earlier record holds is not asked again.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import {
  examplesOf,
  FILTERS,
  ON_EVERY_IDEAL,
  ON_EXAMPLES,
  ON_SMALL_EXAMPLES,
  ON_TABLES,
  SEEDED,
  SPELLINGS,
  TABLES,
} from './inputs.mjs';
import { callLibrary, inOwnProcess, runCommand } from './run.mjs';

const checkout = resolve(process.argv[2]);
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: checkout, encoding: 'utf8' }).trim();
const folder = join(import.meta.dirname, commit);
mkdirSync(folder, { recursive: true });
const save = (name, items) =>
  writeFileSync(join(folder, name), items.map((item) => `${JSON.stringify(item)}\n`).join(''));
const library = createRequire(import.meta.url)(join(checkout, 'dist/library.js'));

/** Whether no earlier record of this name has a line that starts with these fields. */
function isNew(name) {
  const earlier = readdirSync(import.meta.dirname).filter((other) => /^[\da-f]{7}$/.test(other) && other !== commit);
  const lines = earlier.flatMap((other) => readFileSync(join(import.meta.dirname, other, name), 'utf8').split('\n'));
  return (fields) => !lines.some((line) => line.startsWith(`${JSON.stringify(fields).slice(0, -1)},`));
}

/** One of the release's own modules. */
function load(path) {
  const [{ text }] = buildSync({
    entryPoints: [join(checkout, path)],
    bundle: true,
    write: false,
    format: 'esm',
  }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

/** The commands that explain a sylvan matrix of each kind. */
function explanations(text) {
  return ['canonical', 'noncanonical'].flatMap((kind) => {
    const matrices = library.sylvanMatrices(library.readIdeal(text), { kind }).filter(({ i }) => i <= 2);
    const { to, from } = matrices[Math.floor(matrices.length * 0.8)] ?? {};
    const flag = kind === 'canonical' ? '' : ' --noncanonical';
    return to ? `explain --to ${to} --from ${from} --fences 1${flag} --json` : [];
  });
}

const examples = examplesOf(checkout).filter((text) => /^\w+ = /m.test(text));
const isSmall = (text) => library.readIdeal(text).variables.length === 3;
const asked = [
  ...examples.map((text) => [
    text,
    [...ON_EVERY_IDEAL, ...ON_EXAMPLES, ...(isSmall(text) ? ON_SMALL_EXAMPLES : []), ...explanations(text)],
  ]),
  ...SEEDED.map((text) => [text, [...ON_EVERY_IDEAL, ...explanations(text)]]),
  ...SPELLINGS.map((text) => [text, ['check --json']]),
  ...TABLES.map(([text, flags]) => [text, ON_TABLES.map((words) => words + flags)]),
].flatMap(([text, commands]) => commands.map((words) => ({ text, words })));
const commands = [];
for (const { text, words } of asked.filter(isNew('commands.jsonl')))
  commands.push({ text, words, ...(await runCommand(inOwnProcess(checkout), text, words)) });
save('commands.jsonl', commands);

const CALLS = [
  ['readIdeal', {}],
  ['bettiNumbers', {}],
  ['decompose', {}],
  ['invariants', {}],
  ['resolve', { budget: 1e-9 }],
  ...['sylvanMatrices', 'resolve'].flatMap((name) => [
    [name, {}],
    [name, { kind: 'noncanonical' }],
  ]),
];
const called = [
  ...[...examples.filter(isSmall), ...SEEDED.filter((_, place) => place % 4 === 0)].map((text) => [text, CALLS]),
  ...SPELLINGS.map((text) => [text, CALLS.slice(0, 1)]),
].flatMap(([text, calls]) => calls.map(([name, options]) => ({ text, name, options })));
save(
  'library.jsonl',
  called
    .filter(isNew('library.jsonl'))
    .map((call) => ({ ...call, result: callLibrary(library, call.text, call.name, call.options) })),
);

const { INITIAL, reduce } = await load('client/webview/page-state.ts');
const place = { uri: 'file:///a.ideal', name: 'J', occurrence: 1 };
const entry = { to: [1, 1, 1], from: [3, 2, 1] };
const row = { place: { ...place, name: '', table: true, row: 4 }, idealId: 2, table: { id: 3 } };
const update = (change) => ({ type: 'update', change });
const clicks = [
  { type: 'focus', pinned: true, focus: { place, idealId: 1, degree: [3, 2, 1] }, intent: { show: 'hedges' } },
  update({ kind: 'noncanonical', form: 'ring', table: 'S/I', tab: 'resolution', map: 2 }),
  update({ layers: ['labels', 'components', 'hedges', 'types', 'planar', 'buchberger'], order: [2, 0, 1] }),
  update({ picture: 'slices', slice: 3, explained: { ...entry, faces: { row: [0], column: [0, 1] } } }),
  update({ slice: 'all', form: 'chains', explained: { ...entry, overRing: { i: 2, row: 0, column: 1 } } }),
  update({ tab: 'betti', picture: 'degrees', cell: { i: 1, total: '4' } }),
  { type: 'focus', pinned: false, focus: row },
  update({ tab: 'decomposition', filter: FILTERS[0], sorted: { key: 'regularity', descending: true } }),
];
const states = Array.from({ length: clicks.length + 1 }, (_, n) => clicks.slice(0, n).reduce(reduce, INITIAL).saved);
save('panel.jsonl', states);

const { fragmentOf } = await load('client/standalone/fragment.ts');
const linked = states.map((panel, n) => ({
  name: `example ${n}`,
  text: examples[n],
  panel,
  ...(n % 2 && { selection: [n, 3], orientation: 'paper' }),
}));
save('links.jsonl', await Promise.all(linked.map(async (example) => ({ link: await fragmentOf(example), example }))));

const { filtered } = await load('src-core/render/views/row-filter.ts');
const { columnsOf } = await load('src-core/render/words/columns.ts');
const { json: rows } = await runCommand(inOwnProcess(checkout), TABLES[0][0], 'table --json');
const kept = (filter) => filtered([...rows.keys()], (at) => rows[at], filter, columnsOf(['n', 'k']));
save(
  'filters.jsonl',
  FILTERS.map((filter) => ({ text: TABLES[0][0], filter, kept: kept(filter) })),
);

const { contributes } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const settings = Object.entries(contributes.configuration.properties).map(([name, setting]) => [
  name,
  { type: setting.type, default: setting.default, enum: setting.enum },
]);
save('names.jsonl', [
  {
    commands: contributes.commands.map(({ command }) => command),
    settings: Object.fromEntries(settings),
    exports: Object.keys(library),
    codes: (await load('src-core/language/syntax/diagnostics.ts')).CODES,
  },
]);
