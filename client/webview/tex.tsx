import katex from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { memo } from '../../src-core/memo';
import { abbreviated } from '../../src-core/render/spelling';

const MOST_KEPT = 3000;
const typeset = new Map<string, Node>();

/** KaTeX builds elements, and `trust` is off, so no text becomes markup. */
function nodeOf(source: string): Node {
  if (typeset.size > MOST_KEPT) typeset.clear();
  return memo(typeset, source, () => {
    const holder = document.createElement('span');
    katex.render(source, holder, { throwOnError: false, strict: false, trust: false });
    return holder.firstChild!;
  }).cloneNode(true);
}

export function Tex({ children }: { children: string }): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => element.current!.replaceChildren(nodeOf(children)), [children]);
  return <span ref={element} />;
}

/** An exact string such as "-5/8", in TeX. */
export function numberTex(exact: string): string {
  const [, sign, top, bottom] = /^([-−]?)([^/]+)\/?(.*)$/.exec(abbreviated(exact))!;
  return ((sign ? '-' : '') + (bottom ? `\\tfrac{${top}}{${bottom}}` : top)).replaceAll('…', '\\ldots ');
}

/** A count in words' company: long ones are cut, with their length. */
export function countText(exact: string): string {
  return exact.length > 18 ? `${abbreviated(exact)} (${exact.length} digits)` : exact.replace(/\B(?=(\d{3})+$)/g, ',');
}
