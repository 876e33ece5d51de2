import type { JSX } from 'preact';
import type { Complex } from '../../../src-core/koszul/complex';
import { verticesOf } from '../../../src-core/koszul/face';
import type { Spot } from '../../../src-core/render/drawing';

interface Props {
  readonly complex: Complex;
  readonly at: Spot;
  readonly steps: readonly Spot[];
  /** The pixels of one step. */
  readonly scale: number;
  readonly class: string;
}

/** A Koszul complex drawn on the surface, as in the paper: each vertex is half a step down in its variable. */
export function SurfaceComplex({ complex, at: [x, y], steps, scale, class: kind }: Props): JSX.Element {
  const spot = (k: number): Spot => [x + (scale * steps[k][0]) / 2, y + (scale * steps[k][1]) / 2];
  return (
    <g class={`on-surface ${kind}`}>
      {complex.facets.map((facet, place) => (
        <polygon key={place} points={verticesOf(facet).map(spot).join(' ')} />
      ))}
      {verticesOf(complex.vertices).map((k) => (
        <circle key={`vertex ${k}`} cx={spot(k)[0]} cy={spot(k)[1]} r={Math.min(3.4, 1.2 + scale / 18)} />
      ))}
    </g>
  );
}
