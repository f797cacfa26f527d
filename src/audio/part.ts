import { HudError } from '../core/errors.js';
import { oneOf, reject } from '../core/parser.js';
import { quote } from '../core/quote.js';
import type { Mix } from '../core/sounding.js';
import { change } from '../world/change.js';
import { Component } from '../world/component.js';
import type { EventMap } from '../world/events.js';
import { parseProperty, type Properties } from '../world/properties.js';
import { WatchedSet } from '../world/watched-set.js';
import { FOLLOWERS, PASS_ON, PINS } from './member-keys.js';
import { reach } from './routes.js';

/** Where a wire meets a part. */
export type AudioPin = 'input' | 'output';

/** Carries sound from one part's output to another's input. `connect` makes one. */
export interface Wire {
  readonly source: AudioPart;
  readonly target: AudioPart;
  /** It is `false` after `disconnect`, or once either end is destroyed. */
  readonly isConnected: boolean;
  disconnect(): void;
}

/** The events of every audio part. */
export interface AudioPartEvents {
  /** A wire has joined or left one of its pins. Both ends are told, the source first. */
  wiringChanged: [connected: boolean, pin: AudioPin, wire: Wire, other: AudioPart];
}

const pinName = oneOf('input', 'output');

/** What wires join: a player, a fader, an emitter, a listener or an output. No sound passes one that is disabled. */
export abstract class AudioPart<
  Events extends EventMap<Events> & AudioPartEvents = AudioPartEvents,
> extends Component<Events> {
  static override properties: Properties = { targets: { hidden: true } };

  readonly #wires = { input: new WatchedSet<Wire>(), output: new WatchedSet<Wire>() };
  /** The targets among its props. They wait for `onLoad`, since a later prop may yet be refused. */
  #planned: readonly AudioPart[] | null = [];

  /** @internal */
  abstract readonly [PINS]: readonly AudioPin[];

  /** The parts that its output is wired to. Setting it connects and disconnects to match. */
  get targets(): readonly AudioPart[] {
    return this.#wires.output.values.map(({ target }) => target);
  }

  set targets(targets: readonly AudioPart[]) {
    change(() => {
      parseProperty(this, 'targets', (raw) => Array.isArray(raw) || reject(raw, 'a list of audio parts'), targets);
      for (const target of targets) this.#check(target);
      if (this.#planned) return void (this.#planned = [...targets]);
      for (const wire of this.#wires.output.values) if (!targets.includes(wire.target)) wire.disconnect();
      for (const target of targets) this.connect(target);
    });
  }

  /** Wires a player, a fader or a listener to a fader, an emitter or an output. A second call returns the same wire. */
  connect(target: AudioPart): Wire {
    return change(() => {
      this.#check(target);
      return this.#wires.output.values.find((wire) => wire.target === target) ?? this.#wireTo(target);
    });
  }

  /** The wires on one of its pins, or on both. */
  getConnectedWires(pin?: AudioPin): Wire[] {
    if (pin === undefined) return [...this.#wires.input, ...this.#wires.output];
    return [...this.#wires[parseProperty(this, 'the pin', pinName, pin)]];
  }

  override onLoad(): void {
    const planned = this.#planned ?? [];
    this.#planned = null;
    for (const target of planned) if (!target.isDestroyed) this.connect(target);
  }

  override onDestroy(): void {
    for (const wire of this.getConnectedWires()) wire.disconnect();
  }

  /** @internal Hands a sound that has reached it to each part that comes next. */
  [PASS_ON](mix: Mix, send: (to: AudioPart, mix: Mix) => void): void {
    for (const { target } of this.#wires.output) send(target, mix);
  }

  /** @internal The parts that come next, with those that an emitter could reach through the air. */
  get [FOLLOWERS](): readonly AudioPart[] {
    return this.targets;
  }

  #check(target: unknown): void {
    const refusal = (problem: string): HudError => new HudError('bad-wire', this.path, problem);
    if (!(target instanceof AudioPart)) {
      const got = target instanceof Component ? target.path : quote(target);
      throw refusal(`a wire must lead to a fader, an emitter or an output; got ${got}`);
    }
    const cannot = `it cannot be wired to ${target.path}`;
    const gone = [this, target].find((part) => part.isDestroyed);
    if (gone) throw new HudError('destroyed', this.path, `${cannot}, since ${gone.path} was destroyed`);
    if (!this[PINS].includes('output')) throw refusal(`${cannot}, since it has no output pin`);
    if (!target[PINS].includes('input')) throw refusal(`${cannot}, which has no input pin`);
    if (target.world !== this.world) throw refusal(`${cannot}, which is in another world`);
    const before = reach(target, (part) => part.targets);
    if (!before.has(this)) return;
    const cycle = [this.path];
    for (let step = before.get(this); step; step = before.get(step)) cycle.unshift(step.path);
    throw refusal(`${cannot}, since that makes a cycle: ${[this.path, ...cycle].join(' -> ')}`);
  }

  #wireTo(target: AudioPart): Wire {
    const source: AudioPart = this as AudioPart;
    const [leaving, arriving] = [source.#wires.output, target.#wires.input];
    const tell = (connected: boolean): void => {
      source.emit('wiringChanged', connected, 'output', wire, target);
      target.emit('wiringChanged', connected, 'input', wire, source);
    };
    const wire: Wire = Object.freeze({
      source,
      target,
      get isConnected(): boolean {
        return leaving.has(wire);
      },
      disconnect: () => change(() => void (leaving.delete(wire) && arriving.delete(wire) && tell(false))),
    });
    leaving.add(wire);
    arriving.add(wire);
    tell(true);
    return wire;
  }
}
