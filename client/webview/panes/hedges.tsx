import type { JSX } from 'preact';
import { Waiting } from '../controls';
import { Glossed } from '../glossary/terms';
import { changeHedges, randomSeed } from '../hedges/change';
import { CommunityEditor } from '../hedges/community';
import { Gallery } from '../hedges/gallery';
import { useJob, useShown } from '../session';

/** The hedges of the noncanonical resolution: what is wrong with their lines, the selected community, and all the graphs. */
export function HedgesPane(): JSX.Element {
  const shown = useShown();
  const { selected, picture, overview } = shown;
  const { value: faults = [], problem } = useJob('hedgeCheck', { check: 'faults' });
  const hasGraph = picture === 'staircase';
  const messages = faults.slice(0, 3).map(({ message }) => message);
  return (
    <>
      {problem && <Waiting problem={problem} />}
      {messages.map((message) => (
        <div key={message} class="notice" role="status">
          {message}
        </div>
      ))}
      <div class="options lead">
        <span class="hint">
          <Glossed>Hedges shape the noncanonical resolution.</Glossed> Each change is an edit of the text.
          {!selected && !hasGraph && ' Select a degree to choose its faces.'}
        </span>
        {hasGraph && (
          <button onClick={() => changeHedges(shown, { kind: 'shuffle', seed: randomSeed() })}>Shuffle</button>
        )}
        <button
          disabled={!overview.ideal.hedges}
          title="Remove all lines about hedges"
          onClick={() => changeHedges(shown, { kind: 'lines', lines: [] })}
        >
          Reset
        </button>
      </div>
      {hasGraph && <Gallery />}
      {selected && <CommunityEditor degree={selected} />}
    </>
  );
}
