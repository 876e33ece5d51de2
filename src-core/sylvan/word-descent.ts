/**
 * This file takes chains down all the lattice paths of Definition 2.6 at once, where faces are machine words. It is the
 * fast twin of community-descent.ts. Most descents end within a few steps, so it keeps no point from one to the next:
 * finding a complex again is cheaper than holding it.
 */
import type { Degree } from '../ideal/degree';
import { bettiNumbers } from '../koszul/betti';
import type { Chain } from '../koszul/chain';
import { coresOf } from '../koszul/core';
import type { Start } from '../koszul/lattice';
import { bitCount, lowestBit } from '../koszul/masks';
import { Stops } from '../koszul/stops';
import { Sum, Terms } from '../koszul/terms';
import type { Scalar } from '../linear/scalar';
import type { Study } from '../study';
import type { Community } from './community';
import { WordCommunity } from './word-community';

/** Told of a coefficient of the column: that of the `inBasis`-th basis element in the target at a place of F_(i−1). */
export type Coefficient = (place: number, inBasis: number, x: Scalar) => void;

export class WordDescent {
  private readonly stops: Stops;
  /** What is on its way. Each stop has its last term, from which `earlier` leads to the others. */
  private readonly terms = new Terms();
  private readonly earlier: number[] = [];
  private readonly last: number[] = [];
  /** How many stops have sent to each. Only with several can a face arrive twice. */
  private readonly senders: number[] = [];
  /** For the stop that is sending, the stop in each direction. */
  private readonly below = new Int32Array(32);
  private readonly listed = new Terms();
  private readonly summed = new Sum();
  private readonly shrub = new Terms();
  private readonly coordinates = new Terms();
  /** That of a stop which is no target. */
  private readonly passing: WordCommunity;

  /** The communities are those of the Betti degrees of F_(i−1). */
  constructor(
    private readonly study: Study,
    private readonly i: number,
    private readonly communities: readonly Community[],
  ) {
    this.stops = new Stops(
      study,
      bettiNumbers(study)[i - 1].map(({ degree }): Degree => degree),
    );
    this.passing = new WordCommunity(coresOf(study));
  }

  /** The column of a cycle at a point, given the places of the targets below that, increasing. */
  run(start: Start, cycle: Chain, targets: readonly number[], found: Coefficient): void {
    const { stops, shrub, coordinates } = this;
    this.terms.clear();
    shrub.clear();
    cycle.forEach((x, face) => shrub.push(face as number, x));
    this.send(stops.start(start, targets));
    for (let stop; (stop = stops.next()) >= 0;) {
      const arrived = this.arrivedAt(stop);
      if (arrived.count === 0) continue;
      const own = stops.targetAt(stop);
      const goesOn = stops.targetCount(stop) > Number(own >= 0);
      const community = own >= 0 ? (this.communities[own] as WordCommunity) : this.passing.of(stops.complexAt(stop));
      shrub.clear();
      coordinates.clear();
      community.reduce(arrived, this.i - 1, goesOn ? shrub : undefined, own >= 0 ? coordinates : undefined);
      for (let at = 0; at < coordinates.count; at++) found(own, coordinates.faces[at], coordinates.values[at]);
      if (shrub.count > 0) this.send(stop);
    }
  }

  private arrivedAt(stop: number): Terms {
    const { terms, earlier, listed, summed } = this;
    listed.clear();
    for (let at = this.last[stop]; at >= 0; at = earlier[at]) listed.push(terms.faces[at], terms.values[at]);
    this.study.budget.spend(40 + 6 * listed.count);
    if (this.senders[stop] === 0) return listed;
    summed.clear();
    for (let at = 0; at < listed.count; at++) summed.add(this.study.field, listed.faces[at], listed.values[at]);
    listed.clear();
    for (let at = 0; at < summed.count; at++)
      if (summed.values[at] !== 0) listed.push(summed.faces[at], summed.values[at]);
    return listed;
  }

  /** d_k of the shrub, for each k that leads to a target. */
  private send(from: number): void {
    const { shrub, terms, earlier, below, last, senders, stops } = this;
    const { field, budget } = this.study;
    let used = 0;
    for (let at = 0; at < shrub.count; at++) used |= shrub.faces[at];
    const open = used & stops.directions(from);
    for (let rest = open; rest !== 0; rest &= rest - 1) {
      const known = stops.count;
      const stop = (below[lowestBit(rest)] = stops.leap(from, lowestBit(rest)));
      if (stop === known) last[stop] = -1;
      // A cycle lists each face once, and a shrub need not.
      senders[stop] = stop === known && from === 0 ? 0 : 1;
    }
    const before = terms.count;
    for (let at = 0; at < shrub.count; at++) {
      const face = shrub.faces[at];
      const x = shrub.values[at];
      const negative = field.negate(x);
      for (let rest = face & open; rest !== 0; rest &= rest - 1) {
        const bit = rest & -rest;
        const stop = below[31 - Math.clz32(bit)];
        earlier[terms.count] = last[stop];
        last[stop] = terms.count;
        terms.push(face ^ bit, bitCount(face & (bit - 1)) & 1 ? negative : x);
      }
    }
    budget.spend(4 * (shrub.count + terms.count - before));
  }
}
