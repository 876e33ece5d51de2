import { powersOf } from '../ideal/decomposition';
import { squarefree, totalDegree } from '../ideal/degree';
import type { Generators } from '../ideal/ideal';
import { brokenExchange, linearQuotients } from '../ideal/linear-quotients';
import { intersectionOfAll } from '../ideal/operations';
import { bettiNumbers, totals } from '../koszul/betti';
import { primesOf } from '../koszul/facts';
import { ascending } from '../koszul/invariants';
import { measured } from '../koszul/measures';
import { torsion } from '../koszul/torsion';
import type { Budget } from '../limits';
import { fieldName } from '../names';
import type { Study } from '../study';
import { type Arguments, IDEAL, type IdealFunction } from './function';
import { codimension, projectiveDimension, rowOf, unlessZero, variablesOf } from './invariants';
import { because, type Judgement, type Reason, unless } from './reason';

type Studies = (other?: Generators) => Study;

/** Why the generators do not have one degree. */
function mixedDegrees([first, ...rest]: Generators): Reason | undefined {
  if (!first) return because`The zero ideal has no generators, and so no degree.`;
  const other = rest.find((g) => totalDegree(g) !== totalDegree(first));
  return (
    other && { ...because`The generators ${[first]} and ${[other]} differ in degree.`, generators: [first, other] }
  );
}

/** For each degree d of a generator, those of degree at most d must have regularity at most d. */
function nonlinearComponent(a: Generators, study: Studies): Reason | undefined {
  for (const d of [...new Set(a.map(totalDegree))].sort(ascending)) {
    const { value, betti } = measured(study(a.filter((g) => totalDegree(g) <= d)), 'regularity');
    if (value < d) continue;
    if (!betti) return because`The generators of degree at most ${d} have the regularity ${value + 1n}.`;
    const { i, b } = betti;
    return {
      ...because`The generators of degree at most ${d} have a syzygy of degree ${[b]} at step ${i}, and ${totalDegree(b)} − ${i} > ${d}.`,
      i,
    };
  }
  return undefined;
}

function cohenMacaulay(args: Arguments, budget: Budget, study: Studies): Judgement {
  const [height, { value, reason }] = [codimension(args, budget, study).value, projectiveDimension(study(), true)];
  return {
    value: value === height,
    reason: reason && { ...reason, words: [...reason.words, ` The codimension is ${height}.`] },
  };
}

const TRUTH = { parameters: [IDEAL], gives: 'truth' } as const;
const OF_QUOTIENT = { ...TRUTH, ofQuotient: 'always', objection: unlessZero } as const;

