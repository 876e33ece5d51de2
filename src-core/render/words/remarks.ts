import type { Ideal } from '../../ideal/ideal';
import { primesOf } from '../../koszul/facts';
import { genericity, type Genericity, type Tie } from '../../koszul/genericity';
import { type BadPrime, torsion } from '../../koszul/torsion';
import type { Study } from '../../study';
import { primesInWords } from './facts';
import type { Check } from './phrases';
import type { Speller } from './spelling';
import { PRIME_LISTS } from './symmetry';

function genericityText(
  { notStronglyGeneric, notGeneric }: Genericity,
  { generators }: Ideal,
  speller: Speller,
): string {
  const shared = ({ pair, variable }: Tie): string =>
    `${pair.map((index) => speller.monomial(generators[index])).join(' and ')} share their exponent of ${speller.variable(variable)}`;
  if (notGeneric) return `Not generic: ${shared(notGeneric)}, and no generator strictly divides their lcm.`;
  return notStronglyGeneric ? `Generic, but not strongly generic: ${shared(notStronglyGeneric)}.` : 'Strongly generic.';
}

function torsionText(found: readonly BadPrime[], speller: Speller): string {
  if (found.length === 0) return PRIME_LISTS.bettiPrimes.none;
  const primes = found.map(({ prime, degree }) => `${prime} in degree ${speller.degree(degree)}`);
  return `The Betti numbers depend on the characteristic: they are larger in characteristic ${primes.join(', and ')}.`;
}

/** What follows the Betti table. Each remark is a check of its own, which may cost as much as the table did. */
export const REMARKS: Readonly<Record<Check, (study: Study, speller: Speller) => string>> = {
  primes: (study) => primesInWords(study.ideal.name, primesOf(study)),
  genericity: (study, speller) => genericityText(genericity(study), study.ideal, speller),
  // In three variables the numbers are always the same, which needs no saying.
  characteristic: (study, speller) => (study.variables.length <= 3 ? '' : torsionText(torsion(study), speller)),
};
