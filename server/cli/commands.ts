import { readDegree, type Degree } from '../../src-core/ideal/degree';
import { genericity } from '../../src-core/ideal/genericity';
import { bettiNumbers, torsion } from '../../src-core/koszul/betti';
import { locate } from '../../src-core/language/positions';
import { explanationJson, explanationText } from '../../src-core/render/explanation/report';
import { exported, type Exported, type ExportOptions } from '../../src-core/render/export';
import { bettiJson, blockJson, listed, resolutionJson, whole } from '../../src-core/render/json';
import { Orienter, type Orientation } from '../../src-core/render/orientation';
import { PLAIN, plural, Speller } from '../../src-core/render/spelling';
import type { Graph } from '../../src-core/render/staircase/figure';
import {
  bettiText,
  blockText,
  genericityText,
  idealText,
  resolutionText,
  torsionText,
} from '../../src-core/render/text';
import { Budget, Refusal } from '../../src-core/limits';
import type { Study } from '../../src-core/study';
import { blocksBetween, sylvanMatrices } from '../../src-core/sylvan/blocks';
import { CERTIFICATE, certify } from '../../src-core/sylvan/certificate';
import { resolve } from '../../src-core/sylvan/resolution';
import type { Kind } from '../../src-core/sylvan/splitting';
import { Failure, STATUS } from './failure';
import { messageOf, readInput, type InputOptions } from './input';
import { complain, print, printJson, printLines } from './output';

export interface Options extends InputOptions {
  readonly json?: boolean;
  readonly format?: 'text' | 'latex' | 'macaulay2' | 'svg' | 'tikz';
  readonly standalone?: boolean;
  readonly noncanonical?: boolean;
  readonly orientation?: Orientation;
  readonly quotient?: boolean;
  readonly verify?: boolean;
  readonly to?: string;
  readonly from?: string;
  readonly fences?: number;
  readonly labels?: boolean;
  readonly graph?: Graph | 'both';
  readonly axes?: string;
}

function kindOf(options: Options): Kind {
  return options.noncanonical ? 'noncanonical' : 'canonical';
}

function orienterOf({ ideal }: Study, options: Options): Orienter {
  return new Orienter(new Speller(ideal.ring, PLAIN), options.orientation ?? 'increasing');
}

function heading({ ideal }: Study): string[] {
  return [idealText(ideal, new Speller(ideal.ring, PLAIN)), ''];
}

/** Prints the result for a paper or for Macaulay2, and says whether that was asked for. */
function printExport(command: string, study: Study, options: Options, order?: number[]): boolean {
  if (!options.format || options.format === 'text') return false;
  const settings: ExportOptions = {
    kind: kindOf(options),
    orientation: options.orientation ?? 'increasing',
    subject: options.quotient ? 'S/I' : 'I',
    standalone: options.standalone,
    labels: options.labels,
    graphs: options.graph === 'both' ? ['planar', 'buchberger'] : options.graph && [options.graph],
    order,
  };
  print([exported(study, `${command} ${options.format}` as Exported, settings)]);
  return true;
}

export function check(file: string, options: Options): void {
  const { text, diagnostics, definition, failure } = readInput(file, options);
  const located = locate(text, diagnostics);
  complain(located.filter(({ severity }) => !options.json || severity === 'error').map((one) => messageOf(file, one)));
  const ideal = definition?.ideal;
  if (options.json)
    printJson(ideal ?? { name: definition?.name, ring: definition?.ring }, {
      diagnostics: listed(located, (one) => one),
    });
  else if (ideal && !failure)
    printLines([
      idealText(ideal, new Speller(ideal.ring, PLAIN)),
      plural(ideal.generators.length, 'minimal generator'),
    ]);
  if (failure) throw failure;
}

