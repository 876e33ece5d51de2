/** The sentences around the formulas of a paper. Words that may change the ideal are refused, and others are reported. */
import { Cut, Damage } from '../notation';
import type { MappedText } from '../shared/mapped-text';
import { statesField } from '../shared/passage';
import type { Session } from '../shared/session';

export const MATH =
  /\$\$?|\\[[\]()]|\\(?:begin|end)\{(?:equation|align|gather|multline|displaymath|eqnarray|math)\*?\}/g;

export const CHARACTERISTIC =
  /(?:characteristic|\$\\(?:operatorname|mathrm|text)\{char\} ?\(?[^=$]{1,20}=)[ ~\n]*\$?(\d{1,30}|zero|two|three|p)\b\$?/g;

/** Words beside which a characteristic may not be that of the ring. */
export const IN_DOUBT =
  /\b(not|unless|except|other|different|if|when|but|only|(al)?though|whereas|while|however|fails?|false)\b/i;

/** Words that only introduce an ideal. */
const HARMLESS =
  /\b(let|consider|take|suppose|define|given|we|now|for|example|the|an?|be|is|monomial|square-?free|ideals?|in|and|where|over|with|polynomial|ring|field|of|here|following|have|has|then|that|as|by|to|it|its)\b|\\(begin|end)\{\w+\*?\}|\\(item|noindent)/gi;
/** Words about the field, the ring, the grading, or an ideal that is made from the one in the formula. */
const DOUBTFUL =
  /characteristic|\b(char|mod|GF|Z ?\/)\b|finite field|field.{0,20}(elements|order|size)|elements.{0,9}field|binary|integers|modul|quotient|(?<!\bis (not )?(a )?)radical|radical\s+of|dual|power|(?<!-)\bsquare\b(?!-?\s?free)|\bcube|closure|saturat|polariz|initial|weight|grading|ha(s|ve) degree|exterior|skew|commut|substitut|replac|setting|\btheir (product|sum|intersection)|[=^_<>+]|\\langle/i;
/** Words that are doubtful too, unless an ideal has the usual name, I or J. The formula may then be a complex or a graph. */
const OPERATION =
  /\b(times|twice|products?|sum|intersect\w*|colon|complement|cover|socle|annihilator|kernel|link\w*|ideal\s+of|borel|stable|plus|complex|facets?|faces|edges|vertices)\b/i;

const NAME = /[a-z](?:_(?:\([^()]{1,20}\)|`\w+`|\w))?'*/gi;
/** What a formula may say of an ideal without making another: that it lies in a ring, or has a variety or an invariant. */
const MENTION =
  /^(?:(?:V|`\?(?!over|bar|wide|tilde|hat|in`)\w+`) ?\(?)?(?:[RS] ?\/ ?)?([a-z](?:_(?:\([^()]{1,20}\)|`\w+`|\w))?'*)\)?(?: ?⊂ ?[RS])?[ .,;]*$/i;

/** Words that state the field, the variables or the generators, as formulas. */
function withoutPhrases(source: MappedText): MappedText {
  const [first] = source.pieces(CHARACTERISTIC);
  if (first && IN_DOUBT.test(source.text))
    throw new Damage('These words leave the characteristic in doubt. Paste the ideal with its field.', first.at);
  const numbers: Readonly<Record<string, string>> = { zero: '0', two: '2', three: '3' };
  const generators = (listed: string): string =>
    listed
      .replace(/\$,?(\s+and)?\s*\$/g, ',')
      .replaceAll('$', '')
      .replace(/[.,]\s*$/, '');
  return source
    .replace(/\b(any|arbitrary) characteristic/g, '')
    .replace(CHARACTERISTIC, ([, p]) => ((numbers[p] ?? p) === '0' ? '$K = Q$' : `$K = Z_{${numbers[p] ?? p}}$`))
    .replace(/(?<=\bover\s+\$)(?=\{?\\(?:mathbb ?\{?Z\}?|ZZ?)\}?\$)/g, 'K = ')
    .replace(
      /(?:ring\s+in|variables)\s+\$([^$=[]{1,200},[^$=[]{1,200})\$/g,
      ([, listed]) => `$k[${generators(listed)}]$`,
    )
    .replace(
      /generated\s+by\s+(?:the\s+monomials\s+)?((?:\$[^$=(\\]{1,999}\$(?:,?\s+and\s+|,\s*)){0,99}\$[^$=(\\]{1,999}\$)/g,
      ([, listed]) => `$<${generators(listed)}>$`,
    );
}

function partsOf(source: MappedText): { formulas: MappedText[]; words: MappedText[] } {
  const marks = [...source.text.matchAll(MATH)];
  if (marks.length === 0) return { formulas: [source], words: [] };
  if (marks.length % 2 === 1)
    throw new Cut('A formula is not closed. Paste the whole of it.', source.origin(marks.at(-1)!.index));
  const starts = [0, ...marks.map(({ index, 0: mark }) => index + mark.length)];
  const parts = starts.map((start, place) => source.slice(start, marks[place]?.index));
  const words = parts.filter((part, place) => place % 2 === 0 && /[^\s.,;]/.test(part.text));
  return {
    formulas: parts.filter((_, place) => place % 2 === 1),
    words: words.map((part) => part.replace(/\\(label|ref|cite)\{[^{}]*\}/g, '')),
  };
}

/** The first formula of a sentence that makes an ideal from a named one, or names one that only words define. */
function derived(others: readonly MappedText[], names: readonly string[]): MappedText | undefined {
  return others.find(({ text }) => {
    const mentioned = MENTION.exec(text)?.[1];
    if (mentioned) return names.length > 0 && /^[IJ]/.test(mentioned) && !names.includes(mentioned);
    return text
      .replace(/(?<!_)`[^`]*`/g, ' ')
      .match(NAME)
      ?.some((name) => names.includes(name) || /^[IJ]/.test(name));
  });
}

