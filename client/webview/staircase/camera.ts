import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, type ZoomTransform } from 'd3-zoom';
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { inView, type Spot, type View } from '../../../src-core/render/pictures/drawing';
import type { Scene } from '../../../src-core/render/pictures/staircase/scene';
import { fitted } from '../../../src-core/render/pictures/staircase/view';
import { useSize } from '../size';

/** A large scene is redrawn when a gesture has rested for this many milliseconds. Until then its image is moved. */
const REST = 140;

export interface Camera {
  readonly view: View;
  zoomBy(factor: number): void;
  panBy(across: number, down: number): void;
  fit(): void;
  /** Brings a spot of the scene into the frame, if it is outside. At rest the whole scene is in it. */
  reach(spot: Spot): void;
}

/** Pan and zoom of `frame`, whose first child is the picture. At rest the scene just fits it. */
export function useCamera(frame: RefObject<HTMLDivElement>, scene: Scene, large: boolean): Camera {
  const [width, height] = useSize(frame);
  const [drawn, setDrawn] = useState(zoomIdentity);
  const latest = useRef({ drawn, large });
  latest.current = { drawn, large };
  const behaviour = useMemo(() => {
    const made = zoom<HTMLDivElement, unknown>().scaleExtent([0.3, 5000]).clickDistance(4);
    const usual = made.filter();
    // Until the picture is enlarged there is nothing to pan to, and one finger scrolls the page.
    return made.filter(function (event: Partial<TouchEvent>, datum) {
      return !(event.touches?.length === 1 && latest.current.drawn.k <= 1) && usual.call(this, event, datum);
    });
  }, []);
  const picture = (): SVGElement => frame.current!.firstElementChild as SVGElement;

  useEffect(() => {
    let timer: number | undefined;
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) => {
      const { drawn: old, large: deferred } = latest.current;
      if (!deferred) return setDrawn(transform);
      const k = transform.k / old.k;
      picture().style.transform = `translate(${transform.x - k * old.x}px, ${transform.y - k * old.y}px) scale(${k})`;
      clearTimeout(timer);
      timer = window.setTimeout(() => setDrawn(transform), REST);
    });
    select(frame.current!).call(behaviour).on('dblclick.zoom', null);
    return () => clearTimeout(timer);
  }, []);
  useLayoutEffect(() => void (picture().style.transform = ''), [drawn]);

  const view = useMemo(() => viewOf(scene, width, height, drawn), [scene, width, height, drawn]);
  const panBy = (across: number, down: number): void =>
    behaviour.translateBy(select(frame.current!), across / drawn.k, down / drawn.k);
  return {
    view,
    panBy,
    zoomBy: (factor) => behaviour.scaleBy(select(frame.current!), factor),
    fit: () => behaviour.transform(select(frame.current!), zoomIdentity),
    reach(spot) {
      const [x, y] = inView(view, spot);
      const isAtRest = drawn.k === 1 && drawn.x === 0 && drawn.y === 0;
      if (!isAtRest && (x < 0 || y < 0 || x > width || y > height)) panBy(width / 2 - x, height / 2 - y);
    },
  };
}

function viewOf(scene: Scene, width: number, height: number, transform: ZoomTransform): View {
  const { scale, origin } = fitted(scene, width, height);
  return { scale: scale * transform.k, origin: transform.apply([origin[0], origin[1]]), width, height };
}
