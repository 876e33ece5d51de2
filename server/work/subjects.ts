import { sameDegree } from '../../src-core/ideal/degree';
import { hashDegree } from '../../src-core/ideal/degree-index';
import { sameRing, type Ideal } from '../../src-core/ideal/ideal';
import { memo } from '../../src-core/memo';
import { Study } from '../../src-core/study';
import type { Outcome } from '../protocol';

/** An ideal with all that is known of it. It outlives edits that leave the ideal as it is. */
export interface Subject {
  readonly id: number;
  readonly study: Study;
  /** By job and parameters: what a lens has asked. A promise is work under way. */
  readonly answers: Map<string, Outcome<unknown> | Promise<Outcome<unknown>>>;
  /** The jobs that have proved too long to do between two keystrokes. */
  readonly heavy: Set<string>;
}

function sameIdeal(a: Ideal, b: Ideal): boolean {
  const alike = a.name === b.name && sameRing(a.ring, b.ring) && a.generators.length === b.generators.length;
  return alike && a.generators.every((g, index) => sameDegree(g, b.generators[index]));
}

/** One subject for each distinct ideal of the open files. */
export class Subjects {
  private byHash = new Map<number, Subject[]>();
  private byIdeal = new WeakMap<Ideal, Subject>();
  /** Ids start from the time, so that a page never takes one of a restarted server for one that it knows. */
  private count = Date.now();
  /** The panel's subject stays while its text is broken. */
  shown?: Subject;

  of(ideal: Ideal): Subject {
    return memo(this.byIdeal, ideal, () => {
      const alike = memo(this.byHash, hashDegree(ideal.generators.map(hashDegree)), (): Subject[] => []);
      const known = [this.shown ?? [], alike].flat().find(({ study }) => sameIdeal(study.ideal, ideal));
      const subject = known ?? {
        id: ++this.count,
        study: new Study(ideal),
        answers: new Map(),
        heavy: new Set<string>(),
      };
      if (!alike.includes(subject)) alike.push(subject);
      return subject;
    });
  }

  get all(): Subject[] {
    return [...this.byHash.values()].flat();
  }

  /** Forgets all but the subjects of these ideals, and returns those. */
  keep(ideals: readonly Ideal[]): Set<Subject> {
    const kept = new Set(ideals.map((ideal) => this.of(ideal)));
    for (const [hash, alike] of this.byHash) {
      const left = alike.filter((subject) => kept.has(subject));
      if (left.length > 0) this.byHash.set(hash, left);
      else this.byHash.delete(hash);
    }
    return kept;
  }
}
