import { distance, isBelow, type Degree } from '../ideal/degree';
import { bettiNumbers, bettiPlaces } from '../koszul/betti';
import { chainOf, type Chain } from '../koszul/chain';
import type { Complex } from '../koszul/complex';
import { firstVertex, vertex } from '../koszul/face';
import { latticeOf } from '../koszul/lattice';
import { offeringNoncanonical } from '../limits';
import { QQ } from '../linear/field';
import type { Scalar } from '../linear/scalar';
import { accumulate, sparseOf, type Sparse } from '../linear/sparse';
import { oncePer } from '../memo';
import type { Study } from '../study';
import { hasClosedForms } from './blocks';
import { certify } from './certificate';
import { inadmissible, reduced, requireRationalBetti } from './characteristic';
import { communityOf, coordinatesOf } from './community';
import { flow } from './flow';
import { bettiDegreesBelow } from './neighbours';
import { push } from './push';
import type { Kind } from './splitting';
import { entriesOfVertex } from './trivariate/first-syzygies';
import { imageOfTriangle } from './trivariate/second-syzygies';

/** A generator of F_i: a degree b, and a cycle of the basis of H̃_(i−1)(K^b I). */
export interface BasisElement {
  readonly degree: Degree;
  readonly cycle: Chain;
}

/**
 * A minimal free resolution of I. `differentials[i − 1][c]` is column c of F_(i−1) ← F_i. It holds coefficients:
 * the entry at (a, b) is the coefficient times x^(b−a).
 */
export interface Resolution {
  readonly kind: Kind;
  readonly modules: readonly (readonly BasisElement[])[];
  readonly differentials: readonly (readonly Sparse[])[];
}

type Column = Map<number, Scalar>;

/** Builds the map out of F_i, given F_(i−1). */
class Differential {
  /** For each Betti degree of F_i, its complex and the place of its first basis element. */
  readonly complexes: Complex[] = [];
  readonly offsets: number[] = [];
  readonly module: BasisElement[] = [];
  readonly columns: Sparse[] = [];
  /** A degree of F_(i−1) with the least total degree. */
  private readonly lowest: Degree;

  constructor(
    private readonly study: Study,
    private readonly kind: Kind,
    private readonly i: number,
    private readonly below: Pick<Differential, 'complexes' | 'offsets' | 'module'>,
  ) {
    this.lowest = below.module.reduce(
      (a, { degree }) => (distance(a, degree) < 0 ? degree : a),
      below.module[0].degree,
    );
    for (const { degree } of bettiNumbers(study)[i]) {
      const closed = kind === 'canonical' && hasClosedForms(degree);
      const columns = closed ? this.byClosedForms(degree) : this.byDescent(degree);
      for (const column of columns) {
        study.budget.spend(200 + 20 * column.size);
        this.columns.push(sparseOf(column));
      }
    }
  }

  private addBasis(degree: Degree, complex: Complex): readonly Chain[] {
    const cycles = communityOf(this.study, complex).basis(this.i);
    this.complexes.push(complex);
    this.offsets.push(this.module.length);
    for (const cycle of cycles) this.module.push({ degree, cycle });
    return cycles;
  }

  private placeOf(a: Degree): number {
    return bettiPlaces(this.study)[this.i - 1].find(a);
  }

  private byClosedForms(b: Degree): Column[] {
    const { study, below } = this;
    const divisors = study.divisors(b);
    const complex = study.koszul(b, divisors);
    return this.addBasis(b, complex).map((cycle) => {
      const column: Column = new Map();
      const addVertex = (a: Degree, v: number, x: Scalar): void => {
        const place = this.placeOf(a);
        for (const [at, y] of communityOf(study, below.complexes[place]).fate(vertex(v)).coordinates) {
          accumulate(QQ, column, below.offsets[place] + at, QQ.multiply(x, y));
        }
      };
      if (this.i === 2) {
        imageOfTriangle(study, b, divisors, (a, x, plus, minus) => {
          addVertex(a, plus, x);
          addVertex(a, minus, QQ.multiply(-1, x));
        });
        return column;
      }
      for (const [face, sign] of cycle) {
        for (const [row, x] of entriesOfVertex(study, b, divisors, complex, firstVertex(face))) {
          accumulate(QQ, column, row, QQ.multiply(sign, x));
        }
      }
      return column;
    });
  }

