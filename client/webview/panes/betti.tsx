import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { sameDegree } from '../../../src-core/ideal/degree';
import type { BettiCell, BettiView } from '../../../src-core/render/views/betti-view';
import { type Check, notChecked } from '../../../src-core/render/words/phrases';
import { plural, UNICODE } from '../../../src-core/render/words/spelling';
import { classes } from '../classes';
import { Waiting } from '../controls';
import { useJob, useShown } from '../session';
import { GroupFacts, PrimeFacts } from '../symmetry/facts';
import { inOrbits, Orbits, useFolds } from '../symmetry/orbits';
import { breakable, Tex } from '../tex';
import { BettiTable } from './betti-table';

const DEGREES_AT_A_TIME = 120;

function Remark({ check }: { check: Check }): JSX.Element | null {
  const { value, problem, pending } = useJob('remark', { check });
  const text = problem ? notChecked(check, problem.message) : value;
  return text ? <p class={classes({ remark: true, pending })}>{text}</p> : null;
}

function Facts({ facts, linear, tables }: BettiView): JSX.Element {
  const { overview, state, update } = useShown();
  const [first, second] = facts[state.table];
  const { length } = tables.I.totals;
  return (
    <div class="facts">
      {length === 0 && <p>This is the zero ideal, so its resolution is empty.</p>}
      <p>
        {first} {second}{' '}
        {linear !== undefined &&
          `The resolution of ${UNICODE.name(overview.ideal.name)} is ${linear ? '' : 'not '}linear.`}
      </p>
      {length > 1 && <Remark check="characteristic" />}
      {second && (
        <button aria-expanded={state.moreFacts === true} onClick={() => update({ moreFacts: !state.moreFacts })}>
          {state.moreFacts ? 'Fewer facts' : 'More facts'}
        </button>
      )}
    </div>
  );
}

function Series({ parts: [top, bottom] }: { parts: readonly [string, string] }): JSX.Element {
  return (
    <p class="series">
      The Hilbert series of S/{UNICODE.name(useShown().overview.ideal.name)} is{' '}
      <Tex>{bottom === '1' ? top : `(${top}) \\mathbin{/} ${bottom === '1 - t' ? `(${bottom})` : bottom}`}</Tex>.
    </p>
  );
}

function WithoutBetti(): JSX.Element {
  const { value, problem } = useJob('withoutBetti', null);
  if (!value || problem) return <Waiting problem={problem} />;
  return (
    <div class="facts">
      <p>{value.words.join(' ')}</p>
      {value.hilbertSeries && <Series parts={value.hilbertSeries} />}
    </div>
  );
}

function MoreFacts({ facts, hilbertSeries, tables }: BettiView): JSX.Element | null {
  const { state } = useShown();
  if (!hilbertSeries) return null;
  const { length } = tables.I.totals;
  return (
    <div class="facts more">
      <Series parts={hilbertSeries} />
      <p>{facts[state.table].slice(2).join(' ')}</p>
      {length > 1 && <Remark check="genericity" />}
      {length > 1 && <PrimeFacts />}
      {length > 0 && <GroupFacts />}
    </div>
  );
}

/** The multidegrees of one number of the table. */
function Cell({ cell }: { cell: BettiCell }): JSX.Element {
  const { tex, unicode, state, selected, update } = useShown();
  const folds = useFolds(JSON.stringify(cell), DEGREES_AT_A_TIME);
  const { value, problem } = useJob('cell', { ...cell, ...folds.folding });
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.scrollIntoView({ block: 'nearest' }), [value === undefined]);
  if (!value || problem) return <Waiting problem={problem} />;
  const index = [cell.i + (state.table === 'I' ? 0 : 1), cell.total ?? []].flat().join(',');
  return (
    <div class="cell">
      <h2 ref={heading}>
        <span>
          <Tex>{`\\beta_{${index}} = ${value.rank}`}</Tex>
          {cell.i === 0 && (value.count === 1 ? ' generator' : ' generators')}
          {inOrbits(value) || (cell.i > 0 && `, in ${plural(value.count, 'multidegree')}`)}
        </span>
        <button onClick={() => update({ cell: undefined })}>Close</button>
      </h2>
      <Orbits
        view={value}
        folds={folds}
        chip={({ degree, rank }, place) => (
          <button
            key={place}
            aria-pressed={selected !== undefined && sameDegree(degree, selected)}
            onClick={() => update({ selected: degree, tab: 'degree' })}
          >
            <Tex spoken={unicode.degree(degree)}>
              {breakable(cell.i === 0 ? tex.monomial(degree) : tex.degree(degree))}
            </Tex>
            {rank > 1 && <small> ×{rank}</small>}
          </button>
        )}
      />
    </div>
  );
}

/** The Betti table, unless it is the picture, with the facts beside it, or in their place the cell that is picked. */
export function BettiPane(): JSX.Element {
  const { picture, state } = useShown();
  const { value, problem, pending } = useJob('betti', null);
  if (!value || problem)
    return (
      <>
        {problem?.reason === 'work' && <WithoutBetti />}
        {picture !== 'table' && <Waiting problem={problem} />}
      </>
    );
  return (
    <div class={classes({ columns: true, pending })}>
      {picture !== 'table' && <BettiTable tables={value.tables} />}
      {state.cell ? <Cell key={JSON.stringify(state.cell)} cell={state.cell} /> : <Facts {...value} />}
      {!state.cell && state.moreFacts && <MoreFacts {...value} />}
    </div>
  );
}
