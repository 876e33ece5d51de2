import type { Ideal } from '../ideal/ideal';
import type { BettiNumbers } from '../koszul/betti';
import type { Chain } from '../koszul/chain';
import { compareFaces, verticesOf } from '../koszul/face';
import { scalarText, type Scalar } from '../linear/scalar';
import { oncePer } from '../memo';
import type { Block } from '../sylvan/blocks';
import type { Resolution } from '../sylvan/resolution';

/** The version of the JSON's shape. Fields may be added within a version, and none is removed or changed. */
const FORMAT = 1;

/** A field's value as pieces of JSON text, so that a large one is never held whole. */
export type Pieces = Iterable<string>;

export function whole(value: unknown): Pieces {
  return [JSON.stringify(value)];
}

const BATCH = 2000;

function* array<T>(items: readonly T[], text: (item: T, place: number) => string): Pieces {
  for (let start = 0; start < items.length; start += BATCH) {
    const batch = items.slice(start, start + BATCH).map((item, at) => text(item, start + at));
    yield (start === 0 ? '[' : ',') + batch.join();
  }
  yield items.length === 0 ? '[]' : ']';
}

/** An array of values that JSON.stringify can take as they are. */
function* plainArray<T>(items: readonly T[], value: (item: T) => unknown): Pieces {
  for (let start = 0; start < items.length; start += BATCH) {
    yield (start === 0 ? '[' : ',') + JSON.stringify(items.slice(start, start + BATCH).map(value)).slice(1, -1);
  }
  yield items.length === 0 ? '[]' : ']';
}

function* nested(arrays: readonly Pieces[]): Pieces {
  yield '[';
  for (const [place, inner] of arrays.entries()) {
    if (place > 0) yield ',';
    yield* inner;
  }
  yield ']';
}

/** The object that every command prints: what is known of the ideal, then the command's own fields. */
export function* report(ideal: Partial<Ideal>, fields: Readonly<Record<string, Pieces>>): Pieces {
  const { name = null, ring, generators } = ideal;
  const head = { format: FORMAT, name, variables: ring?.variables ?? [], characteristic: ring?.characteristic ?? 0 };
  yield `${JSON.stringify(head).slice(0, -1)},"generators":`;
  yield* plainArray(generators ?? [], (g) => g);
  for (const [key, value] of Object.entries(fields)) {
    yield `,"${key}":`;
    yield* value;
  }
  yield '}\n';
}

export function bettiJson(betti: BettiNumbers): Pieces {
  return plainArray(
    betti.flatMap((module, i) => module.map(({ degree, rank }) => ({ i, degree, rank }))),
    (entry) => entry,
  );
}

export function entriesJson(entries: readonly (readonly Scalar[])[]): string[][] {
  return entries.map((row) => row.map(scalarText));
}

export function blockJson({ i, from, to, rows, columns, entries }: Block): object {
  return { i, from, to, rows: rows.map(verticesOf), columns: columns.map(verticesOf), entries: entriesJson(entries) };
}

export function blocksJson(blocks: readonly Block[]): Pieces {
  return array(blocks, (block) => JSON.stringify(blockJson(block)));
}

/** Few cycles are distinct, so each is spelled once. */
const cycleJson = oncePer((cycle: Chain): string =>
  JSON.stringify(
    [...cycle].sort((a, b) => compareFaces(a[0], b[0])).map(([face, x]) => [verticesOf(face), scalarText(x)]),
  ),
);

export function resolutionJson({ kind, modules, differentials }: Resolution): Record<string, Pieces> {
  return {
    kind: whole(kind),
    modules: nested(
      modules.map((module) =>
        array(module, ({ degree, cycle }) => `{"degree":[${degree.join()}],"cycle":${cycleJson(cycle)}}`),
      ),
    ),
    differentials: nested(
      differentials.map((columns) =>
        array(columns, ({ indices, values }, c) =>
          indices.map((row, at) => `[${row},${c},"${scalarText(values[at])}"]`).join(),
        ),
      ),
    ),
  };
}
