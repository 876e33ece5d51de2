import type { Ring } from '../ideal/ideal';
import { ofCycles, type Permutation } from '../symmetry/permutation';

const CYCLE = /\s*\(((?:[^()]|\([^()]*\))*)\)\s*\*?/y;

/** x_1, x_(1), x_{1} and x1 are one name. */
function bare(name: string): string {
  return name.replace(/[_(){}\s]/g, '');
}

/** The variables that a word of a cycle stands for: one by its name or its index, or several letters run together. */
function variablesIn(word: string, variables: readonly string[]): number[] | undefined {
  const only = (holds: (name: string) => boolean): number[] | undefined => {
    const found = [...variables.keys()].filter((k) => holds(variables[k]));
    return found.length === 1 ? found : undefined;
  };
  const letters = [...word].map((letter) => variables.indexOf(letter));
  return (
    only((name) => name === word) ??
    only((name) => bare(name) === bare(word) || /\D(\d+)$/.exec(name)?.[1] === word) ??
    (letters.includes(-1) ? undefined : letters)
  );
}

/** A permutation of the ring's variables from its disjoint cycles, as (a b)(c d e). If it is none, the cause. */
export function typedPermutation({ variables }: Ring, text: string): Permutation | string {
  const example = variables.length > 1 ? `(${variables[0]} ${variables[1]})` : '()';
  const cycles: number[][] = [];
  const seen = new Set<number>();
  for (CYCLE.lastIndex = 0; CYCLE.lastIndex < text.trimEnd().length || cycles.length === 0;) {
    const inside = CYCLE.exec(text)?.[1];
    if (inside === undefined) return `Write it as cycles in round brackets, such as ${example}.`;
    const cycle: number[] = [];
    for (const word of inside.match(/(?:[^\s,({]|\([^()]*\)|\{[^{}]*\})+/g) ?? []) {
      const named = variablesIn(word, variables);
      if (!named)
        return `“${word}” is no variable of the ring. Write the cycles with its variables, such as ${example}.`;
      for (const k of named) {
        if (seen.has(k)) return `${variables[k]} occurs twice. Write the permutation as disjoint cycles.`;
        seen.add(k);
        cycle.push(k);
      }
    }
    cycles.push(cycle);
  }
  return ofCycles(cycles, variables.length);
}
