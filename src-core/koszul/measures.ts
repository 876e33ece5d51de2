/**
 * This file finds the regularity, the projective dimension and the K-polynomial of S/I, each by the way that is the
 * cheapest for the ideal: from the Betti numbers, or without them.
 */
import { cheapest, ifCheap, inTurn } from '../cheapest';
import { compareDegrees, type Degree, isSquarefree, totalDegree } from '../ideal/degree';
import { disjointParts } from '../ideal/disjoint';
import type { Generators } from '../ideal/ideal';
import { Pivoting } from '../ideal/pivoting';
import { polarization, polarWidths } from '../ideal/polarization';
import { LIMITS, tooManyVariables } from '../limits';
import { memo, oncePer } from '../memo';
import { Study } from '../study';
import { bettiNumbers, ranksAt, unreadTree } from './betti';
import { coresOf } from './core';
import { gradedBetti, kPolynomial, type Polynomial, polynomialOf } from './invariants';
import { type Attained, LinkSearch, type MeasureName } from './links';
import { PartHomology } from './part-homology';
import { Parts } from './parts';

/** A number of S/I, with what attains it: a Betti degree of F_i, a link, or the numbers of ideals in disjoint variables. */
export interface Measured {
  readonly value: bigint;
  readonly betti?: { readonly i: number; readonly b: Degree };
  readonly link?: Attained;
  readonly summands?: readonly bigint[];
}

/** A degree that may be one of F_i, with its value. It is one for sure unless it has a bound from the tree. */
interface Contender {
  readonly value: bigint;
  readonly i: number;
  readonly b: Degree;
  readonly bound?: readonly number[];
}

/** The first Betti degree with the greatest value. Homology is taken only at the degrees that would come before it. */
function byBettiDegrees(study: Study, name: MeasureName): Measured {
  const compare = (s: Contender, t: Contender): number =>
    s.value === t.value ? s.i - t.i || (s.i && compareDegrees(s.b, t.b)) : s.value > t.value ? -1 : 1;
  const doubtful: Contender[] = [];
  let sure: Contender | undefined;
  const enter = (i: number, b: Degree, bound?: readonly number[]): void => {
    study.budget.spend(20 + b.length);
    const value = name === 'regularity' ? totalDegree(b) - BigInt(i + 1) : BigInt(i + 1);
    const contender = { value, i, b, bound };
    if (sure && compare(contender, sure) >= 0) return;
    if (bound) doubtful.push(contender);
    else sure = contender;
  };
  const tree = unreadTree(study);
  if (tree) {
    for (const g of study.ideal.generators) enter(0, g);
    tree.modules.forEach((i, id) => tree.mixed[id] ?? enter(i, tree.degree(id)));
    for (const id of tree.mixedIds) {
      const [b, bound] = [tree.degree(id), tree.mixed[id]!];
      bound.forEach((rank, i) => rank > 0 && enter(i, b, bound));
    }
  } else bettiNumbers(study).forEach((module, i) => module.forEach(({ degree }) => enter(i, degree)));
  const known = new Map<Degree, readonly number[]>();
  const isBetti = ({ i, b, bound }: Contender): boolean =>
    memo(known, b, () => ranksAt(study, coresOf(study), b, bound!))[i] > 0;
  const best = doubtful.sort(compare).find(isBetti) ?? sure;
  return best ? { value: best.value, betti: { i: best.i, b: best.b } } : { value: 0n };
}

/** Polarization keeps both numbers. */
const searchesOf = oncePer((study: Study): Record<MeasureName, LinkSearch> => {
  const { generators } = study.ideal;
  const parts = new Parts(
    generators.every(isSquarefree) ? generators : polarization(generators, study.variables.length, study.budget),
  );
  const homology = new PartHomology(study, parts);
  return {
    regularity: new LinkSearch(study, parts, homology, 'regularity'),
    projectiveDimension: new LinkSearch(study, parts, homology, 'projectiveDimension'),
  };
});

function byLinks(study: Study, name: MeasureName): Measured {
  const { generators } = study.ideal;
  if (polarWidths(generators, study.variables.length).reduce((s, t) => s + t) > LIMITS.variables)
    throw tooManyVariables();
  const link = searchesOf(study)[name].greatest();
  return { value: BigInt(link.value), link: generators.every(isSquarefree) ? link : undefined };
}

const partsOf = oncePer((study: Study): Study[] =>
  disjointParts(study.ideal.generators, study.budget).map((generators) => new Study({ ...study.ideal, generators })),
);

function bySum(study: Study, name: MeasureName): Measured {
  const summands = partsOf(study).map((part) => ((part.budget = study.budget), measured(part, name).value));
  return { value: summands.reduce((s, t) => s + t), summands };
}

/** For an ideal whose Betti numbers have been refused. */
export function measuredWithoutBetti(study: Study, name: MeasureName): Measured {
  return partsOf(study).length > 1 ? bySum(study, name) : byLinks(study, name);
}

/** In so few variables or generators there are few Betti degrees, or at least no way round them. */
function isSmall({ variables, ideal }: Study): boolean {
  return variables.length <= 8 || ideal.generators.length <= 8;
}

/** A Betti degree is the best reason, so it is preferred while it is cheap. The links of a polarization are seldom few. */
export function measured(study: Study, name: MeasureName): Measured {
  const [first, second] = [byBettiDegrees, byLinks].map((way) => (): Measured => way(study, name));
  if (isSmall(study)) return first();
  if (partsOf(study).length > 1) return ifCheap(study, first) ?? bySum(study, name);
  return (study.ideal.generators.every(isSquarefree) ? cheapest : inTurn)(study, first, second);
}

const pivotingOf = oncePer<Study, Pivoting>(() => new Pivoting());

/** Of the ideal, or of another in its ring whose parts it may share. */
export function kPolynomialByPivots(study: Study, generators: Generators = study.ideal.generators): Polynomial {
  study.budget.task = 'Finding the Hilbert series';
  return polynomialOf(pivotingOf(study).kPolynomial(generators, study.budget));
}

export function kPolynomialOf(study: Study): Polynomial {
  const first = (): Polynomial => kPolynomial(gradedBetti(bettiNumbers(study)));
  return study.variables.length <= 3 ? first() : cheapest(study, first, () => kPolynomialByPivots(study));
}
