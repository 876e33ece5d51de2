import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lcm } from '../../../src-core/ideal/degree';
import { splittingOf } from '../../../src-core/kinds';
import { bettiNumbers } from '../../../src-core/koszul/betti';
import { faceOf, verticesOf } from '../../../src-core/koszul/face';
import { latticeOf, siteAt } from '../../../src-core/koszul/lattice';
import { toFraction } from '../../../src-core/linear/scalar';
import { sampleOf } from '../../../src-core/render/views/hedges-view';
import { Study } from '../../../src-core/study';
import { certify } from '../../../src-core/sylvan/certificate';
import { linesAfter, reachOf } from '../../../src-core/sylvan/choice/changes';
import { sylvanGraphs } from '../../../src-core/sylvan/choice/graphs';
import { drawing, shuffledCommunity } from '../../../src-core/sylvan/choice/shuffle';
import { faultsOf, idleOf } from '../../../src-core/sylvan/choice/stated';
import { isInShrubbery, isStake } from '../../../src-core/sylvan/community';
import { sylvanMatrices } from '../../../src-core/sylvan/matrices';
import { CommunitySplitting } from '../../../src-core/sylvan/noncanonical';
import { latticePaths, pointsOf } from '../../../src-core/sylvan/paths';
import { planarGraph } from '../../../src-core/sylvan/planar';
import { random } from '../../bench/inputs';
import { box, digits, GRID, holds, monomials, seeded, study, studyOf } from '../../support/ideals';
import { allMatrices, byFences, entriesOf, sum } from '../../support/sums';

const withHedges = ({ ideal }, hedges) => new Study({ ...ideal, hedges });
const splitting = (subject) => splittingOf(subject, 'noncanonical');
const keyOf = (edges) =>
  edges
    .map((ends) => ends.map(String).sort().join(' '))
    .sort()
    .join('; ');
const graphOf = (subject) => {
  const { modules, differentials } = splitting(subject).resolution();
  return keyOf((differentials[0] ?? []).map(({ indices }) => indices.map((row) => modules[0][row].degree)));
};

/** Some faces of a random community, at one in so many of the degrees below the lcm. */
function randomLines(subject, seed, rarity) {
  const [next, draw] = [random(seed), drawing(seed)];
  return box(subject.ideal.generators.reduce(lcm)).flatMap((degree) => {
    if (next(rarity) > 0) return [];
    return Object.entries(shuffledCommunity(subject, subject.koszul(degree), draw)).flatMap(([kind, all]) => {
      const faces = all.filter(() => next(3) > 0).map(verticesOf);
      return faces.length === 0 ? [] : { kind, degree, faces };
    });
  });
}

describe.each([
  [3, 5, 8, 0],
  [3, 5, 8, 3],
  [4, 3, 7, 0],
  [5, 3, 8, 2],
])('listed faces in %i variables (degree %i, %i generators, characteristic %i)', (n, degree, most, p) => {
  const cases = fc.tuple(monomials(n, degree, most), fc.nat(), fc.constantFrom(1, 4));

  test('are in their communities, and give a resolution whose matrices are the sums over its fences', () => {
    let differing = 0;
    holds(cases, 20, ([listed, seed, rarity]) => {
      const plain = studyOf(listed, p);
      const subject = withHedges(plain, randomLines(plain, seed, rarity));
      const chosen = splitting(subject);
      for (const { kind, degree: b, faces } of subject.ideal.hedges) {
        const fates = faces.map((face) => chosen.communities.at(siteAt(subject, b)).fate(faceOf(face)));
        expect(fates.every(kind === 'stakes' ? isStake : isInShrubbery)).toBe(true);
      }
      expect(certify(subject, chosen.resolution())).toBeUndefined();
      const matrices = allMatrices(subject, 'noncanonical');
      for (const { value, to, from, row, column } of matrices.flatMap(entriesOf)) {
        const weights = [...latticePaths(to, from, subject.budget)].map((path) => byFences(chosen, path, row, column));
        expect(sum(subject.field, weights)).toEqual(value);
      }
      if (JSON.stringify(matrices) !== JSON.stringify(allMatrices(plain, 'noncanonical'))) differing++;
      expect(allMatrices(withHedges(studyOf(listed), subject.ideal.hedges))).toEqual(allMatrices(studyOf(listed)));
    });
    expect(differing).toBeGreaterThan(3);
  });

  test('that are said to be idle change no matrix', () => {
    let idle = 0;
    holds(cases, 20, ([listed, seed]) => {
      const plain = studyOf(listed, p);
      const subject = withHedges(plain, randomLines(plain, seed, 3));
      const lines = idleOf(subject).flatMap((finding) => finding.lines);
      const kept = subject.ideal.hedges.filter((_, place) => !lines.includes(place));
      idle += lines.length;
      expect(sylvanMatrices(splitting(withHedges(plain, kept)))).toEqual(sylvanMatrices(splitting(subject)));
    });
    expect(idle).toBeGreaterThan(20);
  });
});

