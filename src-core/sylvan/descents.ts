/** This file gives the two ways to take a cycle down all lattice paths (Definition 2.6) to its column over the ring. */
import { bettiPlaces } from '../koszul/betti';
import type { Chain } from '../koszul/chain';
import { SMALL } from '../koszul/face';
import { latticeOf, type Start } from '../koszul/lattice';
import type { Community, CommunityRule } from './community';
import { descentOf } from './community-descent';
import { type Coefficient, WordDescent } from './word-descent';

/** Tells of the coefficients in the column of a cycle. It may leave out all places of F_(i−1) but the `targets`. */
export type Descent = (start: Start, cycle: Chain, targets: () => readonly number[], found: Coefficient) => void;

/** Makes the descent for the map out of F_i, given the communities of the Betti degrees of F_(i−1). */
export type Descents = (rule: CommunityRule, i: number, communities: readonly Community[]) => Descent;

/** Through the fates of faces, for any rule. */
export const plainDescents: Descents = (rule, i) => {
  const { study } = rule;
  const descent = descentOf(rule);
  return (start, cycle, _targets, found) =>
    descent.run(
      latticeOf(study).start(start.degree, start.divisors),
      cycle,
      (point, _face, x, { coordinates: { indices, values } }) => {
        if (indices.length === 0) return;
        const place = bettiPlaces(study, i - 1).find(point.degree);
        for (let at = 0; at < indices.length; at++) found(place, indices[at], study.field.multiply(x, values[at]));
      },
    );
};

/** In fewer variables the complexes are so few that the fates of their faces are soon all known, and are the quicker way. */
const WORDS_FROM = 5;

/** On machine words wherever the rule is the fixed one. */
export const fastestDescents: Descents = (rule, i, communities) => {
  const plain = plainDescents(rule, i, communities);
  const { length } = rule.study.variables;
  if (length < WORDS_FROM || length > SMALL) return plain;
  const words = new WordDescent(rule.study, i, communities);
  return (start, cycle, targets, found) =>
    rule.isFixedUpTo(start.degree) ? words.run(start, cycle, targets(), found) : plain(start, cycle, targets, found);
};
