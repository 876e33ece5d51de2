import type { Study } from '../../src-core/study';
import type { RowSource } from '../../src-core/tables/row';
import type { Answer } from './work';

/** What work is about: an ideal, a calculation or a table of the open files. It outlives the edits that leave it as it is. */
export interface Topic {
  readonly id: number;
  /** What has been asked in the background, by job and parameters. */
  readonly answers: Map<string, Answer<unknown>>;
}

export interface OpenIdeal extends Topic {
  readonly study: Study;
  /** The jobs that have proved too long to do between two keystrokes. */
  readonly heavy: Set<string>;
}

export interface OpenTable extends Topic {
  /** Its first rows, which are all that the panel shows. */
  readonly rows: readonly RowSource[];
}
