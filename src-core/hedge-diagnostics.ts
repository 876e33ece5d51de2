/** Joins what the mathematics finds about an ideal's hedges to the lines of its text. */

import { type Analysis, type Definition, hedgeLinesOf } from './language/analysis';
import { type Diagnostic, diagnostic, pastLimit } from './language/syntax/diagnostics';
import { Budget, orRefusal, Refusal } from './limits';
import type { Source } from './notations/source';
import { Study } from './study';
import type { Finding } from './sylvan/choice/finding';
import { faultsOf, idleOf } from './sylvan/choice/stated';

/** The findings as diagnostics, each at the last of its lines. If they were refused, the first line says so. */
export function atLines(
  source: Pick<Analysis, 'questions'>,
  definition: Definition,
  found: readonly Finding[] | Refusal,
  check: HedgeCheck,
): Diagnostic[] {
  const lines = hedgeLinesOf(source, definition).flatMap(({ statement, hedge }) => (hedge ? statement : []));
  if (found instanceof Refusal)
    return check === 'faults'
      ? [pastLimit(lines[0], found)]
      : [
          diagnostic(
            'idle-hedge',
            lines[0],
            `Not checked: whether each line about hedges has an effect. ${found.message}`,
          ),
        ];
  return found.map(({ code, message, lines: places }) => {
    const { start, end } = lines[places[0]];
    const related = places.length > 1 ? { start, end, message: 'This line takes part' } : undefined;
    return { ...diagnostic(code, lines[places.at(-1)!], message), related };
  });
}

export const HEDGE_CHECKS = { faults: faultsOf, idle: idleOf };
export type HedgeCheck = keyof typeof HEDGE_CHECKS;

/** The check for idle lines has this part of the budget, since no result waits for it. */
const SHARE_FOR_IDLE = 0.05;

/** A text with the diagnostics of its lines about hedges among the others. */
export function withHedgesChecked(source: Source, factor: number): Source {
  const more = source.definitions.flatMap((definition) => {
    if (!definition.ideal?.hedges) return [];
    const study = new Study(definition.ideal);
    const run = (check: HedgeCheck, share: number): Diagnostic[] => {
      study.budget = new Budget(share * factor);
      return atLines(
        source,
        definition,
        orRefusal(() => HEDGE_CHECKS[check](study)),
        check,
      );
    };
    const faults = run('faults', 1);
    return faults.length > 0 ? faults : run('idle', SHARE_FOR_IDLE);
  });
  return more.length === 0
    ? source
    : { ...source, diagnostics: [...source.diagnostics, ...more].sort((a, b) => a.start - b.start) };
}
