import type { FunctionName } from '../../functions';
import { partitionPoint } from '../../search';

/** Offsets into the text, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Name extends Span {
  readonly name: string;
}

/** A whole number that may depend on the names of loops. A chain has operators of one strength, applied from the left. */
export type Formula =
  | (Span & { readonly kind: 'number'; readonly value: number })
  | (Name & { readonly kind: 'name' })
  | (Span & { readonly kind: 'chain'; readonly operands: readonly Formula[]; readonly operators: readonly string[] });

/** `for name in first..last`. */
export interface Loop extends Span {
  readonly name: Name;
  readonly first: Formula;
  readonly last: Formula;
}

/** The parts of a factor that depend on loops. Each takes the place of the plain part of its name. */
export interface FactorFormulas {
  /** Digits, or a formula, for each number of the index. */
  readonly index?: readonly (string | Formula)[];
  readonly exponent?: Formula;
  readonly powers?: readonly Formula[];
}

/** A run of letters and digits, which the ring splits into variables. The index and exponent belong to the last. */
export interface Factor extends Span {
  readonly word: string;
  /** '', '_12' or '_(1,2)'. */
  readonly index: string;
  /** Where the word ends, or its index if that comes straight after it. */
  readonly nameEnd: number;
  readonly exponent: number | undefined;
  /** The exponents of the brackets around it, multiplied. */
  power: number;
  formulas?: FactorFormulas;
}

/** A numerical factor. Only whether it is zero in the field matters. */
export interface Coefficient extends Span {
  readonly numerator: string;
  readonly denominator: string;
}

/** Shared by all monomials without one, since most have none. */
export const NO_COEFFICIENTS: readonly Coefficient[] = [];

export interface Monomial extends Span {
  readonly factors: readonly Factor[];
  readonly coefficients: readonly Coefficient[];
  /** Whether it holds a multiplication sign or an exponent sign. */
  readonly explicit: boolean;
  /** Whether a mere space joins two of its factors. */
  readonly spaced: boolean;
  readonly broken: boolean;
  /** With these it stands for a family of monomials: `x_1..x_5` has a last factor, and `x_i for i in 1..5` a loop. */
  readonly last?: Factor;
  readonly loops?: readonly Loop[];
  /** The offset of the comma after it, or −1. */
  comma: number;
}

export interface List extends Span {
  readonly kind: 'list';
  readonly monomials: readonly Monomial[];
  /** Whether it has no brackets: a file that is only monomials. */
  readonly bare: boolean;
}

export type Operator = '+' | ':' | '&' | '*';

const KEYWORDS = ['ring', 'ideal', 'degree', 'entry', 'of'] as const;

/** Vertices by their numbers: one, or all from the first to the last. */
export interface Vertices extends Span {
  readonly first: Formula;
  readonly last?: Formula;
}

/** `{1, 2}` or `{a, b}`; or without braces a squarefree monomial, which is its one member. */
export interface SetNode extends Span {
  readonly members: readonly (Vertices | Monomial)[];
  readonly braced: boolean;
  readonly loops: readonly Loop[];
}

/** A function with its arguments, by their kinds. */
export interface Call extends Span {
  readonly kind: 'call';
  readonly name: FunctionName;
  readonly ideals: readonly Expression[];
  readonly numbers: readonly Formula[];
  readonly sets?: readonly SetNode[];
  readonly degree?: DegreeNode;
  readonly text?: Span & { readonly value: string };
}

/** `^k`, or `^[k]` for a bracket power. */
export interface Exponent extends Span {
  readonly formula: Formula;
  readonly bracket: boolean;
}

export type Expression =
  | List
  | (Name & { readonly kind: 'reference' })
  | (Span & { readonly kind: 'monomial'; readonly monomial: Monomial })
  | (Span & { readonly kind: 'operation'; readonly operator: Operator; readonly operands: readonly Expression[] })
  | (Span & { readonly kind: 'power'; readonly base: Expression; readonly exponents: readonly Exponent[] })
  | Call
  | (Span & { readonly kind: 'group'; readonly inner: Expression })
  | (Span & { readonly kind: 'broken' });

export type DegreeNode =
  | (Span & { readonly kind: 'digits'; readonly digits: string })
  | (Span & { readonly kind: 'tuple'; readonly exponents: readonly Formula[] })
  | (Span & { readonly kind: 'monomial'; readonly monomial: Monomial });

interface StatementBase extends Span {
  /** Whether the parser found an error in it. */
  readonly broken: boolean;
}

/** A variable of a ring line. Those of a range share its span. */
export interface Declaration extends Name {
  readonly inRange: boolean;
}

