import type { Position, Range } from 'vscode-languageserver';
import { type Degree, sameDegree } from '../../src-core/ideal/degree';
import { hedgeLinesOf } from '../../src-core/language/analysis';
import { isError } from '../../src-core/language/syntax/diagnostics';
import { contains } from '../../src-core/language/syntax/tree';
import type { Context } from '../context';
import { hold, isSamePlace, placeNow } from '../held-line';
import {
  definitionAt,
  definitionOf,
  degreeAt,
  type Model,
  pictureAskedBy,
  placeOf,
  rangeOf,
  troubleOf,
} from '../model';
import type { Focus, IdealPlace, Requests } from '../protocol';
import { hashGenerators } from '../work/topics';
import type { Viewer } from '../work/viewer';
import { focusOnTable, placeOfTable, tableAt, tableOf } from './tables';

/** The ideal or the table that the panel should show: the one at `place` if there is one, and otherwise the one at the cursor. */
export async function focus(
  model: Model,
  params: Requests['sylvan/focus'][0],
  context: Context,
): Promise<Focus | null> {
  const { place: asked, position, pinned, following } = params;
  const { topics } = context.engine;
  const viewer = topics.viewer(params.viewer);
  viewer.isPinned = pinned;
  const holds = ({ isPinned, held }: Viewer): boolean =>
    isPinned === true &&
    held?.place.uri === params.uri &&
    isSamePlace(placeNow(model, held), placeAt(model, position) ?? undefined);
  if (following && [...topics.viewers.values()].some(holds)) return null;
  const { held } = viewer;
  const isHeld = held && isSamePlace(asked, held.place);
  const carried = isHeld ? placeNow(model, held) : asked;
  if (isHeld && !carried && !model.verdict)
    return pinned ? { place: asked, trouble: `${asked!.name || 'This table'} is no longer in the file.` } : null;
  const place = carried && { ...carried, row: asked!.row };
  const shown = place ?? placeAt(model, position);
  const hasMoved =
    held?.place.uri === params.uri &&
    isSamePlace(placeNow(model, held), shown ?? undefined) &&
    !isSamePlace(held.place, shown!);
  const found = focusOn(model, viewer, place, position, context);
  if (shown && found) viewer.held = hold(model, shown) ?? held;
  return found && { ...(await found), ...(hasMoved && { hasMoved }) };
}

function focusOn(
  model: Model,
  viewer: Viewer,
  place: IdealPlace | undefined,
  position: Position | undefined,
  context: Context,
): Focus | Promise<Focus> | null {
  const { engine } = context;
  viewer.openingRow?.cancel();
  const offset = position && model.document.offsetAt(position);
  const table = place ? place.table && tableOf(model, place) : tableAt(model, offset ?? Infinity);
  if (table) return focusOnTable(viewer, model, table, place?.row, context);
  const definition = place ? definitionOf(model, place) : definitionAt(model, offset ?? Infinity);
  const [verdict] = model.verdict ? model.analysis.diagnostics : [];
  if (verdict)
    return {
      trouble: isError(verdict)
        ? verdict.message
        : `This is the text of ${model.verdict!.system}. Its quick fix converts it.`,
    };
  if (!definition) return null;
  const found = placeOf(model, definition);
  if (!definition.ideal) return { place: found, trouble: troubleOf(model, definition) };
  const unread = hedgeLinesOf(model.analysis, definition).find(({ hedge }) => !hedge);
  if (unread) return { place: found, trouble: troubleOf(model, { ...unread, pending: false }) };
  [viewer.uri, viewer.table, viewer.ideal] = [found.uri, undefined, engine.topics.ofIdeal(definition.ideal)];
  const written = offset === undefined ? undefined : degreeAt(model, offset);
  const own = model.analysis.questions.filter((one) => one.definition === definition && one.statement.kind !== 'join');
  const question =
    own.find(({ statement }) => contains(statement, offset ?? -1)) ??
    own.find(({ statement }) => statement.kind === 'entry');
  return {
    place: found,
    idealId: viewer.ideal.id,
    picture: pictureAskedBy(definition),
    fingerprint: hashGenerators(definition.ideal.generators),
    degree: written?.definition === definition ? written.degree : undefined,
    question: question?.degrees,
  };
}

export function placeAt(model: Model, position: Position | undefined): IdealPlace | null {
  const offset = position ? model.document.offsetAt(position) : Infinity;
  const [table, definition] = [tableAt(model, offset), definitionAt(model, offset)];
  return table ? placeOfTable(model, table) : definition ? placeOf(model, definition) : null;
}

/** Where a generator is written, or else the definition that computes it. */
export function reveal(model: Model, place: IdealPlace, degree: Degree): Range | null {
  const table = place.table && tableOf(model, place);
  if (table) return rangeOf(model, table.statement.expression);
  const definition = definitionOf(model, place);
  for (const { node, degrees } of definition?.lists ?? []) {
    const index = degrees.findIndex((listed) => listed?.length === degree.length && sameDegree(listed, degree));
    if (index >= 0) return rangeOf(model, node.monomials[index]);
  }
  return definition ? rangeOf(model, definition.statement.expression) : null;
}
