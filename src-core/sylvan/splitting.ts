import type { Degree } from '../ideal/degree';
import { addChain, boundary, contain, linearly, type Chain } from '../koszul/chain';
import type { Complex } from '../koszul/complex';
import { faceSize, type Face } from '../koszul/face';
import { ratio, workOf, type Scalar } from '../linear/scalar';
import { memo, oncePer } from '../memo';
import type { Study } from '../study';
import { communityOf } from './community';
import { pseudoinverse } from './pseudoinverse';

/** The canonical resolution splits each Koszul complex by ∂⁺, and the noncanonical one by a community's shrubs. */
export type Kind = 'canonical' | 'noncanonical';

const meanShrubs = oncePer<Complex, Map<Face, Chain>>(() => new Map());

/** The operators of the formula D = (1 − σ∂)_a · d (σ d) ⋯ (σ d) · (1 − ∂σ)_b, on chains of exact numbers. */
export class Splitting {
  /** For the canonical kind this is over QQ, whatever the ideal's field. */
  readonly study: Study;

  constructor(
    study: Study,
    readonly kind: Kind,
  ) {
    this.study = kind === 'canonical' ? study.over(0) : study;
  }

  /** σ. */
  shrub(complex: Complex, chain: Chain): Chain {
    const { study } = this;
    return linearly(study.field, chain, (face) => {
      const image = this.kind === 'canonical' ? this.meanShrub(complex, face) : communityOf(study, complex).shrub(face);
      study.budget.spend(20 + image.size * (10 + workOf(chain.get(face)!)));
      return image;
    });
  }

  /** 1 − ∂σ. */
  rim(complex: Complex, chain: Chain): Chain {
    return addChain(this.study.field, chain, -1, boundary(this.study.field, this.shrub(complex, chain)));
  }

  /** 1 − σ∂. */
  circuit(complex: Complex, chain: Chain): Chain {
    return addChain(this.study.field, chain, -1, this.shrub(complex, boundary(this.study.field, chain)));
  }

  /** The image of a chain of K^b along one lattice path, given point by point from b down to a. */
  along(path: readonly Degree[], chain: Chain): Chain {
    chain = this.rim(this.study.koszul(path[0]), chain);
    for (let place = 1; place < path.length && chain.size > 0; place++) {
      const complex = this.study.koszul(path[place]);
      chain = contain(this.study.field, chain, direction(path[place - 1], path[place]));
      chain = place < path.length - 1 ? this.shrub(complex, chain) : this.circuit(complex, chain);
    }
    return chain;
  }

  private meanShrub(complex: Complex, face: Face): Chain {
    return memo(meanShrubs(complex), face, () => {
      const { budget } = this.study;
      const size = faceSize(face);
      const { images, denominator } = pseudoinverse(complex, size + 1, budget);
      const cofaces = complex.faces(size + 1, budget);
      const image = new Map<Face, Scalar>();
      images[complex.list(size, budget).places.get(face)!].forEach((x, place) => {
        if (x !== 0n) image.set(cofaces[place], ratio(x, denominator));
      });
      return image;
    });
  }
}

/** The variable in which two points of a straight run differ. */
export function direction(from: Degree, to: Degree): number {
  return from.findIndex((exponent, k) => exponent !== to[k]);
}
