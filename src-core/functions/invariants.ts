import { cheapest } from '../cheapest';
import { type Degree, isSquarefree, squarefree, support, totalDegree } from '../ideal/degree';
import type { Generators } from '../ideal/ideal';
import { lcmOf, localized, radical } from '../ideal/operations';
import { vNumberWitness } from '../ideal/v-number';
import { bettiNumbers } from '../koszul/betti';
import { primesOf } from '../koszul/facts';
import { atOne } from '../koszul/invariants';
import { kPolynomialByPivots, kPolynomialOf, type Measured, measured } from '../koszul/measures';
import type { Budget } from '../limits';
import { inLowestTerms, type Scalar } from '../linear/scalar';
import type { Study } from '../study';
import { type Arguments, IDEAL, type IdealFunction, numberFrom } from './function';
import { because, type Judgement, type Reason } from './reason';

/** The ideal, or its quotient, has no such invariant if it is the zero module. */
export function unlessZero({ ideals: [a], isQuotient }: Arguments): string | undefined {
  if (!isQuotient)
    return a.length === 0
      ? 'This is the zero ideal, for which that is not defined. In a loop, a condition such as if numgens(…) > 0 leaves it out.'
      : undefined;
  return a[0]?.some(Boolean) === false
    ? 'This is the unit ideal, so the quotient is zero, and that is not defined.'
    : undefined;
}

function unlessZeroIdeal(args: Arguments): string | undefined {
  return unlessZero({ ...args, isQuotient: false });
}

export const rowOf = (i: number, b: Degree): bigint => totalDegree(b) - BigInt(i);

const resolved = (isQuotient: boolean | undefined): string =>
  `The resolution of the ${isQuotient ? 'quotient' : 'ideal'}`;

/** The reason for a number of S/I that was found without the Betti numbers. */
export function reasonWithoutBetti({ link, summands, value }: Measured, { variables }: Study): Reason | undefined {
  if (summands)
    return because`It is a sum of ideals in disjoint variables, so for the quotient theirs add up: ${summands.join(' + ')} = ${value}.`;
  const face = link && squarefree(link.face, variables.length);
  if (!face) return undefined;
  const dimension = link.size - 1;
  if (link.face.length === 0)
    return because`Its Stanley–Reisner complex has homology in dimension ${dimension}, which attains it by Hochster’s formula.`;
  return dimension < 0
    ? because`Its Stanley–Reisner complex has the facet ${[face]}, which attains it by Hochster’s formula.`
    : because`In its Stanley–Reisner complex, the link of ${[face]} has homology in dimension ${dimension}, which attains it by Hochster’s formula.`;
}

export function projectiveDimension(study: Study, isQuotient: boolean | undefined): Judgement & { value: number } {
  const found = measured(study, 'projectiveDimension');
  const [value, { betti }] = [Number(found.value) - Number(!isQuotient), found];
  if (!betti) return { value, reason: reasonWithoutBetti(found, study) };
  const reason = because`${resolved(isQuotient)} ends at step ${value}, with the degree ${[betti.b]}.`;
  return { value, reason: { ...reason, i: betti.i } };
}

/** The variables of a prime, each as a degree. */
export function variablesOf(prime: readonly number[], { variableCount }: Arguments): Degree[] {
  return prime.map((k) => squarefree([k], variableCount));
}

/** A smallest prime of a radical ideal, where there are too many to list. A variable is left out if the codimension is the same without it. */
function smallestPrime(study: Study): number[] {
  const heightOf = (a: Generators): number => atOne(kPolynomialByPivots(study, a))[0];
  let a = study.ideal.generators;
  const height = heightOf(a);
  for (const k of study.variables.keys()) {
    const without = localized(a, (other) => other !== k, study.budget);
    if (without[0].some(Boolean) && heightOf(without) === height) a = without;
  }
  return support(lcmOf(a, study.variables.length));
}