test('leaps over long steps stop for every chosen degree', () => {
  holds(fc.tuple(fc.oneof(monomials(3, 3, 6), monomials(4, 2, 5)), fc.nat()), 40, ([listed, seed]) => {
    const plain = studyOf(listed.map((g) => g.map((e) => (g.length === 3 ? 5 : 3) * e)));
    const subject = withHedges(plain, randomLines(plain, seed, 60));
    const { communities } = splitting(subject);
    const stepping = new CommunitySplitting({
      study: subject,
      at: (site) => communities.at(site),
      leap: (point, k) => latticeOf(subject).step(point, k),
      isFixedUpTo: () => false,
    });
    expect(splitting(subject).resolution()).toEqual(stepping.resolution());
    expect(sylvanMatrices(splitting(subject))).toEqual(sylvanMatrices(stepping));
  });
});

test('in three variables any choice is a planar map, and is one of the sylvan graphs', () => {
  holds(fc.tuple(monomials(3, 6, 9), fc.nat()), 80, ([listed, seed]) => {
    const plain = studyOf(listed);
    const subject = withHedges(plain, randomLines(plain, seed, 1));
    const edges = planarGraph(splitting(subject).communities);
    expect(keyOf(edges.map((paths) => paths.map((path) => path.at(-1))))).toBe(graphOf(subject));
    // The paths lie on the surface, so they could cross only by sharing a point and then parting.
    const ends = new Map();
    for (const path of edges.flat()) {
      for (const point of pointsOf(path).slice(1)) {
        expect(ends.get(String(point)) ?? path.at(-1)).toEqual(path.at(-1));
        expect(subject.hasDivisor(point.map((e) => e - 1))).toBe(false);
        ends.set(String(point), path.at(-1));
      }
    }
    const rows =
      splitting(subject)
        .resolution()
        .differentials[1]?.flatMap(({ values }) => values) ?? [];
    expect(rows.every((x) => x === 1 || x === -1)).toBe(true);
    const { count, at } = sylvanGraphs(plain);
    if (count < 3000)
      expect(Array.from({ length: Number(count) }, (_, t) => keyOf(at(BigInt(t)).edges))).toContain(graphOf(subject));
  });
});

test('the sylvan graphs are distinct, and the joins of each select it', () => {
  holds(monomials(3, 7, 11), 60, (listed) => {
    const plain = studyOf(listed);
    const { count, at } = sylvanGraphs(plain);
    const graphs = Array.from({ length: Math.min(40, Number(count)) }, (_, t) =>
      at(count < 40 ? BigInt(t) : (count * BigInt(t)) / 40n),
    );
    expect(new Set(graphs.map(({ edges }) => keyOf(edges))).size).toBe(graphs.length);
    for (const { edges, joins } of graphs) {
      const subject = withHedges(plain, joins);
      expect([graphOf(subject), idleOf(subject).filter(({ message }) => !/Every/.test(message))]).toEqual([
        keyOf(edges),
        [],
      ]);
    }
  });
});

test.each([
  [GRID, 5n],
  ['I = <x, y, z>^2', 3n],
  ['I = <x, y, z>^40', 3n ** 780n],
  ['I = <x^2, y^3>', 1n],
  ['ring QQ[x, y, z]\nI = <>', 1n],
])('the count of sylvan graphs of %j', (text, count) => {
  expect(sylvanGraphs(study(text)).count).toBe(count);
});

