import { degreeLabel, type Degree } from '../ideal/degree';
import { bettiNumbers, bettiPlaces } from '../koszul/betti';
import { Refusal } from '../limits';
import type { Scalar } from '../linear/scalar';
import { oncePer } from '../memo';
import type { Study } from '../study';

/** The refusal of something canonical over ZZ/p, with the degree at fault in `cause`. */
export function inadmissible(study: Study, subject: string, cause: string): Refusal {
  const p = study.field.characteristic;
  return new Refusal('characteristic', `${subject} does not exist in characteristic ${p}: ${cause}.`, true);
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
      const cause = `in degree ${degreeLabel(degree)}, F_${i} has rank ${rank} over ZZ/${p} but ${expected} over QQ`;
      throw inadmissible(study, 'The canonical sylvan resolution', cause);
    }
  });
  return true;
});

/** A rational coefficient of the map a ← b, in the study's field. */
export function reduced(study: Study, x: Scalar, subject: string, a: Degree, b: Degree): Scalar {
  const image = study.field.reduce(x);
  if (image !== undefined) return image;
  const place = a === b ? `the homology basis in degree ${degreeLabel(b)}` : `${degreeLabel(a)} ← ${degreeLabel(b)}`;
  throw inadmissible(study, subject, `${study.field.characteristic} divides a denominator in ${place}`);
}
