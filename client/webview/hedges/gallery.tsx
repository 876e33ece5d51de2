import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Dot, inView } from '../../../src-core/render/pictures/drawing';
import { boxAround, viewOfBox } from '../../../src-core/render/pictures/geometry';
import { graphShape } from '../../../src-core/render/pictures/staircase/figure';
import { sceneOf } from '../../../src-core/render/pictures/staircase/scene-of';
import { shapesInView } from '../../../src-core/render/pictures/staircase/view';
import type { Path } from '../../../src-core/sylvan/paths';
import { Waiting } from '../controls';
import { orderOf } from '../pictures/options';
import { Picture } from '../pictures/parts';
import { useJob, useShown } from '../session';
import { countText } from '../tex';
import { changeHedges } from './change';

const GRAPHS_AT_A_TIME = 12;
const [WIDTH, HEIGHT] = [150, 112];
/** With more generators than this a small picture shows nothing, so only the count is given. */
const MOST_GENERATORS = 80;

/** A caption names at most this many edges. */
const MOST_NAMED = 4;

/** All the sylvan graphs, a page at a time. A click writes the joins that select one, in place of all lines about hedges. */
export function Gallery(): JSX.Element {
  const shown = useShown();
  const { ideal } = shown.overview;
  const [page, setPage] = useState(0);
  const most = ideal.generators.length > MOST_GENERATORS ? 0 : GRAPHS_AT_A_TIME;
  const { value, problem, params } = useJob('gallery', { first: page * most, most });
  const order = orderOf(shown);
  const scene = useMemo(() => sceneOf(ideal, { order }), [ideal, order.join()]);
  useEffect(() => setPage(0), [value?.count]);
  if (!value || !params || problem) return <Waiting problem={problem} />;
  const view = viewOfBox(
    boxAround([[0, 0], ...scene.shapes.flatMap(({ lines }) => lines.flat())]),
    [WIDTH, HEIGHT],
    5,
    40,
  );
  const dots = ideal.generators.map((g): Dot => ({
    role: 'generator',
    at: inView(view, scene.spotOf(g)),
    radius: Math.min(2.6, view.scale / 5),
  }));
  const surface = scene.shapes.filter(({ role }) => ['left', 'right', 'top', 'ideal'].includes(role));
  const { count, graphs } = value;
  // Paths that merge can make two graphs look alike, so the edges in which they differ are drawn straight too, and named.
  const nameOf = (path: Path): string =>
    [path[0], path.at(-1)!]
      .map((g) => shown.unicode.degree(g))
      .sort()
      .join('–');
  const names = graphs.map(({ edges }) => new Set(edges.map(nameOf)));
  const own = graphs.map(({ edges }) => edges.filter((path) => names.some((others) => !others.has(nameOf(path)))));
  const isLast = BigInt((page + 1) * most) >= BigInt(count);
  return (
    <>
      <h3 class="graph-count">
        {count === '1' ? 'There is one sylvan graph' : `There are ${countText(count)} sylvan graphs`}
        {most > 0 && (page > 0 || !isLast) && (
          <span class="choice">
            <button aria-label="Earlier graphs" disabled={page === 0} onClick={() => setPage(page - 1)}>
              ‹
            </button>
            <button aria-label="Later graphs" disabled={isLast} onClick={() => setPage(page + 1)}>
              ›
            </button>
          </span>
        )}
      </h3>
      {most === 0 && (
        <p class="hint">They are drawn for up to {MOST_GENERATORS} generators. The command sylvan graphs lists them.</p>
      )}
      <div class="gallery">
        {graphs.map(({ joins, edges, current }, place) => (
          <button
            key={place}
            aria-pressed={current}
            onClick={() => changeHedges(shown, { kind: 'lines', lines: joins })}
          >
            <Picture
              title={`Graph ${params.first + place + 1}`}
              drawing={{
                width: WIDTH,
                height: HEIGHT,
                shapes: shapesInView(
                  [
                    ...surface,
                    graphShape(scene, 'planar', edges),
                    graphShape(
                      scene,
                      'buchberger',
                      own[place].map((path) => [path[0], path.at(-1)!]),
                    ),
                  ],
                  view,
                ).map((shape) => ({
                  ...shape,
                  weight: 0.8,
                })),
                dots,
                labels: [],
              }}
            />
            <small>
              {(own[place].length <= MOST_NAMED && own[place].map(nameOf).join(', ')) ||
                `Graph ${params.first + place + 1}`}
            </small>
          </button>
        ))}
      </div>
    </>
  );
}
