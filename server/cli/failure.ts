import { Refusal } from '../../src-core/limits';

export const STATUS = { done: 0, input: 1, usage: 2, refused: 3 } as const;

export const BUDGET_ADVICE = '--budget N multiplies the limit by N.';

/** Ends the command with a status, and with a message on standard error unless that is empty. */
export class Failure extends Error {
  constructor(
    readonly status: (typeof STATUS)[keyof typeof STATUS],
    message: string = '',
  ) {
    super(message);
  }
}

/** A refusal, with what to do next. */
export function refused(file: string, refusal: Refusal): Failure {
  const advice = [
    refusal.offersNoncanonical &&
      'Use --noncanonical for the noncanonical sylvan resolution, which exists over every field and whose matrices cost the same for any size of exponent.',
    refusal.reason === 'work' && BUDGET_ADVICE,
  ];
  return new Failure(STATUS.refused, [`${file}: ${refusal.message}`, ...advice.filter(Boolean)].join('\n'));
}

export function asFailure(file: string, error: unknown): unknown {
  return error instanceof Refusal ? refused(file, error) : error;
}
