import { bettiNumbers } from '../koszul/betti';
import { chainOf } from '../koszul/chain';
import { offeringNoncanonical } from '../limits';
import type { Sparse } from '../linear/sparse';
import { oncePer } from '../memo';
import type { Study } from '../study';
import { certify } from './certificate';
import { inadmissible, reduced, requireRationalBetti } from './characteristic';
import { communityOf } from './community';
import { Differential, type BasisElement, type Module } from './differential';
import type { Kind } from './splitting';

/**
 * A minimal free resolution of I. `differentials[i − 1][c]` is column c of F_(i−1) ← F_i. It holds coefficients:
 * the entry at (a, b) is the coefficient times x^(b−a).
 */
export interface Resolution {
  readonly kind: Kind;
  readonly modules: readonly (readonly BasisElement[])[];
  readonly differentials: readonly (readonly Sparse[])[];
}

function generatorModule(study: Study): Module {
  const { generators } = study.ideal;
  const [cycle, community] = [chainOf(0), communityOf(study, study.koszul(generators[0]))];
  return {
    basis: generators.map((degree) => ({ degree, cycle })),
    communities: generators.map(() => community),
    offsets: generators.map((_, index) => index),
  };
}

function build(study: Study, kind: Kind): Resolution {
  const { length } = bettiNumbers(study);
  study.budget.task = `The ${kind} sylvan resolution`;
  const modules = length === 0 ? [] : [generatorModule(study)];
  const differentials = [];
  for (let i = 1; i < length; i++) {
    const { source, columns } = new Differential(study, kind, i, modules[i - 1]);
    modules.push(source);
    differentials.push(columns);
  }
  return { kind, modules: modules.map(({ basis }) => basis), differentials };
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
