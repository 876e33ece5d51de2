import type { AssociatedPrime } from '../../ideal/decomposition';
import type { Invariants } from '../../koszul/invariants';
import { listInWords } from '../../limits';
import type { TableOf } from './betti-table';
import { plural, type Speller } from './spelling';

/** The invariants in sentences, for the command line, the hover and the panel alike. The first is about the Betti table beside them. */
export function factsInWords(name: string, found: Invariants | undefined, tableOf: TableOf): string[] {
  if (!found) return [`S/${name} is zero.`];
  const { projectiveDimension, regularity, depth, dimension, codimension, multiplicity, cohenMacaulay, gorenstein } =
    found;
  const type = gorenstein
    ? 'Gorenstein, and so Cohen–Macaulay'
    : cohenMacaulay
      ? 'Cohen–Macaulay, but not Gorenstein'
      : 'not Cohen–Macaulay, and so not Gorenstein';
  if (tableOf === 'I' && projectiveDimension > 0)
    return [
      `${name} has projective dimension ${projectiveDimension - 1}, regularity ${regularity + 1n} and depth ${depth + 1}.`,
      `S/${name} is ${type}. It has dimension ${dimension} and multiplicity ${multiplicity}.`,
      `The Hilbert function of S/${name} starts ${found.hilbertFunction.join(', ')}, from degree 0.`,
      `${name} has codimension ${codimension}.`,
    ];
  return [
    `S/${name} has projective dimension ${projectiveDimension}, regularity ${regularity}, depth ${depth} and dimension ${dimension}.`,
    `It is ${type}. Its multiplicity is ${multiplicity}.`,
    `Its Hilbert function starts ${found.hilbertFunction.join(', ')}, from degree 0.`,
    projectiveDimension === 0
      ? `${name} is zero, and has codimension 0.`
      : `${name} itself has regularity ${regularity + 1n}, and codimension ${codimension}.`,
  ];
}

const WITHOUT_BETTI = [
  ['projectiveDimension', 'projective dimension'],
  ['regularity', 'regularity'],
  ['depth', 'depth'],
  ['dimension', 'dimension'],
  ['multiplicity', 'multiplicity'],
] as const;

/** What was found of an ideal whose Betti numbers are refused, and then what was not. Each may be empty. */
export function factsWithoutBetti(name: string, found: Partial<Invariants>): [found: string, missing: string] {
  const known = WITHOUT_BETTI.flatMap(([key, words]) => (found[key] === undefined ? [] : `${words} ${found[key]}`));
  const missing = WITHOUT_BETTI.flatMap(([key, words]) => (found[key] === undefined ? words : []));
  const type = found.cohenMacaulay === undefined ? '' : ` It is ${found.cohenMacaulay ? '' : 'not '}Cohen–Macaulay.`;
  return [
    known.length > 0 ? `S/${name} has ${listInWords(known)}.${type}` : '',
    missing.length > 0 ? `The ${listInWords(missing)} of S/${name} were not found within the limit on work.` : '',
  ];
}

export function primeText(variables: readonly number[], speller: Speller): string {
  return `<${variables.map((k) => speller.variable(k)).join(', ') || '0'}>`;
}

/** How many associated primes there are, and whether the ideal is unmixed. */
export function primesInWords(name: string, primes: readonly AssociatedPrime[]): string {
  if (primes.length === 0) return `${name} is the unit ideal, so it has no associated prime.`;
  const [low, high] = [primes[0], primes[primes.length - 1]].map(({ variables }) => variables.length);
  const embedded = primes.filter((prime) => prime.embedded).length;
  const count = plural(primes.length, 'associated prime');
  if (low === high) return `${name} is unmixed: it has ${count}, of height ${low}.`;
  return `${name} is not unmixed: it has ${count}, of heights ${low} to ${high}, and ${embedded || 'none'} ${embedded > 1 ? 'are' : 'is'} embedded.`;
}
