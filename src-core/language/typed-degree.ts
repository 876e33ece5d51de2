import { readDegree, type Degree } from '../ideal/degree';
import type { Ring } from '../ideal/ideal';
import { ringLine } from '../names';
import { analyse } from './analyse';
import { parse } from './parse';
import { isError } from './syntax/diagnostics';

/** A degree as a `degree` line would read it in this ring, or as `3,2,1`. If it is none, the cause. */
export function typedDegree(ring: Ring, text: string): Degree | string {
  const listed = readDegree(text, ring.variables.length);
  if (listed) return listed;
  const { questions, statements, diagnostics } = analyse(parse(`${ringLine(ring)}\n<>\ndegree ${text}`));
  const degree = statements.length === 3 ? questions[0]?.degrees?.[0] : undefined;
  return diagnostics.find(isError)?.message ?? degree ?? 'This is not one degree.';
}
