import { indexText, type Cursor } from './cursor';
import { isKeyword, NO_COEFFICIENTS, type Coefficient, type Factor, type Monomial } from './tree';

/** A monomial being read. */
interface Parts {
  readonly factors: Factor[];
  coefficients: readonly Coefficient[];
  explicit: boolean;
  spaced: boolean;
}

export function startsMonomial(cursor: Cursor): boolean {
  return cursor.at('word') || cursor.at('number') || cursor.is('(') || cursor.is('-') || cursor.is('+');
}

/** A monomial. After an error it is marked as broken, and the cursor stays at the error. */
export function parseMonomial(cursor: Cursor): Monomial {
  const { start } = cursor;
  const parts: Parts = { factors: [], coefficients: NO_COEFFICIENTS, explicit: false, spaced: false };
  const broken = !product(cursor, parts);
  const { coefficients, explicit, spaced } = parts;
  // A copy has no spare capacity, which would be most of the memory of a large file.
  const factors = parts.factors.slice();
  return {
    start,
    end: Math.max(start, cursor.previousEnd),
    factors,
    coefficients,
    explicit,
    spaced,
    broken,
    comma: -1,
  };
}

function product(cursor: Cursor, parts: Parts): true | undefined {
  if (cursor.is('-')) addCoefficient(parts, { start: cursor.start, end: cursor.end, numerator: '1', denominator: '1' });
  if (!cursor.eat('-')) cursor.eat('+');
  for (let numberAllowed = true; ;) {
    if (!factor(cursor, parts, numberAllowed)) return undefined;
    numberAllowed = cursor.is('*');
    if (numberAllowed) {
      parts.explicit = true;
      cursor.next();
      if (!cursor.continues())
        return cursor.fail('syntax', 'A factor is missing after “*”.', cursor.from(cursor.previousEnd - 1));
    } else if (cursor.is('+') || cursor.is('-')) {
      return cursor.fail('not-a-monomial', 'This is a sum, not a monomial. Separate generators with commas.');
    } else if (cursor.is('/')) return cursor.fail('not-a-monomial', 'This is a quotient, not a monomial.');
    else if (cursor.at('word') ? cursor.value === 'of' : !cursor.at('number') && !cursor.is('(')) return true;
    else if (cursor.spaced && cursor.text.slice(cursor.previousEnd, cursor.start).includes('\t')) {
      return cursor.fail('missing-comma', 'A tab does not multiply. Put a comma or “*” here.');
    } else parts.spaced ||= cursor.spaced;
  }
}

function factor(cursor: Cursor, parts: Parts, numberAllowed: boolean): true | undefined {
  if (cursor.at('word')) return variables(cursor, parts);
  if (cursor.is('(')) return group(cursor, parts);
  if (!cursor.at('number')) return cursor.expected('a monomial');
  if (numberAllowed) return coefficient(cursor, parts);
  return cursor.fail(
    'syntax',
    `A number cannot stand here. Write ^${cursor.value.slice(0, 20)} for an exponent, or put a comma before it.`,
  );
}

function variables(cursor: Cursor, parts: Parts): true | undefined {
  const { start, value: word } = cursor;
  if (word.length > 1 && isKeyword(word))
    return cursor.fail('reserved-name', `“${word}” is a reserved word, not a variable.`);
  cursor.next();
  let numbers = cursor.atIndex() ? cursor.index() : null;
  if (numbers === undefined) return undefined;
  const nameEnd = cursor.previousEnd;
  if (!numbers && cursor.is('(') && !cursor.spaced) {
    return cursor.fail(
      'unknown-function',
      'A name followed by “(” is a function, which a monomial cannot hold. Write “*” for a product.',
      cursor.from(start),
    );
  }
  let exponent: number | undefined;
  if (cursor.atExponent()) {
    parts.explicit = true;
    if ((exponent = cursor.exponent()) === undefined) return undefined;
    if (!numbers && (cursor.is('_') || cursor.at('sub')) && !(numbers = cursor.index())) return undefined;
    if (cursor.atExponent()) return cursor.fail('bad-exponent', 'This variable has two exponents.');
  }
  const index = numbers ? indexText(numbers) : '';
  parts.factors.push({ start, end: cursor.previousEnd, word, index, nameEnd, exponent, power: 1 });
  return true;
}

function group(cursor: Cursor, parts: Parts): true | undefined {
  const [first, firstCoefficient] = [parts.factors.length, parts.coefficients.length];
  if (!cursor.enter()) return undefined;
  cursor.next();
  const closed = product(cursor, parts) && (cursor.eat(')') || cursor.expected('“)”', 'unclosed-bracket'));
  cursor.depth--;
  if (!closed || !cursor.atExponent()) return closed;
  parts.explicit = true;
  const power = cursor.exponent();
  if (power === undefined) return undefined;
  for (const inner of parts.factors.slice(first)) inner.power = power === 0 ? 0 : inner.power * power;
  if (power === 0) parts.coefficients = parts.coefficients.slice(0, firstCoefficient);
  return true;
}

function addCoefficient(parts: Parts, added: Coefficient): void {
  if (parts.coefficients === NO_COEFFICIENTS) parts.coefficients = [];
  (parts.coefficients as Coefficient[]).push(added);
}

/** Whether the number at the cursor seems to go on from the exponent or index before its comma: x^1,000 or x_1,2. */
function isAfterComma({ text, start, end, value }: Cursor): boolean {
  if (!/([\^*_]\d{1,3}|[⁰¹²³⁴-⁹₀-₉]),$/.test(text.slice(Math.max(0, start - 5), start))) return false;
  return value.length === 3 || (!/^[01]$/.test(value) && /^\s*([,>)⟩]|$)/.test(text.slice(end, end + 8)));
}

function coefficient(cursor: Cursor, parts: Parts): true | undefined {
  const { start } = cursor;
  if (isAfterComma(cursor)) {
    return cursor.fail(
      'bad-exponent',
      'This comma separates two generators. Write a number without commas and a double index as x_(1,2), or put a space after this comma.',
    );
  }
  let [numerator, denominator] = [cursor.take(), '1'];
  if (cursor.is('.')) return cursor.fail('bad-coefficient', 'A coefficient must be a whole number or a fraction.');
  if (cursor.atExponent()) {
    const exponent = cursor.exponent();
    if (exponent === undefined) return undefined;
    if (exponent === 0) numerator = '1';
  }
  if (cursor.eat('/')) {
    if (!cursor.at('number'))
      return cursor.fail('not-a-monomial', 'This is a quotient, not a monomial.', cursor.from(start));
    denominator = cursor.take();
  }
  addCoefficient(parts, { start, end: cursor.previousEnd, numerator, denominator });
  return true;
}