test('among listed faces, joins are met exactly when some choice of the other roots meets them', () => {
  // One plane, z = 1, with three forks. Every choice at each of its points is tried.
  const plain = study('I = <x^3*z, x^2*y*z, y^2*z, x^4*y^2, x^3*y^3, x^2*y^4>');
  const forks = bettiNumbers(plain)[1]
    .map(({ degree }) => degree)
    .filter((b) => plain.koszul(b).facets[1] === 4);
  const points = box([4, 4])
    .map((b) => [...b, 1])
    .filter((b) => plain.koszul(b).vertices === 3 && !(b[0] > 2 && b[1] > 3));
  const lineAt = (place, v) =>
    place < 3
      ? { kind: 'stakes', degree: forks[place], faces: [[1 - v]] }
      : { kind: 'shrubbery', degree: points[place - 3], faces: [[v]] };
  const size = forks.length + points.length;
  const all = Array.from({ length: 2 ** size }, (_, bits) =>
    graphOf(
      withHedges(
        plain,
        Array.from({ length: size }, (_, place) => lineAt(place, (bits >> place) & 1)),
      ),
    ),
  );
  const ends = plain.ideal.generators.filter((g) => g[2] === 1);
  const outcomes = new Set();
  holds(
    fc.tuple(fc.nat(2 ** size - 1), fc.nat(2 ** size - 1), fc.array(fc.nat(3), { minLength: 3, maxLength: 3 })),
    2000,
    ([mask, bits, picks]) => {
      mask &= bits >> 1;
      const stated = [...Array(size).keys()].flatMap((place) =>
        (mask >> place) & 1 ? lineAt(place, (bits >> place) & 1) : [],
      );
      const joins = forks.flatMap((b, at) =>
        ends[picks[at]] && String(lcm(ends[picks[at]], b)) === String(b)
          ? { kind: 'join', ends: [b.with(2, 0), ends[picks[at]]] }
          : [],
      );
      const meets = (wanted) => (graph) => wanted.every((join) => graph.includes(keyOf([join.ends])));
      const allowed = all.filter((_, other) => (other & mask) === (bits & mask));
      const subject = withHedges(plain, [...stated, ...joins]);
      const [fault] = faultsOf(subject);
      outcomes.add(fault?.message.match(/cross|force|allow no/)[0]);
      if (!fault)
        return expect([allowed.includes(graphOf(subject)), meets(joins)(graphOf(subject))]).toEqual([true, true]);
      const named = fault.lines.map((place) => subject.ideal.hedges[place]);
      expect(allowed.some(meets(named))).toBe(false);
      for (const left of named) expect(allowed.some(meets(named.filter((join) => join !== left)))).toBe(true);
    },
  );
  expect(outcomes).toEqual(new Set([undefined, 'cross', 'force', 'allow no']));
});

test('a search that runs out is refused for its work, and a join that holds already costs nothing', () => {
  const far = (join) =>
    study(
      `I = <x^3z, xyz, y^2z, x^3y^2, x^2y^3>^[1000000000]\njoin ${join.map((b) => `(${digits(b).map((e) => e * 1e9)})`)}`,
    );
  expect(() => faultsOf(far(['320', '111']))).toThrow(expect.objectContaining({ reason: 'work' }));
  expect(faultsOf(far(['320', '021']))).toEqual([]);
});

test('a drag lights what the other lines allow, and a click gives way to no earlier face', () => {
  const subject = study(`${GRID}\njoin 230, 111`);
  expect(reachOf(subject, digits('320'), digits('111'))).toEqual([
    { end: digits('301'), allowed: true },
    { end: digits('021'), allowed: false },
  ]);
  const clicked = linesAfter(study(`${GRID}\nshrubbery 331: z, xy, xz\nstakes 331: y`), {
    kind: 'shrubbery',
    degree: digits('331'),
    face: [1],
  });
  expect(clicked).toEqual([{ kind: 'shrubbery', degree: digits('331'), faces: [[1], [0, 1], [0, 2]] }]);
});

test('a sample of paths approaches each canonical entry of F_0 ← F_1', () => {
  holds(fc.oneof(monomials(3, 5, 7), monomials(4, 3, 6)), 12, (listed) => {
    const subject = studyOf(listed);
    for (const { to, from, column, value } of allMatrices(subject)
      .filter(({ i }) => i === 1)
      .flatMap(entriesOf)) {
      const { hits } = sampleOf(subject, { to, from, v: verticesOf(column)[0], count: 1500, seed: seeded(1).seed });
      expect(Math.abs(hits.filter(Boolean).length / 1500 - toFraction(value).valueOf())).toBeLessThan(0.06);
    }
  });
});
