import type { Ideal } from '../../ideal/ideal';
import type { BettiNumbers } from '../../koszul/betti-degree';
import type { Chain } from '../../koszul/chain';
import { compareFaces, verticesOf } from '../../koszul/face';
import type { Invariants } from '../../koszul/invariants';
import { type Scalar, scalarText } from '../../linear/scalar';
import type { Sparse } from '../../linear/sparse';
import type { BasisElement, Resolution } from '../../resolution';
import type { SylvanMatrix } from '../../sylvan/matrices';
import { encoded, type JsonWriter } from './json-writer';

/** The version of the JSON's shape. Fields may be added within a version, and none is removed or changed. */
export const JSON_FORMAT = 1;

/** Writes a field's value, so that a large one is never held whole as text. */
export type JsonValue = (out: JsonWriter) => void;

export function whole(value: unknown): JsonValue {
  return (out) => out.text(JSON.stringify(value));
}

export function listed<T>(items: readonly T[], value: (item: T) => unknown): JsonValue {
  return (out) => out.array(items, (item) => out.text(JSON.stringify(value(item))));
}

/** The object that every command prints: what is known of the ideal, then the command's own fields. */
export function writeReport(out: JsonWriter, ideal: Partial<Ideal>, fields: Readonly<Record<string, JsonValue>>): void {
  const { name = null, ring, generators = [] } = ideal;
  const head = {
    format: JSON_FORMAT,
    name,
    variables: ring?.variables ?? [],
    characteristic: ring?.characteristic ?? 0,
  };
  out.text(`${JSON.stringify(head).slice(0, -1)},"generators":`);
  out.array(generators, (g) => out.integers(g));
  for (const [key, write] of Object.entries(fields)) {
    out.text(`,"${key}":`);
    write(out);
  }
  out.text('}\n');
  out.flush();
}

export function bettiJson(betti: BettiNumbers): JsonValue {
  const beforeRank = encoded(',"rank":');
  return (out) =>
    out.array(betti, (module, i) => {
      const beforeDegree = encoded(`{"i":${i},"degree":`);
      out.each(module, ({ degree, rank }) => {
        out.raw(beforeDegree);
        out.integers(degree);
        out.raw(beforeRank);
        out.integer(rank);
        out.mark('}');
      });
    });
}

/** With the names and types of a table's row. What was not found is null. */
export function invariantsJson(found: Partial<Invariants>): JsonValue {
  const { projectiveDimension, regularity, depth, dimension, codimension, multiplicity, cohenMacaulay } = found;
  const numbers = { projectiveDimension, regularity, depth, dimension, codimension };
  const fields = Object.entries({ ...numbers, multiplicity: multiplicity && `"${multiplicity}"`, cohenMacaulay });
  return (out) => out.text(`{${fields.map(([key, value]) => `"${key}":${value ?? null}`)}}`);
}

export function matrixJson({ i, from, to, rows, columns, entries }: SylvanMatrix): object {
  return {
    i,
    from,
    to,
    rows: rows.map(verticesOf),
    columns: columns.map(verticesOf),
    entries: entries.map((row) => row.map(scalarText)),
  };
}

function writeModule(out: JsonWriter, module: readonly BasisElement[]): void {
  const [beforeDegree, beforeCycle] = ['{"degree":', ',"cycle":'].map(encoded);
  out.array(module, ({ degree, cycle, cell }) => {
    out.raw(beforeDegree);
    out.integers(degree);
    if (!cycle) return out.text(`,"cell":[${cell}]}`);
    out.raw(beforeCycle);
    writeCycle(out, cycle);
    out.mark('}');
  });
}

function writeNumber(out: JsonWriter, x: Scalar): void {
  out.mark('"');
  if (typeof x === 'number') out.integer(x);
  else out.text(scalarText(x));
  out.mark('"');
}

function writeCycle(out: JsonWriter, cycle: Chain): void {
  const faces = [...cycle.keys()].sort(compareFaces);
  out.mark('[');
  for (let at = 0; at < faces.length; at++) {
    if (at > 0) out.mark(',');
    out.mark('[');
    if (typeof faces[at] === 'number') out.bits(faces[at] as number);
    else out.integers(verticesOf(faces[at]));
    out.mark(',');
    writeNumber(out, cycle.get(faces[at])!);
    out.mark(']');
  }
  out.mark(']');
}

function writeColumn(out: JsonWriter, { indices, values }: Sparse, column: number): void {
  for (let at = 0; at < indices.length; at++) {
    if (at > 0) out.mark(',');
    out.mark('[');
    out.integer(indices[at]);
    out.mark(',');
    out.integer(column);
    out.mark(',');
    writeNumber(out, values[at]);
    out.mark(']');
  }
}

export function resolutionJson({ kind, modules, differentials }: Resolution): Record<string, JsonValue> {
  return {
    kind: whole(kind),
    modules: (out) => out.array(modules, (module) => writeModule(out, module)),
    differentials: (out) =>
      out.array(differentials, (columns) =>
        out.array(
          [...columns.keys()].filter((c) => columns[c].indices.length > 0),
          (c) => writeColumn(out, columns[c], c),
        ),
      ),
  };
}
