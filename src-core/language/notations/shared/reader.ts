import type { MappedText } from './mapped-text';
import type { Session } from './session';

/** The reader of one notation. */
export interface Reader {
  readonly system: string;
  /** Judges by the outline alone, which is short. No .ideal file may pass, not even a broken one. */
  recognises(outline: string): boolean;
  /** Defines the ideals of a cleaned text in the session, or throws a Damage. */
  read(source: MappedText, session: Session): void;
}
