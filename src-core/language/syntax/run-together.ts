/** What tells where the names end in a word such as x2y or x_1x_2. The .ideal language and the other systems' readers share it. */

export const GREEK = (
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi ' +
  'psi omega'
).split(' ');

/**
 * The Greek letter whose name a word may spell. A name of three letters or fewer counts only where it stands alone, and
 * one of two only if `isTyped`: in a program's output, xi and nu are products.
 */
export function spelledGreek(word: string, isTyped: boolean): string | undefined {
  const runs = word.toLowerCase().split(/[^a-zα-ω]+/);
  return GREEK.find((name) =>
    name.length > 3 ? runs.some((run) => run.includes(name)) : (isTyped || name.length === 3) && runs.includes(name),
  );
}

/** Nobody writes the exponent 1, or one that starts with 0, without a caret. So such digits belong to a name. */
export function isNoExponent(digits: string): boolean {
  return digits === '1' || digits[0] === '0';
}

/** Gives the variables of a ring that stand at an offset of a word, the longest first. */
export function variablesAt(variables: readonly string[]): (word: string, from: number) => string[] {
  const declared = new Set(variables);
  const lengths = [...new Set(variables.map(({ length }) => length))].sort((a, b) => b - a);
  return (word, from) =>
    lengths
      .filter((n) => from + n <= word.length)
      .map((n) => word.slice(from, from + n))
      .filter((name) => declared.has(name));
}
