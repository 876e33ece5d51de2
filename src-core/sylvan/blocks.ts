import { degreeLabel, isBelow, sameDegree, support, type Degree } from '../ideal/degree';
import { bettiNumbers } from '../koszul/betti';
import { chainOf, type Chain } from '../koszul/chain';
import { firstVertex, type Face } from '../koszul/face';
import { homology } from '../koszul/homology';
import { latticeOf } from '../koszul/lattice';
import { offeringNoncanonical, Refusal } from '../limits';
import type { Scalar } from '../linear/scalar';
import { accumulate } from '../linear/sparse';
import { DegreeIndex } from '../ideal/degree-index';
import type { Study } from '../study';
import { reduced, requireRationalBetti } from './characteristic';
import { flowOf } from './flow';
import { bettiDegreesBelow } from './neighbours';
import { push } from './push';
import { Splitting, type Kind } from './splitting';
import { entriesOfVertex } from './trivariate/first-syzygies';
import { columnsOfTriangle } from './trivariate/second-syzygies';
import { walksOf } from './trivariate/walk';

/** The sylvan matrix D^(ab) from the degree b of F_i to the degree a of F_(i−1), on faces of sizes i and i − 1. */
export interface Block {
  readonly i: number;
  readonly from: Degree;
  readonly to: Degree;
  readonly rows: readonly Face[];
  readonly columns: readonly Face[];
  readonly entries: readonly (readonly Scalar[])[];
}

/** For each target, the image of each column. */
type Images = readonly (readonly (Chain | undefined)[])[];

/** Everything below b lies in the variables of b, so the paper's closed forms apply when those are at most three. */
export function hasClosedForms(b: Degree): boolean {
  return b.length <= 3 || support(b).length <= 3;
}

function byClosedForms(
  study: Study,
  i: number,
  b: Degree,
  columns: readonly Face[],
  targets: readonly Degree[],
): Images {
  const divisors = study.divisors(b);
  study.budget.spend(targets.length * (100 + 4 * divisors.length));
  if (i === 2) {
    return targets
      .map((a) => columnsOfTriangle(study, b, divisors, a))
      .map((all) => columns.map((edge) => all.get(edge)));
  }
  const { generators } = study.ideal;
  const complex = study.koszul(b, divisors);
  const only = targets.length === 1 ? divisors.find((index) => sameDegree(generators[index], targets[0])) : undefined;
  const places = new DegreeIndex(targets);
  const images = targets.map((): Chain[] => []);
  columns.forEach((column, place) => {
    const entry = (generator: number, x: Scalar): void => {
      const target = places.find(generators[generator]);
      if (target >= 0) images[target][place] = new Map([[0, x]]);
    };
    entriesOfVertex(study, walksOf(study, 'canonical'), b, divisors, complex, firstVertex(column), entry, only);
  });
  return images;
}

function byCommunities(study: Study, b: Degree, columns: readonly Face[], targets: readonly Degree[]): Images {
  const splitting = new Splitting(study, 'noncanonical');
  const start = latticeOf(study).start(b);
  const places = new DegreeIndex(targets);
  const arrived = targets.map(() => columns.map(() => new Map<Face, Scalar>()));
  columns.forEach((column, place) => {
    flowOf(study).run(start, splitting.rim(start.complex, chainOf(column)), ({ degree }, face, x) => {
      const target = places.find(degree);
      if (target >= 0) accumulate(study.field, arrived[target][place], face, x);
    });
  });
  return targets.map((a, target) => arrived[target].map((chain) => splitting.circuit(study.koszul(a), chain)));
}

/** The sylvan matrices out of a Betti degree b of F_i, one for each target, zero or not. */
export function blocksFrom(
  study: Study,
  kind: Kind,
  i: number,
  b: Degree,
  targets: readonly Degree[] = bettiDegreesBelow(study, i - 1, b),
): Block[] {
  study.budget.task = `Computing the ${kind} sylvan matrices`;
  const columns = study.koszul(b).faces(i, study.budget);
  const compute = (): Images => {
    if (kind === 'noncanonical') return byCommunities(study, b, columns, targets);
    if (hasClosedForms(b)) return byClosedForms(study.over(0), i, b, columns, targets);
    requireRationalBetti(study);
    return push(study.over(0), b, i, columns.map(chainOf), targets);
  };
  const images = kind === 'canonical' ? offeringNoncanonical(compute) : compute();
  return targets.map((a, target) => {
    const rows = study.koszul(a).faces(i - 1, study.budget);
    study.budget.spend(200 + 30 * rows.length * columns.length);
    const entry = (row: Face, place: number): Scalar =>
      reduced(study, images[target][place]?.get(row) ?? 0, 'A canonical sylvan matrix', a, b);
    return {
      i,
      from: b,
      to: a,
      rows,
      columns,
      entries: rows.map((row) => columns.map((_, place) => entry(row, place))),
    };
  });
}

export function isNonzero({ entries }: Block): boolean {
  return entries.some((row) => row.some((x) => x !== 0));
}

/** All nonzero sylvan matrices between Betti degrees. */
export function sylvanMatrices(study: Study, kind: Kind): Block[] {
  if (kind === 'canonical') requireRationalBetti(study);
  return bettiNumbers(study).flatMap((module, i) =>
    i === 0 ? [] : module.flatMap(({ degree }) => blocksFrom(study, kind, i, degree).filter(isNonzero)),
  );
}

/** The sylvan matrices a ← b, one for each i with b in F_i and a in F_(i−1). With none, it says why. */
export function blocksBetween(study: Study, kind: Kind, a: Degree, b: Degree): Block[] {
  const [to, from] = [degreeLabel(a), degreeLabel(b)];
  const none = (cause: string): Refusal =>
    new Refusal('unsupported', `There is no sylvan matrix ${to} ← ${from}: ${cause}.`);
  if (!isBelow(a, b)) throw none(`${to} is not below ${from}`);
  const [below, above] = [a, b].map((degree) => homology(study.koszul(degree), study.field, study.budget));
  if (above.length === 0 || below.length === 0) throw none(`${above.length === 0 ? from : to} is not a Betti degree`);
  const indices = above.flatMap((rank, i) => (rank > 0 && below[i - 1] > 0 ? [i] : []));
  if (indices.length === 0) throw none(`${from} is in F_${above.length - 1}, and ${to} is not in the module before it`);
  return indices.flatMap((i) => blocksFrom(study, kind, i, b, [a]));
}
