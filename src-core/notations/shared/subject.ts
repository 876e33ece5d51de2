import { Damage, type Caveat } from '../notation';
import type { Assignment, Ideal, List } from './values';

interface NamedList {
  readonly name: string | undefined;
  readonly value: List;
  readonly at: number;
}

function isVariables({ items }: List): boolean {
  return items.every(
    (item) => item.kind === 'name' || (item.kind === 'term' && [...item.powers.values()].join() === '1'),
  );
}

/** Which ideal a text is about: the one that it last defines, prints or asks about. */
export class Subjects {
  readonly definitions: Assignment[] = [];
  /** That ideal so far, or why it is not known. */
  subject?: Assignment | Damage;
  /** The statement that last made it the subject. */
  at = 0;
  /** How often the text has asked for a resolution. */
  asked = 0;
  /** The last list of monomials, which is the ideal if the text defines none. */
  list?: NamedList;
  /** An ideal that the text has only used, as in `dim ideal(x, y)`. */
  mentioned?: { readonly ideal: Ideal; readonly at: number };
  /** The statements that were skipped and are not certainly harmless. */
  readonly skipped: { readonly text: string; readonly at: number; readonly cause: Damage }[] = [];
  readonly caveats: Caveat[] = [];

  define(wanted: string | undefined, ideal: Ideal, at: number): Assignment {
    const definition = { wanted, ideal, at };
    this.definitions.push(definition);
    this.turnTo(definition, at);
    return definition;
  }

  turnTo(subject: Assignment | Damage, at: number): void {
    [this.subject, this.at, this.mentioned] = [subject, at, undefined];
  }

  /** Makes a definition the subject again, if this ideal is a reference to one. */
  returnTo({ rope }: Ideal, at: number): boolean {
    const isReference = typeof rope === 'object' && 'wanted' in rope;
    if (isReference) this.turnTo(rope, at);
    return isReference;
  }

  /** A mention counts only while the text has no ideal in that ring. */
  mention(ideal: Ideal, at: number): void {
    const { subject } = this;
    if (
      !subject ||
      (!(subject instanceof Damage) && subject.ideal.ring !== ideal.ring && at > this.at && !refers(ideal))
    )
      this.mentioned = { ideal, at };
  }

  /** A list of mere variables, after another list, only says what the ring is. */
  noteList(name: string | undefined, value: List, at: number): void {
    if (!this.list || !isVariables(value) || this.list.name === name) this.list = { name, value, at };
  }

  /** A name has lost its value. If that was the subject, the text is no longer about it. */
  forget(name: string, cause: Damage): void {
    const { subject, list } = this;
    if (subject && !(subject instanceof Damage) && subject.wanted === name) this.turnTo(cause, cause.offset);
    if (list?.name === name) this.list = undefined;
  }

  /** Gives the function that takes back all that is defined from now on. */
  checkpoint(): () => void {
    const { subject, at, list, mentioned, definitions } = this;
    const { length } = definitions;
    return () => {
      definitions.length = length;
      Object.assign(this, { subject, at, list, mentioned });
    };
  }
}

/** The definitions that an ideal's expression names. */
export function referencesOf({ rope }: Ideal): Set<Assignment> {
  const found = new Set<Assignment>();
  const seen = new Set<unknown>();
  for (const pending = [rope]; pending.length > 0;) {
    const next = pending.pop()!;
    if (typeof next === 'string' || seen.size === seen.add(next).size) continue;
    if (Array.isArray(next)) for (const part of next) pending.push(part);
    else if ('wanted' in next) found.add(next);
  }
  return found;
}

function refers(ideal: Ideal): boolean {
  return referencesOf(ideal).size > 0;
}