export interface RingStatement extends StatementBase {
  readonly kind: 'ring';
  readonly characteristic: number;
  /** Absent where the line gives only the field, and leaves the variables to be inferred. */
  readonly variables: readonly Declaration[] | undefined;
}

export interface DefinitionStatement extends StatementBase {
  readonly kind: 'definition';
  /** Absent for a file's one unnamed ideal, which is called I. */
  readonly name: Name | undefined;
  readonly expression: Expression;
}

/** These words start a line about hedges where an ideal is above. Anywhere else they are names. */
export const HEDGE_WORDS = ['shrubbery', 'stakes', 'join'] as const;

export function isHedgeWord(word: string): word is (typeof HEDGE_WORDS)[number] {
  return (HEDGE_WORDS as readonly string[]).includes(word);
}

/** A line about an ideal above: `degree b`, `entry a <- b`, `shrubbery b: faces`, `stakes b: faces` or `join a, b`. */
export interface QuestionStatement extends StatementBase {
  readonly kind: 'degree' | 'entry' | (typeof HEDGE_WORDS)[number];
  readonly degrees: readonly DegreeNode[];
  /** Each is written as a squarefree degree. */
  readonly faces: readonly DegreeNode[];
  readonly of: Name | undefined;
}

/** `I == J`. */
export interface ComparisonStatement extends StatementBase {
  readonly kind: 'comparison';
  readonly sides: readonly Expression[];
}

/** `table I^k for k in 1..3`. */
export interface TableStatement extends StatementBase {
  readonly kind: 'table';
  readonly expression: Expression;
  readonly loops: readonly Loop[];
}

export type Statement = RingStatement | DefinitionStatement | QuestionStatement | ComparisonStatement | TableStatement;

export function expressionsOf(statement: Statement): readonly Expression[] {
  return statement.kind === 'comparison' ? statement.sides : 'expression' in statement ? [statement.expression] : [];
}

/** Whether a monomial must be written out before it can be read. */
export function isFamily({ last, loops, factors }: Monomial): boolean {
  return last !== undefined || loops !== undefined || factors.some(({ formulas }) => formulas);
}

/** Whether the text of an expression does not list its generators. */
export function isComputed(expression: Expression): boolean {
  return expression.kind !== 'list' || expression.monomials.some(isFamily);
}

export function isMonomial(member: Vertices | Monomial): member is Monomial {
  return 'factors' in member;
}

export function isKeyword(word: string): boolean {
  return (KEYWORDS as readonly string[]).includes(word);
}

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'operation':
      return expression.operands;
    case 'power':
      return [expression.base];
    case 'call':
      return expression.ideals;
    case 'group':
      return [expression.inner];
    default:
      return [];
  }
}

/** An expression and all those within it, each before its own parts. */
export function partsOf(expression: Expression): Expression[] {
  return [expression, ...childrenOf(expression).flatMap(partsOf)];
}

export function listsOf(expression: Expression): List[] {
  return partsOf(expression).filter((part) => part.kind === 'list');
}

export function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The span that holds an offset, among spans in order. At a border the later one wins. */
export function spanAt<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span = spans[partitionPoint(spans.length, (place) => spans[place].start <= offset) - 1];
  return span && contains(span, offset) ? span : undefined;
}

export function callsOf(expression: Expression): Call[] {
  return partsOf(expression).filter((part) => part.kind === 'call');
}

/** The monomials that stand as sets, or as their members. */
export function monomialsOfSets(sets: readonly SetNode[] = []): Monomial[] {
  return sets.flatMap(({ members }) => members.filter(isMonomial));
}

/** The monomials that an operation or a function reads in the ring of another operand. */
function operandsOf(part: Expression): Monomial[] {
  const node = part.kind === 'call' ? part.degree : part;
  return node?.kind === 'monomial' ? [node.monomial] : [];
}

/** The monomials of a statement, list by list. Those that take their ring from another operand come only with `operands`. */
export function monomialsOf(statement: Statement, operands: boolean = true): (readonly Monomial[])[] {
  if ('degrees' in statement)
    return [...statement.degrees, ...statement.faces].flatMap((node) =>
      node.kind === 'monomial' ? [[node.monomial]] : [],
    );
  return expressionsOf(statement)
    .flatMap(partsOf)
    .flatMap((part) => [
      part.kind === 'list' ? part.monomials : part.kind === 'call' ? monomialsOfSets(part.sets) : [],
      operands ? operandsOf(part) : [],
    ])
    .filter(({ length }) => length > 0);
}

/** The names of loops that a formula uses. */
export function namesIn(formula: Formula | string | undefined): Name[] {
  if (typeof formula !== 'object' || formula.kind === 'number') return [];
  return formula.kind === 'name' ? [formula] : formula.operands.flatMap(namesIn);
}
