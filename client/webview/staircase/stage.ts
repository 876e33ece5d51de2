import type { Degree } from '../../../src-core/ideal/degree';
import { inView, type Spot, type View } from '../../../src-core/render/pictures/drawing';
import type { Overlay } from '../../../src-core/render/pictures/staircase/overlay';
import type { Scene } from '../../../src-core/render/pictures/staircase/scene';
import { Study } from '../../../src-core/study';

/** A staircase as it now stands in the frame. */
export interface Stage {
  readonly study: Study;
  readonly scene: Scene;
  readonly view: View;
  readonly overlay: Overlay;
  /** The pixels of a step in the layer of Koszul types, or 0 without that layer. */
  readonly typeScale: number;
}

export function pixelOf({ scene, view }: Pick<Stage, 'scene' | 'view'>, degree: Degree): Spot {
  return inView(view, scene.spotOf(degree));
}
