import { NO_COEFFICIENTS, type Factor, type Monomial } from './tree';

const [STAR, CARET, UNDERSCORE, COMMA] = [42, 94, 95, 44];
const factors: Factor[] = [];

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/**
 * The monomial at an offset if it is like `x_1^2*y`, with one letter to a name and a comma straight after it.
 * Programs write long lists in this way, and this reads them several times faster than tokens do.
 */
export function plainMonomialAt(text: string, start: number): Monomial | undefined {
  let explicit = false;
  for (let at = start, count = 0; ; at++) {
    const first = at;
    const letter = text.charCodeAt(at++) | 32;
    if (letter < 97 || letter > 122) return undefined;
    if (text.charCodeAt(at) === UNDERSCORE) {
      const leading = text.charCodeAt(++at);
      while (isDigit(text.charCodeAt(at))) at++;
      if (at === first + 2 || (leading === 48 && at > first + 3)) return undefined;
    }
    const nameEnd = at;
    let exponent: number | undefined;
    if (text.charCodeAt(at) === CARET) {
      explicit = true;
      exponent = 0;
      while (isDigit(text.charCodeAt(++at))) exponent = 10 * exponent + (text.charCodeAt(at) - 48);
      if (at === nameEnd + 1 || at > nameEnd + 16) return undefined;
    }
    const index = nameEnd === first + 1 ? '' : text.slice(first + 1, nameEnd);
    factors[count++] = { start: first, end: at, word: text[first], index, nameEnd, exponent, power: 1 };
    const next = text.charCodeAt(at);
    if (next === COMMA) {
      return {
        start,
        end: at,
        factors: factors.slice(0, count),
        coefficients: NO_COEFFICIENTS,
        explicit,
        spaced: false,
        broken: false,
        comma: at,
      };
    }
    if (next !== STAR) return undefined;
    explicit = true;
  }
}

/** The offset after any spaces and line feeds. */
export function pastBlanks(text: string, at: number): number {
  for (let code = text.charCodeAt(at); code === 32 || code === 10 || code === 13;) code = text.charCodeAt(++at);
  return at;
}
