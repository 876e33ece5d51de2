/**
 * This file finds the regularity and the projective dimension of S/I, for a squarefree I, without its Betti numbers. By
 * Hochster's formula for local cohomology they are the greatest s, and the greatest n − |F| − s, over the faces F whose
 * link has H̃_(s−1) ≠ 0. Both add over a join. So each is a recursion over the links of vertices, remembered on the parts.
 *
 * Few links are searched. Splitting at one vertex, into its link and its deletion, bounds each number from above, and
 * bounds the homology too. So an elimination is seldom needed.
 */
import { memo } from '../memo';
import type { Study } from '../study';
import type { PartHomology } from './part-homology';
import type { Join, Parts } from './parts';

interface Measure {
  /** The value of homology on the faces of this size, in a complex with so many vertices. */
  own(size: number, vertices: number): number;
  /** What each variable that is no vertex adds. */
  readonly lost: number;
  /** By the exact sequence of S/(I : x), S/I and S/(I, x), the value is at most the link's or the deletion's, plus these. */
  readonly overLink: number;
  readonly overDeletion: number;
}

const MEASURES = {
  regularity: { own: (size) => size, lost: 0, overLink: 1, overDeletion: 0 },
  projectiveDimension: { own: (size, vertices) => vertices - size, lost: 1, overLink: 0, overDeletion: 1 },
} satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;

/** A value, and a face whose link attains it with homology on the faces of this size. */
export interface Attained {
  readonly value: number;
  readonly face: readonly number[];
  readonly size: number;
}

/** The search for the greatest value of one measure. It remembers its work, so a refusal loses none. */
export class LinkSearch {
  private readonly measure: Measure;
  /** For each part: a value that it cannot pass, and the greatest that it is known to attain. */
  private readonly ceilings = new Map<number, number>();
  private readonly found = new Map<number, Attained>();

  /** The study gives the budget. The parts may be those of its polarization. */
  constructor(
    private readonly study: Study,
    private readonly parts: Parts,
    private readonly homology: PartHomology,
    name: MeasureName,
  ) {
    this.measure = MEASURES[name];
  }

  greatest(): Attained {
    this.study.budget.task = 'The search through the links';
    const whole = this.parts.whole(this.study.budget);
    return this.joined(
      whole,
      whole.parts.map((part) => this.greatestOf(part)),
    );
  }

  private joined({ apexes, lost }: Join, ofParts: readonly Attained[]): Attained {
    return ofParts.reduce(
      (sum, { value, face, size }) => ({
        value: sum.value + value,
        face: sum.face.concat(face),
        size: sum.size + size,
      }),
      { value: lost * this.measure.lost, face: apexes, size: 0 },
    );
  }

  private greatestOf(part: number): Attained {
    for (;;) {
      const attained = this.reachedIn(part, this.ceiling(part));
      if (attained) return attained;
    }
  }

  /** A link of a join that has at least this value, if there is one. Only its highest part is not searched in full. */
  private reachedBy(join: Join, least: number): Attained | undefined {
    if (this.ceilingOf(join) < least) return undefined;
    const [highest, ...others] = join.parts.toSorted((s, t) => this.ceiling(t) - this.ceiling(s));
    const ofOthers = others.map((part) => this.greatestOf(part));
    const rest = this.joined(join, ofOthers);
    const last = highest === undefined ? undefined : this.reachedIn(highest, least - rest.value);
    return highest === undefined ? rest : last && this.joined(join, [...ofOthers, last]);
  }

  private reachedIn(part: number, least: number): Attained | undefined {
    const known = this.found.get(part);
    if (known && known.value >= least) return known;
    if (this.ceiling(part) < least) return undefined;
    const { overLink, overDeletion } = this.measure;
    const [link, deletion] = this.halves(part);
    const isPossible = this.reachedBy(link, least - overLink) ?? this.reachedBy(deletion, least - overDeletion);
    const attained = isPossible && this.search(part, least);
    if (attained) this.found.set(part, attained);
    else this.ceilings.set(part, least - 1);
    return attained;
  }

  private search(part: number, least: number): Attained | undefined {
    const vertices = this.parts.vertices(part);
    const links = vertices.map((v) => {
      const link = this.parts.link(part, v, this.study.budget);
      return { v, link, ceiling: this.ceilingOf(link) };
    });
    for (const { v, link } of links.sort((s, t) => t.ceiling - s.ceiling)) {
      const attained = this.reachedBy(link, least);
      if (attained) return { ...attained, face: [v, ...attained.face] };
    }
    for (const size of this.homology.bound(part).keys()) {
      const value = this.measure.own(size, vertices.length);
      if (value >= least && this.homology.hasHomology(part, size)) return { value, face: [], size };
    }
    return undefined;
  }

  /** The link and the deletion of the vertex that is in most generators. */
  private halves(part: number): [Join, Join] {
    const { parts, study } = this;
    const v = parts.commonest(part, study.budget);
    return [parts.link(part, v, study.budget), parts.deletion(part, v, study.budget)];
  }

  private ceilingOf({ parts, lost }: Join): number {
    return parts.reduce((sum, part) => sum + this.ceiling(part), lost * this.measure.lost);
  }

  private ceiling(part: number): number {
    return memo(this.ceilings, part, () => {
      const [link, deletion] = this.halves(part).map((half) => this.ceilingOf(half));
      return Math.max(link + this.measure.overLink, deletion + this.measure.overDeletion);
    });
  }
}
