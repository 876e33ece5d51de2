import { primaryComponent } from '../../ideal/decomposition';
import { type Degree, isSquarefree, squarefree } from '../../ideal/degree';
import { componentsOf, primesOf } from '../../koszul/facts';
import { listInWords } from '../../limits';
import type { Study } from '../../study';
import { primesInWords, primeText } from '../words/facts';
import { Speller, UNICODE } from '../words/spelling';
import { drawingOf, type Folding, type OrbitsView, orbitsView } from './orbits-view';

/** A hover lists the associated primes if they take no more characters than this. */
const LONGEST_LIST = 130;
/** The panel lists this many generators of a primary component. */
const MOST_GENERATORS = 30;

/** The associated primes in a sentence or two: what they are like, and which they are if they are few. */
export function primesView(study: Study): string {
  const primes = primesOf(study);
  const speller = new Speller(study.ideal.ring, UNICODE);
  const list = listInWords(
    primes
      .slice(0, LONGEST_LIST)
      .map(({ variables, embedded }) => primeText(variables, speller) + (embedded ? ' (embedded)' : '')),
  );
  const summary = primesInWords(UNICODE.name(study.ideal.name), primes);
  return list === '' || list.length > LONGEST_LIST
    ? summary
    : `${summary} ${primes.length === 1 ? 'It is' : 'They are'} ${list}.`;
}

export interface PrimeView {
  readonly embedded: boolean;
  /** The first generators of its primary component, and how many more there are. Absent if it is the one irreducible component. */
  readonly primary?: { readonly generators: readonly Degree[]; readonly more: number };
  readonly components: readonly Degree[];
}

export interface DecompositionView extends OrbitsView<PrimeView> {
  readonly summary: string;
  /** Whether the components are the primes themselves. */
  readonly radical: boolean;
  readonly componentCount: number;
}

/** The first irreducible components, under their primes. */
export function decompositionView(study: Study, folding: Folding): DecompositionView {
  const { name, generators } = study.ideal;
  const radical = generators.every(isSquarefree);
  let hidden = 0;
  const listed = orbitsView(study, primesOf(study), folding, {
    degreeOf: ({ variables }) => squarefree(variables, study.variables.length),
    drawingOf: ({ variables }) => drawingOf(study, [...study.variables.keys()], variables),
    viewOf(prime, most) {
      const { variables, embedded, components } = prime;
      const all = radical ? [] : primaryComponent(generators, prime, study.budget);
      const primary = { generators: all.slice(0, MOST_GENERATORS), more: Math.max(0, all.length - MOST_GENERATORS) };
      const isComponent = radical || (components.length === 1 && all.length === variables.length);
      hidden += Math.max(0, components.length - most);
      const view = { embedded, primary: isComponent ? undefined : primary, components: components.slice(0, most) };
      return [view, components.length];
    },
  });
  const summary = primesInWords(UNICODE.name(name), primesOf(study));
  return { ...listed, left: listed.left + hidden, summary, radical, componentCount: componentsOf(study).length };
}
