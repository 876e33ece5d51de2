import { Damage } from '../notation';
import { called, onIdeals, operand } from './operations';
import type { Builtin } from './script';
import type { Session } from './session';
import { badField, integerOf, list, primeOf, spelling, type Ideal, type Ring, type Value } from './values';

/** The functions that most systems have, under one name or another. */

export const RATIONALS: Value = { kind: 'field', characteristic: 0 };

export function badArguments(at: number): Damage {
  return new Damage('This function is not read with these arguments. Paste the ideal that results.', at);
}

export function onlyIdeal(args: readonly Value[], at: number): Ideal {
  if (args.length !== 1 || args[0].kind !== 'ideal') throw badArguments(at);
  return args[0];
}

export function onlyRing(args: readonly Value[], at: number): Ring {
  if (args.length !== 1 || args[0].kind !== 'ring') throw badArguments(at);
  return args[0].ring;
}

export const ideal: Builtin = (args, session, at) => session.ideal(args, at);

/** A function that gives other generators of the same ideal. */
export const same: Builtin = (args, _, at) => onlyIdeal(args, at);

export const radical: Builtin = (args, _, at) => called('radical', onlyIdeal(args, at));

export function folding(operator: string): Builtin {
  return (args, session, at) => {
    const [first, ...others] = session.flatten(args, at);
    if (!first || args.some((arg) => arg.kind === 'list' && arg.form === 'generators')) throw badArguments(at);
    return others.reduce((all, next) => onIdeals(session, operator, all, next, at), operand(session, first, at));
  };
}

export const intersection = folding('&');

export const quotient: Builtin = (args, session, at) => {
  if (args.length !== 2) throw badArguments(at);
  return onIdeals(session, ':', args[0], args[1], at);
};

/** The variables of a ring, or the generators of an ideal. */
export const generators: Builtin = (args, session, at) =>
  args[0]?.kind === 'ideal'
    ? list([onlyIdeal(args, at)], 'generators')
    : list(session.variablesOf(onlyRing(args, at), at));

export const rationals: Builtin = () => RATIONALS;

export function notAField(_: unknown, at: number): never {
  throw badField(at);
}

export const finiteField: Builtin = (args, _, at) => {
  if (args.length !== 1) throw badField(at);
  return { kind: 'field', characteristic: primeOf(Number(integerOf(args[0], 'characteristic', at)), at) };
};

export function characteristicOf(value: Value | undefined, at: number): number {
  if (value?.kind !== 'field') throw badField(at);
  return value.characteristic;
}

/** The variables that names, ranges and strings such as "x, y" declare. */
export function variableNames(values: readonly Value[], session: Session, at: number): string[] {
  return session.flatten(values, at).flatMap((value) => {
    if (value.kind === 'name') return [spelling(value)];
    if (value.kind === 'string') return value.source.text.split(',').map((name) => plainName(name.trim()));
    throw new Damage('The variables of this ring are not read. List them by name.', at);
  });
}

/** x[1], x(1) and x(1)(2) as x_1 and x_(1,2). */
export function plainName(name: string): string {
  const [, word, index] = /^([a-z\d]+)_?([([{][\d, ()[\]{}]{1,99})$/i.exec(name) ?? [];
  return word ? spelling({ word, indices: (index.match(/\d+/g) ?? []).map(BigInt) }) : name;
}

/** Binds names to the items of a list, as in `x, y = R.gens()`. */
export function unpack(names: readonly string[], value: Value, session: Session, at: number): void {
  if (value.kind !== 'list' || value.form === 'generators' || value.items.length !== names.length) {
    throw new Damage('The names before “=” do not match the values after it. Give one name to each variable.', at);
  }
  names.forEach((name, place) => session.bindings.set(name, value.items[place]));
}
