/** Every limit of the product, and the refusal that names it. */
export const LIMITS = {
  exponent: Number.MAX_SAFE_INTEGER,
  generators: 1_000_000,
  variables: 256,
  nesting: 200,
  /** For a loop over all graphs, and over all trees. */
  graphVertices: 9,
  treeVertices: 16,
  /** Of a complex on the generators. */
  cells: 300_000,
  /** The generators of a Taylor complex whose cells are matched. */
  matched: 22,
  digits: 100_000,
  /** Each point of a path takes about 35 words of pdflatex's memory, of which a document has some four million. */
  tikzPoints: 110_000,
  /** The bytes of an example, as JSON, in a link or an interactive page. The page's own code takes the rest of 3 MB. */
  exampleBytes: 600_000,
  /** The budget at `--budget 1`. A unit is about one step of an inner loop. */
  work: 4_000_000_000,
} as const;

export type Limit = keyof typeof LIMITS;

/**
 * Why there is no answer, for programs: nothing matches on a message. Beside the limits there are `characteristic`,
 * where the field does not admit what was asked; `unsupported`, where the ideal has no such view; `hedges`, where
 * no hedges meet its lines; `cancelled`; and
 * `fault`, where a worker died or Sylvan is at fault.
 */
export type RefusalReason = Limit | 'characteristic' | 'unsupported' | 'hedges' | 'cancelled' | 'fault';

/** The input is valid, but there is no answer to give. */
export class Refusal extends Error {
  constructor(
    readonly reason: RefusalReason,
    message: string,
    /** Whether the noncanonical resolution avoids the cause. */
    readonly offersNoncanonical: boolean = false,
  ) {
    super(message);
    this.name = 'Refusal';
  }
}

/** 1234567 as 1,234,567. */
export function grouped(count: number | bigint | string): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function listInWords(items: readonly string[]): string {
  return items.length < 2 ? items.join() : `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`;
}

/** Refuses a number of about this many bits if it is past the limit on an entry's digits. */
export function requireDigits(bits: number, what: () => string): void {
  const digits = Math.ceil(bits * Math.log10(2));
  if (digits <= LIMITS.digits) return;
  throw new Refusal(
    'digits',
    `${what()} has about ${grouped(digits)} digits, past the limit of ${grouped(LIMITS.digits)} digits in one entry.`,
    true,
  );
}

/** The result of a computation, or its refusal. */
export function orRefusal<T>(compute: () => T): T | Refusal {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Runs a computation of something canonical, whose refusals the noncanonical resolution avoids. */
export function offeringNoncanonical<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.reason, error.message, true) : error;
  }
}

/** Ends a trial, which is a first try on a part of the budget. It is no `Refusal`, so no result can take it for one. */
export class TrialOver extends Error {
  constructor(readonly budget: Budget) {
    super();
  }
}

/**
 * What it costs to keep a degree, beyond the work of finding it. A budget of 1 then holds at most 125 million exponents,
 * which is a gigabyte. In few variables the limit on generators is the lower one.
 */
export function priceOfKeeping(variableCount: number): number {
  return 32 * Math.max(0, variableCount - 32);
}

const REPORT_EVERY = 20_000_000;

/** Counts work, so that a refusal is the same on every machine. */
export class Budget {
  private spent = 0;
  private spentByRenewed = 0;
  private nextStop: number;
  private readonly allowed: number;
  /** What the work is for, as the subject of a sentence. */
  task = 'This computation';

  constructor(
    readonly factor: number = 1,
    private readonly report?: (task: string, share: number) => void,
    /** The units of a trial. */
    private readonly trial: number = Infinity,
    /** The budget whose trial it shares. */
    private readonly first?: Budget,
  ) {
    this.allowed = Math.min(trial, factor * LIMITS.work);
    this.nextStop = Math.min(this.allowed, REPORT_EVERY);
  }

  /** A budget like this one, with nothing spent. A trial does not get longer by it. */
  renewed(): Budget {
    return new Budget(this.factor, this.report, this.trialLeft, this.first ?? this);
  }

  /** The units that are left of a trial. */
  get trialLeft(): number {
    return this.first?.trialLeft ?? this.trial - this.spent - this.spentByRenewed;
  }

  get used(): number {
    return this.spent;
  }

  /** The units that are left. */
  get left(): number {
    return Math.max(0, this.allowed - this.spent);
  }

  spend(units: number): void {
    if (this.first) this.first.spentByRenewed += units;
    if ((this.spent += units) > this.nextStop) this.stop();
  }

  /** The result of work that is worth only so many units, or nothing if it takes more. This budget pays for the try. */
  within<T>(units: number, compute: (part: Budget) => T): T | undefined {
    const part = new Budget(Infinity, undefined, units);
    const spend = part.spend.bind(part);
    part.spend = (more) => (this.spend(more), spend(more));
    part.renewed = () => this.renewed();
    try {
      return compute(part);
    } catch (error) {
      if (error instanceof TrialOver && error.budget === part) return undefined;
      throw error;
    }
  }

  /** Refuses at once if work that is certain to come cannot be paid for. */
  foresee(units: number): void {
    if (this.spent + units <= this.allowed) return;
    if (this.spent + units <= this.factor * LIMITS.work) throw new TrialOver(this);
    throw new Refusal('work', `${this.task} is past the limit on work (budget ${this.factor}).`);
  }

  private stop(): void {
    this.foresee(0);
    this.nextStop = Math.min(this.allowed, this.spent + REPORT_EVERY);
    this.report?.(this.task, this.spent / (this.factor * LIMITS.work));
  }
}

export function tooManyGenerators(what: string): Refusal {
  return new Refusal('generators', `${what} is past the limit of ${grouped(LIMITS.generators)} generators.`);
}

export function exponentTooLarge(): Refusal {
  return new Refusal('exponent', `This is past the limit on an exponent, 2^53 − 1 = ${LIMITS.exponent}.`);
}

export function tooManyVariables(): Refusal {
  return new Refusal('variables', `This ring is past the limit of ${LIMITS.variables} variables.`);
}
