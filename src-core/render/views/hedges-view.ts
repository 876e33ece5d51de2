/** What the panel shows of the hedges on a staircase. */

import { type Degree, direction, distance, lcm, sameDegree } from '../../ideal/degree';
import { DegreeIndex } from '../../ideal/degree-index';
import type { JoinLine } from '../../ideal/ideal';
import { verticesOf } from '../../koszul/face';
import { siteAt } from '../../koszul/lattice';
import { firstOf } from '../../search';
import { Study } from '../../study';
import { sylvanGraphs } from '../../sylvan/choice/graphs';
import { drawing, randomPath } from '../../sylvan/choice/shuffle';
import { faultsOf, statedBy, statedOf } from '../../sylvan/choice/stated';
import { choiceAt, isFork } from '../../sylvan/choice/syzygies';
import { rootOf } from '../../sylvan/community';
import { fixedRule } from '../../sylvan/fixed-rule';
import { type Path, pointsOf } from '../../sylvan/paths';
import { lineOfEdge, type PlanarEdge, planarGraph } from '../../sylvan/planar';

/** With more points than this under the staircase's floor, roots are shown only along the paths. */
const MOST_COLUMNS = 2500;
const MOST_ROOTS = 6000;

/** A point where there is a choice of root among `options`. */
export interface RootView {
  readonly degree: Degree;
  readonly root: number;
  readonly options: readonly number[];
  /** Whether its community is not the fixed rule's. */
  readonly chosen: boolean;
}

/** The end of an edge that other hedges would move, with the path that leads to it and the generator that stays. */
export interface Handle {
  readonly kept: Degree;
  readonly path: Path;
}

/** It is of the lines that can be met, so that the others can be mended in the picture. */
export interface HedgesView {
  readonly edges: readonly Path[];
  readonly roots: readonly RootView[];
  readonly handles: readonly Handle[];
}

/** The points of the surface up to the lcm of the generators. */
function* surface(study: Study, top: Degree): Generator<Degree> {
  const { generators } = study.ideal;
  const height = (x: number, y: number): number =>
    generators.reduce((least, g) => (g[0] <= x && g[1] <= y ? Math.min(least, g[2]) : least), Infinity);
  for (let x = 0; x <= top[0]; x++) {
    for (let y = 0; y <= top[1]; y++) {
      study.budget.spend(4 * generators.length);
      for (let z = height(x, y), last = Math.min(top[2], height(x - 1, y - 1)); z <= last; z++) yield [x, y, z];
    }
  }
}

function* alongPaths(paths: readonly Path[]): Generator<Degree> {
  for (const path of paths) yield* distance(path.at(-1)!, path[0]) > MOST_ROOTS ? path : pointsOf(path);
}

export function hedgesView(study: Study): HedgesView {
  const { rule } = statedOf(study);
  const graph = planarGraph(rule);
  study.budget.task = 'Drawing the hedges';
  const top = study.ideal.generators.reduce(
    lcm,
    study.variables.map(() => 0),
  );
  const isSmall = top.length === 3 && Math.max(...top) ** 2 <= MOST_COLUMNS;
  const [points] = firstOf(isSmall ? surface(study, top) : alongPaths(graph.flat()), MOST_ROOTS);
  // A coordinate plane is drawn only where a cube stands on it.
  const isDrawn = (b: Degree): boolean => !study.hasDivisor(b.map((exponent) => Math.max(0, exponent - 1)));
  const roots = new DegreeIndex(points).degrees.filter(isDrawn).flatMap((degree) => {
    const site = siteAt(study, degree);
    const [options, community] = [verticesOf(site.complex.vertices), rule.at(site)];
    return options.length < 2
      ? []
      : { degree, root: rootOf(community)!, options, chosen: community !== fixedRule(study).at(site) };
  });
  const handles = graph.flatMap((paths) => {
    const choice = choiceAt(study, paths[0][0]);
    if (!choice || choice.ends.length < 2) return [];
    const moves = (path: Path): boolean =>
      isFork(choice)
        ? !sameDegree(path.at(-1)!, choice.anchor)
        : direction(path[0], path[1]) === rootOf(rule.at(siteAt(study, path[0])));
    return { path: paths.find(moves)!, kept: paths.find((path) => !moves(path))!.at(-1)! };
  });
  return { edges: graph.map(lineOfEdge), roots, handles };
}

/** One page of the sylvan graphs. */
export interface GalleryView {
  readonly count: string;
  readonly graphs: readonly {
    readonly joins: readonly JoinLine[];
    readonly edges: readonly Path[];
    readonly current: boolean;
  }[];
}

export function galleryView(study: Study, first: number, most: number): GalleryView {
  const { count, at } = sylvanGraphs(study);
  const keyOf = (graph: readonly PlanarEdge[]): string =>
    graph
      .map((paths) =>
        paths
          .map((path) => String(path.at(-1)))
          .sort()
          .join(' '),
      )
      .sort()
      .join(';');
  const current = faultsOf(study).length === 0 && keyOf(planarGraph(statedOf(study).rule));
  const indices = Array.from({ length: most }, (_, place) => BigInt(first + place)).filter((index) => index < count);
  const graphs = indices.map((index) => {
    const { joins } = at(index);
    const graph = planarGraph(statedBy(study, joins).rule);
    return { joins, edges: graph.map(lineOfEdge), current: keyOf(graph) === current };
  });
  return { count: String(count), graphs };
}

/** Some draws of the hedges for the canonical entry from the vertex v of K^b to the generator a. */
export interface Sample {
  /** Whether each path ended at a. */
  readonly hits: readonly boolean[];
  readonly last: Path;
}

export function sampleOf(
  study: Study,
  { to, from, v, count, seed }: { to: Degree; from: Degree; v: number; count: number; seed: number },
): Sample {
  study.budget.task = 'Drawing these hedges';
  const draw = drawing(seed);
  let last: Path = [];
  const hits = Array.from({ length: count }, () => sameDegree((last = randomPath(study, from, v, draw)).at(-1)!, to));
  return { hits, last };
}
