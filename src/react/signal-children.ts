import { createElement, Fragment } from 'react';
import { isSignal } from '../core/signal.js';
import { isPlainText } from '../tree/text-content.js';

function wrap(child: unknown, index?: number): unknown {
  if (Array.isArray(child)) return hasSignal(child) ? child.map(wrap) : child;
  return isSignal(child) ? createElement('text', { key: `signal ${index}` }, child as never) : child;
}

export function hasSignal(children: unknown): boolean {
  return Array.isArray(children) ? children.some(hasSignal) : isSignal(children);
}

/** React throws on a signal among element children, or in a Fragment, so there each one gets a span of its own. */
export function withSignalSpans<Props extends { children?: unknown }>(type: unknown, props: Props): Props {
  if (type !== 'text' && type !== Fragment) return props;
  const { children } = props;
  return hasSignal(children) && (type === Fragment || !isPlainText(children))
    ? { ...props, children: wrap(children) }
    : props;
}
