import type { Ring } from '../../../ideal/ideal';
import { TEX, UNICODE } from '../../words/spelling';
import { type Dot, inView, type Label, type Shape, type Spot, type View } from '../drawing';
import { boxAround, gap } from '../geometry';
import { widthOf } from '../lettering';
import { asDiscs, isChief, labelsOf } from './labels';
import type { Mark, Scene } from './scene';
import { shapesInView } from './view';

/** With more marks than this in the frame, none is labelled. */
const MOST_LABELLED = 500;
/** The part of the picture that dots may cover. */
const MOST_COVER = 0.035;
/** Radii in pixels. Below `LEAST_MIXED` grey cannot be told from white, so only generators have dots. */
const [LARGEST_DOT, LEAST_MIXED, LEAST_DOT] = [5.5, 2.1, 1];

/** Arrows with their variables. On a compressed scale each has the usual break mark. */
function axesOf(scene: Scene, ring: Ring, view: View): { shape: Shape; labels: Label[] } {
  const lines: Spot[][] = [];
  const labels = scene.axes.map(({ variable, from, to }) => {
    const [start, tip] = [inView(view, from), inView(view, to)];
    const length = gap(start, tip);
    const [dx, dy] = [(tip[0] - start[0]) / length, (tip[1] - start[1]) / length];
    const near = (along: number, aside: number): Spot => [
      tip[0] + along * dx - aside * dy,
      tip[1] + along * dy + aside * dx,
    ];
    lines.push([start, tip], [near(-7, 3.2), tip, near(-7, -3.2)]);
    if (scene.compressed) lines.push([near(-13, 4), near(-16, -4)], [near(-17, 4), near(-20, -4)]);
    const name = ring.variables[variable];
    const text = UNICODE.name(name);
    const [x, y] = near(8 + 7 * Math.abs(dx) * widthOf(text) + 3 * Math.abs(dy), 0);
    const half = 8.5 * widthOf(text) + 2;
    const within = tip[0] > 0 && tip[0] < view.width ? Math.max(half, Math.min(view.width - half, x)) : x;
    return {
      // A long name that would leave the frame goes under its arrow.
      at: (Math.abs(within - x) > 4 ? [within, tip[1] + 13] : [within, y]) as Spot,
      text,
      tex: TEX.name(name),
      size: 16,
      italic: true,
      rimmed: true,
    };
  });
  return { shape: { role: 'axis', lines }, labels };
}

/** What is drawn in pixels on top of a scene: its axes, and the dots and labels that are in view. */
export interface Overlay {
  readonly axes: Shape;
  /** One mark for each dot. */
  readonly marks: readonly Mark[];
  readonly dots: readonly Dot[];
  readonly labels: readonly Label[];
  /** Whether some dots or labels are left out for want of room. */
  readonly crowded: boolean;
}

/** The marks that get a dot, and its radius: all of them if they leave the surface to be seen, or else the chief ones, or none. */
function dotted(visible: readonly Mark[], view: View): [readonly Mark[], number] {
  const [[left, top], [right, bottom]] = boxAround(visible.map(({ spot }) => inView(view, spot)));
  // The dots of a staircase fill about half of the box around them.
  const area = ((right - left + 90) * (bottom - top + 90)) / 2;
  const radiusFor = ({ length }: readonly Mark[]): number =>
    Math.min(LARGEST_DOT, view.scale / 12 + 2.2, Math.sqrt((MOST_COVER * area) / (Math.PI * length)));
  if (radiusFor(visible) >= LEAST_MIXED) return [visible, radiusFor(visible)];
  const chief = visible.filter(isChief);
  return [radiusFor(chief) >= LEAST_DOT ? chief : [], Math.min(LEAST_MIXED, radiusFor(chief))];
}

/** Labels keep `clearance` pixels from each syzygy, for what is drawn around it, and stay off the `controls`. */
export function overlayOf(
  scene: Scene,
  ring: Ring,
  all: readonly Mark[],
  view: View,
  labelled: boolean,
  clearance: number = 0,
  controls: readonly Dot[] = [],
): Overlay {
  const visible = all.filter(({ spot }) => {
    const [x, y] = inView(view, spot);
    return x > -8 && y > -8 && x < view.width + 8 && y < view.height + 8;
  });
  const [marks, radius] = visible.length > 0 ? dotted(visible, view) : [[], 0];
  const dots = marks.map(({ role, spot }) => ({
    role,
    at: inView(view, spot),
    radius: role === 'component' ? 1.7 * radius : radius,
  }));
  const axes = axesOf(scene, ring, view);
  const inFrame = axes.labels.filter(({ at: [x, y] }) => x > 4 && y > 4 && x < view.width - 4 && y < view.height - 4);
  const folds = (): Shape[] =>
    shapesInView(
      scene.shapes.filter(({ role }) => role === 'crease' || role === 'edge'),
      view,
    );
  const mayLabel = labelled && marks.length <= MOST_LABELLED;
  const discs = mayLabel && clearance === 0 && marks.length === visible.length ? asDiscs(marks, dots) : undefined;
  if (discs)
    return { axes: axes.shape, marks, dots: discs.dots, labels: [...inFrame, ...discs.labels], crowded: false };
  const cleared = dots.map((dot, place) =>
    isChief(marks[place]) ? dot : { ...dot, radius: Math.max(radius, clearance) },
  );
  const labels = mayLabel
    ? labelsOf(
        marks,
        { shapes: [...folds(), axes.shape], dots: [...cleared, ...controls], labels: inFrame },
        view,
        scene.axes.length < 3,
      )
    : [];
  const named = new Set(visible.map(({ spot }) => spot.join())).size;
  const crowded = labelled ? labels.length < named : marks.length < visible.length;
  return { axes: axes.shape, marks, dots, labels: [...inFrame, ...labels], crowded };
}
