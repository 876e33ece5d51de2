/**
 * This file defines the canonical sylvan resolution of Theorem 2.15 as a splitting. It uses the closed forms of
 * Theorems 3.1 and 4.1 where they apply, and a descent elsewhere.
 */
import { type Degree, distance, isBelow, sameDegree } from '../ideal/degree';
import { bettiNumbers } from '../koszul/betti';
import { type Chain, chainOf } from '../koszul/chain';
import type { Complex } from '../koszul/complex';
import { compareFaces, type Face, faceSize } from '../koszul/face';
import type { Site } from '../koszul/lattice';
import { offeringNoncanonical } from '../limits';
import { ratio } from '../linear/scalar';
import { memo, oncePer } from '../memo';
import type { SylvanResolution } from '../resolution';
import type { Study } from '../study';
import { descendCanonically, descendOnHomology } from './canonical-descent';
import { reducedResolution, requireRationalBetti } from './characteristic';
import { fastestDescents } from './descents';
import { buildResolution, type Exceptions, type Method } from './differential';
import { ByOrbit } from './equivariance';
import { fixedRule } from './fixed-rule';
import { everyHedge, type Hedges } from './hedges';
import { meanShrub } from './mean-shrub';
import { bettiPlacesBelow } from './neighbours';
import { type Images, Splitting } from './splitting';
import { columnsByTheorems, hasClosedForms } from './trivariate/closed-forms';
import { Walks } from './trivariate/walk';

const meanShrubs = oncePer<Complex, Map<Face, Chain>>(() => new Map());

/**
 * σ is the pseudoinverse ∂⁺, the weighted mean of the shrub maps of all hedges. It is taken over QQ whatever the
 * ideal's field, and results are reduced from there.
 */
export class CanonicalSplitting extends Splitting implements Method {
  readonly kind = 'canonical';
  readonly descents = fastestDescents;
  private readonly walks: Walks;
  /** For each module, a Betti degree with the least total degree. */
  private readonly lowest: Degree[] = [];
  private readonly orbits: ByOrbit[] = [];
  private resolved?: SylvanResolution;

  constructor(
    asked: Study,
    private readonly usesSymmetry: boolean = true,
  ) {
    super(asked, fixedRule(asked.over(0)));
    this.walks = new Walks(this.study, 'fair');
  }

  shrubOf({ complex }: Site, face: Face): Chain {
    return memo(meanShrubs(complex), face, () => {
      const shrub = meanShrub(this.study, complex, faceSize(face) + 1);
      const terms = [...shrub.of(new Map([[face, 1n]]), 1n, 0)].sort((a, b) => compareFaces(a[0], b[0]));
      return new Map(terms.map(([coface, x]) => [coface, ratio(x, shrub.denominator)]));
    });
  }

  hedges({ complex }: Site, size: number): Hedges {
    return everyHedge(this.study, complex, size);
  }

  columns(i: number, b: Degree, faces: readonly Face[], targets: readonly Degree[]): Images {
    return offeringNoncanonical(() => {
      if (hasClosedForms(b)) return columnsByTheorems(this.study, this.walks, i, b, faces, targets);
      this.requireExistence();
      return descendCanonically(this.study, b, i, faces.map(chainOf), targets);
    });
  }

  resolution(): SylvanResolution {
    // The other kind needs the Betti numbers too, so their refusal does not offer it.
    bettiNumbers(this.asked);
    return (this.resolved ??= offeringNoncanonical(() => {
      this.requireExistence();
      const rational = buildResolution(this.kind, this);
      return this.asked === this.study ? rational : reducedResolution(this.asked, rational);
    }));
  }

  followsTheorems(b: Degree): boolean {
    return hasClosedForms(b);
  }

  requireExistence(): void {
    requireRationalBetti(this.asked);
  }

  walksFrom(b: Degree): Walks | undefined {
    return hasClosedForms(b) ? this.walks : undefined;
  }

  /** On homology, D^(ab) depends on σ only if a Betti degree of F_i or F_(i−1) lies strictly between a and b. */
  exceptions(i: number, site: Site, placesBelow: () => readonly number[]): Exceptions {
    const { study } = this;
    const [below, own] = [bettiNumbers(study)[i - 1], bettiNumbers(study)[i]];
    const b = site.degree;
    const byOrbit = this.usesSymmetry ? (this.orbits[i] ??= new ByOrbit(study, i)) : undefined;
    const carried = byOrbit?.carriedTo(b);
    if (carried) return carried;
    this.lowest[i - 1] ??= below.reduce((a, { degree }) => (distance(a, degree) < 0 ? degree : a), below[0].degree);
    const places = distance(this.lowest[i - 1], b) > 1 ? placesBelow() : [];
    const far = places.filter((place) => distance(below[place].degree, b) > 1);
    if (far.length === 0) return { places: far, blocks: [] };
    const between = [
      ...places.map((place) => below[place].degree),
      ...bettiPlacesBelow(study, i, b).map((place) => own[place].degree),
    ].filter((c) => !sameDegree(c, b));
    study.budget.spend(far.length * between.length);
    const dependent = far.filter((place) => between.some((c) => isBelow(below[place].degree, c)));
    const targets = dependent.map((place) => below[place].degree);
    const exceptions = { places: dependent, blocks: descendOnHomology(study, site, i, targets) };
    if (dependent.length > 0) byOrbit?.keep(b, exceptions);
    return exceptions;
  }
}
