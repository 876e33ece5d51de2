import type { Host, RunningWorker } from '../host';
import type { Order } from './orders';
import type { Attempt, Problem, Progress } from './outcome';
import { packed, unpacking } from './parcel';

export interface Ticket {
  /** What the work is about. A worker knows the topic of its last ticket. */
  readonly topic: object;
  /** The tickets of a lane run one after another, and never wait for another lane. */
  readonly lane: string;
  /** In its lane a lower rank goes first, and puts a higher one back in the queue. */
  readonly rank: number;
  /** Whether it is a panel's, whose next question will build on what the worker has found. */
  readonly isForPanel?: boolean;
  /** The pool sets this while it runs. */
  progress?: Progress;
  /** The order, given whether the worker knows the topic. */
  order(isKnown: boolean): Order;
  settle(attempt: Attempt<unknown>): void;
}

interface Hand {
  readonly worker: RunningWorker;
  /** The ticket that it is running, or else ran last if that still matters. */
  ticket?: Ticket;
  /** While it is idle: calls off its end. */
  callOff?: () => void;
}

/** An idle worker ends after this many milliseconds, which frees its memory. */
export const IDLE = { panel: 600_000, other: 30_000 };
/** No worker is started while this many are idle. */
const MOST_IDLE = 4;

export const WORKING: Progress = { task: 'Working', share: 0 };

/** The workers, and the lanes that wait for them. Work in progress is stopped by ending its worker. */
export class Pool {
  private waiting: Ticket[] = [];
  /** By lane. */
  private readonly busy = new Map<string, Hand>();
  /** The longest idle comes first. */
  private readonly idle = new Set<Hand>();

  /** `changed` is told of a lane's running ticket, whenever that or its progress changes. */
  constructor(
    private readonly host: Host,
    private readonly megabytes: () => number,
    private readonly changed: (lane: string, running: Ticket | undefined) => void = () => undefined,
  ) {}

  add(ticket: Ticket): void {
    const hand = this.busy.get(ticket.lane);
    if (hand && ticket.rank < hand.ticket!.rank) this.waiting.unshift(this.end(hand)!);
    this.waiting.push(ticket);
    this.next(ticket.lane);
  }

  /** Ends the chosen tickets with a problem. */
  drop(chosen: (ticket: Ticket) => boolean, problem: Problem): void {
    const dropped = this.waiting.filter(chosen);
    this.waiting = this.waiting.filter((ticket) => !chosen(ticket));
    const stopped = [...this.busy.values()].filter(({ ticket }) => chosen(ticket!)).map((hand) => this.end(hand)!);
    for (const ticket of [...dropped, ...stopped]) ticket.settle({ problem });
    for (const { lane } of stopped) this.next(lane);
  }

  /** What idle workers know of these topics is no longer wanted. */
  forget(chosen: (topic: object) => boolean): void {
    for (const hand of [...this.idle]) {
      if (!hand.ticket || !chosen(hand.ticket.topic)) continue;
      hand.ticket = undefined;
      this.rest(hand);
    }
  }

  close(): void {
    for (const hand of [...this.busy.values(), ...this.idle]) this.end(hand);
  }

  private next(lane: string): void {
    if (this.busy.has(lane)) return;
    let first: Ticket | undefined;
    for (const one of this.waiting) if (one.lane === lane && one.rank < (first?.rank ?? Infinity)) first = one;
    if (first) {
      this.waiting.splice(this.waiting.indexOf(first), 1);
      const hand = this.handFor(first);
      const order = first.order(hand.ticket?.topic === first.topic);
      this.leave(hand);
      [hand.ticket, first.progress] = [first, WORKING];
      this.busy.set(lane, hand);
      hand.worker.send(packed(order));
    }
    this.changed(lane, first);
  }

  /** One that knows the topic, or at least holds nothing for a panel. */
  private handFor({ topic, lane }: Ticket): Hand {
    const idle = [...this.idle];
    const spare = idle.filter(({ ticket }) => !ticket?.isForPanel);
    return (
      idle.find(({ ticket }) => ticket?.isForPanel && ticket.topic === topic && ticket.lane === lane) ??
      spare.findLast(({ ticket }) => ticket?.topic === topic) ??
      spare[0] ??
      (idle.length >= MOST_IDLE ? idle[0] : this.start())
    );
  }

  private start(): Hand {
    const running = (): Ticket | undefined =>
      this.busy.get(hand.ticket?.lane ?? '') === hand ? hand.ticket : undefined;
    const settle = (ticket: Ticket, attempt: Attempt<unknown>): void => {
      ticket.settle(attempt);
      this.next(ticket.lane);
    };
    const receive = (steps: Generator<void, Attempt<unknown>>): void => {
      const ticket = running();
      if (!ticket) return;
      const { done, value } = steps.next();
      if (!done) return void this.host.after(0, () => receive(steps));
      this.rest(hand);
      settle(ticket, value);
    };
    const worker = this.host.startWorker(this.megabytes(), {
      replied: (reply) => {
        const ticket = running();
        if ('attempt' in reply) receive(unpacking(reply.attempt));
        else if (ticket) this.changed(ticket.lane, Object.assign(ticket, reply));
      },
      died: (cause, stack) => {
        const ticket = this.end(hand);
        const message = `The computation stopped: ${cause}.`;
        if (ticket) settle(ticket, { problem: { reason: 'fault', message, offersNoncanonical: true, stack } });
      },
    });
    const hand: Hand = { worker };
    return hand;
  }

  /** Makes a hand neither busy nor idle, and gives the ticket that it was running. */
  private leave(hand: Hand): Ticket | undefined {
    const { ticket } = hand;
    hand.callOff?.();
    this.idle.delete(hand);
    if (!ticket || this.busy.get(ticket.lane) !== hand) return undefined;
    this.busy.delete(ticket.lane);
    ticket.progress = undefined;
    return ticket;
  }

  private rest(hand: Hand): void {
    this.leave(hand);
    this.idle.add(hand);
    hand.callOff = this.host.after(hand.ticket?.isForPanel ? IDLE.panel : IDLE.other, () => this.end(hand));
  }

  private end(hand: Hand): Ticket | undefined {
    hand.worker.stop();
    return this.leave(hand);
  }
}
