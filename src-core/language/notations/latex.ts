import { GREEK } from '../naming';
import { Damage } from './notation';
import { readFormulas, takeRing } from './shared/formula';
import { joined, type MappedText } from './shared/mapped-text';
import type { Reader } from './shared/reader';
import type { Session } from './shared/session';

/** What commands stand for. Those that only set space or size stand for a blank. */
const MEANINGS: Readonly<Record<string, string>> = {
  '<': 'langle',
  '>': 'rangle',
  '⊂': 'subset subseteq subsetneq in lhd triangleleft unlhd trianglelefteq',
  '..': 'dots ldots cdots dotsc',
  '*': 'cdot times',
  '&': 'cap',
  ':': 'colon',
  ':=': 'coloneqq',
  '√': 'sqrt',
  k: 'Bbbk kk Bbk',
  K: 'K KK',
  Q: 'Q QQ',
  Z: 'Z ZZ',
  F: 'F FF',
  ' ': 'left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr quad qquad displaystyle textstyle nonumber notag allowbreak',
};

const MATH = /\$\$?|\\[[\]()]|\\(?:begin|end)\{(?:equation|align|gather|multline|displaymath|eqnarray|math)\*?\}/g;

const STATEMENT = /[=[]|\\coloneq/;
const INTRODUCTION = /\b(let|consider|the|monomial|ideal|in)\b/gi;
const DOUBTFUL = /characteristic|modul|quotient|radical|dual|power|[=^_<>+]|\\langle/i;

/** The formulas of a text. Words between them may introduce a named ideal, but nothing else is safe to pass over. */
function formulasOf(source: MappedText): MappedText[] {
  const marks = [...source.text.matchAll(MATH)];
  if (marks.length === 0) return [source];
  if (marks.length % 2 === 1)
    throw new Damage('A formula is not closed. Paste the whole of it.', source.origin(marks.at(-1)!.index));
  const starts = [0, ...marks.map(({ index, 0: mark }) => index + mark.length)];
  const parts = starts.map((start, place) => source.slice(start, marks[place]?.index));
  const words = parts.filter((part, place) => place % 2 === 0 && /[^\s.,;]/.test(part.text));
  const all = parts.filter((_, place) => place % 2 === 1);
  if (words.length === 0) return all;
  const formulas = all.filter(({ text }) => STATEMENT.test(text) || /[(<]|\\langle/.test(text));
  const areNamed = formulas.every(({ text }) => STATEMENT.test(text));
  const doubtful = words.find(({ text }) =>
    areNamed ? DOUBTFUL.test(text) : /[a-z]/i.test(text.replace(INTRODUCTION, '')),
  );
  if (doubtful) throw new Damage('These words may change the ideal. Paste the formula alone.', doubtful.trim().at);
  return formulas;
}

let meanings: Map<string, string> | undefined;

function meaningOf(command: string, at: number): string {
  if (GREEK.includes(command.replace(/^var/, '').toLowerCase())) return `\`${command}\``;
  meanings ??= new Map(
    Object.entries(MEANINGS).flatMap(([meaning, names]) => names.split(' ').map((name) => [name, meaning])),
  );
  const meaning = meanings.get(command);
  if (meaning) return meaning;
  throw new Damage(`The command \\${command.slice(0, 40)} is not read. Write out what it stands for.`, at);
}

/** A formula with no commands, and with round brackets around every script. */
function withoutCommands(formula: MappedText): MappedText {
  const [loose] = formula.pieces(/[_^] ?\d\d/g);
  if (loose)
    throw new Damage('LaTeX raises or lowers only the first of these digits. Put braces around them.', loose.at);
  const plain = formula
    .replace(
      /\\(?:begin|end)\{(?:aligned|split|gathered)\}|\\(?:label|tag|hspace)\{[^{}]*\}|\\\\(?:\[\w{1,9}\])?|\\[,;:! \n]|\\(?:left|right)\.|[&~]|\{\}/g,
      ' ',
    )
    .replace(/\\(?:texttt|mathrm|operatorname|text)\{(?:ideal|monomialIdeal)\}/g, '')
    .replace(/\\text\w{0,2}\{ *(and|in) *\}/g, ([, word]) => ` ${word} `)
    .replace(/\\(?:mathit|textit|texttt)\{(\w{2,})\}/g, ([, name]) => `\`${name}\``)
    .replace(/\\(?:math(?:bb|bf|frak|cal|rm|it|sf|bbm)|Bold|Bbb)(?:\{(\w)\}| (\w))/g, ([, a, b]) => a ?? b)
    .replace(/\\t?frac\{(\d+)\}\{(\d+)\}/g, ([, a, b]) => `${a}/${b}*`)
    .replace(/\s+/g, ' ');
  return plain
    .replace(/\\([a-z]+)/gi, ({ 1: command, index }) => meaningOf(command, plain.origin(index)))
    .replace(/\\\{/g, '[')
    .replace(/\\\}/g, ']')
    .replace(/[{}]/g, ([brace]) => (brace === '{' ? '(' : ')'))
    .replace(/(\^(?:\d|\(\d+\)))(_(?:\d|\([\d,]+\)))/g, ([, exponent, index]) => index + exponent)
    .replace(/\s+/g, ' ');
}

/** Macaulay2 sets a principal ideal with no brackets. */
function bracketed(formula: MappedText): MappedText {
  const head = /^\\texttt\{(?:ideal|monomialIdeal)\}\\ /.exec(formula.text);
  return head ? formula.slice(head[0].length).replace(/^.+/g, ([monomial]) => `<${monomial}>`) : formula;
}

export function readLatex(source: MappedText, session: Session): void {
  const code = source.replace(/%.*/g, '').replace(/\\\\(?:\[\w{1,9}\])?/g, ' ');
  readFormulas(takeRing(joined(formulasOf(code).map(bracketed).map(withoutCommands), ';'), session), session);
  const fraktur = code.pieces(/\\mathfrak[{ ]\w/g).find(({ text }) => session.isVariable(text.at(-1)!));
  if (fraktur) throw new Damage('This ideal is not defined in the text. Write out its generators.', fraktur.at);
}

export const latex: Reader = {
  system: 'LaTeX',
  recognises: (outline) =>
    /\\(langle|left|big|Big|subset|begin|math|cap|cdot|sqrt|texttt)|\$[^$]*[,(<][^$]*\$|^\\[[(]/.test(outline),
  read: readLatex,
};
