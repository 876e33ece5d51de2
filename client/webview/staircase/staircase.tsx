import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { degreeLabel, sameDegree, type Degree } from '../../../src-core/ideal/degree';
import { Budget } from '../../../src-core/limits';
import type { Spot } from '../../../src-core/render/drawing';
import { graphShape } from '../../../src-core/render/staircase/figure';
import { marksOf, overlayOf, type Mark } from '../../../src-core/render/staircase/marks';
import { sceneOf } from '../../../src-core/render/staircase/scene';
import { inView, shapesInView } from '../../../src-core/render/staircase/view';
import { typeInWords } from '../../../src-core/render/words';
import { Study } from '../../../src-core/study';
import { ARROWS } from '../arrows';
import { tell } from '../host';
import { Parts } from '../picture';
import { useJob, useShown } from '../session';
import { useCamera } from './camera';
import { orderOf } from './options';
import { SurfaceComplex } from './surface-complex';
import { Legend, Tools, type Modes } from './tools';
import { TraceLayer, type Trace } from './trace';

/** With more marks than this, a frame takes too long to draw during a gesture. */
const MOST_LIVE_MARKS = 600;
/** How near a dot, in pixels, counts as on it. */
const REACH = 9;

/** What is under the pointer, and what a click there does. */
interface Pointed {
  readonly degree: Degree;
  readonly action: 'select' | 'add' | 'remove';
}

/** The mark that an arrow key leads to: near, and not far to the side. */
function nextMark(marks: readonly Mark[], from: Spot, [across, down]: readonly [number, number]): Mark | undefined {
  let [best, least]: [Mark | undefined, number] = [undefined, Infinity];
  for (const mark of marks) {
    const [dx, dy] = [mark.spot[0] - from[0], mark.spot[1] - from[1]];
    const [ahead, aside] = [dx * across + dy * down, Math.abs(dx * down - dy * across)];
    if (ahead > 0 && ahead + 2 * aside < least) [best, least] = [mark, ahead + 2 * aside];
  }
  return best;
}

