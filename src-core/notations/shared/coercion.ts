import { shown } from './builtins';
import type { Script } from './script';
import type { Value } from './values';

/** `R(1)`: a number or a monomial as an element of a ring. */
export function coerced(script: Script, operand: Value): Value | undefined {
  if (operand.kind !== 'ring' || !script.is('(')) return undefined;
  const { at, session } = script;
  const term = session.term(shown(script.bracketed(), session, at), at);
  return { ...term, ring: session.ringOf([term, { ...term, ring: operand.ring }], at) };
}
