import type { Vocabulary } from './cursor';
import { diagnostic, excerpt, type Diagnostic } from './diagnostics';
import type { Name } from './tree';

/** Questions that other systems ask by a function, and where Sylvan answers them. */
const ELSEWHERE: readonly (readonly [names: string, answer: string])[] = [
  [
    'ass associatedPrimes minimalPrimes minAss decompose primaryDecomposition irreducibleDecomposition',
    'The associated primes and the decompositions come from sylvan decompose, and the hover on an ideal’s name has the primes.',
  ],
  [
    'betti reg regularity depth dim codim pdim multiplicity hilbertSeries hilbertFunction isCM isGorenstein',
    'The hover on an ideal’s name has its Betti table and its invariants, and so has sylvan betti.',
  ],
  ['res resolution freeResolution', 'The lens Open resolution gives the resolution, and so does sylvan resolve.'],
  ['quotient colon', 'Write I : J.'],
  ['power', 'Write I^k.'],
  ['frobenius frobeniusPower bracketPower', 'Write I^[k].'],
];

function plain(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

/** The fewest letters to add, drop or change, or neighbours to swap, that turn one word into another. */
function editDistance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, s) => Array.from({ length: b.length + 1 }, (_, t) => s + t));
  for (let s = 1; s <= a.length; s++) {
    for (let t = 1; t <= b.length; t++) {
      const swapped =
        s > 1 && t > 1 && a[s - 1] === b[t - 2] && a[s - 2] === b[t - 1] ? table[s - 2][t - 2] + 1 : Infinity;
      table[s][t] = Math.min(
        table[s - 1][t] + 1,
        table[s][t - 1] + 1,
        table[s - 1][t - 1] + Number(a[s - 1] !== b[t - 1]),
        swapped,
      );
    }
  }
  return table[a.length][b.length];
}

function meantFunction(word: string, { functions }: Vocabulary): string | undefined {
  const names = [
    ['ideal', 'monomialIdeal'],
    ...[...functions.values()].map(({ name, otherNames = [] }) => [name, ...otherNames]),
  ];
  let [meant, least]: [string | undefined, number] = [undefined, Math.min(3, Math.floor(word.length / 4) + 1)];
  for (const all of word.length > 30 ? [] : names) {
    for (const name of all.map(plain)) {
      const distance = word.length >= 4 && name !== word && name.startsWith(word) ? 1 : editDistance(word, name);
      if (distance < least) [meant, least] = [all[0], distance];
    }
  }
  return meant;
}

/** The error for a name that is called but is no function, if it is clear what was meant. */
export function nearMiss({ name, start, end }: Name, vocabulary: Vocabulary): Diagnostic | undefined {
  const answer = ELSEWHERE.find(([names]) => plain(names).split(' ').includes(plain(name)))?.[1];
  const meant = answer ? undefined : meantFunction(plain(name), vocabulary);
  if (!answer && (!meant || meant === name)) return undefined;
  return {
    ...diagnostic(
      'unknown-function',
      { start, end },
      `There is no function “${excerpt(name)}”. ${answer ?? `Did you mean ${meant}?`}`,
    ),
    fixes: meant ? [{ title: `Change to ${meant}`, start, end, text: meant }] : undefined,
  };
}
