import type { ReactNode, ReactPortal } from 'react';
import createReconciler from 'react-reconciler';
import { HudError } from '../core/errors.js';
import { quote } from '../core/quote.js';
import type { HudElement } from '../tree/element.js';
import { HudNode } from '../tree/node.js';
import { createHostConfig } from './host-config.js';

type Reconciler = ReturnType<typeof createReconciler>;

let instance: Reconciler | null = null;

/** The one reconciler that all roots share, made on first use so that importing hudframe does nothing. */
export function reconciler(): Reconciler {
  if (instance) return instance;
  instance = createReconciler(createHostConfig() as unknown as Parameters<typeof createReconciler>[0]);
  // Fast Refresh finds renderers through the same hook as React DevTools.
  instance.injectIntoDevTools();
  return instance;
}

/** Renders `children` inside `target`, an element from a ref or `root.element`, while they keep this context. */
export function createPortal(children: ReactNode, target: HudElement, key?: string): ReactPortal {
  if (!(target instanceof HudNode)) {
    throw new HudError('bad-argument', 'createPortal', `the target must be a hudframe element; got ${quote(target)}`);
  }
  return reconciler().createPortal(children, target, null, key) as unknown as ReactPortal;
}
