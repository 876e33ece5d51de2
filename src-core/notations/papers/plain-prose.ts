/** Sentences whose formulas have no marks, or Markdown's backquotes. They get LaTeX's dollars, and are read as its prose is. */
import { Damage } from '../notation';
import { joined, type MappedText } from '../shared/mapped-text';

/** The words that are too short to be told from a product of variables, unless they are known. */
const SHORT_WORDS =
  /^(a|an|and|any|are|as|be|but|by|can|do|for|has|how|if|in|is|it|its|let|my|no|not|now|of|on|one|or|our|so|the|to|two|we|why)$/i;
/** The words that may follow a list of monomials that has no brackets. Any other may be one more monomial. */
const AFTER_LIST = /^(and|where|with|in|over|let|then|which|the|we|suppose|consider)$/i;
const OPERATOR = /[=+*^_:&⊂⊆⊊∈/-]/;

/** Whether letters spell a word. A product of variables, such as abde, has them in order. */
function isSpelled(letters: string): boolean {
  const lower = letters.toLowerCase();
  return (
    SHORT_WORDS.test(letters) || (/[aeiou]/.test(lower) && lower.length > 3 && lower !== [...lower].sort().join(''))
  );
}

/** The stretches of a text between the blanks that are outside all brackets. */
function stretchesOf(source: MappedText): MappedText[] {
  const stretches: MappedText[] = [];
  let [start, depth] = [0, 0];
  for (const { index, 0: sign } of `${source.text} `.matchAll(/[([<{}>\])\s]/g)) {
    if ('([<{'.includes(sign)) depth++;
    else if (/\S/.test(sign)) depth = Math.max(0, depth - 1);
    else if (depth === 0 || index === source.text.length) {
      if (index > start) stretches.push(source.slice(start, index));
      start = index + 1;
    }
  }
  return stretches;
}

/** The text with each run of stretches that are no words between dollars. */
export function withMarkedFormulas(source: MappedText): MappedText {
  const stretches = stretchesOf(source.replace(/`/g, ''));
  const isWord = stretches.map(({ text }, place) => {
    const [before, after] = [stretches[place - 1]?.text ?? '', stretches[place + 1]?.text ?? ''];
    if (/^characteristic$/.test(before)) return true;
    const letters = /^([a-z]+(?:['–-][a-z]+)*)[.,;:?!]?$/i.exec(text)?.[1];
    const isOperand = (OPERATOR.test(before.slice(-1)) && !/[a-z]{2}:$/.test(before)) || OPERATOR.test(after.charAt(0));
    // The letter a is an article only in front of a word.
    const isVariable = letters === 'a' && (text !== 'a' || !/^[a-z]{4}/i.test(after));
    return !!letters && isSpelled(letters) && !isOperand && !isVariable;
  });
  const continuesList = (place: number): boolean => {
    const last = stretches[place - 1]?.text === 'and' ? place - 2 : place - 1;
    return isWord[last] === false && (last < place - 1 ? /[a-z\d],?$/ : /[a-z\d],$/).test(stretches[last].text);
  };
  const doubtful = stretches.find(({ text }, place) => isWord[place] && !AFTER_LIST.test(text) && continuesList(place));
  if (doubtful) throw new Damage('This may be a word or a generator. Put brackets around the generators.', doubtful.at);
  const marked = stretches.map((stretch, place) => {
    if (isWord[place]) return stretch;
    const endsSentence = /(?<!\.)[.?!]$/.test(stretch.text);
    const opens = isWord[place - 1] !== false || /(?<!\.)[.?!]$/.test(stretches[place - 1].text);
    const closes = isWord[place + 1] !== false || endsSentence;
    const opened = opens ? stretch.replace(/^./g, ([first]) => `$${first}`) : stretch;
    return closes ? opened.replace(/(?<!\.)[.,;?!]$|(?<![.,;?!])$/g, ([stop]) => `$${stop}`) : opened;
  });
  return joined(marked, ' ');
}
