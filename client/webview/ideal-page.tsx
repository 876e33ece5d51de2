import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Intent } from '../../server/protocol';
import type { BettiTable } from '../../src-core/render/words/betti-table';
import { Divider } from './divider';
import { Explanation } from './explanation/explanation';
import { Definitions } from './glossary/definitions';
import { Header } from './header';
import { tell } from './host';
import { BettiPane } from './panes/betti';
import { DecompositionPane } from './panes/decomposition';
import { DegreePane } from './panes/degree';
import { HedgesPane } from './panes/hedges';
import { ResolutionPane } from './panes/resolution';
import { Tabs } from './panes/tabs';
import { Figure } from './pictures/figure';
import { type Shown, useJob, useShown } from './session';
import type { Trace } from './staircase/trace';
import type { Tab } from './state';

interface Props {
  readonly trouble: string | undefined;
  /** Whether a newer ideal is being computed. */
  readonly outdated: boolean;
  readonly intent: Intent | undefined;
}

/** The picture's percentage of the page. It gives way to a pane that has much to show, as it has in many variables. */
function shareFor({ explained, state, picture }: Shown, intent: Intent | undefined): number {
  if (!explained && state.tab === 'hedges' && picture === 'staircase') return 56;
  if (!explained && state.tab !== 'betti' && picture === 'lattice') return 54;
  if (explained || state.tab !== 'betti' || (state.moreFacts && !state.cell))
    return picture === 'staircase' && !explained ? 46 : 40;
  return intent?.show === 'picture' ? 74 : picture === 'table' ? 55 : 65;
}

/** About the pixels that the tabs, a Betti table and the main facts take. The facts go under a wide table. */
function heightFor({ totals, rows }: BettiTable): number {
  const isWide =
    totals.reduce((sum, total) => sum + 12 + 9 * Math.max(2, String(total).length), 300) > window.innerWidth;
  return isWide ? 150 + 22 * (rows.length + 2) : Math.max(190, 50 + 22 * Math.min(10, rows.length + 2));
}

const PANES: Readonly<Record<Tab, () => JSX.Element>> = {
  betti: BettiPane,
  degree: DegreePane,
  resolution: ResolutionPane,
  decomposition: DecompositionPane,
  hedges: HedgesPane,
};

/** Edits made in the picture are edits of the text, so that is where they are undone. */
function undoInText(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, shiftKey, target } = event;
  // VS Code would give its menu bar the focus after Alt and a click, since it hears only of the Alt.
  if (key === 'Alt' && document.querySelector('.frame:hover')) event.stopPropagation();
  if (key.toLowerCase() !== 'z' || !(ctrlKey || metaKey) || shiftKey || target instanceof HTMLInputElement) return;
  event.preventDefault();
  event.stopPropagation();
  tell({ type: 'undo' });
}

/** The title, the picture, and one pane at a time. An explanation lies over the pane that it came from. */
export function IdealPage({ trouble, outdated, intent }: Props): JSX.Element {
  const shown = useShown();
  const { explained, state, update } = shown;
  const [trace, setTrace] = useState<Trace | undefined>(undefined);
  const [dragged, setDragged] = useState<number | undefined>(undefined);
  useEffect(() => setDragged(undefined), [intent]);
  useEffect(() => {
    // A button that is gone after its click leaves the focus on no element.
    document.addEventListener('keydown', undoInText);
    return () => document.removeEventListener('keydown', undoInText);
  }, []);
  const share = dragged ?? shareFor(shown, intent);
  const table = useJob('betti', state.tab === 'betti' && shown.picture !== 'table' ? null : undefined).value?.tables[
    state.table
  ];
  const needed = table && dragged === undefined ? heightFor(table) : 0;
  const Pane = PANES[state.tab];
  return (
    <div class={outdated ? 'ideal outdated' : 'ideal'}>
      <Header />
      {trouble && (
        <div class="notice trouble" role="status">
          <span>
            <b>This is the last good picture.</b> {trouble}
          </span>
        </div>
      )}
      <main style={{ '--share': `${share}%`, '--needed': `${needed}px` }}>
        <Figure trace={explained && trace} />
        <Divider share={share} setShare={setDragged} />
        <div class="details">
          <Tabs />
          <section
            key={state.tab}
            class={`pane ${state.tab}`}
            role="tabpanel"
            aria-labelledby={`tab-${state.tab}`}
            tabIndex={0}
            inert={explained !== undefined}
            onKeyDown={({ key }) => key === 'Escape' && update({ tab: 'betti' })}
          >
            <Pane />
          </section>
          {explained && <Explanation explained={explained} onTrace={setTrace} />}
        </div>
      </main>
      <Definitions />
    </div>
  );
}
