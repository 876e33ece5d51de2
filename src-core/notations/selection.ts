/** The ideal that a user points at in a file of another language. */
import { skim } from '../language/analyse';
import { isError } from '../language/syntax/diagnostics';
import { readerOfFiles, readNotation } from '.';
import { MACAULAY2 } from './macaulay2/input';
import { damageOf, withCaveats, type Verdict } from './notation';
import { laterDefinitions, outsideBrackets } from './papers/definitions';
import { latexCandidates } from './papers/latex-selection';
import { cleaned } from './shared/mapped-text';
import { Script, type Dialect } from './shared/script';
import { Session } from './shared/session';
import { passStatement } from './shared/statement';

/** A text to read, whose ideal counts only if its statement starts at `from` or later. */
interface Candidate {
  readonly text: string;
  readonly from: number;
}

/** The last statement of a script that starts at or before an offset. */
function statementAt(text: string, dialect: Dialect, offset: number): { start: number; end: number } {
  let found = { start: 0, end: 0 };
  const source = cleaned(`${text}\n`);
  damageOf(() => {
    const script = new Script(source, dialect, new Session(''));
    for (;;) {
      while (script.isA('break') || script.is(';')) script.next();
      if (script.isA('end') || script.at > offset) return;
      const start = script.at;
      if (!passStatement(script)) return void (found = { start, end: text.length });
      found = { start, end: script.at + (script.is(';') ? 1 : 0) };
    }
  });
  return found;
}

/** The expression, and then the first argument of each call around it that only asks something, as in regularity(S/I). */
function withArguments(expression: string, dialect: Dialect): string[] {
  const [, name, inside] = /^\s*(?:\w+ *:?= *)?(\w+)(?: +(?=\w)| *\((?=[^]*\)\s*$))([^]*)$/.exec(expression) ?? [];
  if (!name || !dialect.inert?.test(name)) return [expression];
  // In f(I) + g(J), the first call ends before the expression does.
  if ([...outsideBrackets(inside, /\)/g)].some(({ index }) => inside.slice(index + 1).trim())) return [expression];
  const first = inside.slice(0, [...outsideBrackets(inside, /[,)]/g)][0]?.index);
  return [expression, ...withArguments(first, dialect)];
}

/** A script is run down to the place. Then comes the selected expression, or the name or the statement at the cursor. */
function scriptCandidates(whole: string, start: number, end: number, dialect: Dialect): Candidate[] {
  // Macaulay2 loads nothing below `end`, which is where its users keep the lines that they run by hand.
  const text = dialect === MACAULAY2 ? whole.replace(/^end(?= *(--|$))/gm, '   ') : whole;
  const first = statementAt(text, dialect, start);
  const upTo = (offset: number): Candidate => ({ text: text.slice(0, offset), from: first.start });
  const after = (offset: number, expression: string): Candidate[] =>
    withArguments(expression.replace(/;\s*$/, ''), dialect).map((one) => ({
      text: `${text.slice(0, offset)}\n${one};`,
      from: offset,
    }));
  if (start === end) {
    if (/\n/.test(text.slice(first.end, start))) return [];
    const word =
      /[\p{L}\d']*$/u.exec(text.slice(Math.max(0, start - 99), start))![0] +
      /^[\p{L}\d']*/u.exec(text.slice(start, start + 99))![0];
    const named = /^\p{L}/u.test(word) ? after(first.end, word) : [];
    return [...named, upTo(first.end), ...after(first.start, text.slice(first.start, first.end)).slice(1)];
  }
  const selected = text.slice(start, end);
  const last = statementAt(text, dialect, end - 1);
  if (last.start > first.start) return [{ ...upTo(last.end), from: start < first.end ? first.start : start }];
  if (start > first.start) return [...after(first.start, selected), ...after(first.start, `ideal(${selected})`)];
  return end >= last.end - 1
    ? [upTo(last.end), ...after(first.start, selected).slice(1)]
    : [...after(last.end, selected), upTo(last.end)];
}

/** A ring's definition in any system, after any prompt. */
const RING =
  /(?:\b\w+ *= *\(?(?:QQ|ZZ *\/ *\d+|GF *\(?\d+)\)? *\[[^\]\n]*\](?! *\/)|\bring \w+ *=[^;\n]*;|\b\w+\.<[\w, ]+> *=.*|^ring .*)/gm;

/** In notes or a message, the selection or the cursor's line stands alone, but for the last ring above it. */
function noteCandidates(text: string, start: number, end: number): string[] {
  const from = start === end ? text.lastIndexOf('\n', start - 1) + 1 : start;
  const line = /^.*/.exec(text.slice(from))![0];
  const next = laterDefinitions(line).find((gap) => from + gap.end > start);
  const selected = start === end ? line.slice(0, next?.start) : text.slice(start, end);
  const ring = selected.search(RING) < 0 ? text.slice(0, from).match(RING)?.at(-1) : undefined;
  return selected.trim() ? [...(ring ? [`${ring}\n${selected}`] : []), selected] : [];
}

function candidatesOf(text: string, start: number, end: number, extension: string): Candidate[] {
  const reader = readerOfFiles(extension);
  if (reader?.dialect && !/^(i\d+ :|sage:|julia>|> )/m.test(text))
    return scriptCandidates(text, start, end, reader.dialect);
  const texts = reader?.system === 'LaTeX' ? latexCandidates(text, start, end) : noteCandidates(text, start, end);
  return texts.map((one) => ({ text: one, from: 0 }));
}

/** Why a text in the .ideal language gives no ideal, if it gives none. */
function objectionTo(text: string): string | undefined {
  const { definitions, diagnostics } = skim(text);
  return diagnostics.find(isError)?.message ?? (definitions.length > 0 ? undefined : 'There is no ideal here.');
}

/** The selection as .ideal text, or why it cannot be read. `extension` is that of the file. */
export function readSelection(
  text: string,
  start: number,
  end: number,
  extension: string,
): { system: string; text: string } | { damage: string } {
  let damage = 'There is no ideal at the cursor. Select one, or put the cursor in its formula.';
  for (const { text: tried, from } of candidatesOf(text, start, end, extension)) {
    const own = {
      kind: 'converted',
      system: 'the .ideal language',
      text: tried,
      origins: [],
      caveats: [],
      offset: 0,
    } as const;
    const verdict: Verdict = readNotation(tried, { extension }) ?? own;
    if (verdict.kind === 'converted' && verdict.offset < from) continue;
    const objection = verdict.kind === 'damaged' ? verdict.message : objectionTo(verdict.text);
    if (verdict.kind === 'converted' && !objection) return { system: verdict.system, text: withCaveats(verdict) };
    damage = objection!;
  }
  return { damage };
}