export const TRUTHS = {
  isCM: {
    ...OF_QUOTIENT,
    definition: 'Whether S/I is Cohen–Macaulay: its depth is its dimension.',
    example: ['isCM(S/cycle(5))', 'true'],
    otherNames: ['isCohenMacaulay', 'CM'],
    compute: cohenMacaulay,
  },
  isSCM: {
    ...OF_QUOTIENT,
    definition:
      'Whether S/I is sequentially Cohen–Macaulay. That is so if the Alexander dual of the polarization is componentwise linear.',
    example: ['isSCM(S/cycle(4))', 'false'],
    otherNames: ['isSequentiallyCM', 'isSequentiallyCohenMacaulay'],
    // By the filtration by dimension: for each height h, the components of height at most h must have pd at most h.
    compute({ variableCount }, budget, study) {
      const primes = primesOf(study());
      const heights = [...new Set(primes.map(({ variables }) => variables.length))];
      for (const h of heights) {
        const low = primes.flatMap(({ variables, components }) => (variables.length <= h ? components : []));
        const part =
          h === heights.at(-1) ? study() : study(intersectionOfAll(low.map(powersOf), variableCount, budget));
        const length = measured(part, 'projectiveDimension').value;
        if (length > h)
          return unless(
            because`The quotient by the components of height at most ${h} has the projective dimension ${length}, which is more.`,
          );
      }
      return { value: true };
    },
  },
  isGorenstein: {
    ...OF_QUOTIENT,
    definition: 'Whether S/I is Gorenstein: it is Cohen–Macaulay, and its last Betti number is 1.',
    example: ['isGorenstein(S/cycle(5))', 'true'],
    compute(args, budget, study) {
      const found = cohenMacaulay(args, budget, study);
      if (!found.value) return found;
      const type = totals(bettiNumbers(study())).at(-1) ?? 1;
      const { words } = because`It is Cohen–Macaulay, and its last Betti number is ${type}.`;
      return { value: type === 1, reason: { ...found.reason, words } };
    },
  },
  isUnmixed: {
    ...TRUTH,
    definition: 'Whether all the associated primes have one height. For a graph, that is to be well covered.',
    example: ['isUnmixed(path(3))', 'false'],
    otherNames: ['isWellCovered'],
    compute(args, _, study) {
      const primes = primesOf(study()).map(({ variables }) => variables);
      const [low, high] = [primes[0], primes.at(-1)!];
      if (low?.length === high?.length) return { value: true };
      return unless({
        ...because`The associated primes ⟨${variablesOf(low, args)}⟩ and ⟨${variablesOf(high, args)}⟩ differ in height.`,
        degree: squarefree(high, args.variableCount),
      });
    },
  },
  isLinear: {
    ...TRUTH,
    definition:
      'Whether I has a linear resolution: its generators have one degree, which is its regularity. The zero ideal has none.',
    example: ['isLinear(cycle(4))', 'true'],
    otherNames: ['hasLinearResolution'],
    compute: ({ ideals: [a] }, _, study) => unless(mixedDegrees(a) ?? nonlinearComponent(a, study)),
  },
  isLinearlyPresented: {
    ...TRUTH,
    definition: 'Whether the generators have one degree d, and the first syzygies the degree d + 1.',
    example: ['isLinearlyPresented(cycle(5))', 'true'],
    otherNames: ['hasLinearPresentation', 'isLinearlyRelated'],
    compute({ ideals: [a] }, _, study) {
      const mixed = mixedDegrees(a);
      const high = !mixed && bettiNumbers(study())[1]?.find(({ degree }) => rowOf(1, degree) > totalDegree(a[0]));
      return unless(high ? { ...because`The first syzygy of degree ${[high.degree]} is not linear.`, i: 1 } : mixed);
    },
  },
  isComponentwiseLinear: {
    ...TRUTH,
    definition: 'Whether, for each d, the monomials of degree d in I generate an ideal with a linear resolution.',
    example: ['isComponentwiseLinear(<x^2, x*y, y^3>)', 'true'],
    compute: ({ ideals: [a] }, _, study) => unless(nonlinearComponent(a, study)),
  },
  hasLinearQuotients: {
    ...TRUTH,
    definition:
      'Whether the generators have an order in which each (m_1, …, m_(j−1)) : m_j is generated by variables. A search that runs out of budget leaves it undecided.',
    example: ['hasLinearQuotients(cycle(5))', 'false'],
    otherNames: ['isLinearQuotients', 'linearQuotients'],
    compute({ ideals: [a] }, budget, study) {
      let obstacle: Reason | undefined;
      // Linear quotients make an ideal componentwise linear, over every field.
      const isHopeless = (): boolean => {
        obstacle = nonlinearComponent(a, study);
        budget.task = 'The search for an order with linear quotients';
        return obstacle !== undefined;
      };
      const order = linearQuotients(a, isHopeless, budget);
      if (order) return { value: true, reason: order[0] && { ...because`One order is ${order}.`, generators: order } };
      return unless(obstacle ?? because`It is componentwise linear, but every order comes to a dead end.`);
    },
  },
  isPolymatroidal: {
    ...TRUTH,
    definition:
      'Whether the generators have one degree, and whenever u has more x_i than v, some x_j·u/x_i is a generator, where u has less x_j than v.',
    example: ['isPolymatroidal(complete(2, 3))', 'true'],
    otherNames: ['isMatroidal'],
    compute(args, budget) {
      const mixed = mixedDegrees(args.ideals[0]);
      const broken = !mixed && brokenExchange(args.ideals[0], budget);
      if (!broken) return unless(mixed);
      const [u, v, i] = broken;
      return unless({
        ...because`${[u]} has more ${variablesOf([i], args)} than ${[v]}, and no exchange of it toward ${[v]} gives a generator.`,
        generators: [u, v],
      });
    },
  },
  dependsOnField: {
    ...TRUTH,
    definition: 'Whether the Betti numbers over some ZZ/p differ from those over QQ.',
    example: ['dependsOnField(cycle(6))', 'false'],
    otherNames: ['dependsOnCharacteristic'],
    compute(_args, _budget, study) {
      const [first] = torsion(study().over(0));
      if (!first) return { value: false };
      const reason = because`Over ${fieldName(first.prime)} the Betti numbers at ${[first.degree]} are larger than over QQ.`;
      return { value: true, reason: { ...reason, characteristic: first.prime } };
    },
  },
} satisfies Record<string, IdealFunction>;
