import { effect, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { HudError, messageOf } from '../core/errors.js';
import { BadValue, locate, type Parser } from '../core/parser.js';
import { isSignal } from '../core/signal.js';
import type { HudNode } from './node.js';
import { pathOf } from './path.js';

/** Puts a value where `key` says, or throws a `BadValue` and changes nothing. */
export type Writer = (node: HudNode, value: unknown, key: string) => void;

/** Keeps one value of an element equal to a signal, while that element is mounted. */
export class Binding {
  private dispose: (() => void) | null = null;
  private reported = false;

  constructor(
    private readonly node: HudNode,
    readonly key: string,
    readonly source: ReadonlySignal<unknown>,
    private readonly write: Writer,
  ) {}

  start(): void {
    this.dispose = effect(() => {
      try {
        this.write(this.node, this.source.value, this.key);
      } catch (thrown) {
        // Thrown on, it would surface in whichever line of the game wrote the signal.
        if (!this.reported) untracked(() => this.report(thrown));
      }
    });
  }

  stop(): void {
    this.dispose?.();
    this.dispose = null;
  }

  private report(thrown: unknown): void {
    this.reported = true;
    const path = pathOf(this.node);
    this.node.host?.report(
      thrown instanceof BadValue
        ? locate(thrown, 'bad-signal', path, this.key)
        : new HudError('bad-signal', path, `the signal for ${this.key} threw: ${messageOf(thrown)}`, { cause: thrown }),
    );
  }
}

export function unbind(node: HudNode, key: string): void {
  const index = node.bindings?.findIndex((binding) => binding.key === key) ?? -1;
  if (index >= 0) node.bindings!.splice(index, 1)[0].stop();
}

/** Writes a plain value now, or follows a signal from the moment the element is mounted. */
export function declare(node: HudNode, key: string, value: unknown, write: Writer): void {
  if (node.bindings) {
    if (node.bindings.some((binding) => binding.key === key && binding.source === value)) return;
    unbind(node, key);
  }
  if (isSignal(value)) {
    const binding = new Binding(node, key, value, write);
    // An empty array that is pushed to takes room for seventeen.
    node.bindings = node.bindings ? [...node.bindings, binding] : [binding];
    if (node.host) binding.start();
    return;
  }
  try {
    write(node, value, key);
  } catch (thrown) {
    throw thrown instanceof BadValue ? new BadValue(thrown.problem, key + thrown.part) : thrown;
  }
}

/** A root's option, bound like a style key: a bad value from a signal is reported, and the last good one kept. */
export function followOption<T>(
  root: HudNode,
  key: string,
  value: unknown,
  parse: Parser<unknown, T>,
  caller: string,
): ReadonlySignal<T | null> {
  const parsed = signal<T | null>(null);
  try {
    declare(root, key, value, (_, raw) => void (parsed.value = raw == null ? null : parse(raw)));
  } catch (thrown) {
    throw locate(thrown, 'bad-argument', caller, '');
  }
  return parsed;
}
