import type { Ideal } from '../../../src-core/ideal/ideal';
import { idealText } from '../../../src-core/render/formats/text';
import { bettiTableText } from '../../../src-core/render/words/betti-table';
import { notChecked } from '../../../src-core/render/words/phrases';
import { Speller, UNICODE } from '../../../src-core/render/words/spelling';
import type { Context } from '../../context';
import { beside, GAP, Markup, TOO_LONG, WIDTH, widthOfLines } from './markup';

const MOST_GENERATORS = 8;
/** The facts stand beside a table with more lines than this, if they have this many characters there. */
const [TALL, LEAST_WIDTH] = [5, 21];
/** The lines that a hover shows without scrolling. */
const HEIGHT = 11;
const MOST_LINES = 40;

function wrapped(text: string, width: number): string[] {
  return [...text.matchAll(new RegExp(`(.{1,${width}}|\\S+)(?: |$)`, 'g'))].map(([, line]) => line);
}

/** The Betti table, the facts that follow from it, and the first generators if they are not in the text. */
export async function describeIdeal(
  markup: Markup,
  { engine, token }: Context,
  ideal: Ideal,
  computed: boolean,
): Promise<void> {
  const outcome = await engine.answerIfPrompt(ideal, 'table', null, token);
  const generators = idealText(ideal, new Speller(ideal.ring, UNICODE), MOST_GENERATORS);
  if (!outcome?.value) {
    markup.line('Betti numbers', `: ${outcome?.problem.message ?? TOO_LONG}`);
    const isRefused = outcome?.problem.reason === 'work';
    const facts = isRefused ? await engine.answerIfPrompt(ideal, 'withoutBetti', null, token) : undefined;
    if (facts?.value) markup.line('', facts.value.words.join(' '));
    return markup.line('', generators);
  }
  markup.line('Betti table', ` of ${computed ? generators : ideal.name}`);
  const facts = await engine.answerIfPrompt(ideal, 'facts', null, token);
  const primes = await engine.answerIfPrompt(ideal, 'primes', null, token);
  const words = [
    facts?.value?.join(' ') ?? facts?.problem?.message ?? TOO_LONG,
    primes?.value ?? notChecked('primes', primes?.problem?.message ?? 'Hover again in a moment.'),
  ].join(' ');
  const whole = bettiTableText(outcome.value);
  const table = whole.length > MOST_LINES ? [...whole.slice(0, MOST_LINES), 'The panel has the rest.'] : whole;
  const room = WIDTH - GAP - widthOfLines(table);
  if (table.length <= TALL || room < LEAST_WIDTH) {
    markup.table(table);
    return markup.line('', words);
  }
  const [lines, most] = [wrapped(words, room), Math.max(HEIGHT, table.length)];
  markup.table(beside(table, lines.length > most ? [...lines.slice(0, most - 1), '… (more in the panel)'] : lines));
}
