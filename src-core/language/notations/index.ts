import type { Verdict } from './notation';

const READERS: readonly ((text: string) => Verdict | undefined)[] = [];

/** The verdict of the first reader that recognises the text, or nothing if it is for the .ideal grammar. */
export function readNotation(text: string): Verdict | undefined {
  for (const reader of READERS) {
    const verdict = reader(text);
    if (verdict) return verdict;
  }
  return undefined;
}
