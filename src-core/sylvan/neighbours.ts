import { isBelow, sameDegree, type Degree } from '../ideal/degree';
import { DivisorTree } from '../ideal/divisor-tree';
import { bettiNumbers } from '../koszul/betti';
import { oncePer } from '../memo';
import type { Study } from '../study';

const trees = oncePer<Study, DivisorTree[]>(() => []);

/** The Betti degrees a ≺ b of F_i, in its order. */
export function bettiDegreesBelow(study: Study, i: number, b: Degree): Degree[] {
  const module = bettiNumbers(study)[i] ?? [];
  const tree = (trees(study)[i] ??= new DivisorTree(
    module.map(({ degree }) => degree),
    study.budget,
  ));
  const places = tree.divisors(b, study.budget).sort((s, t) => s - t);
  return places.map((place) => module[place].degree).filter((a) => !sameDegree(a, b));
}

/** The Betti degrees b ≻ a of F_i, in its order. */
export function bettiDegreesAbove(study: Study, i: number, a: Degree): Degree[] {
  const module = bettiNumbers(study)[i] ?? [];
  study.budget.spend(2 * module.length);
  return module.filter(({ degree }) => isBelow(a, degree)).map(({ degree }) => degree);
}
