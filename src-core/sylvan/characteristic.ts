/**
 * This file reduces the canonical resolution modulo a prime, or says why that cannot be done. In three variables only 2
 * and 3 can fail, which is why Section 3 of the paper excludes them.
 */
import { type Degree } from '../ideal/degree';
import { bettiNumbers, bettiPlaces } from '../koszul/betti';
import { Refusal } from '../limits';
import type { Scalar } from '../linear/scalar';
import { oncePer } from '../memo';
import type { SylvanResolution } from '../resolution';
import type { Study } from '../study';
import { certify } from './certificate';

export const CANONICAL = 'The canonical sylvan resolution';

/** The refusal of something canonical over ZZ/p, with the degree at fault in `cause`. */
function inadmissible(study: Study, what: string, cause: string): Refusal {
  const p = study.field.characteristic;
  return new Refusal('characteristic', `${what} does not exist in characteristic ${p}: ${cause}.`, true);
}

/** Canonical maps are reductions from QQ, so they need the rational Betti numbers. Those over ZZ/p are no smaller. */
export const requireRationalBetti = oncePer((study: Study): true => {
  const p = study.field.characteristic;
  if (p === 0 || study.variables.length <= 3) return true;
  const rational = study.over(0);
  bettiNumbers(study).forEach((module, i) => {
    for (const { degree, rank } of module) {
      const expected = bettiNumbers(rational)[i]?.[bettiPlaces(rational, i).find(degree)]?.rank ?? 0;
      if (rank === expected) continue;
      const cause = `in degree ${study.label(degree)}, F_${i} has rank ${rank} over ZZ/${p} but ${expected} over QQ`;
      throw inadmissible(study, CANONICAL, cause);
    }
  });
  return true;
});

/** A rational coefficient of the map a ← b, in the study's field. */
export function reduced(study: Study, x: Scalar, what: string, a: Degree, b: Degree): Scalar {
  const image = study.field.reduce(x);
  if (image !== undefined) return image;
  const place = a === b ? `the homology basis in degree ${study.label(b)}` : `${study.label(a)} ← ${study.label(b)}`;
  throw inadmissible(study, what, `${study.field.characteristic} divides a denominator in ${place}`);
}

/** The rational canonical resolution modulo p, where that is a minimal free resolution. */
export function reducedResolution(study: Study, rational: SylvanResolution): SylvanResolution {
  const modules = rational.modules.map((module) =>
    module.map(({ degree, cycle }) => {
      const terms = [...cycle].map(([face, x]) => [face, reduced(study, x, CANONICAL, degree, degree)] as const);
      return { degree, cycle: new Map(terms.filter(([, x]) => x !== 0)) };
    }),
  );
  const differentials = rational.differentials.map((columns, below) =>
    columns.map(({ indices, values }, c) => {
      const b = modules[below + 1][c].degree;
      const images = indices.map((row, at) => reduced(study, values[at], CANONICAL, modules[below][row].degree, b));
      return { indices: indices.filter((_, at) => images[at] !== 0), values: images.filter((x) => x !== 0) };
    }),
  );
  const resolution: SylvanResolution = { kind: 'canonical', modules, differentials };
  // The paper proves the rest in three variables, away from 2 and 3.
  const fault = study.variables.length <= 3 && study.field.characteristic > 3 ? undefined : certify(study, resolution);
  if (fault) throw inadmissible(study, CANONICAL, `its reduction from QQ is no resolution, since ${fault}`);
  return resolution;
}
