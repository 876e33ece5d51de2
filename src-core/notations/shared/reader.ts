import type { MappedText } from './mapped-text';
import type { Dialect } from './script';
import type { Session } from './session';

/** The reader of one notation. */
export interface Reader {
  readonly system: string;
  /** The extensions of its files, which name the system where the marks of a text do not. */
  readonly extensions?: readonly string[];
  /** The language of those files, if they are scripts. */
  readonly dialect?: Dialect;
  /** Judges by the outline and the first comments, which are short. No sound .ideal file may pass. */
  recognises(outline: string, comments: string): boolean;
  /** Defines the ideals of a cleaned text in the session, or throws a Damage. */
  read(source: MappedText, session: Session): void;
}
