import type { Ideal } from '../../ideal/ideal';
import { grouped } from '../../limits';
import { ringLine } from '../../names';
import { hedgeLinesText } from '../words/hedge-lines';
import { PLAIN, Speller } from '../words/spelling';
import { parts } from './latex/page';

/** With more generators than this, the comment would outweigh any export. */
const MOST_GENERATORS = 20_000;
const WIDTH = 96;

/** The lines of an .ideal file that defines the ideal, for the comment of an export. */
export function idealLines(ideal: Ideal): string[] {
  const { name, ring, generators } = ideal;
  if (generators.length > MOST_GENERATORS)
    return [ringLine(ring), `# ${name} has ${grouped(generators.length)} generators, too many to repeat here.`];
  const speller = new Speller(ring, PLAIN);
  const listed = `${name} = <${generators.map((g) => speller.monomial(g)).join(', ')}>`.split(/(?<=,) /);
  const lines = parts(listed, ({ length }) => length + 1, WIDTH);
  return [
    ringLine(ring),
    ...lines.map((line, place) => (place > 0 ? '  ' : '') + line.join(' ')),
    ...hedgeLinesText(ideal),
  ];
}
