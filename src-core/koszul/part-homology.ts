/** This file decides whether a part of a Stanley–Reisner complex has homology in one dimension, by bounds where they suffice. */
import { irreducibleComponents } from '../ideal/components';
import { memo } from '../memo';
import type { Study } from '../study';
import { coresOf } from './core';
import { faceOf } from './face';
import { bettiAt } from './homology';
import type { Join, Parts } from './parts';

/** The ranks of a chain complex with the homology of a complex, by the size of the faces. An acyclic one may have none. */
type Bound = readonly number[];

/** A complex is the deletion of a vertex, with a cone on its link glued on. */
function glued(link: Bound, deletion: Bound): Bound {
  const length = Math.max(link.length + 1, deletion.length);
  return link.length === 0 ? deletion : Array.from({ length }, (_, s) => (link[s - 1] ?? 0) + (deletion[s] ?? 0));
}

/** A bound settles whether there is homology if it has no faces of the size, or more than can cancel. */
function settled(bound: Bound, size: number): boolean | undefined {
  if (!bound[size]) return false;
  const beside = (bound[size - 1] ?? 0) + (bound[size + 1] ?? 0);
  // Larger ranks may have been rounded.
  return beside === 0 || (bound[size] > beside && bound[size] < 2 ** 50) ? true : undefined;
}

export class PartHomology {
  private readonly verdicts = new Map<string, boolean>();
  private readonly bounds = new Map<number, Bound>();

  constructor(
    private readonly study: Study,
    private readonly parts: Parts,
  ) {}

  /** It splits at a vertex whose link is a cone if there is one, which changes nothing, and else at one whose link is least. */
  bound(part: number): Bound {
    const known = this.bounds.get(part);
    if (known) return known;
    let [chosen, least] = [-1, undefined as Join | undefined];
    for (const v of this.parts.vertices(part)) {
      const link = this.parts.link(part, v, this.study.budget);
      if (!least || link.lost > least.lost || link.apexes.length > 0) [chosen, least] = [v, link];
      if (link.apexes.length > 0) break;
    }
    const bound = glued(this.boundOf(least!), this.boundOf(this.parts.deletion(part, chosen, this.study.budget)));
    this.bounds.set(part, bound);
    return bound;
  }

  /** The chains of a join are the tensor product of those of its parts. */
  private boundOf({ parts, apexes }: Join): Bound {
    let product: Bound = apexes.length > 0 ? [] : [1];
    for (let at = 0; at < parts.length && product.length > 0; at++) {
      const factor = this.bound(parts[at]);
      if (factor.length === 0 || parts.length === 1) return factor;
      const next = new Array<number>(product.length + factor.length - 1).fill(0);
      product.forEach((x, s) => factor.forEach((y, t) => (next[s + t] += x * y)));
      product = next;
    }
    return product;
  }

  /** Whether H̃_(size−1) ≠ 0. */
  hasHomology(part: number, size: number): boolean {
    return (
      settled(this.bound(part), size) ??
      memo(this.verdicts, `${part} ${size}`, () => this.byHalves(part, size) ?? this.byElimination(part, size))
    );
  }

  private joinHasHomology(join: Join, size: number): boolean {
    const [first, ...parts] = join.parts;
    return (
      settled(this.boundOf(join), size) ??
      [...this.bound(first).keys()].some(
        (own) => this.joinHasHomology({ ...join, parts }, size - own) && this.hasHomology(first, own),
      )
    );
  }

  /** By the long exact sequence of some vertex's link and deletion. If one has no homology near the size, the other decides. */
  private byHalves(part: number, size: number): boolean | undefined {
    const { study, parts } = this;
    const halves = parts
      .vertices(part)
      .map((v) => [parts.link(part, v, study.budget), parts.deletion(part, v, study.budget)]);
    for (const [link, deletion] of halves) {
      const verdict = settled(glued(this.boundOf(link), this.boundOf(deletion)), size);
      if (verdict !== undefined) return verdict;
    }
    const isNear = (join: Join): boolean => Boolean(this.boundOf(join)[size] || this.boundOf(join)[size - 1]);
    for (const [link, deletion] of halves) if (!isNear(deletion)) return this.joinHasHomology(link, size - 1);
    const [, deletion] =
      halves.find(([link]) => !isNear(link)) ??
      halves.find(([link]) => !this.joinHasHomology(link, size) && !this.joinHasHomology(link, size - 1)) ??
      [];
    return deletion && this.joinHasHomology(deletion, size);
  }

  private byElimination(part: number, size: number): boolean {
    const { study, parts } = this;
    const primes = irreducibleComponents(parts.idealOf(part, study.budget), parts.vertices(part).length, study.budget);
    const facets = primes.map((prime) => faceOf([...prime.keys()].filter((k) => prime[k] === 0)));
    return bettiAt(coresOf(study), study.complexes.withFacets(facets, study.budget), size) > 0;
  }
}
