import 'katex/dist/katex.css';
import { render } from 'preact';
import { App } from './app';
import { tell } from './host';
import './styles/theme.css';
import './styles/controls.css';
import './styles/page.css';
import './styles/panes.css';
import './styles/pictures.css';
import './styles/matrices.css';
import './styles/explanation.css';
import './styles/glossary.css';
import './styles/hedges.css';
import './styles/table.css';
import './styles/symmetry.css';

const report = (error: unknown): void =>
  tell({ type: 'fault', stack: (error as Error | undefined)?.stack ?? String(error) });
window.addEventListener('error', ({ error }) => error && report(error));
window.addEventListener('unhandledrejection', ({ reason }) => report(reason));

render(<App />, document.getElementById('page')!);
