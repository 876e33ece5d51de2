import type { Degree } from '../../ideal/degree';
import type { Ring } from '../../ideal/ideal';
import type { BettiNumbers } from '../../koszul/betti';
import type { Dot, Label, Role, Shape, Spot } from '../drawing';
import { TEX, UNICODE } from '../spelling';
import type { Scene } from './scene';

/** From a scene's units to pixels, in a frame of this size. */
export interface View {
  readonly scale: number;
  readonly origin: Spot;
  readonly width: number;
  readonly height: number;
}

/** A Betti degree's place in a scene. */
export interface Mark {
  readonly i: number;
  readonly degree: Degree;
  readonly spot: Spot;
}

export const ROLES: readonly Role[] = ['generator', 'first syzygy', 'second syzygy'];

const LABEL_SIZE = 13;
/** With more marks than this in the frame, none is labelled. */
const MOST_LABELLED = 500;
/** With fewer square pixels than this for each mark, dots would hide the surface. */
const LEAST_ROOM = 120;

export function marksOf(scene: Scene, betti: BettiNumbers): Mark[] {
  return betti.flatMap((module, i) => module.map(({ degree }) => ({ i, degree, spot: scene.spotOf(degree) })));
}

export function inView({ scale, origin }: View, [x, y]: Spot): Spot {
  return [origin[0] + scale * x, origin[1] + scale * y];
}

function boundsOf(scene: Scene): [Spot, Spot] {
  let [left, top, right, bottom] = [0, 0, 0, 0];
  for (const line of [...scene.shapes.flatMap(({ lines }) => lines), ...scene.axes.map(({ to }) => [to])]) {
    for (const [x, y] of line)
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return [
    [left, top],
    [right, bottom],
  ];
}

const MARGIN = 34;
const LARGEST_SCALE = 64;

/** The view that centres the whole scene in a frame. With `tight`, the frame shrinks to the scene. */
export function fitted(scene: Scene, width: number, height: number, tight: boolean = false): View {
  const [[left, top], [right, bottom]] = boundsOf(scene);
  const room = (pixels: number, units: number): number => Math.max(20, pixels - 2 * MARGIN) / units;
  const scale = Math.min(tight ? 46 : LARGEST_SCALE, room(width, right - left), room(height, bottom - top));
  if (tight) [width, height] = [scale * (right - left) + 2 * MARGIN, scale * (bottom - top) + 2 * MARGIN];
  return {
    scale,
    origin: [(width - scale * (left + right)) / 2, (height - scale * (top + bottom)) / 2],
    width,
    height,
  };
}

/** Which pixels are taken, in cells of four. */
class Occupancy {
  private readonly cells = new Set<number>();

  private *cellsOf([x, y]: Spot, width: number, height: number): Generator<number> {
    for (let row = Math.round((y - height / 2) / 4); row < Math.round((y + height / 2) / 4); row++) {
      for (let column = Math.round((x - width / 2) / 4); column < Math.round((x + width / 2) / 4); column++)
        yield row * 16_384 + column;
    }
  }

  isFree(at: Spot, width: number, height: number): boolean {
    for (const cell of this.cellsOf(at, width, height)) if (this.cells.has(cell)) return false;
    return true;
  }

  take(at: Spot, width: number, height: number): void {
    for (const cell of this.cellsOf(at, width, height)) this.cells.add(cell);
  }
}

/** Labels beside their dots, generators first. One that finds no free place is left out, so none ever overlap. */
function labelsOf(marks: readonly Mark[], dots: readonly Dot[], view: View, taken: Occupancy, flat: boolean): Label[] {
  const short = marks.every(({ degree }) => degree.every((exponent) => exponent < 10));
  for (const { at, radius } of dots) taken.take(at, 2 * radius, 2 * radius);
  const size = view.scale < 26 ? LABEL_SIZE - 2 : LABEL_SIZE;
  return marks.flatMap(({ i, degree }, place) => {
    const text = short ? degree.join('') : `(${degree.join(',')})`;
    const {
      at: [x, y],
      radius,
    } = dots[place];
    const width = size * (0.5 * text.length - (short ? 0 : 0.8)) + 2;
    const [beside, over] = [radius + width / 2 + 3, radius + size / 2 + 3];
    const upright = i === 0 ? [over, -over] : [-over, over];
    const diagonal: Spot[] = flat ? [i === 0 ? [-0.8 * beside, 0.8 * over] : [0.8 * beside, -0.8 * over]] : [];
    const offsets: Spot[] = [...diagonal, [0, upright[0]], [0, upright[1]], [beside, 0], [-beside, 0]];
    const at = offsets
      .map(([dx, dy]): Spot => [x + dx, y + dy])
      .find((spot) => spot[0] > width / 2 && spot[0] < view.width - width / 2 && taken.isFree(spot, width, size - 2));
    if (!at) return [];
    taken.take(at, width + 4, size);
    return [{ at, text, tex: text, size }];
  });
}

/** Arrows with their variables. On a compressed scale each has the usual break mark. */
function axesOf(scene: Scene, ring: Ring, view: View): { shape: Shape; labels: Label[] } {
  const lines: Spot[][] = [];
  const labels = scene.axes.map(({ variable, from, to }) => {
    const [start, tip] = [inView(view, from), inView(view, to)];
    const length = Math.hypot(tip[0] - start[0], tip[1] - start[1]);
    const [dx, dy] = [(tip[0] - start[0]) / length, (tip[1] - start[1]) / length];
    const near = (along: number, aside: number): Spot => [
      tip[0] + along * dx - aside * dy,
      tip[1] + along * dy + aside * dx,
    ];
    lines.push([start, tip], [near(-7, 3.2), tip, near(-7, -3.2)]);
    if (scene.compressed) lines.push([near(-13, 4), near(-16, -4)], [near(-17, 4), near(-20, -4)]);
    const name = ring.variables[variable];
    const text = UNICODE.name(name);
    return {
      at: near(8 + 3.5 * Math.abs(dx) * text.length + 3 * Math.abs(dy), 0),
      text,
      tex: TEX.name(name),
      size: 16,
      italic: true,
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

export function overlayOf(scene: Scene, ring: Ring, all: readonly Mark[], view: View, labelled: boolean): Overlay {
  const visible = all.filter(({ spot }) => {
    const [x, y] = inView(view, spot);
    return x > -8 && y > -8 && x < view.width + 8 && y < view.height + 8;
  });
  const room = (view.width * view.height) / Math.max(1, visible.length);
  const marks = room < LEAST_ROOM ? [] : visible;
  const radius = Math.max(1.8, Math.min(5.5, view.scale / 7 + 1.2, Math.sqrt(room) / 9));
  const dots = marks.map(({ i, spot }) => ({ role: ROLES[i], at: inView(view, spot), radius }));
  const axes = axesOf(scene, ring, view);
  const taken = new Occupancy();
  for (const { at, size, text } of axes.labels) taken.take(at, 0.6 * size * text.length, size);
  const labels =
    labelled && marks.length <= MOST_LABELLED ? labelsOf(marks, dots, view, taken, ring.variables.length < 3) : [];
  const crowded = (labelled ? labels : marks).length < visible.length;
  return { axes: axes.shape, marks, dots, labels: [...axes.labels, ...labels], crowded };
}
