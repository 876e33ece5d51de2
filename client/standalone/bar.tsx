import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Settings } from '../../server/protocol';
import type { Example } from '../../src-core/render/formats/interactive-page';
import { Menu } from '../webview/menu';
import { EXAMPLES } from './carried';
import type { Link } from './link';

/** What the page has to say. A text that the browser would not copy is shown, to be copied by hand. */
export interface Message {
  readonly words: string;
  readonly toCopy?: string;
  /** Whether it only confirms, and so goes by itself. */
  readonly brief?: boolean;
}

interface Props {
  readonly link: Link;
  readonly settings: Settings;
  configure(change: Partial<Settings>): void;
  open(example: Example): void;
  /** Changes whenever another example is opened. */
  readonly opened: unknown;
  readonly name: string;
  rename(name: string): void;
  toggleText(): void;
  readonly showsText: boolean;
  copyLink(): void;
  savePage(): void;
  saveText(): void;
}

/** The server's long work, whether it is for a lens, an operation or the panel. */
function Work({ link }: { link: Link }): JSX.Element | null {
  const [tasks, setTasks] = useState<Readonly<Record<string, string>>>({});
  useEffect(
    () =>
      link.listen('$/progress', ({ token, value: { kind, message } }) =>
        setTasks(({ [token]: before, ...others }) =>
          kind === 'end' ? others : { ...others, [token]: message ?? before },
        ),
      ).dispose,
    [],
  );
  const [token, task] = Object.entries(tasks)[0] ?? [];
  return task ? (
    <span class="work">
      <span>{task}</span>
      <button onClick={() => link.client.notification('window/workDoneProgress/cancel', { token })}>Cancel</button>
    </span>
  ) : null;
}

function Examples({ open }: Pick<Props, 'open'>): JSX.Element {
  if (EXAMPLES.length === 1)
    return (
      <button title="Open this file’s own example. The browser’s Back returns here" onClick={() => open(EXAMPLES[0])}>
        Reset
      </button>
    );
  return (
    <Menu label="Examples">
      {EXAMPLES.map((example, place) => (
        <button
          key={place}
          class="example"
          onClick={({ currentTarget }) => {
            currentTarget.closest('details')!.open = false;
            open(example);
          }}
        >
          {example.name}
        </button>
      ))}
    </Menu>
  );
}

function More({ settings, configure, opened, name, rename, saveText }: Props): JSX.Element {
  return (
    <Menu label="More">
      <label>
        Name <input defaultValue={name} key={opened} onInput={({ currentTarget }) => rename(currentTarget.value)} />
      </label>
      <label>
        <input
          type="checkbox"
          checked={settings.orientation === 'paper'}
          onChange={({ currentTarget }) => configure({ orientation: currentTarget.checked ? 'paper' : 'increasing' })}
        />{' '}
        Orient edges as the paper does: zy, yx, xz
      </label>
      <label>
        Multiply the limit on work (sylvan.budget) by{' '}
        <input
          id="budget"
          type="number"
          min={1}
          defaultValue={settings.budget}
          onChange={({ currentTarget: { valueAsNumber } }) => configure({ budget: Math.max(1, valueAsNumber || 1) })}
        />
      </label>
      <button onClick={saveText}>Save the text as an .ideal file</button>
      <p>Everything is computed in this browser, and nothing is sent anywhere.</p>
    </Menu>
  );
}

const TO_TYPE = [
  ['I = <x^2, x*y, y^3>', 'an ideal'],
  ['ring ZZ/2[a..f]', 'its ring, on a line above'],
  ['J = cycle(5)^2', 'a power of an edge ideal'],
  ['degree 21', 'the complex at x²y'],
  ['table path(n) for n in 3..8', 'a family'],
];

function Help(): JSX.Element {
  return (
    <Menu label="Help">
      <p>
        <b>Sylvan</b> computes the Betti numbers, a picture and a minimal free resolution of a monomial ideal, exactly
        and as you type. The text is yours to change.
      </p>
      <dl class="help">
        {TO_TYPE.map(([line, meaning]) => (
          <>
            <dt>
              <code>{line}</code>
            </dt>
            <dd>{meaning}</dd>
          </>
        ))}
      </dl>
      <p>
        The small links above a line, its <i>lenses</i>, open its results. Click an entry of a matrix to see why it has
        its value. Point at a monomial for its Koszul complex, and at an underlined mistake for its quick fix. Text from
        Macaulay2, Singular or LaTeX is converted as it is pasted.
      </p>
    </Menu>
  );
}

export function Bar(props: Props): JSX.Element {
  return (
    <nav class="bar" aria-label="The page">
      <b>Sylvan</b>
      <Examples open={props.open} />
      <button aria-pressed={props.showsText} title="Show or hide the text" onClick={props.toggleText}>
        Text
      </button>
      <span class="gap" />
      <Work link={props.link} />
      <button onClick={props.copyLink}>Copy link</button>
      <button title="Save this page, with the text as it is now, as one HTML file" onClick={props.savePage}>
        Save
      </button>
      <More {...props} />
      <Help />
    </nav>
  );
}

export function MessageLine({ message, close }: { message: Message; close(): void }): JSX.Element {
  const { words, toCopy, brief } = message;
  useEffect(() => {
    const timer = brief ? setTimeout(close, 6000) : undefined;
    return () => clearTimeout(timer);
  }, [message]);
  return (
    <div class={brief ? 'message brief' : 'message'} role="alert">
      <span>{words}</span>
      {toCopy && (
        <textarea
          readOnly
          aria-label="The text to copy"
          value={toCopy}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
      <button onClick={close}>Close</button>
    </div>
  );
}
