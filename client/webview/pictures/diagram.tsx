import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { JobResult } from '../../../server/protocol';
import { withExponent } from '../../../src-core/ideal/degree';
import { type Diagram, isCutOpen } from '../../../src-core/render/pictures/diagram/diagram';
import { diagramDrawing, viewOfDiagram } from '../../../src-core/render/pictures/diagram/figure';
import type { Spot } from '../../../src-core/render/pictures/drawing';
import { type Permutation, stepBetween } from '../../../src-core/symmetry/permutation';
import { type Shown, useJob, useShown } from '../session';
import { Draggable } from './draggable';
import { componentOf, lightOf } from './options';

/** What the picture is of, or what is lit in it. */
function legendOf({ diagram, of }: JobResult<'diagram'>, shown: Shown): string {
  const name = shown.unicode.style.name(shown.overview.ideal.name);
  const what = {
    edges: `The edges are the generators of ${name}.`,
    covers: `The minimal vertex covers are the generators of ${name}.`,
    faces: `The Stanley–Reisner complex${isCutOpen(diagram) ? ', cut open: glue vertices of one name' : ''}.`,
  };
  const ofPrime = {
    edges: 'The prime is this minimal vertex cover.',
    covers: 'The prime is the edge between these.',
    faces: 'The prime has the variables outside this facet.',
  };
  if (componentOf(shown)) return ofPrime[of];
  if (lightOf(shown)?.edges) return 'The edges of the reason above are lit.';
  return shown.selected ? `The degree induces this ${of === 'faces' ? 'subcomplex' : 'subgraph'}.` : what[of];
}

const SLIDE_MILLISECONDS = 700;

/** Each vertex k has come this share of the way from the place of `back[k]` to its own. */
interface Slide {
  readonly back: Permutation;
  readonly share: number;
}

/** When a symmetry is picked, the vertices slide to their images. */
function useSlide({ explained }: Shown): Slide | undefined {
  const [slide, setSlide] = useState<Slide | undefined>(undefined);
  const last = useRef(explained);
  useLayoutEffect(() => {
    const before = last.current;
    last.current = explained;
    const isPicked = explained && before?.opening === explained.opening && before?.symmetry !== explained.symmetry;
    if (!isPicked || matchMedia('(prefers-reduced-motion)').matches) return setSlide(undefined);
    const back = stepBetween(explained.symmetry, before?.symmetry);
    const start = performance.now();
    let frame = 0;
    const draw = (): void => {
      const time = (performance.now() - start) / SLIDE_MILLISECONDS;
      setSlide(time < 1 ? { back, share: time * time * (3 - 2 * time) } : undefined);
      if (time < 1) frame = requestAnimationFrame(draw);
    };
    draw();
    return () => cancelAnimationFrame(frame);
  }, [explained?.symmetry, explained?.opening]);
  return slide;
}

/** The graph or the complex of a squarefree ideal. */
export function DiagramPicture({ picture }: { picture: 'graph' | 'complex' }): JSX.Element {
  const shown = useShown();
  const { unicode, selected, pick, update } = shown;
  const { ring } = unicode;
  const { value, problem, idealId } = useJob('diagram', { picture });
  const diagram = value?.diagram;
  const slide = useSlide(shown);
  const sliding = (own: Diagram, spots: readonly Spot[]): readonly Spot[] =>
    !slide || isCutOpen(own)
      ? spots
      : spots.map(([x, y], node) => {
          const [x0, y0] = spots[own.variables.indexOf(slide.back[own.variables[node]])];
          return [x0 + slide.share * (x - x0), y0 + slide.share * (y - y0)];
        });
  const toggle = (node: number): void => {
    const [k, b] = [diagram!.variables[node], selected ?? ring.variables.map(() => 0)];
    const toggled = withExponent(b, k, b[k] > 0 ? 0 : 1);
    pick({ component: undefined });
    update({ selected: toggled.some(Boolean) ? toggled : undefined });
  };
  return (
    <Draggable
      {...{ diagram, problem, idealId }}
      title={`The ${picture}`}
      legend={value && legendOf(value, shown)}
      viewOf={(own, size) => viewOfDiagram(ring, own, size)}
      draw={(own, view, spots) => diagramDrawing(ring, own, view, lightOf(shown), sliding(own, spots))}
      click={toggle}
    />
  );
}
