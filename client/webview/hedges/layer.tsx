import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Degree } from '../../../src-core/ideal/degree';
import type { Dot, Spot } from '../../../src-core/render/pictures/drawing';
import { gap } from '../../../src-core/render/pictures/geometry';
import { graphShape } from '../../../src-core/render/pictures/staircase/figure';
import { shapesInView } from '../../../src-core/render/pictures/staircase/view';
import type { Handle, HedgesView, RootView } from '../../../src-core/render/views/hedges-view';
import { classes } from '../classes';
import { ask } from '../host';
import { Parts } from '../pictures/parts';
import { pixelIn } from '../pointer';
import { useJob, useShown } from '../session';
import { pixelOf, type Stage } from '../staircase/stage';
import { say } from '../toast';
import { changeHedges } from './change';

/** Roots are shown where a step of the lattice has this many pixels. */
const LEAST_STEP = 18;
/** In pixels: how far a handle is from its generator and from the next handle, and how near a generator it must be dropped. */
const [SETBACK, PITCH, REACH] = [19, 12, 22];

/** The spot on a line that is so far from its end. */
function backFromEnd(line: readonly Spot[], by: number): Spot {
  const [before, end] = line.slice(-2);
  const length = gap(before, end);
  if (by > length && line.length > 2) return backFromEnd(line.slice(0, -1), by - length);
  const t = Math.min(1, by / length);
  return [end[0] + t * (before[0] - end[0]), end[1] + t * (before[1] - end[1])];
}

type Placing = Pick<Stage, 'scene' | 'view'>;

function spotsOfHandles(stage: Placing, handles: readonly Handle[]): Spot[] {
  const placed: Spot[] = [];
  for (const { path } of handles) {
    const line = path.map((degree) => pixelOf(stage, degree));
    const spots = [0, 1, 2, 3].map((place) => backFromEnd(line, SETBACK + place * PITCH));
    placed.push(spots.find((spot) => placed.every((other) => gap(spot, other) > PITCH - 1)) ?? spots[3]);
  }
  return placed;
}

function arrowLength({ view }: Placing): number {
  return Math.min(24, 0.42 * view.scale);
}

/** The roots and the handles that are in the frame, if there is room for any. */
function controlsIn(stage: Placing, { roots, handles }: HedgesView): Pick<HedgesView, 'roots' | 'handles'> {
  const { width, height, scale } = stage.view;
  const isInView = (degree: Degree): boolean =>
    scale >= LEAST_STEP && pixelOf(stage, degree).every((at, axis) => at >= 0 && at <= [width, height][axis]);
  return {
    roots: roots.filter(({ degree }) => isInView(degree)),
    handles: handles.filter(({ path }) => isInView(path.at(-1)!)),
  };
}

/** Discs that cover the heads of the arrows, and the handles. */
export function roomOfControls(stage: Placing, hedges: HedgesView): Dot[] {
  const { roots, handles } = controlsIn(stage, hedges);
  const reach = arrowLength(stage) - 4;
  const heads = roots.map(({ degree, root }): Spot => {
    const [[x, y], [dx, dy]] = [pixelOf(stage, degree), stage.scene.steps[root]];
    return [x + (reach * dx) / Math.hypot(dx, dy), y + (reach * dy) / Math.hypot(dx, dy)];
  });
  return [...heads, ...spotsOfHandles(stage, handles)].map((at) => ({ role: 'generator', at, radius: 3 }));
}

/** The frame under these marks must not take their presses for its own. */
const OWN_EVENTS = {
  onMouseDown: (event: Event) => event.stopPropagation(),
  onTouchStart: (event: Event) => event.stopPropagation(),
  onPointerMove: (event: Event) => event.stopPropagation(),
};

function Root({ stage, root: { degree, root, options, chosen } }: { stage: Stage; root: RootView }): JSX.Element {
  const shown = useShown();
  const { unicode } = shown;
  const [[x, y], [dx, dy]] = [pixelOf(stage, degree), stage.scene.steps[root]];
  const length = arrowLength(stage);
  const arrow = `M3 0H${length - 4}M${length} 0l-6 3v-6Z`;
  const next = options[(options.indexOf(root) + 1) % options.length];
  const turn = (event: Event): void => {
    event.stopPropagation();
    changeHedges(shown, { kind: 'shrubbery', degree, face: [next] });
  };
  return (
    <g
      class={classes({ root: true, chosen })}
      data-degree={unicode.degree(degree)}
      transform={`translate(${x} ${y}) rotate(${(Math.atan2(dy, dx) * 180) / Math.PI})`}
      {...OWN_EVENTS}
      onClick={turn}
    >
      <title>
        The root at {unicode.degree(degree)} is {unicode.variable(root)}. Click to turn it to {unicode.variable(next)}.
      </title>
      <circle cx={length / 2} r={0.6 * length} />
      <path class="casing" d={arrow} />
      <path d={arrow} />
    </g>
  );
}

