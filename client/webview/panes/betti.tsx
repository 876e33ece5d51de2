import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { sameDegree } from '../../../src-core/ideal/degree';
import type { BettiCell, BettiView } from '../../../src-core/render/views/betti-view';
import { type Check, notChecked } from '../../../src-core/render/words/phrases';
import { plural, UNICODE } from '../../../src-core/render/words/spelling';
import { classes } from '../classes';
import { More, Waiting } from '../controls';
import { useJob, useShown } from '../session';
import { breakable, Tex } from '../tex';
import { BettiTable } from './betti-table';

const DEGREES_AT_A_TIME = 120;

function Remark({ check }: { check: Check }): JSX.Element | null {
  const { value, problem, pending } = useJob('remark', { check });
  const text = problem ? notChecked(check, problem.message) : value;
  return text ? <p class={classes({ remark: true, pending })}>{text}</p> : null;
}

function Facts({ facts, hilbertSeries, linear, tables }: BettiView): JSX.Element {
  const [open, setOpen] = useState(false);
  const { overview, state } = useShown();
  const [first, second, ...rest] = facts[state.table];
  const { length } = tables.I.totals;
  const [top, bottom] = hilbertSeries ?? [];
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
        <button aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'Fewer facts' : 'More facts'}
        </button>
      )}
      {open && top && (
        <>
          <p class="series">
            The Hilbert series of S/{UNICODE.name(overview.ideal.name)} is{' '}
            <Tex>{bottom === '1' ? top : `(${top}) \\mathbin{/} ${bottom === '1 - t' ? `(${bottom})` : bottom}`}</Tex>.
          </p>
          <p>{rest.join(' ')}</p>
          {length > 1 && <Remark check="genericity" />}
        </>
      )}
    </div>
  );
}

/** The multidegrees of one number of the table. */
function Cell({ cell }: { cell: BettiCell }): JSX.Element {
  const { tex, unicode, state, selected, update } = useShown();
  const [most, setMost] = useState(DEGREES_AT_A_TIME);
  const { value, problem } = useJob('cell', { ...cell, most });
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.scrollIntoView({ block: 'nearest' }), [value === undefined]);
  if (!value || problem) return <Waiting problem={problem} />;
  const index = [cell.i + (state.table === 'I' ? 0 : 1), cell.total ?? []].flat().join(',');
  return (
    <div class="cell">
      <h2 ref={heading}>
        <span>
          <Tex>{`\\beta_{${index}} = ${value.rank}`}</Tex>
          {cell.i === 0
            ? value.count === 1
              ? ' generator'
              : ' generators'
            : `, in ${plural(value.count, 'multidegree')}`}
        </span>
        <button onClick={() => update({ cell: undefined })}>Close</button>
      </h2>
      <div class="chips">
        {value.degrees.map(({ degree, rank }, place) => (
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
        ))}
        <More left={value.count - value.degrees.length} show={() => setMost(2 * most)} />
      </div>
    </div>
  );
}

/** The Betti table, unless it is the picture, with the facts beside it, or in their place the cell that is picked. */
export function BettiPane(): JSX.Element {
  const { picture, state } = useShown();
  const { value, problem, pending } = useJob('betti', null);
  if (!value || problem) return picture === 'table' ? <></> : <Waiting problem={problem} />;
  return (
    <div class={classes({ columns: true, pending })}>
      {picture !== 'table' && <BettiTable tables={value.tables} />}
      {state.cell ? <Cell key={JSON.stringify(state.cell)} cell={state.cell} /> : <Facts {...value} />}
    </div>
  );
}
