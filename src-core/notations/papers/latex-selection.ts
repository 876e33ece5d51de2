/** The part of a paper that an ideal needs: its formula, and those that give its ring, its field and its letters. */
import type { Span } from '../../language/syntax/tree';
import { damageOf } from '../notation';
import { cleaned } from '../shared/mapped-text';
import { statesField } from '../shared/passage';
import { DEFINED, laterDefinitions } from './definitions';
import { withoutCommands } from './latex';
import { CHARACTERISTIC, IN_DOUBT, MATH } from './latex-prose';

const MOST_DEFINITIONS = 50;

interface Formula extends Span {
  readonly text: string;
}

const FIELD_OF_RING =
  /(?:\\\w+ ?\{?\w\}?_\{?\d+\}?|\\\w+ ?\{?Z\}?\/[^[]{1,30}|\\(?:(?:math\w\w|Bbb) ?\{?[QRC]\}?|QQ?|RR|CC?))(?= ?\[)/;
const RING = /[a-z}\d)] ?\[\s*\\?[a-z][^\]]*\]/i;

/** The formulas of a paper, with each definition of a display as one. A stray dollar sign upsets only its own paragraph. */
function formulasOf(code: string): Formula[] {
  return [...code.matchAll(/(?:.*\S.*(?:\r?\n|$))+/g)].flatMap(({ 0: paragraph, index: base }) => {
    const marks = [...paragraph.matchAll(MATH)];
    return marks.flatMap((closing, place) => {
      if (place % 2 === 0) return [];
      const { 0: opening, index } = marks[place - 1];
      const text = paragraph.slice(index + opening.length, closing.index);
      const gaps = laterDefinitions(text);
      const [inside, end] = [base + index + opening.length, base + closing.index + closing[0].length];
      return [{ start: 0, end: 0 }, ...gaps].map((gap, part) => ({
        start: part === 0 ? base + index : inside + gap.end,
        end: part < gaps.length ? inside + gaps[part].end - 1 : end,
        text: text.slice(gap.end, gaps[part]?.start),
      }));
    });
  });
}

const isIn =
  (outer: Span) =>
  (one: Span): boolean =>
    outer.start <= one.start && one.end <= outer.end;

function paragraphAround(code: string, { start, end }: Span): Span {
  const breaks = [...code.matchAll(/\n\s*\n/g)].map(({ index }) => index);
  return { start: breaks.findLast((at) => at < start) ?? 0, end: breaks.find((at) => at >= end) ?? code.length };
}

/** The definitions of the names that a formula uses: the last above for an ideal, and any in its paragraph for a monomial. */
function definitionsFor(own: Formula, all: readonly Formula[], code: string): Formula[] {
  const needed = new Set([own]);
  for (const user of needed) {
    const used = user.text.replace(DEFINED, '').replace(/\\(?!mathfrak)[a-z]+/gi, ' ');
    const isNear = isIn(paragraphAround(code, user));
    const seen = new Set<string>();
    for (const other of all.toReversed()) {
      const [head, name] = DEFINED.exec(other.text) ?? [];
      if (
        !head ||
        other.start === own.start ||
        RING.test(other.text.split(/\\subset|\\in\b/)[0]) ||
        !used.includes(name)
      )
        continue;
      const isIdeal = /^[^a-z]/.test(name) || /^\s*(\(|\\l[ae])/.test(other.text.slice(head.length));
      const isMeant = isIdeal ? other.end <= user.start && seen.size < seen.add(name).size : isNear(other);
      if (isMeant && needed.size < MOST_DEFINITIONS) needed.add(other);
    }
  }
  return [...needed].slice(1).sort((a, b) => a.start - b.start);
}

const UP_TO_SUBSET = /^[^]*?\\subset(?:n?eq)?(?![a-z])/;

/** The ring that a formula names, or else the last that stands by itself, or else the last that another ideal lies in. */
function ringFor(own: Formula, above: readonly Formula[]): Formula | undefined {
  const rings = above
    .map((one) => ({
      ...one,
      text: one.text.replace(UP_TO_SUBSET, ''),
      isBorrowed: /=.*\\subset[^=]*$/s.test(one.text),
    }))
    .filter(({ text }) => RING.test(text) && !/^\s*[IJ]\W*=|\]\s*\//.test(text));
  const name = UP_TO_SUBSET.test(own.text) && /[A-Z]'*/.exec(own.text.replace(UP_TO_SUBSET, ''))?.[0];
  return (
    rings.findLast(({ text }) => DEFINED.exec(text)?.[1] === name) ??
    rings.findLast(({ isBorrowed }) => !isBorrowed) ??
    rings.at(-1)
  );
}

/** Texts to try for the selection, or for the formula at the cursor: with the ring above, and then with its field alone. */
export function latexCandidates(text: string, start: number, end: number): string[] {
  const code = text.replace(/\\[%$]|%.*/g, (comment) => ' '.repeat(comment.length));
  const all = formulasOf(code);
  const around = all.find((one) => one.start <= start && end <= one.end);
  const selected = code.slice(start, end);
  if (!around && start === end) return [];
  const isWhole = start === end || selected.search(MATH) >= 0;
  const own = { start, end, ...around, text: isWhole ? (around?.text ?? selected) : selected };
  const paragraph = paragraphAround(code, own);
  const [sentence] = code.slice(own.end - 3, paragraph.end).split(/\.[\s$\\]/, 1);
  const above = all.filter((one) => one.start < own.end + sentence.length);
  const ring = RING.test(own.text) ? undefined : ringFor(own, above);
  const places = [paragraph, ...(ring ? [paragraphAround(code, ring)] : [])];
  const isField = ({ text: formula }: Formula): boolean => {
    let plain = '';
    damageOf(() => (plain = withoutCommands(cleaned(formula)).text));
    return statesField(plain);
  };
  const fields = all.filter((one) => places.some((place) => isIn(place)(one)) && isField(one));
  const field = FIELD_OF_RING.exec((ring ?? own).text)?.[0];
  // A field that a formula states is never changed by prose. Where the words are in doubt, the reader is given the doubt.
  const stated = (field || fields.length > 0 ? [] : places)
    .flatMap((place) => code.slice(place.start, place.end).split(/(?<=\.)\s/))
    .flatMap(
      (words) => words.match(CHARACTERISTIC)?.map((phrase) => `${IN_DOUBT.exec(words)?.[0] ?? ''} ${phrase}`) ?? [],
    );
  const set = (formulas: readonly Formula[]): string[] => formulas.map((one) => `$${one.text}$`);
  const rest = [
    ...stated,
    ...set(fields),
    ...set(definitionsFor(own, all, code)),
    around || !isWhole ? `$${own.text}$` : selected,
  ];
  return [...(ring ? [[...set([ring]), ...rest]] : []), [...(field && ring ? [`$K = ${field}$`] : []), ...rest]].map(
    (parts) => parts.join(' '),
  );
}
