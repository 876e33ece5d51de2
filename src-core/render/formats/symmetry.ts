import type { Ideal } from '../../ideal/ideal';
import type { BettiDegree } from '../../koszul/betti-degree';
import { grouped } from '../../limits';
import type { Representation, Trace } from '../../sylvan/characters';
import type { Group } from '../../symmetry/group';
import type { Permutation } from '../../symmetry/permutation';
import { aligned, bettiTableText } from '../words/betti-table';
import { type Speller, TEX } from '../words/spelling';
import { groupInWords, permutationText, rationalNote, summandsText, traceTable } from '../words/symmetry';
import { tableArrays } from './latex/betti';
import { formula, heading, paragraph } from './latex/page';

/** The group, and what it does to the resolution. What was not asked for, or was refused, is absent. */
export interface Symmetry {
  readonly group: Group;
  readonly orbits?: readonly (readonly (readonly BettiDegree[])[])[];
  readonly action?: { readonly permutation: Permutation; readonly traces?: readonly Trace[] };
  readonly representations?: readonly Representation[];
}

export function* symmetryText(name: string, symmetry: Symmetry, speller: Speller): Generator<string> {
  const { group, orbits = [], action, representations = [] } = symmetry;
  yield groupInWords(name, group, speller, Infinity);
  if (orbits.length > 0 && group.order > 1n) {
    const rows = orbits.flatMap((module, i) =>
      module.map(({ 0: { degree, rank }, length }) => [`F_${i}`, speller.degree(degree), String(length), String(rank)]),
    );
    yield* ['', 'One Betti degree of each orbit:', ...aligned([['', 'degree', 'size', 'rank'], ...rows])];
  }
  if (action?.traces) {
    yield* ['', `The traces of ${permutationText(action.permutation, speller)} on each F_i, ${rationalNote(speller)}:`];
    yield* bettiTableText(traceTable(action.traces));
  }
  if (representations.length > 0) yield* ['', `As representations of the symmetric group, ${rationalNote(speller)}:`];
  for (const { i, degree, summands } of representations)
    yield `  F_${i} in degree ${degree}: ${summandsText(summands, speller)}`;
}

export function symmetryLatex(ideal: Ideal, symmetry: Symmetry, speller: Speller): string[] {
  const { group, orbits = [], action, representations = [] } = symmetry;
  const generators = group.permutations.map((g) => permutationText(g, speller));
  return [
    ...heading('The symmetry', ideal),
    ...paragraph(`|\\operatorname{Aut} ${TEX.name(ideal.name)}| = ${grouped(group.order).replaceAll(',', '\\,')}`),
    ...formula('\\text{Generators: }', generators, ',\\,'),
    ...(group.order > 1n ? orbits : []).flatMap((module, i) => [
      ...(i === 0 ? ['% One Betti degree of each orbit, with the size of the orbit in square brackets.'] : []),
      ...formula(
        `F_{${i}} \\colon `,
        module.map((orbit) => `${speller.degree(orbit[0].degree)}\\,[${orbit.length}]`),
        ',\\,',
      ),
    ]),
    ...(action?.traces
      ? [
          ...paragraph(`\\text{The traces in characteristic 0 of }g = ${permutationText(action.permutation, speller)}`),
          ...tableArrays('g', traceTable(action.traces)),
        ]
      : []),
    ...(representations.length > 0 ? paragraph('\\text{As representations in characteristic 0:}') : []),
    ...representations.flatMap(({ i, degree, summands }) =>
      paragraph(`F_{${i},${degree}} = ${summandsText(summands, speller)}`),
    ),
  ];
}
