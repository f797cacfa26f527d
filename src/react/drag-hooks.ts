import type { ReadonlySignal } from '@preact/signals-core';
import type { ReactNode } from 'react';
import type { DragOperation, DragSpec, Handlers, HudDragCancelEvent, HudDragEvent } from '../tree/events.js';
import { useComputed, useSignal } from './signal-hooks.js';
import { useStage } from './stage-context.js';

/** The options of `useDrag`. */
export interface DragOptions<Payload> extends DragSpec<ReactNode> {
  readonly payload?: Payload;
  /** Default `true`. */
  readonly enabled?: boolean;
  readonly onCancel?: (reason: HudDragCancelEvent['reason']) => void;
}

/** What `useDrag` returns. */
export interface DragSource {
  /** Spread these on the element. */
  readonly props: Pick<Handlers<ReactNode>, 'onDragDetected' | 'onDragCancelled'>;
  readonly isDragging: ReadonlySignal<boolean>;
}

/** Makes an element draggable. */
export function useDrag<Payload>({ enabled = true, onCancel, ...spec }: DragOptions<Payload>): DragSource {
  const { operation } = useStage('useDrag').input.drags;
  const source = useSignal<unknown>(null);
  const props: DragSource['props'] = {
    onDragDetected: enabled ? ({ currentTarget }) => ((source.value = currentTarget), spec) : undefined,
    onDragCancelled: (event) => void (event.target === event.currentTarget && onCancel?.(event.reason)),
  };
  return { props, isDragging: useComputed(() => operation.value !== null && operation.value.source === source.value) };
}

/** The options of `useDrop`. */
export interface DropOptions<Payload> {
  /** The tag or tags that it takes, or a test of your own. Default all. */
  readonly accept?: string | readonly string[] | ((operation: DragOperation) => boolean);
  /** Return `false` to turn the drop down after all. */
  readonly onDrop: (payload: Payload, event: HudDragEvent) => unknown;
}

/** What `useDrop` returns. */
export interface DropTarget {
  /** Spread these on the element. */
  readonly props: Pick<Handlers, 'onDragEnter' | 'onDragLeave' | 'onDrop'>;
  /** A drag that it would take is under way. */
  readonly canDrop: ReadonlySignal<boolean>;
  /** That drag is over it. */
  readonly isOver: ReadonlySignal<boolean>;
}

/** Lets an element take drops. */
export function useDrop<Payload>({ accept, onDrop }: DropOptions<Payload>): DropTarget {
  const { operation } = useStage('useDrop').input.drags;
  const entered = useSignal<DragOperation | null>(null);
  const accepts = (drag: DragOperation): boolean =>
    typeof accept === 'function' ? accept(drag) : accept === undefined || [accept].flat().includes(drag.tag);
  const canDrop = useComputed(() => operation.value !== null && accepts(operation.value));
  const props: DropTarget['props'] = {
    onDragEnter: (event) => void (entered.value = event.operation),
    onDragLeave: () => void (entered.value = null),
    onDrop: (event) => accepts(event.operation) && onDrop(event.operation.payload as Payload, event),
  };
  return { props, canDrop, isOver: useComputed(() => canDrop.value && entered.value === operation.value) };
}
