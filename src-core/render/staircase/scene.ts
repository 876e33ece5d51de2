import type { Degree } from '../../ideal/degree';
import type { Ideal } from '../../ideal/ideal';
import { Refusal } from '../../limits';
import type { Shape, Spot } from '../drawing';
import { flatScene } from './flat';
import { solidScene } from './solid';

/** An axis, from where it leaves the staircase to its tip. */
export interface Axis {
  readonly variable: number;
  readonly from: Spot;
  readonly to: Spot;
}

/** A staircase in the units of its lattice, before it is fitted to a page or a panel. */
export interface Scene {
  readonly shapes: readonly Shape[];
  readonly axes: readonly Axis[];
  readonly compressed: boolean;
  /** Whether the staircase goes on for ever somewhere. */
  readonly unbounded: boolean;
  /** Whether a degree is within the picture. */
  holds(degree: Degree): boolean;
  spotOf(degree: Degree): Spot;
  /** The lattice point of the surface nearest to a spot, if the spot is on the surface. */
  degreeAt(spot: Spot): Degree | undefined;
  /** The monomial outside the ideal that is seen at a spot: in three variables, the cube behind it. */
  outsideAt(spot: Spot): Degree | undefined;
  /** Where one step down in each variable leads from any point, for a true scale. */
  readonly steps: readonly Spot[];
}

/** A staircase with more generators than this has more detail than a picture can hold. */
export const MOST_DRAWN = 50_000;

/** `order` gives the variables that point left, right and up; or right and up, in two variables. */
export function sceneOf(
  { ring, generators }: Ideal,
  order: readonly number[] = ring.variables.map((_, k) => k),
): Scene {
  const { length } = ring.variables;
  if (length < 1 || length > 3)
    throw new Refusal('unsupported', `A staircase needs one, two or three variables, and this ring has ${length}.`);
  if (generators.length > MOST_DRAWN)
    throw new Refusal('unsupported', `A staircase is drawn for at most ${MOST_DRAWN} generators.`);
  const turned = (degree: Degree): Degree => order.map((k) => degree[k]);
  const back = (found: Degree | undefined): Degree | undefined => found && order.map((_, k) => found[order.indexOf(k)]);
  const scene = (length === 3 ? solidScene : flatScene)(generators.map(turned), length);
  return {
    ...scene,
    axes: scene.axes.map((axis) => ({ ...axis, variable: order[axis.variable] })),
    steps: order.map((_, k) => scene.steps[order.indexOf(k)]),
    holds: (degree) => scene.holds(turned(degree)),
    spotOf: (degree) => scene.spotOf(turned(degree)),
    degreeAt: (spot) => back(scene.degreeAt(spot)),
    outsideAt: (spot) => back(scene.outsideAt(spot)),
  };
}
