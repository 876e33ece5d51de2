import { bettiNumbers } from '../koszul/betti';
import { gradedBetti } from '../koszul/invariants';
import type { Study } from '../study';
import { sylvanMatrices } from '../sylvan/blocks';
import { resolve } from '../sylvan/resolution';
import type { Kind } from '../sylvan/splitting';
import { bettiTable, type Subject } from './betti-table';
import { LIGHT } from './drawing';
import { bettiLatex, blocksLatex, resolutionLatex, standalone } from './latex';
import { bettiScript, blocksScript, resolutionScript } from './macaulay2';
import { Orienter, type Orientation } from './orientation';
import { Speller, TEX } from './spelling';
import { staircaseFigure, type FigureOptions } from './staircase/figure';
import { svg } from './svg';
import { tikz } from './tikz';

export type Exported = `${'betti' | 'matrices' | 'resolve'} ${'latex' | 'macaulay2'}` | `draw ${'svg' | 'tikz'}`;

export interface ExportOptions extends FigureOptions {
  readonly kind: Kind;
  readonly orientation: Orientation;
  readonly subject: Subject;
  /** Whether LaTeX and TikZ come as a whole document. */
  readonly standalone?: boolean;
}

function linesOf(study: Study, what: Exported, options: ExportOptions): string[] {
  const { ideal } = study;
  const { kind, subject } = options;
  const orienter = new Orienter(new Speller(ideal.ring, TEX), options.orientation);
  switch (what) {
    case 'betti latex':
      return bettiLatex(ideal, bettiTable(gradedBetti(bettiNumbers(study)), subject), subject);
    case 'matrices latex': {
      const order = bettiNumbers(study).map((module) => module.map(({ degree }) => degree));
      return blocksLatex(ideal, kind, order, sylvanMatrices(study, kind), orienter);
    }
    case 'resolve latex':
      return resolutionLatex(ideal, resolve(study, kind), orienter);
    case 'betti macaulay2':
      return bettiScript(ideal, bettiNumbers(study));
    case 'matrices macaulay2':
      return blocksScript(ideal, sylvanMatrices(study, kind));
    case 'resolve macaulay2':
      return resolutionScript(ideal, resolve(study, kind));
    case 'draw svg':
      return [svg(staircaseFigure(study, options), LIGHT, `The staircase of ${ideal.name}`)];
    case 'draw tikz':
      return tikz(staircaseFigure(study, options));
  }
}

/** A result as the text of a file for a paper or for Macaulay2. The panel and the command line share it. */
export function exported(study: Study, what: Exported, options: ExportOptions): string {
  const lines = linesOf(study, what, options);
  return `${(options.standalone && /latex|tikz/.test(what) ? standalone(lines) : lines).join('\n')}\n`;
}
