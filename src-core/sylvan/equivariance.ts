/**
 * This file carries blocks of the canonical resolution along symmetries. The pseudoinverse does not depend on the names
 * of the variables, so the matrices of Theorem 2.15 have D^(ga,gb) = g D^(ab) g⁻¹, and one descent serves a whole orbit.
 */
import type { Degree } from '../ideal/degree';
import { bettiNumbers, bettiPlaces } from '../koszul/betti';
import { groupWithin } from '../koszul/group';
import { latticeOf } from '../koszul/lattice';
import { imageOf } from '../koszul/relabelling';
import { QQ } from '../linear/field';
import { type Scalar, workOf } from '../linear/scalar';
import { memo } from '../memo';
import type { Study } from '../study';
import { identity, inverseOf, moved, type Permutation } from '../symmetry/permutation';
import type { Exceptions } from './differential';
import { fixedRule } from './fixed-rule';

/** A map on homology: for each basis cycle, the coordinates of its image. */
type Images = readonly (readonly Scalar[])[];

/** g from H̃_(i−1)(K^b) to H̃_(i−1)(K^(gb)), over QQ. */
export function actionAt(study: Study, g: Permutation, i: number, b: Degree): Images {
  const [source, target] = [b, moved(g, b)].map((degree) => fixedRule(study).at(latticeOf(study).start(degree)));
  return source.basis(i).map((cycle, _, { length }) => {
    study.budget.spend(length + cycle.size * (40 + 10 * i));
    const image = new Array<Scalar>(length).fill(0);
    cycle.forEach((x, own) => {
      const { face, odd } = imageOf(own, g);
      const { indices, values } = target.fate(face).coordinates;
      indices.forEach((row, at) => (image[row] = QQ.add(image[row], QQ.multiply(odd ? QQ.negate(x) : x, values[at]))));
    });
    return image;
  });
}

/** A search for the group may take this many units for each Betti degree of the module that it is to serve. */
const WORTH_OF_A_DEGREE = 5000;

/** The exceptions of the map out of F_i, found at the first degree of each orbit and carried to the others. */
export class ByOrbit {
  /** For each place of F_i whose orbit has been met: what was found at its first degree, and a symmetry that leads here from there. */
  private readonly origins = new Map<number, { readonly exceptions: Exceptions; readonly g: Permutation }>();
  private readonly actions = new Map<string, Map<number, { readonly place: number; readonly action: Images }>>();

  constructor(
    private readonly study: Study,
    private readonly i: number,
  ) {}

  /** Those at b, unless it is the first of its orbit. */
  carriedTo(b: Degree): Exceptions | undefined {
    const { study, i } = this;
    const { exceptions, g } = (this.origins.size > 0 && this.origins.get(bettiPlaces(study, i).find(b))) || {};
    if (!exceptions || !g) return undefined;
    const back = actionAt(study, inverseOf(g), i, b);
    const known = memo(this.actions, g.join(), () => new Map());
    const images = exceptions.places.map((place) =>
      memo(known, place, () => {
        const a = bettiNumbers(study)[i - 1][place].degree;
        return { place: bettiPlaces(study, i - 1).find(moved(g, a)), action: actionAt(study, g, i - 1, a) };
      }),
    );
    return {
      places: images.map(({ place }) => place),
      blocks: exceptions.blocks.map(
        (block, at) => block && this.composed(this.composed(back, block), images[at].action),
      ),
    };
  }

  /** Keeps those of the first degree of an orbit for its others. */
  keep(b: Degree, exceptions: Exceptions): void {
    const { study, i, origins } = this;
    const permutations = groupWithin(study, WORTH_OF_A_DEGREE * bettiNumbers(study)[i].length)?.permutations ?? [];
    const met = [identity(b.length) as Permutation];
    for (const h of met) {
      study.budget.spend(permutations.length * (50 + 6 * b.length));
      for (const g of permutations.map((step) => h.map((k) => step[k]))) {
        const place = bettiPlaces(study, i).find(moved(g, b));
        if (!origins.has(place) && met.push(g)) origins.set(place, { exceptions, g });
      }
    }
  }

  private composed(first: Images, second: Images): Images {
    this.study.budget.spend(first.length * second.length * second[0].length);
    return first.map((image) =>
      second[0].map((_, row) =>
        image.reduce<Scalar>((sum, x, middle) => {
          if (x === 0 || second[middle][row] === 0) return sum;
          this.study.budget.spend(10 + workOf(sum));
          return QQ.add(sum, QQ.multiply(x, second[middle][row]));
        }, 0),
      ),
    );
  }
}