export function codimension(
  args: Arguments,
  budget: Budget,
  study: (other: Generators) => Study,
): Judgement & { value: number } {
  const own = study(radical(args.ideals[0], budget));
  const variables = cheapest(
    own,
    () => primesOf(own)[0].variables,
    () => smallestPrime(own),
  );
  const reason = {
    ...because`No prime that holds it is smaller than ⟨${variablesOf(variables, args)}⟩.`,
    degree: squarefree(variables, args.variableCount),
  };
  return { value: variables.length, reason: variables.length > 0 ? reason : undefined };
}

function extremeDegree(sign: bigint): IdealFunction['compute'] {
  return ({ ideals: [a] }) => {
    const g = a.reduce((f, h) => (sign * totalDegree(h) > sign * totalDegree(f) ? h : f));
    return { value: inLowestTerms(totalDegree(g), 1n), reason: because`That is the degree of the generator ${[g]}.` };
  };
}

const NUMBER = { parameters: [IDEAL], gives: 'number' } as const;
const OF_EITHER = { ...NUMBER, ofQuotient: 'if written', objection: unlessZero } as const;
const OF_QUOTIENT = { ...NUMBER, ofQuotient: 'always', objection: unlessZero } as const;

export const INVARIANTS = {
  reg: {
    ...OF_EITHER,
    definition:
      'The Castelnuovo–Mumford regularity. reg(I) is that of the ideal, as is Macaulay2’s regularity I. reg(S/I) is that of the quotient, and is one less.',
    example: ['reg(S/cycle(5))', '2'],
    otherNames: ['regularity', 'CastelnuovoMumfordRegularity'],
    compute({ isQuotient }, _, study) {
      const found = measured(study(), 'regularity');
      if (!found.betti)
        return {
          value: inLowestTerms(found.value + BigInt(!isQuotient), 1n),
          reason: reasonWithoutBetti(found, study()),
        };
      const [i, b] = [found.betti.i + Number(isQuotient), found.betti.b];
      return {
        value: inLowestTerms(rowOf(i, b), 1n),
        reason: {
          ...because`${resolved(isQuotient)} has the degree ${[b]} at step ${i}, and ${totalDegree(b)} − ${i} = ${rowOf(i, b)}.`,
          i: found.betti.i,
        },
      };
    },
  },
  pd: {
    ...OF_EITHER,
    definition:
      'The projective dimension. pd(I) is that of the ideal. pd(S/I) is that of the quotient, as is Macaulay2’s pdim(S^1/I), and is one more.',
    example: ['pd(S/cycle(5))', '3'],
    otherNames: ['pdim', 'projdim', 'projectiveDimension'],
    compute: ({ isQuotient }, _, study) => projectiveDimension(study(), isQuotient),
  },
  depth: {
    ...OF_EITHER,
    definition:
      'The depth, which is the number of variables less the projective dimension. depth(S/I) is that of the quotient. depth(I) is that of the ideal as a module, and is one more.',
    example: ['depth(S/cycle(5))', '2'],
    compute({ isQuotient, variableCount: n }, _, study) {
      const { value, reason } = projectiveDimension(study(), isQuotient);
      return {
        value: n - value,
        reason: reason && { ...reason, words: [...reason.words, ` The ring has ${n} variables.`] },
      };
    },
  },
  dim: {
    ...OF_QUOTIENT,
    definition: 'The Krull dimension of S/I.',
    example: ['dim(S/cycle(5))', '2'],
    otherNames: ['dimension'],
    compute(args, budget, study) {
      const { value, reason } = codimension(args, budget, study);
      return { value: args.variableCount - value, reason };
    },
  },
  codim: {
    ...NUMBER,
    definition: 'The codimension, or height. For a graph it is the size of a smallest vertex cover.',
    example: ['codim(cycle(5))', '3'],
    otherNames: ['height', 'ht', 'codimension', 'vertexCoverNumber'],
    objection: (args) => unlessZero({ ...args, isQuotient: true }),
    compute: codimension,
  },
  multiplicity: {
    ...OF_QUOTIENT,
    definition: 'The multiplicity of S/I in the standard grading, which Macaulay2 calls its degree.',
    example: ['multiplicity(S/<x^2, y^3>)', '6'],
    otherNames: ['degree', 'mult', 'deg'],
    compute({ ideals: [a] }, _, study) {
      const own = study();
      const bySeries = (): Scalar => inLowestTerms(atOne(kPolynomialOf(own))[1], 1n);
      const byPrimes = (): Scalar =>
        primesOf(own).filter(({ variables }, _, all) => variables.length === all[0].variables.length).length;
      const byPivots = (): Scalar => inLowestTerms(atOne(kPolynomialByPivots(own))[1], 1n);
      return { value: a.every(isSquarefree) ? cheapest(own, byPrimes, byPivots) : bySeries() };
    },
  },
  betti: {
    ...NUMBER,
    ofQuotient: 'if written',
    parameters: [IDEAL, numberFrom('i', -Infinity), numberFrom('j', -Infinity, 'optional')],
    definition:
      'The i-th total Betti number, or its part in the total degree j. betti(I, 0) counts the generators, and so does betti(S/I, 1).',
    example: ['betti(S/cycle(5), 2, 3)', '5'],
    otherNames: ['beta', 'bettiNumber'],
    compute(args, _, study) {
      const [i, j] = args.numbers;
      if (args.isQuotient && unlessZero(args)) return { value: 0 };
      if (args.isQuotient && i === 0) return { value: Number(!j) };
      const own = (bettiNumbers(study())[i - Number(args.isQuotient)] ?? []).filter(
        ({ degree }) => j === undefined || totalDegree(degree) === BigInt(j),
      );
      return {
        value: own.reduce((sum, { rank }) => sum + rank, 0),
        reason: own[0] && {
          ...because`It is the sum of the ranks at ${own.map(({ degree }) => degree)}.`,
          degree: own[0].degree,
          i: i - Number(args.isQuotient),
        },
      };
    },
  },
  numgens: {
    ...NUMBER,
    definition: 'The number of minimal generators. For a graph it is the number of edges.',
    example: ['numgens(complete(4))', '6'],
    otherNames: ['ngens', 'mu', 'numEdges'],
    compute: ({ ideals: [a] }) => ({ value: a.length }),
  },
  numvars: {
    ...NUMBER,
    definition: 'The number of variables of the ideal’s ring. For a graph it is the number of vertices.',
    example: ['numvars(path(4))', '4'],
    otherNames: ['nvars', 'numVertices'],
    compute: ({ variableCount }) => ({ value: variableCount }),
  },
  numass: {
    ...NUMBER,
    definition: 'The number of associated primes of S/I.',
    example: ['numass(<x^2, x*y>)', '2'],
    compute: (_args, _budget, study) => ({ value: primesOf(study()).length }),
  },
  minDegree: {
    ...NUMBER,
    definition: 'The least total degree of a minimal generator.',
    example: ['minDegree(<x^2, y^3>)', '2'],
    otherNames: ['alpha', 'indeg', 'initialDegree'],
    objection: unlessZeroIdeal,
    compute: extremeDegree(-1n),
  },
  maxDegree: {
    ...NUMBER,
    definition: 'The greatest total degree of a minimal generator.',
    example: ['maxDegree(<x^2, y^3>)', '3'],
    otherNames: ['omega'],
    objection: unlessZeroIdeal,
    compute: extremeDegree(1n),
  },
  vNumber: {
    ...NUMBER,
    definition: 'The v-number: the least degree of a monomial f for which I : f is an associated prime.',
    example: ['vNumber(cycle(5))', '2'],
    otherNames: ['v'],
    objection: (args) => unlessZero({ ...args, isQuotient: true }),
    compute(args, budget, study) {
      const { f, prime } = vNumberWitness(args.ideals[0], primesOf(study()), args.variableCount, budget);
      return {
        value: inLowestTerms(totalDegree(f), 1n),
        reason: because`Its colon by ${[f]} is the prime ⟨${prime.some(Boolean) ? variablesOf(support(prime), args) : 0}⟩.`,
      };
    },
  },
} satisfies Record<string, IdealFunction>;