/** Facts that come free with the Betti numbers of most ideals. One that would cost much is left out. */
function remarks(study: Study): string[] {
  const { ideal } = study;
  const primes = (): string[] => (torsion(study).length > 0 ? [torsionText(torsion(study))] : []);
  const generic = (): string[] => [genericityText(genericity(study), ideal, new Speller(ideal.ring, PLAIN))];
  return [generic, primes].flatMap((remark) => {
    study.budget = new Budget(0.2);
    try {
      return remark();
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  });
}

export function betti(study: Study, options: Options): void {
  const numbers = bettiNumbers(study);
  if (options.json) return printJson(study.ideal, { betti: bettiJson(numbers) });
  if (printExport('betti', study, options)) return;
  printLines([
    ...heading(study),
    ...bettiText(study.ideal, numbers, options.quotient ? 'S/I' : 'I', orienterOf(study, options).speller),
  ]);
  printLines(remarks(study));
}

export function matrices(study: Study, options: Options): void {
  if (printExport('matrices', study, options)) return;
  const blocks = sylvanMatrices(study, kindOf(options));
  if (options.json) return printJson(study.ideal, { kind: whole(kindOf(options)), blocks: listed(blocks, blockJson) });
  const orienter = orienterOf(study, options);
  const title = `${plural(blocks.length, `nonzero ${kindOf(options)} sylvan matrix`, `nonzero ${kindOf(options)} sylvan matrices`)}`;
  printLines([...heading(study), title, ...blocks.flatMap((block) => ['', ...blockText(block, orienter)])]);
}

export function resolution(study: Study, options: Options): void {
  const result = resolve(study, kindOf(options));
  const fault = options.verify ? certify(study, result) : undefined;
  if (fault)
    throw new Failure(
      STATUS.refused,
      `The certificate fails: ${fault}. This is a fault in Sylvan; please report it with the ideal.`,
    );
  const verdict = options.verify
    ? ['Verified: this is a minimal free resolution, since', ...CERTIFICATE.map((line) => `  - ${line}`)]
    : [];
  if (options.json)
    printJson(study.ideal, { ...resolutionJson(result), ...(options.verify && { verified: whole(true) }) });
  else if (printExport('resolve', study, options)) complain(verdict);
  else {
    printLines(heading(study));
    printLines(resolutionText(result, orienterOf(study, options)));
    if (options.verify) printLines(['', ...verdict]);
  }
}

function degreeOf(flag: string, written: string, { variables }: Study): Degree {
  const degree = readDegree(written, variables.length);
  if (degree) return degree;
  const example = variables.map(() => 1).join();
  throw new Failure(
    STATUS.usage,
    `error: ${flag} ${written} is not a degree. Give one whole number for each of ${variables.join(', ')}, as in ${example}.`,
  );
}

export function explain(study: Study, options: Options): void {
  const settings = {
    kind: kindOf(options),
    orientation: options.orientation ?? 'increasing',
    fences: options.fences ?? 0,
  };
  const blocks = blocksBetween(
    study,
    settings.kind,
    degreeOf('--to', options.to!, study),
    degreeOf('--from', options.from!, study),
  );
  if (options.json) {
    return printJson(study.ideal, {
      kind: whole(settings.kind),
      blocks: whole(blocks.map((block) => explanationJson(study, block, settings))),
    });
  }
  const explained = blocks.flatMap((block) => [
    ...blockText(block, orienterOf(study, options)),
    ...explanationText(study, block, settings),
  ]);
  printLines([...heading(study), ...explained]);
}

export function draw(study: Study, options: Options): void {
  const { variables } = study;
  const order = options.axes?.split(/\s*,\s*(?![^(]*\))/).map((name) => variables.indexOf(name));
  if (order && (order.length !== variables.length || variables.some((_, k) => !order.includes(k)))) {
    throw new Failure(
      STATUS.usage,
      `error: --axes must name each variable once, as in ${variables.toReversed().join()}.`,
    );
  }
  printExport('draw', study, options, order);
}
