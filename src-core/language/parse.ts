import { SIGNATURES } from '../functions';
import { parseWith, type Tree } from './syntax/parser';

/** The tree of a text, whose calls are those of the table of functions. */
export function parse(text: string): Tree {
  return parseWith(SIGNATURES, text);
}
