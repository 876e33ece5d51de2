/**
 * This file defines a noncanonical sylvan resolution as a splitting. It is the formula of Theorem 2.15 with one chosen
 * hedge at each point, in place of the mean over all.
 */
import type { Degree } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import { chainOf, type Chain } from '../koszul/chain';
import type { Face } from '../koszul/face';
import { latticeOf, siteAt, type Site } from '../koszul/lattice';
import type { Scalar } from '../linear/scalar';
import { accumulate } from '../linear/sparse';
import type { SylvanResolution } from '../resolution';
import { isInShrubbery, isStake, type CommunityRule, type Fate } from './community';
import { descentOf } from './community-descent';
import { type Descents, plainDescents } from './descents';
import { buildResolution, type Method } from './differential';
import { oneHedge, type Hedges } from './hedges';
import { Splitting, type Images } from './splitting';
import { hasClosedForms } from './trivariate/closed-forms';
import { Walks } from './trivariate/walk';

/** σ is the shrub map of the community that a rule gives each degree. It exists over every field. */
export class CommunitySplitting extends Splitting implements Method {
  readonly kind = 'noncanonical';
  private readonly walks: Walks;
  private resolved?: SylvanResolution;

  constructor(
    rule: CommunityRule,
    readonly descents: Descents = plainDescents,
  ) {
    super(rule.study, rule);
    this.walks = new Walks(rule.study, 'earlier');
  }

  shrubOf(site: Site, face: Face): Chain {
    const { cofaces, coefficients } = this.communities.at(site).fate(face);
    return new Map(cofaces.map((coface, at) => [coface, coefficients[at]]));
  }

  hedges(site: Site, size: number): Hedges {
    const community = this.communities.at(site);
    const faces = (ofSize: number, holds: (fate: Fate) => boolean): Face[] =>
      site.complex.faces(ofSize, this.study.budget).filter((face) => holds(community.fate(face)));
    return oneHedge(faces(size - 1, isStake), faces(size, isInShrubbery));
  }

  columns(_i: number, b: Degree, faces: readonly Face[], targets: readonly Degree[]): Images {
    const { study } = this;
    const start = latticeOf(study).start(b);
    const places = new DegreeIndex(targets);
    const arrived = targets.map(() => faces.map(() => new Map<Face, Scalar>()));
    faces.forEach((column, place) => {
      descentOf(this.communities).run(start, this.rim(start, chainOf(column)), ({ degree }, face, x) => {
        const target = places.find(degree);
        if (target >= 0) accumulate(study.field, arrived[target][place], face, x);
      });
    });
    return targets.map((a, target) => arrived[target].map((chain) => this.circuit(siteAt(study, a), chain)));
  }

  resolution(): SylvanResolution {
    return (this.resolved ??= buildResolution(this.kind, this));
  }

  followsTheorems(): boolean {
    return false;
  }

  requireExistence(): void {}

  walksFrom(b: Degree): Walks | undefined {
    return hasClosedForms(b) && this.communities.isFixedUpTo(b) ? this.walks : undefined;
  }
}
