import { batch, signal } from '@preact/signals-core';
import { ORIGIN, vec2, type Pair } from '../core/lengths.js';
import { locate, record, string, type Parser } from '../core/parser.js';
import type { Point } from '../core/vec.js';
import type { DragOperation, DragSpec, HudDragCancelEvent } from '../tree/events.js';
import { isDisabled } from '../tree/input-props.js';
import type { HudNode } from '../tree/node.js';
import { pathOf } from '../tree/path.js';
import { Dispatch, pathTo, type InputHost } from './dispatch.js';
import type { Gesture } from './gesture.js';
import { hitAt } from './hit-test.js';
import { Hover } from './hover.js';
import { scrollAtEdge } from './scrolling.js';

const anything: Parser<unknown, unknown> = (raw) => raw;
const pivot: Parser<unknown, Pair> = (raw) => (raw === 'center' ? { x: 0.5, y: 0.5 } : vec2(raw));
const dragSpec = record<DragSpec, Omit<DragOperation, 'source'>>({
  visual: [anything, null],
  tag: [string, ''],
  payload: [anything, null],
  pivot: [pivot, ORIGIN],
  offset: [vec2, ORIGIN],
});

/** The roots in which a drag is under way. */
const dragging = signal<readonly DragAndDrop[]>([]);

/** The drag that is under way, or null. Reading it in `useComputed` or `useValue` follows it. */
export function getDragOperation(): DragOperation | null {
  return dragging.value.at(-1)?.operation.value ?? null;
}

/** Whether a drag is under way. Reading it in `useComputed` or `useValue` follows it. */
export function isDragDropping(): boolean {
  return dragging.value.length > 0;
}

/** Ends every drag that is under way, with the reason `'aborted'`. */
export function cancelDragDrop(): void {
  for (const drags of dragging.peek()) drags.cancel('aborted');
}

/** The one drag that a root can have. It ends in exactly one handled drop, or one cancel. */
export class DragAndDrop {
  readonly operation = signal<DragOperation | null>(null);
  /** Where the pointer is, or the centre of the focused element. */
  readonly point = signal<Point>(ORIGIN);
  /** Keys or a gamepad carry it, by moving the focus. */
  byKeys = false;
  /** What it is over. */
  target: HudNode | null = null;
  /** A cancel that its source has yet to hear of. */
  private owed: { path: HudNode[]; fields: object } | null = null;
  private readonly hover = new Hover('onDragEnter', 'onDragLeave');

  constructor(private readonly host: InputHost) {}

  get source(): HudNode | null {
    return (this.operation.peek()?.source as HudNode | undefined) ?? null;
  }

  /** Asks the target of `event` what it would have dragged, and tells whether a drag began. */
  start(event: Dispatch, byKeys: boolean): boolean {
    const source = event.target;
    if (this.source || isDisabled(source)) return false;
    const spec = event.call(source, 'onDragDetected');
    if (!spec || !source.host) return false;
    let operation: DragOperation;
    try {
      operation = { ...dragSpec(spec), source };
    } catch (thrown) {
      this.host.report(locate(thrown, 'bad-prop', pathOf(source), 'the result of onDragDetected'));
      return false;
    }
    this.byKeys = byKeys;
    this.point.value = { x: event.x, y: event.y };
    this.publish(operation);
    return true;
  }

  /** Lets a pointer carry the drag that has just begun, and no later one. */
  gesture(): Gesture {
    const operation = this.operation.peek();
    const isCurrent = (): boolean => operation !== null && this.operation.peek() === operation;
    const move = ({ x, y }: Point): void => void (isCurrent() && this.moveTo(hitAt(this.host, x, y), { x, y }));
    return {
      move,
      end: (input) => {
        const { x, y } = this.point.peek();
        if (input.x !== x || input.y !== y || hitAt(this.host, x, y) !== this.target) move(input);
        if (isCurrent()) this.drop();
      },
      cancel: () => void (isCurrent() && this.cancel('aborted')),
    };
  }

  moveTo(target: HudNode | null, point: Point): void {
    const operation = this.operation.peek();
    if (!operation) return;
    const isCurrent = (): boolean => this.operation.peek() === operation;
    const fields = { ...point, operation };
    this.target = target;
    this.point.value = point;
    const failed =
      this.hover.moveTo(target, fields) ||
      (target?.host && isCurrent() && new Dispatch(target, fields).send('onDragOver').failed);
    if (failed && isCurrent()) this.cancel('aborted');
  }

  drop(): void {
    const { target, source } = this;
    if (!source) return;
    const path = pathTo(source);
    const fields = this.fields;
    this.publish(null);
    const taker = target && !isDisabled(target) ? takerOf(new Dispatch(target, fields)) : undefined;
    if (!taker) this.owed = { path, fields: { ...fields, reason: target ? 'rejected' : 'outside' } };
    this.hover.moveTo(null, fields, taker);
    this.sendCancel();
  }

  cancel(reason: HudDragCancelEvent['reason']): void {
    const { source } = this;
    if (!source) return;
    this.host.withPriority('discrete', () => {
      const fields = this.fields;
      this.owed = { path: pathTo(source), fields: { ...fields, reason } };
      this.publish(null);
      this.hover.moveTo(null, fields);
      this.sendCancel();
    });
  }

  /** An element is about to leave the tree. For a source, this is the last moment to hear of the end. */
  unmounting(node: HudNode): void {
    if (node === this.source) this.cancel('aborted');
    else if (node === this.owed?.path[0]) this.sendCancel();
  }

  /** Scrolls near an edge, and follows what moves under a still pointer. */
  update(dt: number): void {
    if (!this.source || this.byKeys) return;
    const point = this.point.peek();
    scrollAtEdge(this.target?.host ? this.target : null, point, dt);
    const target = hitAt(this.host, point.x, point.y);
    if (target !== this.target) this.moveTo(target, point);
  }

  private get fields(): object {
    return { ...this.point.peek(), operation: this.operation.peek() };
  }

  /** A drag is over before any handler hears so, and nothing that they do can end it twice. */
  private publish(operation: DragOperation | null): void {
    const others = dragging.peek().filter((drags) => drags !== this);
    this.target = null;
    try {
      batch(() => {
        this.operation.value = operation;
        dragging.value = operation ? [...others, this] : others;
      });
    } catch (thrown) {
      // From an effect that follows the drag.
      this.host.report(thrown);
    }
  }

  private sendCancel(): void {
    const { owed } = this;
    this.owed = null;
    if (owed) new Dispatch(owed.path[0], owed.fields).force('onDragCancelled', owed.path);
  }
}

/** Offers a drop to its target and then to each ancestor, and returns the one that takes it. */
function takerOf(event: Dispatch): HudNode | undefined {
  for (const node of pathTo(event.target)) {
    if (!node.host || !node.props.onDrop) continue;
    const isRefused = event.call(node, 'onDrop') === false;
    if (event.failed || (isRefused && event.stopped)) break;
    if (!isRefused) return node;
  }
  return undefined;
}
