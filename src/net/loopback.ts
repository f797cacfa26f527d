import { callback, fraction, nonNegative, parseArgument, record } from '../core/parser.js';
import { TIME_SLACK } from '../core/time.js';
import type { Contract } from './contract.js';
import { Hub } from './hub.js';
import { HUB_FIELDS, type HubOptions } from './options.js';
import type { Dial, LinkListener } from './protocol.js';

/** The options of `createLoopback`. */
export interface LoopbackOptions<Events extends Contract = Contract> extends HubOptions<Events> {
  /** The seconds that a message takes, each way. They pass in the server's ticks. Default 0. */
  delay?: number;
  /** The share of unreliable messages that are lost, from 0 to 1. Default 0. */
  loss?: number;
  /** Decides which. Default `Math.random`. */
  random?: () => number;
}

interface Flight {
  readonly due: number;
  arrive(): void;
}

/** A client's connection, until it breaks. */
interface Line {
  isOpen: boolean;
  server: LinkListener | null;
}

interface Phone {
  line: Line | null;
  readonly listener: LinkListener;
  ring(): void;
}

const loopbackOptions = /* @__PURE__ */ record<LoopbackOptions, Required<LoopbackOptions>>({
  ...HUB_FIELDS,
  delay: [nonNegative, 0],
  loss: [fraction, 0],
  random: [callback, () => Math.random()],
});

/** A server in memory, for one player, a story or a test. Messages pass through it as text, as they would on a wire. */
export class Loopback<Events extends Contract = Contract> extends Hub<Events> {
  readonly #settings: Required<LoopbackOptions>;
  readonly #phones = new Set<Phone>();
  readonly #flights: Flight[] = [];
  #time = 0;
  /** When an interruption ends. */
  #backAt: number | null = null;

  /** @internal */
  constructor(settings: Required<LoopbackOptions>) {
    super(settings);
    this.#settings = settings;
  }

  /** Breaks every connection, with what is on its way, for that many seconds of ticks. The clients then connect again. */
  interrupt(seconds: number = 0): void {
    this.#backAt = this.#time + parseArgument(nonNegative, seconds, 'loopback.interrupt', 'the time');
    for (const { line, listener } of this.#phones) {
      if (!line?.isOpen) continue;
      line.isOpen = false;
      line.server?.lost(false);
      listener.lost(false);
    }
  }

  /** All that is due has arrived when it returns. */
  override step(dt: number): void {
    this.#land();
    super.step(dt);
    this.#time += dt;
    this.#land();
    if (this.#backAt === null || this.#time < this.#backAt - TIME_SLACK) return;
    this.#backAt = null;
    for (const phone of this.#phones) if (!phone.line?.isOpen) phone.ring();
  }

  override async close(): Promise<void> {
    await super.close();
    this.#time = Infinity;
    this.#land();
    for (const { listener } of this.#phones) listener.lost(true);
  }

  /** @internal */
  readonly dial: Dial = (greet, listener) => {
    const phone: Phone = { line: null, listener, ring: () => void this.#connect(phone, greet) };
    this.#phones.add(phone);
    phone.ring();
    return {
      send: (text, isReliable) => this.#post(phone.line!, isReliable, ({ server }) => server?.received(text)),
      close: () => {
        this.#phones.delete(phone);
        this.#post(phone.line!, true, (line) => ((line.isOpen = false), line.server?.lost(true)));
      },
    };
  };

  async #connect(phone: Phone, greet: () => Promise<string>): Promise<void> {
    const line: Line = (phone.line = { isOpen: true, server: null });
    const greeting = await greet();
    if (!line.isOpen) return;
    // The answer to the greeting takes no time, or `connect` would wait for ticks that its caller has yet to run.
    let isAnswered = false;
    const send = (text: string, isReliable: boolean): boolean => {
      const hasGone = this.#post(line, isReliable, () => phone.listener.received(text), isAnswered);
      isAnswered = true;
      return hasGone;
    };
    const close = (): unknown => this.#post(line, true, () => phone.listener.lost(true));
    line.server = this.accept({ send, close }, greeting, { address: 'loopback', headers: {} });
  }

  #post(line: Line, isReliable: boolean, arrive: (line: Line) => unknown, isDelayed = true): boolean {
    const { delay, loss, random } = this.#settings;
    if (!line.isOpen) return false;
    if (!isReliable && loss > 0 && random() < loss) return true;
    const due = this.#time + (isDelayed ? delay : 0);
    this.#flights.push({ due, arrive: () => line.isOpen && arrive(line) });
    if (due <= this.#time) queueMicrotask(() => this.#land());
    return true;
  }

  #land(): void {
    const isDue = ({ due }: Flight): boolean => due <= this.#time + TIME_SLACK;
    // A listener may send more.
    for (let index; (index = this.#flights.findIndex(isDue)) >= 0;) {
      (index === 0 ? this.#flights.shift()! : this.#flights.splice(index, 1)[0]).arrive();
    }
  }
}

/** Makes a server that needs no network and no Socket.IO. Give it to `connect` in place of a URL. */
export function createLoopback<Events extends Contract>(options: LoopbackOptions<Events>): Loopback<Events> {
  return new Loopback(parseArgument(loopbackOptions, options, 'createLoopback', 'options'));
}
