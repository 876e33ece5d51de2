import type {
  Deed,
  FromPage,
  JobName,
  JobResult,
  Outcome,
  Question,
  Rows,
  RowsQuestion,
  ToPage,
} from '../../server/protocol';
import { restored, type SavedState } from './state';

/** What a host gives the page. VS Code set the shape and the name, and the interactive page gives the same. */
export interface HostApi {
  postMessage(message: FromPage): void;
  getState(): unknown;
  setState(state: SavedState): void;
}

declare function acquireVsCodeApi(): HostApi;

const api = acquireVsCodeApi();
const waiting = new Map<number, (outcome: Outcome<unknown>) => void>();
// A page that is loaded again must not take the answers that were meant for the one before it.
let lastId = Date.now();

export const initialState = restored(api.getState());

export function save(state: SavedState): void {
  api.setState(state);
}

export function tell(message: FromPage): void {
  api.postMessage(message);
}

/** Has the host do something, and fails with the cause if it was not done. */
export function perform(deed: Deed): Promise<void> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, ({ problem }) => (problem ? reject(new Error(problem.message)) : resolve()));
    tell({ ...deed, id: lastId });
  });
}

/** Has the host save the text with the panel as it now stands. */
export function exportPage(): void {
  tell({ type: 'exportPage', state: restored(api.getState()) });
}

export function listen(listener: (message: ToPage) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
    if (data.type !== 'answer') return listener(data);
    const answered = waiting.get(data.id);
    waiting.delete(data.id);
    answered?.(data.outcome);
  });
}

/** Asks the server, and returns the function that withdraws the question. */
export function ask<N extends JobName>(
  question: Question<N>,
  answered: (outcome: Outcome<JobResult<N>>) => void,
): () => void;
export function ask(question: RowsQuestion, answered: (outcome: Outcome<Rows>) => void): () => void;
export function ask(question: Question | RowsQuestion, answered: (outcome: Outcome<never>) => void): () => void {
  const id = ++lastId;
  waiting.set(id, answered as (outcome: Outcome<unknown>) => void);
  tell({ type: 'ask', id, question });
  return () => void (waiting.delete(id) && tell({ type: 'forget', id }));
}
