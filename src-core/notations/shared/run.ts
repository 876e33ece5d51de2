/** Runs a script. A statement that is not understood is skipped, and what it may assign becomes unknown. */
import { Cut, damageOf, Ruin, type Damage } from '../notation';
import type { MappedText } from './mapped-text';
import { Script, type Dialect } from './script';
import type { Session } from './session';
import { Skipped } from './skipped';
import { passStatement } from './statement';
import type { Unknown, Value } from './values';

/** The outcome of one statement. */
export interface Result {
  readonly value: Value;
  /** The name that it assigned or showed. */
  readonly name: string | undefined;
}

/** A row of exponents that has come apart from Macaulay2's output. */
const LONE_NUMBERS = /\d[\d ]*(?=\n\s*\S)/y;

/** What a transcript shows of its input: that it failed, or what kind of value its last statement has. */
export interface Evidence {
  readonly failure?: Damage;
  readonly is?: Unknown['is'];
}

/** Runs every statement, and gives the outcome of the last. */
export function run(
  source: MappedText,
  dialect: Dialect,
  session: Session,
  { failure, is }: Evidence = {},
): Result | undefined {
  const script = new Script(source, dialect, session);
  let result: Result | undefined;
  for (;;) {
    while (script.isA('break') || script.is(';')) script.next();
    if (script.isA('end')) return result;
    const { start, at } = script;
    if (dialect.linesEnd && script.peek(LONE_NUMBERS))
      throw new Ruin('This number stands alone: it may be an exponent of the next line. Write powers with “^”.', at);
    const name = script.peek(dialect.assignment)?.[1] ?? script.peek(/([a-z]\w*) *(?:;|\n|$)/iy)?.[1];
    const [takeBack, { ring }] = [session.subjects.checkpoint(), session];
    const damage = failure ?? damageOf(() => (result = { value: script.statement(), name }));
    if (damage) {
      const { mentioned } = session.subjects;
      takeBack();
      script.seek(start);
      const pieces = passStatement(script);
      if (!pieces)
        throw script.isA('end') && !(damage instanceof Cut)
          ? script.unexpected('the end of a bracket or a block')
          : damage;
      const value = new Skipped(script, pieces, damage, at, script.peek(/[\s;]*$/y) ? is : undefined).apply(
        session.ring !== ring,
      );
      if (value.is === 'no ideal' && mentioned) session.subjects.mention(mentioned.ideal, mentioned.at);
      result = { value, name };
    }
    if (dialect.lastValue && !script.is(';')) session.bindings.set(dialect.lastValue, result!.value);
  }
}
