import { Damage, type Caveat, type Conversion } from '../notation';
import type { MappedText } from './mapped-text';
import { ATOM, type Session } from './session';
import { referencesOf, type Subjects } from './subject';
import type { Assignment } from './values';
import { Writer, type PasteSite } from './writer';

function defineList(session: Session, { name, value, at }: NonNullable<Subjects['list']>): void {
  const items = session.flatten([value], at);
  if (items.length === 0 || items.some(({ kind }) => kind === 'ideal')) {
    throw new Damage('This is not a list of monomials. Paste one ideal.', at);
  }
  if (items.every((item) => item.kind === 'term' && item.powers.size === 0)) {
    throw new Damage('These numbers may be exponents, degrees or faces. Paste the monomials themselves.', at);
  }
  if (value.items.length > 1 && value.items.every((item) => item.kind === 'list' && item.form === 'list')) {
    throw new Damage('These lists may be edges, facets or rows. Paste the monomials themselves.', at);
  }
  session.define(name, session.ideal(items, at), at);
}

function subjectOf(session: Session): Assignment {
  const { subjects } = session;
  if (subjects.mentioned) session.show(subjects.mentioned.ideal, subjects.mentioned.at);
  if (!subjects.subject && subjects.list) defineList(session, subjects.list);
  const subject = subjects.subject ?? subjects.skipped.at(-1)?.cause;
  if (!subject) throw new Damage('There is no ideal in this text. Paste the ideal as well.', 0);
  if (subject instanceof Damage) throw subject;
  return subject;
}

/** The definitions with the subject last. It is moved there if it stands alone, and otherwise named again. */
function endingIn(subject: Assignment, definitions: readonly Assignment[]): readonly Assignment[] {
  const later = definitions.slice(definitions.lastIndexOf(subject) + 1);
  if (later.length === 0) return definitions;
  if (referencesOf(subject.ideal).size === 0 && !later.some(({ ideal }) => referencesOf(ideal).has(subject)))
    return [...definitions.filter((one) => one !== subject), subject];
  return [...definitions, { ...subject, ideal: { ...subject.ideal, rope: subject, binding: ATOM } }];
}

/** One remark for all that was skipped, at the last such statement. */
function skippedCaveats({ skipped }: Subjects, name: string): Caveat[] {
  const last = skipped.at(-1);
  if (!last) return [];
  const others =
    skipped.length > 1
      ? `, as ${skipped.length > 2 ? `are ${skipped.length - 1} statements` : 'is one statement'} above it`
      : '';
  const message = `“${last.text}” is not understood and is skipped${others}. The ideal that is read is ${name}.`;
  return [{ code: 'skipped-statement', message, offset: last.at }];
}

/** What has been read, as .ideal text with the user's own lines of it underneath. */
export function conclude(session: Session, ownLines: readonly MappedText[], site?: PasteSite): Conversion {
  const { subjects } = session;
  const subject = subjectOf(session);
  const definitions = endingIn(subject, subjects.definitions);
  // A name that is made up must not be one that the text uses for something else.
  const taken = new Set([...session.bindings.keys(), ...(site?.taken ?? [])]);
  const writer = new Writer(definitions, (units, at) => session.spend(units, at), {
    characteristic: 0,
    needed: new Set(),
    ...site,
    taken,
  });
  for (const line of ownLines) writer.copy(line);
  const ofRings = new Set(definitions.flatMap(({ ideal }) => ideal.ring.field.caveats ?? []));
  const caveats = [...ofRings, ...subjects.caveats, ...skippedCaveats(subjects, writer.nameOf(definitions.at(-1)!))];
  return {
    text: writer.text,
    origins: writer.origins,
    caveats: caveats.sort((a, b) => a.offset - b.offset),
    offset: subjects.at,
  };
}
