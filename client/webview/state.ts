import type { IdealPlace } from '../../server/protocol';
import type { Degree } from '../../src-core/ideal/degree';
import type { Spot } from '../../src-core/render/pictures/drawing';
import { PICTURE_NAMES, type PictureName } from '../../src-core/render/pictures/names';
import type { BettiCell } from '../../src-core/render/views/betti-view';
import type { Form } from '../../src-core/render/views/matrix-view';
import type { TableOf } from '../../src-core/render/words/betti-table';
import { DEFAULT_KIND, KIND_NAMES, type KindName } from '../../src-core/resolution';
import type { Permutation } from '../../src-core/symmetry/permutation';

export const LAYERS = ['labels', 'components', 'hedges', 'types', 'planar', 'buchberger'] as const;
export type Layer = (typeof LAYERS)[number];

export const TABS = ['betti', 'degree', 'resolution', 'decomposition', 'hedges'] as const;
export type Tab = (typeof TABS)[number];

/** The entry to explain: a block, with the faces of one of its entries or the basis elements of an entry over the ring. */
export interface Explained {
  readonly to: Degree;
  readonly from: Degree;
  /** Tells one click from the next, even on the same entry. */
  readonly opening?: object;
  readonly faces?: { readonly row: readonly number[]; readonly column: readonly number[] };
  /** The row and the column count within their degrees. */
  readonly overRing?: { readonly i: number; readonly row: number; readonly column: number };
  /** The symmetry that has carried the block that was opened to this one. It is not restored. */
  readonly symmetry?: Permutation;
}

/** Where the user has dragged the nodes of a picture, for the ideal with this hash of its generators. */
export interface Layout {
  readonly fingerprint: number;
  readonly picture: PictureName;
  readonly spots: readonly Spot[];
}

/** What the panel keeps across a reload, and what a link holds of it. Version 1 always has a `form`, and no `line` and none of the fields after `selected`. */
export interface SavedState {
  readonly version: 2;
  readonly place?: IdealPlace;
  readonly pinned: boolean;
  readonly kind: KindName;
  /** For a complex on the generators: which of the ideal's lines is on show. Without it, the last of that kind is. */
  readonly line?: number;
  /** Absent until the user chooses, and so are the picture, the slice and the map. */
  readonly form?: Form;
  readonly table: TableOf;
  readonly layers: readonly Layer[];
  /** The variables that point left, right and up, and then the sliced one, if they are not in the ring's order. */
  readonly order?: readonly number[];
  readonly selected?: Degree;
  readonly tab: Tab;
  readonly picture?: PictureName;
  readonly slice?: number | 'all';
  /** The i of F_(i−1) ← F_i. */
  readonly map?: number;
  /** The cell of the Betti table whose degrees are listed. */
  readonly cell?: BettiCell;
  /** Whether the facts that take long are on show. It is not restored. */
  readonly moreFacts?: boolean;
  readonly explained?: Explained;
  /** Which rows of a table are shown, and the column by which they are sorted. */
  readonly filter?: string;
  readonly sorted?: { readonly key: string; readonly descending: boolean };
  /** The latest comes first. */
  readonly layouts?: readonly Layout[];
}

function wholeNumbers(value: unknown): number[] | undefined {
  return Array.isArray(value) && value.every((n) => Number.isSafeInteger(n) && n >= 0)
    ? (value as number[])
    : undefined;
}

function wholeNumber(value: unknown): number | undefined {
  return wholeNumbers([value])?.[0];
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return (value ?? {}) as Record<string, unknown>;
}

function restoredCell(saved: unknown): BettiCell | undefined {
  const { i, total } = fieldsOf(saved);
  if (wholeNumber(i) === undefined) return undefined;
  return { i: i as number, total: typeof total === 'string' && /^\d+$/.test(total) ? total : undefined };
}

function restoredEntry(saved: unknown): Explained | undefined {
  const fields = fieldsOf(saved);
  const [to, from] = [fields.to, fields.from].map(wholeNumbers);
  if (!to || to.length !== from?.length) return undefined;
  const [faces, overRing] = [fields.faces, fields.overRing].map(fieldsOf);
  const [row, column] = [faces.row, faces.column].map(wholeNumbers);
  const place = wholeNumbers([overRing.i, overRing.row, overRing.column]);
  return {
    to,
    from,
    faces: row && column && { row, column },
    overRing: place && { i: place[0], row: place[1], column: place[2] },
  };
}

function isLayout(saved: unknown): saved is Layout {
  const { fingerprint, picture, spots } = fieldsOf(saved);
  const isSpot = (spot: unknown): boolean => Array.isArray(spot) && spot.length === 2 && spot.every(Number.isFinite);
  return typeof fingerprint === 'number' && typeof picture === 'string' && Array.isArray(spots) && spots.every(isSpot);
}

/** The saved state, with a default for each part that is missing or is not understood. */
export function restored(saved: unknown): SavedState {
  const fields = fieldsOf(saved);
  const { place, pinned, kind, form, table, layers, order, selected, tab, picture, slice, map } = fields;
  const { uri, name, occurrence, table: isTable, row, column } = fieldsOf(place);
  const { key, descending } = fieldsOf(fields.sorted);
  const placed = typeof uri === 'string' && typeof name === 'string' && typeof occurrence === 'number';
  return {
    version: 2,
    place: placed
      ? {
          uri,
          name,
          occurrence,
          ...(isTable === true && { table: isTable, row: wholeNumber(row), column: wholeNumber(column) }),
        }
      : undefined,
    pinned: placed && pinned === true,
    kind: KIND_NAMES.find((one) => one === kind) ?? DEFAULT_KIND,
    line: wholeNumber(fields.line),
    form: form === 'ring' || form === 'chains' ? form : undefined,
    table: table === 'S/I' ? table : 'I',
    layers: Array.isArray(layers) ? LAYERS.filter((layer) => layers.includes(layer)) : ['labels'],
    order: wholeNumbers(order),
    selected: wholeNumbers(selected),
    tab: TABS.find((one) => one === tab) ?? 'betti',
    picture: PICTURE_NAMES.find((one) => one === picture),
    slice: slice === 'all' ? slice : wholeNumber(slice),
    map: wholeNumber(map),
    cell: restoredCell(fields.cell),
    explained: restoredEntry(fields.explained),
    filter: typeof fields.filter === 'string' ? fields.filter : undefined,
    sorted: typeof key === 'string' ? { key, descending: descending === true } : undefined,
    layouts: Array.isArray(fields.layouts) ? fields.layouts.filter(isLayout) : undefined,
  };
}
