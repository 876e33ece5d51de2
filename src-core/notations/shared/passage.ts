/** A passage of formulas, in which the field, the ring and the meanings of letters may come before or after the ideals. */
import { Damage } from '../notation';
import { variableNames } from './builtins';
import { galoisField, integers, primeField, RATIONALS, unknownField } from './fields';
import { FORMULA, NAME } from './formula';
import { joined, type MappedText } from './mapped-text';
import { run } from './run';
import { Script } from './script';
import type { Session } from './session';
import { referencesOf } from './subject';
import { quotientRing, type Coefficients } from './values';

/** Such as F_2, Z/2Z and GF(4). */
const FINITE = String.raw`GF *\(\w+\)|\(?[FZ]{1,2} *(?:_ *(?:\([\w^()]+?\)\)?|\w)|\/ *\(?\w+?\)? *Z?\b\)?)`;
const RING = new RegExp(
  String.raw`((?:[⊂⊆⊊∈]|\bin\b) *)?(?:\b[A-Z] *:?= *)?(\bk\b|${FINITE}|[A-Z][A-Z]?) *\[([^[\]]*)\]( *\/)?`,
  'dg',
);
const FIELD = new RegExp(
  String.raw`(?<=^|[;,]|\band) *(?:[kKF] *:?= *(${FINITE}|[QRCZ]{1,2})|(${FINITE}|QQ?|RR|CC)) *(?=[;,.]|and\b|$)`,
  'g',
);

/** Whether a formula is a field, or gives one its name. */
export function statesField(formula: string): boolean {
  return formula.search(FIELD) === 0;
}

/** The field of a name. Nothing is said by a letter such as k. */
function fieldNamed(name: string, at: number): Coefficients | undefined {
  if (/^[kKF]$/.test(name)) return undefined;
  if (/^(QQ?|RR|CC?)$/.test(name)) return RATIONALS;
  if (/^ZZ?$/.test(name)) return integers(at);
  const [, p, power = '1'] = /^\(?(?:GF|[FZ]{1,2} *[_/]) *\(?(\d{1,30})(?:\^\(?(\d{1,2}))?/.exec(name) ?? [];
  if (!p) return unknownField(name, at);
  const size = BigInt(p) ** BigInt(power);
  return name.includes('F') ? galoisField(size, at) : primeField(Number(size), at);
}

/** x_1, …, x_4 as a range. */
function declaredNames(listed: MappedText, session: Session): string[] {
  const script = new Script(listed.replace(/(?:, ?)?\.\.+(?: ?,)?/g, '..'), FORMULA, session);
  const values = script.sequence();
  if (!script.isA('end')) throw script.unexpected('a comma');
  return variableNames(values, session, listed.at);
}

/** Declares the one ring that the text states, and gives the text without it. `spell` mends its list of variables. */
export function takeRing(source: MappedText, session: Session, spell = (listed: MappedText) => listed): MappedText {
  let field: Coefficients | undefined;
  let ring: { readonly names: string[]; readonly at: number } | undefined;
  const state = (name: string, at: number): void => {
    const stated = fieldNamed(name, at);
    if (stated && field && stated.characteristic !== field.characteristic)
      throw new Damage('This is a second field. Paste one ring with its ideals.', at);
    field = field?.caveats ? field : (stated ?? field);
  };
  const withoutRing = source.replace(RING, (match) => {
    const at = source.origin(match.index);
    if (match[1] && match[4]) throw quotientRing(at);
    state(match[2], at);
    const names = declaredNames(spell(source.slice(...match.indices![3]!)), session);
    if (`${names}` !== `${(ring ??= { names, at }).names}`)
      throw new Damage('This is a second ring. Paste one ring with its ideals.', at);
    return match[4] ? ';÷' : ';';
  });
  const rest = withoutRing.replace(
    FIELD,
    (match) => (state(match[1] ?? match[2], withoutRing.origin(match.index)), ';'),
  );
  if (ring) session.declare(field ?? session.field, ring.names, ring.at);
  else if (field) session.restate(field);
  return rest.replace(/[⊂⊆⊊] *[A-Z](?![\w[/(^ ]*[[/(^])/g, '').replace(/(?<=^|;) *(?:[A-Z] *:?= *)?[RS] *\//g, '÷');
}

/** A letter that stands for a monomial or a number, as in "where u = xy". */
const MEANING = new RegExp(`^ *(${NAME.source}) *:?=(?:[^A-Z,<&:+=(]|(?<=[_^])\\((?:[\\d,]+\\))?)*$`);

/** With a quotient ring, any ideal but its own may be an ideal of it. */
function requireOnlyModulus({ subjects: { subject, definitions, skipped } }: Session, at: number): void {
  if (!subject || subject instanceof Damage) return;
  const needed = new Set([subject]);
  for (const { ideal } of needed) for (const other of referencesOf(ideal)) needed.add(other);
  if (needed.size < definitions.length || skipped.length > 0) throw quotientRing(at);
}

/** Reads statements parted by semicolons, by “and”, or by a comma or a stop before the next name. */
export function readFormulas(source: MappedText, session: Session): void {
  session.trustsNames = true;
  const statements = source
    .replace(/\s+/g, ' ')
    .replace(
      /([IJ]) ?\(`?([A-Z][a-z]*)`?(?:_\(?(\w{1,9}?)\)?)?\)/g,
      ([, name, of, index = '']) => `${name}_(${of}${index})`,
    )
    .replace(/([A-Z])_\(?`(\w+)`(∨)?\)?/g, ([, name, of, dual]) => `${name}_(${of}${dual ? 'Dual' : ''})`)
    .replace(
      /([>)\w`∨]) ?(?:(?:[,.] ?)?and |[,.] ?| )(?=[a-z](?:_(?:\(\w{1,20}\)|\w))?'{0,3} ?:?=)/gi,
      ([, last]) => `${last};`,
    )
    .replace(/; ?[,.]? ?(?:and )?/g, ';')
    .replace(/(?<!\.)[,.] ?(?=;|$)/g, '')
    .replace(/(?<=[)>])[RS] ?(?=;|$)/g, '')
    .pieces(/[^;]+/g);
  const meanings = statements.filter(({ text }) => text.length < 2000 && MEANING.test(text));
  const quotients = statements.filter(({ text }) => text.startsWith('÷'));
  const names = meanings.map(({ text }) => text.split(/:?=/)[0].trim());
  const again = meanings.find((_, place) => names.indexOf(names[place]) < place);
  if (again) throw new Damage('This letter has two meanings. Paste one of them.', again.at);
  const placed = new Set([...meanings, ...quotients]);
  run(joined([...meanings, ...statements.filter((one) => !placed.has(one)), ...quotients], ';'), FORMULA, session);
  if (quotients.length > 0) requireOnlyModulus(session, quotients[0].at);
}
