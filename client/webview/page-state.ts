import type {
  CaseFocus,
  Focus,
  IdealPlace,
  Intent,
  Progress,
  Settings,
  TableFocus,
  ToPage,
  WrittenLine,
} from '../../server/protocol';
import { isComplexName } from '../../src-core/cellular/complexes';
import { kindOf } from '../../src-core/cellular/line';
import type { Degree } from '../../src-core/ideal/degree';
import { DEFAULT_KIND } from '../../src-core/resolution';
import type { PictureName } from '../../src-core/render/pictures/names';
import type { Picked, ShownComplex } from './session';
import { restored, type SavedState } from './state';

export interface PageState {
  readonly saved: SavedState;
  readonly settings: Settings;
  /** The last ideal whose text was sound. */
  readonly idealId?: number;
  readonly fingerprint?: number;
  readonly file: string;
  /** Grows whenever the panel turns to another definition or row. */
  readonly visit: number;
  readonly picture?: PictureName;
  /** Its `complex` lines, and the one that the cursor was last on. */
  readonly lines?: readonly WrittenLine[];
  readonly line?: number;
  /** The last table whose text was sound, and which of its rows the ideal is. */
  readonly table?: TableFocus;
  readonly row?: CaseFocus;
  readonly trouble?: string;
  readonly progress?: Progress | null;
  readonly picked: Picked;
  readonly intent?: Intent;
  readonly attempt: number;
}

export type Action =
  | ToPage
  | { readonly type: 'update'; readonly change: Partial<SavedState> }
  | { readonly type: 'pick'; readonly change: Picked };

export const INITIAL: PageState = {
  saved: restored(undefined),
  settings: { orientation: 'increasing', budget: 1, degreeHints: 'shorter' },
  file: '',
  visit: 0,
  picked: {},
  attempt: 0,
};

/** The choices that belong to one ideal, taken back. */
const OF_NO_IDEAL = {
  line: undefined,
  map: undefined,
  slice: undefined,
  selected: undefined,
  cell: undefined,
  moreFacts: undefined,
  explained: undefined,
};

const NO_IDEAL = 'There is no ideal here. Write one in the .ideal text, such as I = <x^2, x*y, y^3>.';

/** Where a command lands. An entry is explained over whichever tab is open, in the kind that its lens shows. */
function landing({ show }: Intent, degrees: readonly Degree[]): Partial<SavedState> {
  if (show === 'degrees') return degrees.length === 2 ? { kind: 'canonical' } : { tab: 'degree' };
  return show === 'picture' ? { tab: 'betti', picture: undefined } : { tab: show };
}

/** The number that a `complex` line has after an edit. One that has changed is taken to be where it was. */
function carried(
  line: number | undefined,
  before: readonly WrittenLine[] = [],
  now: readonly WrittenLine[],
): number | undefined {
  if (line === undefined || !before[line]) return line;
  const [old, found] = [before, now].map((lines) =>
    [...lines.keys()].filter((at) => kindOf(lines[at]) === kindOf(before[line])),
  );
  return found.length === old.length || (found.length > 0 && now.length !== before.length)
    ? (found[old.indexOf(line)] ?? found.at(-1))
    : line;
}

/**
 * A lens or the cursor turns the panel to a `complex` line. Any other command, or another definition, leaves a complex
 * for the default kind. A cursor that rests on a line does not take back what is then chosen in the panel.
 */
function turning(
  page: PageState,
  { lines = [], line }: Focus,
  intent: Intent | undefined,
  sameLine: boolean,
): Partial<SavedState> {
  const isResting =
    sameLine && line === carried(page.line, page.lines, lines) && lines[line!]?.name === page.lines?.[page.line!]?.name;
  const asked = intent ? (intent.show === 'resolution' ? intent.line : undefined) : isResting ? undefined : line;
  if (asked !== undefined && lines[asked])
    return { kind: lines[asked].name, line: asked, explained: undefined, ...(intent && { picture: undefined }) };
  if (!isComplexName(page.saved.kind)) return {};
  if (intent || !sameLine) return { kind: DEFAULT_KIND };
  return { line: carried(complexOf(page.saved, page.lines ?? [])?.line ?? page.saved.line, page.lines, lines) };
}

function isSameLine(a: IdealPlace | undefined, b: IdealPlace | undefined): boolean {
  return a?.uri === b?.uri && a?.name === b?.name && a?.occurrence === b?.occurrence;
}

/** The degree to select for a reason. Edges are lit in their graph instead. */
function degreeOfReason({ row, picture }: Focus): Degree | undefined {
  const { degree, generators } = row?.reason ?? {};
  return generators && picture === 'graph' ? undefined : (degree ?? generators?.[0]);
}

