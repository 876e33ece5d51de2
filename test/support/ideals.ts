import fc from 'fast-check';
import { minimalGenerators } from '../../src-core/ideal/minimal';
import { Budget } from '../../src-core/limits';
import { scalarText } from '../../src-core/linear/scalar';
import { readSource } from '../../src-core/notations/source';
import { Study } from '../../src-core/study';
import { orbitOf } from '../../src-core/symmetry/permutation';
import { idealFile, randomOfDegree } from '../bench/inputs';

export const GRID = 'I = <x^3z, xyz, y^2z, x^3y^2, x^2y^3>';
export const RIDGE = 'I = <xy, y^3, z>';
export const FOUR = 'I = <yz, xz, xy^2, x^2y>';
export const PLANE = 'ring QQ[a..f]\nI = <abc, abe, acf, ade, adf, bcd, bdf, bef, cde, cef>';

/** The last ideal of a text. */
export function study(text, characteristic?) {
  const { definitions, diagnostics } = readSource(text, { characteristic });
  const ideal = definitions.at(-1)?.ideal;
  if (!ideal) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return new Study(ideal);
}

export function studyOf(listed, characteristic = 0) {
  const variables = listed[0].map((_, k) => (listed[0].length <= 3 ? 'xyz'[k] : `x_${k + 1}`));
  return new Study({
    name: 'I',
    ring: { variables, characteristic },
    generators: minimalGenerators(listed, new Budget()),
  });
}

export const digits = (label) => [...label].map(Number);
export const texts = (entries) => entries.map((row) => row.map(scalarText));

/** Lists of monomials. Most have nearly one total degree, so that few are redundant and exponents tie often. */
export function monomials(variables, degree, most) {
  const cuts = fc.array(fc.nat(degree), { minLength: variables - 1, maxLength: variables - 1 });
  const bump = fc.array(fc.nat(Math.ceil(degree / 4)), { minLength: variables, maxLength: variables });
  const near = fc.tuple(cuts, bump).map(([unsorted, extra]) => {
    const ends = [0, ...unsorted.toSorted((s, t) => s - t), degree];
    return extra.map((more, k) => ends[k + 1] - ends[k] + more);
  });
  const any = fc.array(fc.nat(degree), { minLength: variables, maxLength: variables });
  return fc.array(fc.oneof({ arbitrary: near, weight: 6 }, { arbitrary: any, weight: 1 }), {
    minLength: 1,
    maxLength: most,
    size: 'max',
  });
}

/** The seed and the number of cases for fast-check. SYLVAN_SEED and SYLVAN_RUNS try other and more cases. */
export function seeded(runs) {
  return {
    seed: Number(process.env.SYLVAN_SEED ?? 2010),
    numRuns: Math.ceil(runs * Number(process.env.SYLVAN_RUNS ?? 1)),
  };
}

/** A seeded property. */
export function holds(arbitrary, runs, check) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    seeded(runs),
  );
}

/** Every degree from 0 up to b. */
export function box(b) {
  return b.reduce(
    (heads, top) => heads.flatMap((head) => Array.from({ length: top + 1 }, (_, e) => [...head, e])),
    [[]],
  );
}

/** Its Betti numbers and noncanonical resolution are quick, and its canonical one crosses billions of lattice points. */
export const HEAVY = idealFile(randomOfDegree(25, 4, 5).map((g) => g.map((e) => 500 * e)));

/** The edge ideal of a cycle, as a list. */
export function cycleList(n, letter = 'x') {
  return `<${Array.from({ length: n }, (_, k) => `${letter}_${k + 1}*${letter}_${((k + 1) % n) + 1}`).join(', ')}>`;
}
export const PETERSEN = 'ring QQ[a..j]\nI = <ab, bc, cd, de, ae, af, bg, ch, di, ej, fh, hj, gj, gi, fi>';

/** Lists of monomials that some random permutations keep. */
export function symmetric(variables, degree, most) {
  const all = Array.from({ length: variables }, (_, k) => k);
  const permutations = fc.array(fc.shuffledSubarray(all, { minLength: variables }), { minLength: 1, maxLength: 2 });
  return fc
    .tuple(monomials(variables, degree, most), permutations)
    .map(([listed, gs]) => listed.flatMap((m) => orbitOf(m, gs, new Budget())));
}
