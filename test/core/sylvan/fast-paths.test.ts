/** Each tuned path against the plain one that it stands for. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { divides, lcm } from '../../../src-core/ideal/degree';
import { divisorsAmong, DivisorSets } from '../../../src-core/ideal/divisor-sets';
import { Packing } from '../../../src-core/ideal/packing';
import { splittingOf } from '../../../src-core/kinds';
import { bettiNumbers } from '../../../src-core/koszul/betti';
import { collapse, collapsePlainly } from '../../../src-core/koszul/collapse';
import { Core, coresOf } from '../../../src-core/koszul/core';
import { faceOf } from '../../../src-core/koszul/face';
import { homology } from '../../../src-core/koszul/homology';
import { siteAt } from '../../../src-core/koszul/lattice';
import { TreeOfDegrees, TreeOfWords } from '../../../src-core/koszul/mayer-vietoris';
import { relabelled } from '../../../src-core/koszul/relabelling';
import { words } from '../../../src-core/koszul/word-complex';
import { Budget } from '../../../src-core/limits';
import { ratio } from '../../../src-core/linear/scalar';
import { FixedRule, fixedRule } from '../../../src-core/sylvan/fixed-rule';
import { CommunitySplitting } from '../../../src-core/sylvan/noncanonical';
import { pseudoinverse } from '../../../src-core/sylvan/pseudoinverse';
import { holds, monomials, PLANE, study, studyOf } from '../../support/ideals';

const N = 8;
const ALL = [...Array(N).keys()];
const ONES = ALL.map(() => 1);
const sets = (least, most, count) =>
  fc.array(fc.subarray(ALL, { minLength: least, maxLength: most }), { minLength: 1, maxLength: count, size: 'max' });
const complexes = fc.oneof(sets(0, 5, 8), sets(2, 3, 25), sets(3, 4, 30), sets(5, 6, 16));
const squarefree = (variables) => ALL.map((k) => Number(variables.includes(k)));
/** The ideal whose complex at 1…1 has these facets. */
const withComplex = (facets, p = 0) =>
  studyOf(
    facets.map((facet) => squarefree(facet).map((e) => 1 - e)),
    p,
  );
const ideals = fc.oneof(
  sets(2, 3, 16).map((listed) => listed.map(squarefree)),
  monomials(5, 4, 14),
  monomials(6, 3, 12).map((listed) => listed.map((g) => g.map((e) => 1000 * e))),
);
const trimmed = (ranks) => ranks.slice(0, ranks.findLastIndex(Boolean) + 1);

test('words fold as faces do', () => {
  holds(complexes, 500, (facets) => {
    const { maximal } = withComplex(facets).koszul(ONES);
    const [fast, plain] = [collapse, collapsePlainly].map((way) => way(maximal));
    expect([fast.folds, fast.apex]).toEqual([plain.folds, plain.apex]);
    if (plain.apex === undefined) expect(new Set(fast.core)).toEqual(new Set(plain.core));
  });
});