function focused(page: PageState, { focus, pinned, intent, file }: Extract<ToPage, { type: 'focus' }>): PageState {
  const place = focus?.place ?? page.saved.place;
  const sameLine = focus?.hasMoved || isSameLine(place, page.saved.place);
  const ofTable = !sameLine && { filter: undefined, sorted: undefined };
  if (focus?.table && focus.idealId === undefined) {
    const { table, trouble } = focus;
    const saved = { ...page.saved, ...ofTable, place, pinned, cell: undefined, explained: undefined };
    return { ...page, idealId: undefined, row: undefined, picked: {}, saved, table, trouble };
  }
  if (focus?.idealId === undefined) {
    const trouble = focus?.trouble ?? NO_IDEAL;
    // A claim that is no longer false has no row, and its counterexample must go.
    if (sameLine && (!page.row || place?.row !== undefined))
      return { ...page, saved: { ...page.saved, place, pinned }, trouble };
    // The last good picture is of another definition.
    const saved = { ...page.saved, ...ofTable, ...OF_NO_IDEAL, place, pinned, ...(intent && landing(intent, [])) };
    return { ...page, idealId: undefined, table: undefined, row: undefined, visit: page.visit + 1, saved, trouble };
  }
  const same = sameLine && place?.row === page.saved.place?.row && place?.column === page.saved.place?.column;
  // While the line on show is being typed, its last good complex stays. After an edit of the ideal there is none.
  const shownLine = carried(complexOf(page.saved, page.lines ?? [])?.line, page.lines, focus.lines ?? []) ?? -1;
  const mistake = same && !intent && page.idealId === focus.idealId && focus.lines?.[shownLine]?.trouble;
  if (mistake) return { ...page, saved: { ...page.saved, place, pinned }, trouble: mistake };
  const unchanged = (page.fingerprint ?? focus.fingerprint) === focus.fingerprint;
  const asked =
    intent?.show === 'degrees'
      ? (intent.degrees ?? focus.question ?? [])
      : (intent?.show === 'hedges' && intent.degrees) || [];
  const [first, second] = asked;
  const isReasonNew = focus.row?.reason && (intent || !unchanged);
  const selected =
    second ?? first ?? focus.degree ?? (same && !isReasonNew ? page.saved.selected : degreeOfReason(focus));
  // A symmetry, or the place of an entry over the ring, does not outlast an edit, though the degrees may.
  const { explained, cell } = page.saved;
  const kept =
    (page.idealId ?? focus.idealId) === focus.idealId
      ? explained
      : explained && { ...explained, overRing: undefined, symmetry: undefined };
  return {
    ...page,
    saved: {
      ...page.saved,
      ...(!same && OF_NO_IDEAL),
      ...ofTable,
      ...(focus.row && focus.picture && !same && { picture: undefined }),
      place,
      pinned,
      selected,
      cell: intent?.show === 'betti' ? intent.cell : unchanged && same ? cell : undefined,
      explained: second ? { to: first, from: second, opening: {} } : same && !intent ? kept : undefined,
      ...turning(page, focus, intent, sameLine),
      ...(intent && landing(intent, asked)),
    },
    picked: {
      ...(unchanged && same && page.picked),
      ...(focus.row?.reason?.i !== undefined &&
        (!same || isReasonNew) && { table: focus.row.isOfQuotient ? 'S/I' : 'I' }),
    },
    idealId: focus.idealId,
    fingerprint: focus.fingerprint,
    file,
    visit: page.visit + Number(!same),
    picture: focus.picture,
    lines: focus.lines,
    line: focus.line,
    table: focus.table,
    row: focus.row,
    trouble: undefined,
    intent: intent ?? (same ? page.intent : undefined),
    attempt: page.attempt + (page.trouble || intent ? 1 : 0),
  };
}

/** The number of the `complex` line on show, or −1. Lines may have come or gone since it was chosen. */
export function lineOnShow({ kind, line }: SavedState, lines: readonly WrittenLine[]): number {
  return line !== undefined && lines[line]?.name === kind ? line : lines.findLastIndex(({ name }) => name === kind);
}

/** The complex on show. A line with a mistake has none. */
export function complexOf(saved: SavedState, lines: readonly WrittenLine[]): ShownComplex | undefined {
  const [{ kind }, line] = [saved, lineOnShow(saved, lines)];
  if (line >= 0) return lines[line].trouble ? undefined : { ...lines[line], kind: kindOf(lines[line]), line };
  return isComplexName(kind) && kind !== 'simplicial' ? { name: kind, lists: [], kind } : undefined;
}

export function reduce(page: PageState, action: Action): PageState {
  switch (action.type) {
    case 'focus':
      return focused(page, action);
    case 'settings':
      return {
        ...page,
        settings: action.settings,
        attempt: page.attempt + (action.settings.budget === page.settings.budget ? 0 : 1),
      };
    case 'progress':
      return { ...page, progress: action.progress };
    case 'update':
      return {
        ...page,
        saved: { ...page.saved, ...action.change },
        picked: action.change.table ? { ...page.picked, table: undefined } : page.picked,
      };
    case 'pick':
      return { ...page, picked: { ...page.picked, ...action.change } };
    case 'retry':
      return { ...page, attempt: page.attempt + 1 };
    default:
      return page;
  }
}