/** The formulas that say something, each as `plain` gives it. */
export function formulasOf(
  source: MappedText,
  session: Session,
  plain: (formula: MappedText) => MappedText,
): MappedText[] {
  const { formulas, words } = partsOf(withoutPhrases(source));
  const all = formulas.map((formula) => plain(formula).trim());
  if (words.length === 0) return all;
  const isIdeal = ({ text }: MappedText): boolean =>
    !statesField(text) && /^(?:[(<]|[^IJ]*[(<].*,)/.test(text.replace(/[_^]\([^()]*\)|\[[^[\]]*\]/g, ''));
  const isKept = (formula: MappedText): boolean =>
    /[=[]/.test(formula.text) || statesField(formula.text) || isIdeal(formula);
  const [kept, others] = [all.filter(isKept), all.filter((formula) => !isKept(formula))];
  const unnamed = kept.filter((formula) => !formula.text.includes('=') && isIdeal(formula));
  const names = kept
    .flatMap(({ text }) => /^(\S{1,24}?) ?:?= ?(?:[(<√]|[A-Z](?![^=]*\[))/.exec(text)?.[1] ?? [])
    .filter((name) => !/^[RS]$/.test(name));
  const isUsual = unnamed.length === 0 && names.some((name) => /^[IJ]/.test(name));
  const unread = words.find(({ text }) => /[a-z]/i.test(text.replace(HARMLESS, '')));
  const matches = (pattern: RegExp): MappedText | undefined =>
    words.flatMap((part) => part.pieces(new RegExp(pattern, 'gi')))[0];
  const doubtful =
    matches(DOUBTFUL) ??
    (isUsual ? undefined : matches(OPERATION)) ??
    derived(others, names) ??
    (unread && unnamed.length > 0 && unnamed.length + names.length > 1 ? unnamed.at(-1) : undefined);
  if (doubtful)
    throw new Damage(
      'This may change the ideal, or name another. Paste the formula alone, without the words around it.',
      doubtful.at,
    );
  const message = 'These words are not understood and are skipped. Only the formulas are read.';
  if (unread) session.subjects.caveats.push({ code: 'skipped-statement', message, offset: unread.trim().at });
  // A sentence that asks for a resolution is about the ideal that it names last.
  const asked = matches(/betti|resol/) && others.findLast(({ text }) => names.includes(MENTION.exec(text)?.[1] ?? ''));
  return asked ? [...kept, asked.replace(new RegExp(MENTION, 'gi'), ([, name]) => name)] : kept;
}