describe.each([0, 2, 3, 32003])('in characteristic %i', (p) => {
  test('apparent pairs give the homology, and the cells bound it with the same alternating sum', () => {
    const plane = study(PLANE)
      .koszul([1, 1, 1, 1, 1, 1])
      .facets.map((facet) => ALL.filter((k) => (facet >> k) & 1));
    holds(fc.oneof({ arbitrary: complexes, weight: 20 }, fc.constant(plane)), 300, (facets) => {
      const subject = withComplex(facets, p);
      const complex = subject.koszul(ONES);
      const ranks = homology(complex, subject.field, subject.budget);
      const core = new Core(coresOf(subject), complex.maximal);
      expect(trimmed(ALL.map((size) => core.betti(size)))).toEqual(ranks);
      const cells = words.load(complex.maximal).cells(subject.budget);
      expect(
        ALL.reduce(
          (left, size) => (expect(left).toBeGreaterThanOrEqual(0), (cells[size] ?? 0) - (ranks[size] ?? 0) - left),
          0,
        ),
      ).toBe(0);
    });
  });

  test('the community on words has the fates and the basis of the plain one', () => {
    holds(complexes, 120, (facets) => {
      const subject = withComplex(facets, p);
      const site = siteAt(subject, ONES);
      const [fast, plain] = [fixedRule(subject), new FixedRule(subject, true)].map((rule) =>
        ALL.map((size) => [
          rule.at(site).basis(size),
          site.complex.faces(size, subject.budget).map((face) => {
            const { cofaces, coefficients, coordinates } = rule.at(site).fate(face);
            return [new Map(cofaces.map((coface, at) => [coface, coefficients[at]])), coordinates];
          }),
        ]),
      );
      expect(fast).toEqual(plain);
    });
  });

  test('the Betti numbers are the plain homology, and the resolution is that of the plain descent', () => {
    holds(ideals, 50, (listed) => {
      const subject = studyOf(listed, p);
      const tree = new TreeOfDegrees(subject.ideal.generators, subject.budget);
      const plain = [...tree.inOrder()].flatMap((id) =>
        homology(subject.koszul(tree.degree(id)), subject.field, subject.budget).flatMap((rank, i) =>
          rank ? `${i} ${tree.degree(id)} ${rank}` : [],
        ),
      );
      expect(
        new Set(
          bettiNumbers(subject).flatMap((module, i) => module.map(({ degree, rank }) => `${i} ${degree} ${rank}`)),
        ),
      ).toEqual(new Set(plain));
      expect(splittingOf(subject, 'noncanonical').resolution()).toEqual(
        new CommunitySplitting(new FixedRule(subject, true)).resolution(),
      );
    });
  });
});

test('the tree of words is the tree of degrees', () => {
  holds(ideals, 200, (listed) => {
    const { generators } = studyOf(listed).ideal;
    const packing = Packing.of(generators);
    fc.pre(packing !== undefined);
    const [fast, plain] = [
      new TreeOfWords(generators, packing, new Budget()),
      new TreeOfDegrees(generators, new Budget()),
    ].map((tree) =>
      [...tree.inOrder()].map((id) => [id, tree.degree(id), tree.modules[id], tree.ranks[id], tree.mixed[id]]),
    );
    expect(fast).toEqual(plain);
  });
});

test('sets, trees and scans find the same divisors', () => {
  holds(
    fc.tuple(
      fc.oneof(monomials(5, 6, 120), monomials(4, 900, 200)),
      fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
    ),
    200,
    ([listed, picks]) => {
      const b = picks
        .map((pick) => listed[pick % listed.length])
        .reduce(lcm)
        .map((e, k) => (k === picks[0] % 9 ? e >> 1 : e));
      const expected = [...listed.keys()].filter((index) => divides(listed[index], b));
      expect(new DivisorSets(listed, new Budget()).divisors(b, new Budget())).toEqual(expected);
      expect(
        divisorsAmong(listed, new Budget())
          .divisors(b, new Budget())
          .sort((s, t) => s - t),
      ).toEqual(expected);
    },
  );
});

test("a complex's share of its model's pseudoinverse is its own, and most copies find one model", () => {
  let shared = 0;
  holds(fc.tuple(complexes, fc.shuffledSubarray(ALL, { minLength: N }), fc.nat(4)), 100, ([facets, order, size]) => {
    const subject = withComplex(facets);
    const site = siteAt(subject, ONES);
    const { complex } = site;
    const inverse = pseudoinverse(complex, size + 1, subject.budget);
    const cofaces = complex.faces(size + 1, subject.budget);
    complex.faces(size, subject.budget).forEach((face, row, faces) => {
      const chain = faces.map((_, place) => BigInt(place === row));
      const image = inverse.of(chain, 1n, 1, subject.budget);
      const own = new Map(
        image.flatMap((x, place) => (x === 0n ? [] : [[cofaces[place], ratio(x, inverse.denominator)]])),
      );
      expect(splittingOf(subject, 'canonical').shrubOf(site, face)).toEqual(own);
    });
    const copy = subject.complexes.generatedBy(
      facets.map((facet) => faceOf(facet.map((k) => order[k]))),
      subject.budget,
    );
    shared += Number(relabelled(subject, copy).model === relabelled(subject, complex).model);
  });
  expect(shared).toBeGreaterThan(90);
});
