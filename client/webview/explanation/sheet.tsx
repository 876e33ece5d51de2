import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Problem } from '../../../server/protocol';
import { useShown } from '../session';
import type { Explained } from '../state';

interface Props {
  readonly explained: Explained;
  /** Why its entry could not be had. */
  readonly problem: Problem | undefined;
  readonly title: ComponentChildren;
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** What an explanation lies on. It takes the focus, and gives it back when it closes. */
export function Sheet({ explained, problem, title, tools, children }: Props): JSX.Element {
  const { explain, idealId } = useShown();
  const section = useRef<HTMLElement>(null);
  const opener = useRef<Element | null>(null);
  const opened = useRef(idealId);
  useLayoutEffect(() => {
    [opener.current, opened.current] = [document.activeElement, idealId];
    section.current!.scrollTop = 0;
    if (document.hasFocus()) section.current!.focus({ preventScroll: true });
  }, [explained.opening]);
  // An edit can take the matrix away, and its explanation goes with it.
  useEffect(() => void (problem?.reason === 'unsupported' && idealId !== opened.current && close()), [problem]);
  const close = (): void => {
    const back = opener.current;
    explain(undefined);
    // The pane takes the focus only once it is uncovered.
    if (document.hasFocus() && back instanceof HTMLElement)
      requestAnimationFrame(() => back.focus({ preventScroll: true }));
  };
  return (
    <section
      class="pane explanation"
      ref={section}
      tabIndex={0}
      aria-label="The explanation"
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <h2>
        <button onClick={close}>← Back</button>
        <span>{title}</span>
        {tools}
      </h2>
      {children}
    </section>
  );
}
