import { Damage } from '../notation';
import { radical, variableNames } from './builtins';
import type { MappedText } from './mapped-text';
import { Script, type Dialect } from './script';
import type { Session } from './session';
import { badField, primeOf, quotientRing, type Value } from './values';

/**
 * Mathematics as a paper sets it, once LaTeX's commands or a PDF's losses are undone. Each letter is a name, and a
 * longer name stands in backquotes. The ring may come before or after the ideals.
 */

const RING =
  /(?:(?:[⊂⊆⊊∈]|\bin\b) *)?(?:\b[A-Z] *:?= *)?(\bk\b|\bK\b|[A-Z][A-Z]?(?: *(?:_ *(?:\(\w+\)|\w)|\/ *\d+ *(?:Z\b)?))?|\(Z *\/ *\d+ *Z?\)) *\[([^[\]]*)\]( *\/)?/dg;

/** A field with no name of its own is taken to be QQ, as with no ring line. */
function characteristicOf(field: string, at: number): number {
  if (/^(k|K|F|QQ?)$/.test(field)) return 0;
  const p = /^\(?(?:F|Z|ZZ) *[_/] *\(?(\d+)/.exec(field)?.[1];
  if (!p) throw badField(at);
  return primeOf(Number(p), at);
}

/** Round brackets hold generators, unless they hold one ideal or are a factor of a monomial. */
function bracket(script: Script): Value | undefined {
  const { at, session } = script;
  const name = script.match(/`([^`]*)`/y)?.[1];
  if (name) return session.bindings.get(name) ?? { kind: 'name', word: name, indices: [], at };
  if (script.isA('word')) {
    const named = session.bindings.get(idealName(script.peek(NAME)?.[0] ?? ''));
    return named && script.match(NAME) ? named : undefined;
  }
  if (script.eat('√')) return radical([script.operand()], session, at);
  if (!script.is('<') && !script.is('(')) return undefined;
  const isRound = script.is('(');
  if (isRound && /\^ ?$/.test(script.source.text.slice(Math.max(0, script.start - 2), script.start))) return undefined;
  const items = script.bracketed();
  const isAlone = script.isA('end') || script.is(';') || script.is('&') || script.is(':');
  return isRound && items.length === 1 && (items[0].kind === 'ideal' || !isAlone) ? items[0] : session.ideal(items, at);
}

const NAME = /[a-z](?: *_ *(?:\(\w{1,20}\)|\w))?'*/iy;

const DEFINITION = new RegExp(`(${NAME.source}) *:?=`, 'iy');

function idealName(written: string): string {
  return written.replace(/[ ()]/g, '');
}

/** `I = (…)`, a monomial's definition, or an ideal with no name. Generators need no brackets if there are several. */
function statement(script: Script): Value {
  const { at, session } = script;
  const written = script.match(DEFINITION)?.[1];
  const name = written && idealName(written);
  const isBracketed = script.is('(');
  const items = script.sequence();
  const [first] = items;
  if (items.length > 1)
    return session.define(
      name,
      session.ideal(
        items.map((item) => session.term(item, at)),
        at,
      ),
      at,
    );
  if (isBracketed && first.kind !== 'ideal') return session.define(name, session.ideal(items, at), at);
  if (!name && first.kind === 'term') throw new Damage('This belongs to no ideal. Put it in one, or leave it out.', at);
  return session.assign(name, first, at);
}

const FORMULA: Dialect = {
  word: /[a-zΑ-Ωα-ω]|`[^`]{1,99}`/iy,
  linesEnd: false,
  operators: { '..': [0], '+': [1], '-': [1], ':': [2], '&': [3], '*': [5], '/': [5] },
  assignment: /(?!)/y,
  indexes: '_',
  firstPlace: 1,
  adjacency: 'multiplies',
  functions: {},
  operand: bracket,
  statement,
};

/** x_1, …, x_4 as a range. */
function declaredNames(listed: MappedText, session: Session): string[] {
  const script = new Script(listed.replace(/(?:, ?)?\.\.+(?: ?,)?/g, '..'), FORMULA, session);
  const values = script.sequence();
  if (!script.isA('end')) throw script.unexpected('a comma');
  return variableNames(values, session, listed.at);
}

/** Declares the one ring that the text states, and gives the text without it. `spell` mends its list of variables. */
export function takeRing(source: MappedText, session: Session, spell = (listed: MappedText) => listed): MappedText {
  let stated: string | undefined;
  const rest = source.replace(RING, (match) => {
    const at = source.origin(match.index);
    if (match[3]) throw quotientRing(at);
    const characteristic = characteristicOf(match[1], at);
    const names = declaredNames(spell(source.slice(...match.indices![2]!)), session);
    if (stated === undefined) session.declare(characteristic, names, at);
    else if (stated !== `${characteristic} ${names}`)
      throw new Damage('This is a second ring. Paste one ring with its ideals.', at);
    stated = `${characteristic} ${names}`;
    return ';';
  });
  return rest.replace(/[⊂⊆⊊] *[A-Z](?![\w[/(^ ]*[[/(^])/g, '');
}

/** Reads statements parted by semicolons, by “and”, or by a comma or a stop before the next name. */
export function readFormulas(source: MappedText, session: Session): void {
  session.trustsNames = true;
  const next = /([>)\w]) ?(?:(?:[,.] ?)?and |[,.] ?| )(?=[a-z](?:_\(?\w{1,20}\)?)?'{0,3} ?:?=)/gi;
  const parted = source.replace(/\s+/g, ' ').replace(next, ([, last]) => `${last};`);
  new Script(parted.replace(/; ?[,.]? ?(?:and )?/g, ';').replace(/(?<!\.)[,.] ?(?=;|$)/g, ''), FORMULA, session).run();
}
