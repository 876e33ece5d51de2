import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { neighboursInGraph6 } from '../../../src-core/ideal/graph6';
import { Budget } from '../../../src-core/limits';
import { memo } from '../../../src-core/memo';
import { layout } from '../../../src-core/render/pictures/diagram/layout';
import { inView } from '../../../src-core/render/pictures/drawing';
import { boxAround, viewOfBox } from '../../../src-core/render/pictures/geometry';
import type { Sketch } from '../../../src-core/render/views/orbits-view';

const [WIDTH, HEIGHT] = [56, 40];

/** The path of the edges, and then that of each vertex, for each graph that has been in view. */
const drawn = new Map<string, string[]>();

function pathsOf(graph6: string): string[] {
  const graph = neighboursInGraph6(graph6);
  const edges = graph.flatMap((own, v) => own.flatMap((u) => (u < v ? [[u, v]] : [])));
  const spots = layout(graph.length, edges, new Budget(Infinity));
  const view = viewOfBox(boxAround(spots), [WIDTH, HEIGHT], 4, 22, false);
  const at = spots.map((spot) =>
    inView(view, spot)
      .map((x) => x.toFixed(1))
      .join(' '),
  );
  return [edges.map(([s, t]) => `M${at[s]}L${at[t]}`).join(''), ...at.map((spot) => `M${spot}h0`)];
}

/** A small graph, laid out as its large picture is. That takes some milliseconds, so it waits until it is in view. */
export function Thumbnail({ graph6, marked }: Sketch): JSX.Element {
  const element = useRef<SVGSVGElement>(null);
  const [, setPaths] = useState<string[] | undefined>(undefined);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const observer = new IntersectionObserver((entries) => {
      clearTimeout(timer);
      if (entries.at(-1)!.isIntersecting)
        timer = setTimeout(() => setPaths(memo(drawn, graph6, () => pathsOf(graph6))));
    });
    if (!drawn.has(graph6)) observer.observe(element.current!);
    return () => {
      clearTimeout(timer);
      observer.disconnect();
    };
  }, [graph6]);
  const [edges, ...vertices] = drawn.get(graph6) ?? [];
  return (
    <svg ref={element} class="thumbnail" width={WIDTH} height={HEIGHT} role="img" aria-label={`The graph ${graph6}`}>
      <path d={edges} />
      <path class="vertices" d={vertices.join('')} />
      {marked && <path class="marked" d={marked.map((v) => vertices[v]).join('')} />}
    </svg>
  );
}
