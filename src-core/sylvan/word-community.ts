/**
 * This file gives the community of the fixed rule, with its shrubs (Definition 2.4), where faces are machine words. It
 * is the fast twin of fixed-rule.ts.
 */

import type { Chain } from '../koszul/chain';
import type { Core, Cores } from '../koszul/core';
import { type Face, faceSize } from '../koszul/face';
import { bitCount } from '../koszul/masks';
import { Terms } from '../koszul/terms';
import type { WordComplex } from '../koszul/word-complex';
import type { Scalar } from '../linear/scalar';
import { accumulate, sparse, ZERO } from '../linear/sparse';
import { memo } from '../memo';
import type { Community, Fate } from './community';

export class WordCommunity implements Community {
  /** Both vertices of each fold, as masks. */
  private readonly folds: number[] = [];
  private foldCount = 0;
  /** What the folds leave: a cone on this vertex, as a mask, or else a core. */
  private apex = 0;
  private core: Core | undefined = undefined;
  private fates: Map<Face, Fate> | undefined = undefined;

  constructor(private readonly cores: Cores) {}

  /** Makes it the community of a complex, in place of any other. */
  of(complex: WordComplex): this {
    const { facetCount } = complex;
    this.foldCount = complex.fold(this.folds);
    this.cores.study.budget.spend(20 + 4 * (1 + this.foldCount) * facetCount);
    this.apex = complex.apexes & -complex.apexes;
    this.core = this.apex === 0 ? this.cores.of(complex) : undefined;
    this.fates = undefined;
    return this;
  }

  /**
   * Adds a chain's shrub to `shrub`, and its coordinates in the homology basis to `coordinates`, as places with values.
   * Each face goes through the folds by itself, and what reaches the core goes on together.
   */
  reduce(chain: Terms, size: number, shrub: Terms | undefined, coordinates: Terms | undefined): void {
    const { flow, study } = this.cores;
    const { folds, foldCount, apex, core } = this;
    const { field } = study;
    if (core) flow.start(core.facets, core.vertices);
    next: for (let place = 0; place < chain.count; place++) {
      let face = chain.faces[place];
      let x = chain.values[place];
      for (let at = 0; at < foldCount; at++) {
        const from = folds[2 * at];
        if ((face & from) === 0) continue;
        const onto = folds[2 * at + 1];
        if ((face & onto) !== 0) continue next;
        face |= onto;
        if (bitCount(face & (onto - 1)) & 1) x = field.negate(x);
        shrub?.push(face, x);
        if ((bitCount(face & (from - 1)) & 1) === 0) x = field.negate(x);
        face ^= from;
      }
      if (core) flow.add(face, x);
      else if ((face & apex) === 0) shrub?.push(face | apex, bitCount(face & (apex - 1)) & 1 ? field.negate(x) : x);
    }
    core?.reduce(size, shrub, coordinates);
  }

  fate(face: Face): Fate {
    return memo((this.fates ??= new Map()), face, () => {
      const { field, budget } = this.cores.study;
      const [chain, shrub, coordinates] = [new Terms(), new Terms(), new Terms()];
      chain.push(face as number, 1);
      this.reduce(chain, faceSize(face), shrub, coordinates);
      budget.spend(100 + 30 * shrub.count);
      const [sum, inBasis] = [shrub, coordinates].map(({ faces, values, count }) => {
        const own = new Map<number, Scalar>();
        for (let at = 0; at < count; at++) accumulate(field, own, faces[at], values[at]);
        return own;
      });
      return {
        cofaces: [...sum.keys()],
        coefficients: [...sum.values()],
        coordinates: inBasis.size === 0 ? ZERO : sparse([...inBasis.keys()], [...inBasis.values()]),
      };
    });
  }

  basis(size: number): readonly Chain[] {
    return this.core?.basis(size) ?? [];
  }
}
