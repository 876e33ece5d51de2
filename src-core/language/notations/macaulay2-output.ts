import { readLatex } from './latex';
import { MACAULAY2 } from './macaulay2-input';
import { MATRIX_HEAD, readMatrix } from './macaulay2-matrix';
import { flattened, isScriptRow, piecesOf, unwrapped } from './macaulay2-net';
import { Damage } from './notation';
import { joined, type MappedText } from './shared/mapped-text';
import { readPrinted } from './shared/printed';
import type { Reader } from './shared/reader';
import { Script } from './shared/script';
import { needsRing, type Session } from './shared/session';
import { failedStatement } from './shared/transcript';
import { INERT, list, quotientRing, type Value } from './shared/values';

/** The lines that go with one label, which is blanked on the row at `labelled`. `margin` is its width. */
interface Block {
  readonly rows: MappedText[];
  readonly labelled: number;
  readonly margin: number;
}

/** One exchange: what follows `i2 :`, `o2 =` and `o2 :`. */
interface Cell {
  input?: Block;
  output?: Block;
  type?: Block;
}

const LABEL = /^ *([io])\d+ ([:=])(?: |$)/;
const isEdge = ({ text }: MappedText): boolean => /^ *\+-+\+ *$/.test(text);

/** Takes from the end of a block the rows that stand above the next label. */
function takeRowsAbove(rows: MappedText[], line: MappedText, isOutput: boolean): MappedText[] {
  if (/^ *o\d+ = [|+{]/.test(line.text) && line.text.includes('|')) {
    const isBox = (row: MappedText): boolean => isEdge(row) || /^ *\|.*\| *$/.test(row.text);
    return rows.splice(rows.findLastIndex((row) => !isBox(row)) + 1);
  }
  const last = rows.findLastIndex((row) => !row.isBlank);
  if (last < 0) return [];
  const isAdjacent = last === rows.length - 1;
  const isNumerator = isAdjacent && line.text.includes('--');
  const isExponents = isOutput && isScriptRow(rows[last]) && (isAdjacent || last === 0 || rows[last - 1].isBlank);
  return isNumerator || isExponents ? rows.splice(last, 1) : [];
}

function cellsOf(source: MappedText): { preamble: MappedText[]; cells: Cell[] } {
  const preamble: MappedText[] = [];
  const cells: Cell[] = [];
  // The rows of the current block, of which those after its label may belong to the next.
  let [rows, firstFree] = [preamble, 0];
  for (const line of source.pieces(/^.*/gm)) {
    const label = LABEL.exec(line.text);
    if (!label) {
      rows.push(line);
      continue;
    }
    const part = label[1] === 'i' ? 'input' : label[2] === '=' ? 'output' : 'type';
    const free = rows.splice(firstFree);
    const above = part === 'input' ? [] : takeRowsAbove(free, line, part === 'output');
    for (const row of free) rows.push(row);
    [rows, firstFree] = [above, above.length + 1];
    const last = cells.at(-1);
    if (!last || part === 'input' || (part === 'output' && (last.output || last.type))) cells.push({});
    const margin = label[0].length;
    cells.at(-1)![part] = { rows, labelled: rows.length, margin };
    rows.push(line.replace(/^[^:=]*./g, ([head]) => ' '.repeat(head.length)));
  }
  return { preamble, cells };
}

function rowsOf({ rows, labelled }: Block): MappedText[] {
  return rows.filter((row, place) => place === labelled || !row.isBlank);
}

function headOf(block: Block | undefined): string {
  return block?.rows[block.labelled].text.trim() ?? '';
}

function evaluate(session: Session, block: Block, skipped: RegExp = /^/): Value {
  const line = flattened(rowsOf(block), block.labelled, block.margin);
  const script = new Script(line.slice(skipped.exec(line.text)?.[0].length ?? 0), MACAULAY2, session);
  const value = script.expression();
  if (!script.isA('end')) throw script.unexpected('the end of the output');
  return value;
}

/** Enters the ring that `o2 : Ideal of R` names, if the text says what it is. */
function enterRing(session: Session, type: Block | undefined): void {
  const name = /Ideal of (.+)/.exec(headOf(type))?.[1];
  if (!type || !name) return;
  const value = evaluate(session, type, /^\w+ of /);
  if (value.kind === 'ring') session.use(value.ring);
  else if (session.ring.declared || value.kind !== 'name') {
    throw needsRing('This ideal belongs to a ring that the text does not define.', type.rows[type.labelled].at);
  }
}

function readBoxes(session: Session, rows: readonly MappedText[]): Value {
  const boxes = piecesOf(rows, isEdge);
  const isBoxed = ({ text }: MappedText): boolean => /^\|[^|]*\|$/.test(text.trim());
  if (
    boxes.shift()!.length > 0 ||
    boxes.pop()!.length > 0 ||
    !boxes.every((box) => box.length > 0 && box.every(isBoxed))
  ) {
    throw new Damage('Only a whole table of one column is read. Paste the ideal itself.', rows[0].at);
  }
  const inside = (box: MappedText[]): MappedText[] =>
    box.map((row) => row.trim().slice(1, -1)).filter((row) => !row.isBlank);
  return list(
    boxes.flatMap((box) => (inside(box).length > 0 ? readPrinted(session, flattened(inside(box), undefined, 0)) : [])),
  );
}

/** Reads an output that shows an ideal, its generators or a ring, and gives nothing for any other. */
function readOutput(session: Session, { output, type }: Cell, name: string | undefined): Value | undefined {
  if (!output) return undefined;
  const [rows, head] = [rowsOf(output), headOf(output)];
  const { at } = output.rows[output.labelled].trim();
  if (/^\$|^\\/.test(head)) {
    readLatex(unwrapped(rows), session);
    return INERT;
  }
  if (/^---+$/.test(head) && !rows[0].text.includes('ZZ')) throw quotientRing(at);
  session.trustsNames = true;
  if (rows.some(isEdge)) return session.assign(name, readBoxes(session, rows), at);
  if (MATRIX_HEAD.test(head)) return session.assign(name, list(readMatrix(session, rows)), at);
  if (!/^((ideal|monomialIdeal|matrix)\b|[{(]|QQ\[|-+\[)/.test(head)) return undefined;
  enterRing(session, type);
  return session.assign(name, evaluate(session, output), at);
}

/** What `print` shows has no label, and so stands among the lines of its input. */
function typedLines(rows: readonly MappedText[]): MappedText {
  return joined(/^print\b[^;]*;?$/.test(rows[0].text.trim()) ? rows.slice(0, 1) : rows, '\n');
}

function runInput(session: Session, { rows }: Block): Value {
  const error = rows.find(({ text }) => /^\S+:\d+:\d+.*error/.test(text.slice(0, 200)));
  if (error) throw failedStatement(error.at);
  session.trustsNames = false;
  return new Script(typedLines(rows), MACAULAY2, session).run();
}

/** The input says how an ideal was made, so it is preferred. The output serves where the input is not understood. */
function readCell(session: Session, cell: Cell): Value | undefined {
  const { input, type } = cell;
  const showsIdeal = /^(ideal|monomialIdeal)\b/.test(headOf(cell.output));
  if (!input) {
    const isAside = session.definitions.length > 0 && !showsIdeal && !/^(QQ\[|-+\[)/.test(headOf(cell.output));
    return isAside ? undefined : readOutput(session, cell, undefined);
  }
  const name = /^([a-z][a-z\d']*) *=(?![=>])/i.exec(headOf(input))?.[1];
  const isSingle = !input.rows.some(({ text }) => text.includes(';'));
  if (showsIdeal && isSingle && !session.ring.declared) return readOutput(session, cell, name);
  const defined = session.definitions.length;
  try {
    const value = runInput(session, input);
    const isShown = value.kind === 'ideal' || (!showsIdeal && session.definitions.length > 0) || value.kind === 'ring';
    return isShown || /^(field|list)$/.test(value.kind) ? value : (readOutput(session, cell, name) ?? value);
  } catch (error) {
    if (!(error instanceof Damage) || !isSingle || /Ring/.test(headOf(type))) throw error;
    const isAside = type ? !/^(Monomial)?Ideal/.test(headOf(type)) : /^(true|false|-?\d+)$/.test(headOf(cell.output));
    const value = isAside && defined > 0 ? undefined : readOutput(session, cell, name);
    if (!value && !isAside) throw error;
    return value ?? session.assign(name, INERT, input.rows[0].at);
  }
}

/** An output that `print` showed, or whose label was not copied. */
function unlabelled(lines: readonly MappedText[]): Block | undefined {
  const rows = lines.filter((row) => !row.isBlank);
  const labelled = rows.findIndex((row) => !isScriptRow(row));
  return labelled < 0 ? undefined : { rows, labelled, margin: rows[labelled].text.search(/\S/) };
}

function read(source: MappedText, session: Session): void {
  const { preamble, cells } = cellsOf(source);
  const typed = preamble.findLastIndex(({ text }) => text.includes('=')) + 1;
  const isLabelled = cells[0]?.input ?? cells[0]?.output;
  if (typed > 0) new Script(joined(isLabelled ? preamble : preamble.slice(0, typed), '\n'), MACAULAY2, session).run();
  if (!isLabelled) cells[0] = { ...cells[0], output: unlabelled(preamble.slice(typed)) };
  for (const cell of cells) {
    const value = readCell(session, cell);
    if (cell.output) session.bindings.set('oo', value ?? INERT);
  }
}

const LABELLED = /^(i\d+ :( |$)|o\d+ (=|: [A-Z]))/m;
const RING_LINE = /^\w+ ?= ?[\w/()]+ ?\[.*\];?\n/;

/** The starts of an output that has no label. */
const UNLABELLED = [
  // Under its exponents.
  /^(?![01]\n)\d[\d ]*\n((ideal|monomialIdeal)\b|\{[a-z]|\(.* .*[,)](\n|$))/,
  // Over its indices.
  /^((ideal|monomialIdeal)[ (]|\{).*[^,(\n]\n\d[\d ,]*(\n|$)/,
  // With blanks that only a lost row explains, as in `ideal (x y, z )`.
  /^((ideal|monomialIdeal) \((?! )[^^\n]*[a-z\d] [,)]|(monomialIdeal ?\(|\{)(?! )(?=[^^]*$).*[a-z\d] [,})a-z])/,
  /^(image |cokernel )?(\{[-\d, ]+\} )?\| \S/,
];

function recognises(outline: string): boolean {
  if (/= ?<|^ring /m.test(outline)) return false;
  const output = outline.replace(RING_LINE, '');
  return LABELLED.test(outline) || UNLABELLED.some((pattern) => pattern.test(output));
}

export const macaulay2Output: Reader = { system: 'Macaulay2', recognises, read };