/** The end of an edge, on its way to another generator. */
interface Drag {
  readonly handle: Handle;
  readonly at: Spot;
}

function Handles({ stage, handles }: { stage: Stage; handles: readonly Handle[] }): JSX.Element {
  const shown = useShown();
  const { unicode } = shown;
  const [drag, setDrag] = useState<Drag | undefined>(undefined);
  const moving = drag && { kept: drag.handle.kept, from: drag.handle.path.at(-1)! };
  const { value, pending } = useJob('reach', moving);
  const reach = (!pending && value) || [];
  const pixel = (event: PointerEvent): Spot => pixelIn((event.currentTarget as SVGElement).ownerSVGElement!, event);
  const drop = (event: PointerEvent): void => {
    const at = pixel(event);
    setDrag(undefined);
    if (!moving) return;
    // A quick drop can come before the generators are lit.
    ask({ idealId: shown.idealId, job: 'reach', params: moving }, ({ value: ends = [], problem }) => {
      const gaps = ends.map(({ end }) => gap(pixelOf(stage, end), at));
      if (Math.min(...gaps) < REACH)
        changeHedges(shown, { kind: 'drag', ...moving, to: ends[gaps.indexOf(Math.min(...gaps))].end });
      else if (gap(at, placed[handles.indexOf(drag.handle)]) > REACH)
        say(problem?.message ?? 'No hedges take this edge there. Drop its end on one of the generators that light up.');
    });
  };
  const placed = spotsOfHandles(stage, handles);
  return (
    <>
      {reach.map(({ end, allowed }) => {
        const [x, y] = pixelOf(stage, end);
        return allowed && <circle key={end.join()} class="reachable" cx={x} cy={y} r={13} />;
      })}
      {drag && <polyline class="band" points={`${pixelOf(stage, drag.handle.path[0])} ${drag.at}`} />}
      {handles.map((handle, place) => {
        const [x, y] = drag?.handle === handle ? drag.at : placed[place];
        const [kept, from] = [handle.kept, handle.path.at(-1)!].map((g) => unicode.degree(g));
        return (
          <circle
            key={place}
            class="handle"
            data-edge={`${kept} ${from}`}
            cx={x}
            cy={y}
            r={5.5}
            {...OWN_EVENTS}
            onClick={(event) => event.stopPropagation()}
            onPointerDown={(event) => {
              event.currentTarget.setPointerCapture(event.pointerId);
              setDrag({ handle, at: pixel(event) });
            }}
            onPointerMove={(event) => {
              event.stopPropagation();
              if (drag) setDrag({ handle, at: pixel(event) });
            }}
            onPointerUp={drop}
            onPointerCancel={() => setDrag(undefined)}
          >
            <title>
              The edge from {kept} to {from}. Drag this end to another generator.
            </title>
          </circle>
        );
      })}
    </>
  );
}

/** The planar graph, and the paths of lines that cannot be met. They go under the dots of the staircase. */
export function HedgePaths({ stage, hedges }: { stage: Stage; hedges: HedgesView }): JSX.Element {
  const { scene, view } = stage;
  const faults = useJob('hedgeCheck', { check: 'faults' }).value ?? [];
  const crossing = faults
    .flatMap(({ paths = [] }) => paths)
    .map((path) => path.map((degree) => pixelOf(stage, degree)));
  return (
    <>
      <g opacity={crossing.length > 0 ? 0.3 : 1}>
        <Parts shapes={shapesInView([graphShape(scene, 'planar', hedges.edges)], view)} />
      </g>
      {crossing.map((line, place) => (
        <g key={place} class={`crossing ${place % 2 === 0 ? 'first' : 'second'}`}>
          <polyline class="casing" points={line.join(' ')} />
          <polyline points={line.join(' ')} />
        </g>
      ))}
    </>
  );
}

/** The roots, which a click turns, and the ends of edges, which can be dragged. */
export function HedgeControls({ stage, hedges }: { stage: Stage; hedges: HedgesView }): JSX.Element {
  const { roots, handles } = controlsIn(stage, hedges);
  return (
    <svg class="drawing hedge-controls" width={stage.view.width} height={stage.view.height}>
      {roots.map((root) => (
        <Root key={root.degree.join()} stage={stage} root={root} />
      ))}
      <Handles stage={stage} handles={handles} />
    </svg>
  );
}
