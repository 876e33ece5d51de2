/** The seam for splittings: a rule written here, from the paper's definitions alone, needs no change in the core. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splittingOf } from '../../../src-core/kinds';
import { boundary, boundaryColumn, chainOf } from '../../../src-core/koszul/chain';
import { faceSize } from '../../../src-core/koszul/face';
import { latticeOf } from '../../../src-core/koszul/lattice';
import { scalarText } from '../../../src-core/linear/scalar';
import { Echelon, lastIndex, sparse } from '../../../src-core/linear/sparse';
import { memo } from '../../../src-core/memo';
import { Explainer } from '../../../src-core/render/views/explanation/explainer';
import { PLAIN } from '../../../src-core/render/words/spelling';
import { certify } from '../../../src-core/sylvan/certificate';
import { circuit, hedgeRim, shrub } from '../../../src-core/sylvan/hedges';
import { sylvanMatrices } from '../../../src-core/sylvan/matrices';
import { CommunitySplitting } from '../../../src-core/sylvan/noncanonical';
import { latticePaths } from '../../../src-core/sylvan/paths';
import { random } from '../../bench/inputs';
import { holds, monomials, studyOf } from '../../support/ideals';
import { byFences, entriesOf, sum } from '../../support/sums';

/** A community whose hedges are greedy in a shuffled order of the faces. */
function shuffledCommunity(subject, complex, next) {
  const { field, budget } = subject;
  const shuffled = (faces) =>
    faces
      .map((face) => [next(1000), face])
      .sort((a, b) => a[0] - b[0])
      .map(([, face]) => face);
  const independent = (faces, vectorOf) => {
    const echelon = new Echelon(field);
    return shuffled(faces).filter((face) => lastIndex(echelon.add(vectorOf(face), budget)) >= 0);
  };
  const sizes = [...Array(subject.variables.length + 2).keys()];
  const trees = sizes.map((size) =>
    size === 0
      ? []
      : independent(complex.faces(size, budget), (face) =>
          boundaryColumn(field, face, complex.list(size - 1, budget).places),
        ),
  );
  const rest = (size) => complex.faces(size, budget).filter((face) => !trees[size].includes(face));
  const stakes = sizes.map((size) =>
    independent(rest(size), (face) => {
      const row = (trees[size + 1] ?? []).map((coface) => boundary(field, chainOf(coface)).get(face) ?? 0);
      return sparse(
        [...row.keys()].filter((at) => row[at] !== 0),
        row.filter((x) => x !== 0),
      );
    }),
  );
  const critical = sizes.map((size) => rest(size).filter((face) => !stakes[size].includes(face)));
  return {
    basis: (size) => critical[size].map((face) => circuit(subject, complex, trees[size], face)),
    fate(face) {
      const size = faceSize(face);
      const own = stakes[size].includes(face) ? shrub(subject, stakes[size], trees[size + 1], face) : new Map();
      const rim = critical[size].map((other) => hedgeRim(subject, complex, stakes[size], face).get(other) ?? 0);
      const coordinates = sparse(
        [...rim.keys()].filter((at) => rim[at] !== 0),
        rim.filter((x) => x !== 0),
      );
      return { cofaces: [...own.keys()], coefficients: [...own.values()], coordinates };
    },
  };
}

function shuffledRule(subject, seed) {
  const [known, next] = [new Map(), random(seed)];
  return {
    study: subject,
    at: ({ degree, complex }) => memo(known, degree.join(), () => shuffledCommunity(subject, complex, next)),
    leap: (point, k) => latticeOf(subject).step(point, k),
    isFixedUpTo: () => false,
  };
}

test.each([
  [3, 5, 8, 0],
  [4, 3, 7, 0],
  [4, 3, 7, 2],
])('any rule gives a resolution, whose matrices are the sums over its fences: %i variables', (n, degree, most, p) => {
  let differing = 0;
  holds(fc.tuple(monomials(n, degree, most), fc.nat()), 25, ([listed, seed]) => {
    const subject = studyOf(listed, p);
    const splitting = new CommunitySplitting(shuffledRule(subject, seed));
    expect(certify(subject, splitting.resolution())).toBeUndefined();
    const matrices = sylvanMatrices(splitting);
    for (const { value, ...entry } of matrices.flatMap(entriesOf)) {
      const paths = [...latticePaths(entry.to, entry.from, subject.budget)];
      expect(
        sum(
          subject.field,
          paths.map((path) => byFences(splitting, path, entry.row, entry.column)),
        ),
      ).toEqual(value);
      expect(new Explainer(splitting, entry, PLAIN, 'increasing').sum().value).toBe(scalarText(value));
    }
    if (JSON.stringify(matrices) !== JSON.stringify(sylvanMatrices(splittingOf(subject, 'noncanonical')))) differing++;
  });
  expect(differing).toBeGreaterThan(0);
});
