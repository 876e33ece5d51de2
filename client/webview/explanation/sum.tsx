import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { EntryPlace, PathPlace } from '../../../server/protocol';
import { entryOf } from '../../../src-core/kinds';
import type { EntryView } from '../../../src-core/render/views/explanation/views';
import { partAt } from '../../../src-core/search';
import type { Path } from '../../../src-core/sylvan/paths';
import { ARROWS } from '../arrows';
import { More, Notice } from '../controls';
import { Defined, DefinedTex, Glossed } from '../glossary/terms';
import { tell } from '../host';
import { useJob, useShown } from '../session';
import type { Trace } from '../staircase/trace';
import { countText, numberTex, Tex } from '../tex';
import { Fences, Hedgerows } from './fences';
import { GridCount } from './grid';
import { PathDetails } from './path';
import { Tally } from './tally';

interface Props {
  readonly place: EntryPlace;
  /** The block, to stand beside the sum. */
  readonly children: ComponentChildren;
  onTrace(trace: Trace | undefined): void;
}

const FIRST_GROUPS = 4;

function paths(count: string): string {
  return `${countText(count)} ${count === '1' ? 'path' : 'paths'}`;
}

function Groups({
  sum,
  current,
  choose,
}: {
  sum: EntryView;
  current: number;
  choose(group: number): void;
}): JSX.Element {
  const [all, setAll] = useState(false);
  const listed = all || sum.groups.length <= FIRST_GROUPS + 1 ? sum.groups.length : Math.max(FIRST_GROUPS, current + 1);
  return (
    <div class="groups">
      {sum.groups.slice(0, listed).map(({ count, weight, sum: share }, group) => (
        <button key={group} aria-pressed={group === current} onClick={() => choose(group)}>
          <span>
            {paths(count)} of{' '}
            <Defined name="weight" repeated>
              weight
            </Defined>{' '}
            <Tex>{numberTex(weight)}</Tex>
          </span>
          <Tex>{numberTex(share)}</Tex>
        </button>
      ))}
      <More left={sum.groups.length - listed} show={() => setAll(true)} />
      {sum.rest && listed === sum.groups.length && (
        <p>
          <span>{paths(sum.rest.count)} more</span>
          <Tex>{numberTex(sum.rest.sum)}</Tex>
        </p>
      )}
    </div>
  );
}

/** A canonical entry of F_0 ← F_1 is a chance. */
function isChance({ kind, row }: EntryPlace): boolean {
  return entryOf(kind).hedges === 'all' && row.length === 0;
}

/** What the entry means, in one plain sentence. */
function Meaning({ place, sum: { row, column, value } }: { place: EntryPlace; sum: EntryView }): JSX.Element {
  const { tex } = useShown();
  const [to, from, number] = [tex.degree(place.to), tex.degree(place.from), numberTex(value)];
  return (
    <p class="meaning">
      <Glossed>
        {isChance(place)
          ? `A random walk down from $${from}$, set off from the vertex $${column}$, ends at the generator $${to}$ with chance $${number}$.`
          : `Carry the face $${column}$ down from $${from}$ to $${to}$ along every path, and $${number}$ times the face $${row}$ arrives.`}
      </Glossed>
    </p>
  );
}

/** An entry as a sum over lattice paths, and the path that is being looked at. */
export function Sum({ place, children, onTrace }: Props): JSX.Element {
  const shown = useShown();
  const { value: sum, problem } = useJob('sum', place);
  const [position, setPosition] = useState(0n);
  const [drawn, setDrawn] = useState<Path | undefined>(undefined);
  const groups = sum?.groups ?? [];
  const before = (group: number): bigint =>
    groups.slice(0, group).reduce((total, { count }) => total + BigInt(count), 0n);
  const listed = before(groups.length);
  const [group, index] = listed > 0n ? partAt([...groups.keys()], (at) => BigInt(groups[at].count), position) : [];
  const pathPlace: PathPlace | undefined = group === undefined ? undefined : { ...place, group, index: String(index) };
  const path = useJob('path', pathPlace);
  useEffect(() => {
    onTrace(sum && { path: drawn ?? path.value?.corners, shading: sum.shading });
    return () => onTrace(undefined);
  }, [sum, path.value, drawn]);
  useEffect(() => setDrawn(undefined), [position]);
  const step = (by: number): void => setPosition((position + BigInt(by) + listed) % listed);
  const stepper = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    const section = stepper.current?.closest('section');
    const onKeyDown = (event: KeyboardEvent): void => {
      const [across] = ARROWS[event.key] ?? [];
      if (!across || (event.target as Element).matches('select, input')) return;
      event.preventDefault();
      step(across);
    };
    section?.addEventListener('keydown', onKeyDown);
    return () => section?.removeEventListener('keydown', onKeyDown);
  }, [position, listed]);
  const reduced = entryOf(place.kind).hedges === 'all' && shown.tex.ring.characteristic > 0;

  return (
    <>
      {sum && <Meaning place={place} sum={sum} />}
      <div class="columns">
        {children}
        {problem && <Notice problem={problem} shown={shown} />}
        {sum && (
          <div class="sum">
            <p class="value">
              <DefinedTex name="matrix">{`D^{${shown.tex.degree(place.to)},\\,${shown.tex.degree(place.from)}}_{${sum.row},\\,${sum.column}} = ${numberTex(sum.value)}`}</DefinedTex>
              <span title={sum.pathCount.length > 18 ? sum.pathCount.slice(0, 2000) : undefined}>
                <Glossed>{` is the sum over ${countText(sum.pathCount)} lattice ${sum.pathCount === '1' ? 'path' : 'paths'}`}</Glossed>
                {reduced && `, over QQ and before it is reduced modulo ${shown.tex.ring.characteristic}`}.
              </span>
              {sum.value.length + sum.pathCount.length > 18 && (
                <button class="copy" onClick={() => tell({ type: 'copy', text: `${sum.value}\n${sum.pathCount}\n` })}>
                  Copy both in full
                </button>
              )}
            </p>
            <Groups sum={sum} current={group ?? -1} choose={(chosen) => setPosition(before(chosen))} />
          </div>
        )}
      </div>
      {sum && isChance(place) && <Tally place={place} value={sum.value} onPath={setDrawn} />}
      {pathPlace && (
        <>
          <h3 class="stepper" ref={stepper}>
            <span aria-live="polite">
              Path {countText(String(position + 1n))} of {countText(sum!.pathCount)}
            </span>
            <span class="choice" title="The left and right arrow keys step too">
              <button aria-label="Previous path" disabled={listed === 1n} onClick={() => step(-1)}>
                ‹
              </button>
              <button aria-label="Next path" disabled={listed === 1n} onClick={() => step(1)}>
                ›
              </button>
            </span>
          </h3>
          {path.problem && <Notice problem={path.problem} shown={shown} />}
          {path.value && <PathDetails path={path.value} place={pathPlace} row={sum!.row} />}
        </>
      )}
      {sum?.grid && <GridCount grid={sum.grid} sum={sum} place={place} choosing={path.value?.choosing} />}
      {pathPlace && path.value && (
        <>
          <Hedgerows place={pathPlace} />
          <Fences key={String(position)} place={pathPlace} />
        </>
      )}
    </>
  );
}
