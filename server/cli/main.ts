import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { isPrime } from '../../src-core/linear/field';
import type { Study } from '../../src-core/study';
import { betti, check, draw, explain, matrices, resolution, type Options } from './commands';
import { asFailure, Failure, STATUS } from './failure';
import { displayName, studyOf } from './input';
import { complain } from './output';

// A command is over before V8 has compiled all that it would inline. Less inlining makes one about 15% faster.
if (parseInt(process.versions.v8) < 14) setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');

function numberOption(flags: string, description: string, expected: string, accepts: (n: number) => boolean): Option {
  return new Option(flags, description).argParser((text) => {
    if (text.trim() === '' || !accepts(Number(text))) throw new InvalidArgumentError(`It must be ${expected}.`);
    return Number(text);
  });
}

const json = (): Option => new Option('--json', 'print JSON');
const format = (): Option =>
  new Option('--format <format>', 'what to print').choices(['text', 'latex', 'macaulay2']).conflicts('json');
const standalone = (): Option => new Option('--standalone', 'print LaTeX or TikZ as a whole document');
const noncanonical = (): Option =>
  new Option('--noncanonical', 'use one community of hedges, which works over every field');
const orientation = (): Option =>
  new Option('--orientation <edges>', 'show edges as xy, xz, yz, or as the paper does: zy, yx, xz')
    .choices(['increasing', 'paper'])
    .conflicts('json');

const program = new Command('sylvan')
  .description('Betti numbers, sylvan resolutions and staircases of monomial ideals.')
  .version(version)
  .showHelpAfterError('Run with --help for the usage.')
  .exitOverride();

function command(
  name: string,
  description: string,
  options: Option[],
  run: (file: string, options: Options) => void,
): void {
  const added = program
    .command(name)
    .description(description)
    .argument('<file>', 'an .ideal file, text from another system, or - for standard input');
  const common = [
    new Option('--ideal <name>', 'the ideal to use (default: the last)'),
    numberOption(
      '--char <p>',
      'the characteristic, in place of the ring’s',
      '0 or a prime',
      (p) => p === 0 || isPrime(p),
    ),
    numberOption('--budget <n>', 'multiplies the limit on work', 'a positive number', (n) => n > 0).default(1),
  ];
  for (const option of [...options, ...common]) added.addOption(option);
  added.action((file: string, given: Options) => {
    try {
      run(file, given);
    } catch (error) {
      throw asFailure(displayName(file), error);
    }
  });
}

function onIdeal(run: (study: Study, options: Options) => void): (file: string, options: Options) => void {
  return (file, options) => run(studyOf(file, options), options);
}

command('check', 'report errors and redundant generators', [json()], check);
command(
  'betti',
  'the multigraded Betti numbers',
  [json(), format(), standalone(), new Option('--quotient', 'show the table of S/I').conflicts('json')],
  onIdeal(betti),
);
command(
  'matrices',
  'the sylvan matrices between Betti degrees',
  [json(), format(), standalone(), noncanonical(), orientation()],
  onIdeal(matrices),
);
command(
  'resolve',
  'the sylvan resolution, as matrices over the ring',
  [
    json(),
    format(),
    standalone(),
    noncanonical(),
    orientation(),
    new Option('--verify', 'prove that it is a minimal free resolution'),
  ],
  onIdeal(resolution),
);
command(
  'explain',
  'one sylvan matrix as a sum over lattice paths',
  [
    new Option('--to <degree>', 'the lower degree, as 1,1,1 or 111').makeOptionMandatory(),
    new Option('--from <degree>', 'the upper degree').makeOptionMandatory(),
    numberOption(
      '--fences <count>',
      'list hedges, and this many chain-link fences, for each path shown',
      'a whole number',
      (n) => Number.isInteger(n) && n >= 0,
    ),
    json(),
    noncanonical(),
    orientation(),
  ],
  onIdeal(explain),
);
command(
  'draw',
  'the staircase, in up to three variables',
  [
    new Option('--format <format>', 'what to print').choices(['svg', 'tikz']).default('svg'),
    standalone(),
    new Option('--axes <variables>', 'the variables that point left, right and up, as y,z,x'),
    new Option('--graph <graph>', 'draw a graph on the surface').choices(['planar', 'buchberger', 'both']),
    new Option('--no-labels', 'leave out the degrees'),
  ],
  onIdeal(draw),
);
program
  .command('lsp')
  .description('start the language server')
  .requiredOption('--stdio', 'speak the protocol on standard input and output')
  .allowUnknownOption()
  // The server is its own bundle, so that the other commands start without it.
  .action(() => void createRequire(__filename)('./server.js'));

try {
  program.parse();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? STATUS.done : STATUS.usage;
  else if (error instanceof Failure) {
    if (error.message) complain([error.message]);
    process.exitCode = error.status;
  } else throw error;
}
