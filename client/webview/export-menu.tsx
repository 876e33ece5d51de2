import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Exported } from '../../src-core/render/export';
import { Menu } from './controls';
import { ask, tell } from './host';
import { useShown } from './session';
import { graphsOf, orderOf } from './staircase/options';

const EXPORTS: readonly (readonly [what: Exported, title: string, file: string])[] = [
  ['betti latex', 'Betti table as LaTeX', 'betti.tex'],
  ['matrices latex', 'Sylvan matrices as LaTeX', 'matrices.tex'],
  ['resolve latex', 'Matrices over the ring as LaTeX', 'resolution.tex'],
  ['resolve macaulay2', 'Resolution for Macaulay2', 'resolution.m2'],
  ['draw tikz', 'Staircase as TikZ', 'staircase.tex'],
  ['draw svg', 'Staircase as SVG', 'staircase.svg'],
];

/** Exports are of what the panel shows: its kind, its table, and its picture's axes and layers. */
export function ExportMenu(): JSX.Element {
  const shown = useShown();
  const { subject, overview, state, orientation } = shown;
  const [status, setStatus] = useState('');
  const run = ([what, title, file]: (typeof EXPORTS)[number], copy: boolean): void => {
    const picture = { order: orderOf(shown), labels: state.layers.includes('labels'), graphs: graphsOf(shown) };
    setStatus('Working…');
    ask(
      { subject, job: 'export', params: { what, kind: state.kind, orientation, subject: state.table, ...picture } },
      ({ value, problem }) => {
        setStatus(problem?.message ?? (copy ? `Copied: ${title}.` : ''));
        if (!problem)
          tell(
            copy
              ? { type: 'copy', text: value }
              : { type: 'save', text: value, fileName: `${overview.ideal.name}-${file}` },
          );
      },
    );
  };
  return (
    <Menu label="Export">
      {EXPORTS.filter(([what]) => overview.hasStaircase || !what.startsWith('draw')).map((item) => (
        <div class="export" key={item[0]}>
          <span>{item[1]}</span>
          <button aria-label={`Copy ${item[1]}`} onClick={() => run(item, true)}>
            Copy
          </button>
          <button aria-label={`Save ${item[1]}`} onClick={() => run(item, false)}>
            Save…
          </button>
        </div>
      ))}
      <p role="status">{status}</p>
    </Menu>
  );
}
