import { version, type ReactNode, type ReactPortal } from 'react';
import createReconciler from 'react-reconciler';
import { HudError } from '../core/errors.js';
import { quote } from '../core/quote.js';
import type { HudElement } from '../tree/element.js';
import { HudNode } from '../tree/node.js';
import { createHostConfig } from './host-config.js';

type Reconciler = ReturnType<typeof createReconciler>;

/** Each minor version of react-reconciler works with one minor version of React, and does not check which it has. */
const FITTING_REACT = '19.3';

let instance: Reconciler | null = null;

/** The one reconciler that all roots share, made on first use so that importing hudframe does nothing. */
export function reconciler(): Reconciler {
  if (instance) return instance;
  if (!version.startsWith(`${FITTING_REACT}.`)) {
    const problem = `its reconciler fits React ${FITTING_REACT} only, and React ${version} is loaded`;
    throw new HudError('bad-peer', 'hudframe', `${problem}; install react@${FITTING_REACT}`);
  }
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
