import {
  expressionsOf,
  isFamily,
  isMonomial,
  monomialsOf,
  namesIn,
  partsOf,
  spanAt,
  type Expression,
  type Formula,
  type Loop,
  type Monomial,
  type Name,
  type Span,
  type Statement,
} from '../language/syntax/tree';
import { memo } from '../memo';

/** A loop, and the stretch of text in which its name holds. */
interface Reach extends Span {
  readonly loop: Loop;
}

function formulasOfMonomial({ factors, last }: Monomial): (Formula | string | undefined)[] {
  return [...factors, last].flatMap((factor) => (factor?.formulas ? Object.values(factor.formulas).flat() : []));
}

function formulasOfPart(part: Expression): (Formula | undefined)[] {
  if (part.kind === 'power') return part.exponents.map(({ formula }) => formula);
  if (part.kind !== 'call') return [];
  const members = (part.sets ?? []).flatMap((set) => set.members);
  return [
    ...part.numbers,
    ...(part.degree?.kind === 'tuple' ? part.degree.exponents : []),
    ...members.flatMap((member) => (isMonomial(member) ? [] : [member.first, member.last])),
  ];
}

/** Each loop of a statement, with the places where its name is used. */
export function loopUses(statement: Statement): Map<Loop, Name[]> {
  const parts = expressionsOf(statement).flatMap(partsOf);
  const families = monomialsOf(statement).flatMap((list) => list.filter(isFamily));
  const sets = parts.flatMap((part) => (part.kind === 'call' ? (part.sets ?? []) : []));
  const inner = [...families, ...sets].sort((a, b) => a.start - b.start);
  const reaches = new Map<string, Reach[]>();
  for (const { start, end, loops = [] } of inner) {
    for (const loop of loops) memo(reaches, loop.name.name, (): Reach[] => []).push({ start, end, loop });
  }
  const outer = statement.kind === 'table' ? statement.loops : [];
  const loops = [...outer, ...inner.flatMap((owner) => owner.loops ?? [])];
  const uses = new Map(loops.map((loop): [Loop, Name[]] => [loop, []]));
  const formulas = [
    ...families.flatMap(formulasOfMonomial),
    ...parts.flatMap(formulasOfPart),
    ...loops.flatMap(({ first, last }) => [first, last]),
  ];
  for (const name of formulas.flatMap(namesIn)) {
    const loop =
      spanAt(reaches.get(name.name) ?? [], name.start)?.loop ?? outer.find((one) => one.name.name === name.name);
    if (loop) uses.get(loop)!.push(name);
  }
  return uses;
}
