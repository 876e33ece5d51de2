/** The interactive page: a second host of the panel and of the server, beside VS Code. */
import { render } from 'preact';
import type { Settings } from '../../server/protocol';
import { type Example, withExamples } from '../../src-core/render/formats/interactive-page';
import { Address, hasBeenRewritten } from './address';
import { Bar, type Message, MessageLine } from './bar';
import { EXAMPLES, HTML, PARTS } from './carried';
import { Desk, type Shell } from './desk';
import { download } from './dom';
import { exampleOf } from './fragment';
import { Link } from './link';
import '../webview/styles/theme.css';
import '../webview/styles/controls.css';
import './styles/colours.css';
import './styles/shell.css';
import './styles/editor.css';

const DARK = matchMedia('(prefers-color-scheme: dark)');

const REWRITTEN = `This page’s file has changed, and you see the text that you had before. ${EXAMPLES.length > 1 ? 'Examples' : 'Reset'} opens the file’s own.`;

class Page implements Shell {
  private readonly places = { text: document.getElementById('text')!, panel: document.getElementById('panel')! };
  private readonly address = new Address((message) => this.say(message));
  private readonly link: Link;
  private chosen: Settings = { orientation: 'increasing', budget: 1, degreeHints: 'never' };
  private desk?: Desk;
  private message?: Message;
  /** Whether the address is a link that could not be read. It is left as it came until the text is edited. */
  private unread = false;

  constructor() {
    this.link = new Link(PARTS.server, this.settings(), (cause) =>
      this.say(`Sylvan has stopped: ${cause}. Reload the page.`),
    );
    DARK.addEventListener('change', () => this.configure({}));
    window.addEventListener('popstate', () => void this.openAddress());
    window.addEventListener('keydown', this.keyPressed);
  }

  readonly settings = (): Settings => ({ ...this.chosen, theme: DARK.matches ? 'dark' : 'light' });

  readonly keyPressed = (event: KeyboardEvent): void => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    this.savePage();
  };

  async openAddress(): Promise<void> {
    const found = await this.address.read();
    this.unread = typeof found === 'string';
    const words = typeof found === 'string' ? found : hasBeenRewritten(EXAMPLES) && found && REWRITTEN;
    this.message = words ? { words } : undefined;
    // The page's own example could be taken for the one that was sent.
    this.open(typeof found === 'string' ? { name: 'example', text: '' } : (found ?? EXAMPLES[0]));
  }

  changed(isEdit: boolean): void {
    if (isEdit) this.unread = false;
    // A page that is only looked at keeps its plain address.
    if (this.desk && !this.unread && (isEdit || navigator.userActivation.hasBeenActive))
      this.address.keep(this.desk.example);
  }

  say(words: string, more?: Omit<Message, 'words'>): void {
    this.message = { words, ...more };
    this.draw();
  }

  /** Safari lets a page copy only during the click, so a text that is still being made goes as a promise. */
  async copy(text: string | Promise<string>, confirmation?: string): Promise<boolean> {
    const blob = Promise.resolve(text).then((made) => new Blob([made], { type: 'text/plain' }));
    const write = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    const [made, written] = await Promise.allSettled([blob, write()]);
    if (made.status === 'rejected') this.say((made.reason as Error).message);
    else if (written.status === 'rejected')
      this.say('The browser did not let the page copy this. Copy it from here:', { toCopy: await text });
    else if (confirmation) this.say(confirmation, { brief: true });
    return written.status === 'fulfilled';
  }

  savePage(): void {
    const { example } = this.desk!;
    try {
      download(`${example.name}.html`, withExamples(HTML, [example]));
    } catch (error) {
      this.say((error as Error).message);
    }
  }

  openSettings(): void {
    const budget = document.getElementById('budget')!;
    budget.closest('details')!.open = true;
    budget.focus();
  }

  private copyLink(): Promise<boolean> {
    const reach =
      location.protocol === 'file:'
        ? ' It opens this file on this computer. For someone else, use Save and send the file.'
        : '';
    return this.copy(this.address.link(this.desk!.example), `The link is copied.${reach}`);
  }

  private open(example: Example): void {
    this.desk?.close();
    this.desk = undefined;
    this.configure({ orientation: example.orientation ?? 'increasing' });
    document.title = `${example.name} · Sylvan`;
    this.desk = new Desk(this.places, example, this.link, this);
    this.draw();
  }

  private configure(change: Partial<Settings>): void {
    this.chosen = { ...this.chosen, ...change };
    document.body.classList.toggle('vscode-dark', DARK.matches);
    this.link.configure(this.settings());
    this.desk?.followSettings();
    this.changed(false);
    this.draw();
  }

  private draw(): void {
    const { message, places } = this;
    const close = (): void => {
      this.message = undefined;
      this.draw();
    };
    render(
      <>
        <Bar
          link={this.link}
          settings={this.chosen}
          configure={(change) => this.configure(change)}
          open={(example) => {
            this.address.leave();
            this.message = undefined;
            this.open(example);
            this.changed(true);
          }}
          opened={this.desk}
          name={this.desk?.name ?? ''}
          rename={(name) => {
            this.desk!.rename(exampleOf({ text: '', name })!.name);
            document.title = `${this.desk!.name} · Sylvan`;
            this.changed(true);
          }}
          showsText={!places.text.hidden}
          toggleText={() => {
            places.text.hidden = !places.text.hidden;
            this.draw();
          }}
          copyLink={() => void this.copyLink()}
          savePage={() => this.savePage()}
          saveText={() => download(`${this.desk!.name}.ideal`, this.desk!.example.text)}
        />
        {message && <MessageLine message={message} close={close} />}
      </>,
      document.getElementById('top')!,
    );
  }
}

void new Page().openAddress();