export function Staircase({
  trace,
  large,
  setLarge,
}: { trace: Trace | undefined } & Pick<Modes, 'large' | 'setLarge'>): JSX.Element {
  const shown = useShown();
  const { overview, subject, state, selected, update, unicode } = shown;
  const { ideal, betti } = overview;
  const order = orderOf(shown);
  const scene = useMemo(() => sceneOf(ideal, order), [ideal, order.join()]);
  const marks = useMemo(() => marksOf(scene, betti), [scene, betti]);
  const study = useMemo(() => new Study(ideal, new Budget(Infinity)), [ideal]);
  const frame = useRef<HTMLDivElement>(null);
  const camera = useCamera(frame, scene, marks.length > MOST_LIVE_MARKS);
  const { view } = camera;
  const [pointed, setPointed] = useState<Pointed | undefined>(undefined);
  const [editing, setEditing] = useState(false);
  const at = (degree: Degree): Spot => inView(view, scene.spotOf(degree));
  const isShown = (degree: Degree | undefined): degree is Degree =>
    degree?.length === order.length &&
    scene.holds(degree) &&
    (order.length < 3 || study.koszul(degree).facets[0] !== 0b111) &&
    (order.length < 3 || study.hasDivisor(degree));
  useEffect(() => setPointed(undefined), [ideal]);
  useEffect(camera.fit, [JSON.stringify(state.place), order.join()]);
  useEffect(() => void (isShown(selected) && camera.reach(scene.spotOf(selected))), [selected]);

  const graphs = (['planar', 'buchberger'] as const).map((graph) => ({
    graph,
    ...useJob('graph', state.layers.includes(graph) ? { graph } : undefined),
  }));
  const drawn = graphs.map(({ value, pending }) => (pending ? undefined : value));
  const overlay = useMemo(
    () => overlayOf(scene, ideal.ring, marks, view, state.layers.includes('labels')),
    [marks, view, state.layers],
  );
  const surface = useMemo(() => {
    const lines = graphs.flatMap(({ graph }, place) => (drawn[place] ? graphShape(scene, graph, drawn[place]) : []));
    return <Parts shapes={[...shapesInView([...scene.shapes, ...lines], view), overlay.axes]} />;
  }, [overlay, ...drawn]);
  const complexAt = (
    degree: Degree,
    kind: string,
    scale: number = Math.max(26, Math.min(80, view.scale)),
  ): JSX.Element => (
    <SurfaceComplex
      key={degree.join()}
      complex={study.koszul(degree)}
      at={at(degree)}
      steps={scene.steps}
      scale={scale}
      class={kind}
    />
  );
  const annotations = useMemo(() => {
    const typed = state.layers.includes('types') && view.scale >= 12 ? overlay.marks.filter(({ i }) => i > 0) : [];
    return (
      <>
        {typed.map(({ degree }) => complexAt(degree, 'layer', Math.min(80, 0.85 * view.scale)))}
        <Parts dots={overlay.dots} labels={overlay.labels} />
      </>
    );
  }, [overlay]);

  const pointedAt = ({ clientX, clientY, altKey }: MouseEvent): Pointed | undefined => {
    const box = frame.current!.getBoundingClientRect();
    const [x, y] = [clientX - box.left, clientY - box.top];
    const spot: Spot = [(x - view.origin[0]) / view.scale, (y - view.origin[1]) / view.scale];
    const gaps = overlay.dots.map((dot) => Math.hypot(dot.at[0] - x, dot.at[1] - y));
    const nearest = Math.min(REACH, ...gaps);
    const mark = nearest < REACH ? overlay.marks[gaps.indexOf(nearest)] : undefined;
    if (!editing && !altKey) {
      const degree = mark?.degree ?? scene.degreeAt(spot);
      return degree && { degree, action: 'select' };
    }
    const degree = mark?.i === 0 ? mark.degree : scene.outsideAt(spot);
    return degree && { degree, action: mark?.i === 0 ? 'remove' : 'add' };
  };
  const isGenerator = (degree: Degree): boolean => ideal.generators.some((g) => sameDegree(g, degree));
  const onClick = (event: MouseEvent): void => {
    const found = pointedAt(event);
    if (found && found.action !== 'select') return tell({ type: 'toggleGenerator', subject, degree: found.degree });
    update({ selected: found?.degree });
    if (found && isGenerator(found.degree)) tell({ type: 'reveal', degree: found.degree });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const arrow = ARROWS[key];
    if (ctrlKey || metaKey) return;
    if (arrow && shiftKey) camera.panBy(-60 * arrow[0], -60 * arrow[1]);
    else if (arrow)
      update({ selected: (selected ? nextMark(marks, scene.spotOf(selected), arrow) : marks[0])?.degree ?? selected });
    else if ('+=-'.includes(key)) camera.zoomBy(key === '-' ? 1 / 1.5 : 1.5);
    else if (key === '0') camera.fit();
    else if (key === 'Enter' && selected && isGenerator(selected)) tell({ type: 'reveal', degree: selected });
    else if (key === 'Delete' && selected && isGenerator(selected))
      tell({ type: 'toggleGenerator', subject, degree: selected });
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const hovered = pointed?.degree.length === order.length ? pointed : undefined;
  const caption =
    hovered &&
    (hovered.action === 'select'
      ? `${degreeLabel(hovered.degree)}: ${typeInWords(study.koszul(hovered.degree))}`
      : `Click to ${hovered.action} ${unicode.monomial(hovered.degree)}`);
  return (
    <div class="staircase">
      <div
        class={editing ? 'frame editing' : 'frame'}
        ref={frame}
        tabIndex={0}
        role="application"
        aria-label="The staircase. The arrow keys move among Betti degrees, with Shift they pan, and plus, minus and zero zoom."
        onPointerMove={(event) => setPointed(event.buttons === 0 ? pointedAt(event) : undefined)}
        onPointerLeave={() => setPointed(undefined)}
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        <svg class="drawing surface" width={view.width} height={view.height}>
          {surface}
          {trace && trace.path?.[0].length === order.length && <TraceLayer trace={trace} at={at} />}
          {annotations}
        </svg>
        <svg class="drawing pointer" width={view.width} height={view.height}>
          {isShown(selected) && <circle class="ring" cx={at(selected)[0]} cy={at(selected)[1]} r={9} />}
          {hovered?.action === 'select' && complexAt(hovered.degree, 'hovered')}
          {hovered && (
            <circle
              class="ring hovered"
              cx={at(hovered.degree)[0]}
              cy={at(hovered.degree)[1]}
              r={hovered.action === 'select' ? 3 : 9}
            />
          )}
        </svg>
      </div>
      <Tools camera={camera} editing={editing} setEditing={setEditing} large={large} setLarge={setLarge} />
      <p class="caption">{caption ?? graphs.find(({ problem }) => problem)?.problem?.message}</p>
      <Legend scene={scene} crowded={overlay.crowded} shaded={Boolean(trace?.shading.length)} />
    </div>
  );
}