  private byDescent(b: Degree): Column[] {
    const { study, below } = this;
    const { field } = study;
    const start = latticeOf(study).start(b);
    const cycles = this.addBasis(b, start.complex);
    const columns = cycles.map((cycle) => {
      const column: Column = new Map();
      flow(study, start, cycle, (point, _face, x, { coordinates }) => {
        if (coordinates.length === 0) return;
        const offset = below.offsets[this.placeOf(point.degree)];
        for (const [at, y] of coordinates) accumulate(field, column, offset + at, field.multiply(x, y));
      });
      return column;
    });
    if (this.kind === 'canonical') this.makeCanonical(b, cycles, columns);
    return columns;
  }

  /** A block depends on the splitting only if a Betti degree of F_i or F_(i−1) lies strictly between its ends. */
  private makeCanonical(b: Degree, cycles: readonly Chain[], columns: readonly Column[]): void {
    const { study, below, i } = this;
    if (distance(this.lowest, b) <= 1) return;
    const targets = bettiDegreesBelow(study, i - 1, b);
    const between = [...targets, ...bettiDegreesBelow(study, i, b)];
    study.budget.spend(targets.length * between.length);
    const dependent = targets.filter((a) => between.some((c) => isBelow(a, c)));
    push(study, b, i, cycles, dependent).forEach((images, target) => {
      const place = this.placeOf(dependent[target]);
      images.forEach((image, c) => {
        const coordinates = coordinatesOf(study, below.complexes[place], image);
        for (let at = 0; at < bettiNumbers(study)[i - 1][place].rank; at++) {
          columns[c].delete(below.offsets[place] + at);
          accumulate(QQ, columns[c], below.offsets[place] + at, coordinates[at] ?? 0);
        }
      });
    });
  }
}

function build(study: Study, kind: Kind): Resolution {
  const { length } = bettiNumbers(study);
  if (length === 0) return { kind, modules: [], differentials: [] };
  study.budget.task = `The ${kind} sylvan resolution`;
  const { generators } = study.ideal;
  const [cycle, complex] = [chainOf(0), study.koszul(generators[0])];
  let below: Pick<Differential, 'complexes' | 'offsets' | 'module'> = {
    module: generators.map((degree) => ({ degree, cycle })),
    complexes: generators.map(() => complex),
    offsets: generators.map((_, index) => index),
  };
  const [modules, differentials] = [[below.module], [] as Sparse[][]];
  for (let i = 1; i < length; i++) {
    const differential: Differential = new Differential(study, kind, i, below);
    modules.push(differential.module);
    differentials.push(differential.columns);
    below = differential;
  }
  return { kind, modules, differentials };
}

const SUBJECT = 'The canonical sylvan resolution';

/** The rational canonical resolution modulo p, where that is a minimal free resolution. */
function modulo(study: Study): Resolution {
  requireRationalBetti(study);
  const rational = resolve(study.over(0), 'canonical');
  const modules = rational.modules.map((module) =>
    module.map(({ degree, cycle }) => {
      const terms = [...cycle].map(([face, x]) => [face, reduced(study, x, SUBJECT, degree, degree)] as const);
      return { degree, cycle: new Map(terms.filter(([, x]) => x !== 0)) };
    }),
  );
  const differentials = rational.differentials.map((columns, below) =>
    columns.map(({ indices, values }, c) => {
      const b = modules[below + 1][c].degree;
      const images = indices.map((row, at) => reduced(study, values[at], SUBJECT, modules[below][row].degree, b));
      return { indices: indices.filter((_, at) => images[at] !== 0), values: images.filter((x) => x !== 0) };
    }),
  );
  const resolution: Resolution = { kind: 'canonical', modules, differentials };
  // The paper proves the rest in three variables, away from 2 and 3.
  const fault = study.variables.length <= 3 && study.field.characteristic > 3 ? undefined : certify(study, resolution);
  if (fault) throw inadmissible(study, SUBJECT, `its reduction from QQ is no resolution, since ${fault}`);
  return resolution;
}

const resolutions = oncePer<Study, Partial<Record<Kind, Resolution>>>(() => ({}));

export function resolve(study: Study, kind: Kind): Resolution {
  if (kind === 'noncanonical') return (resolutions(study).noncanonical ??= build(study, kind));
  bettiNumbers(study);
  return (resolutions(study).canonical ??= offeringNoncanonical(() =>
    study.field.characteristic === 0 ? build(study, kind) : modulo(study),
  ));
}
