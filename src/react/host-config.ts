import { createContext } from 'react';
import type { Fiber } from 'react-reconciler';
import type { HudNode } from '../tree/node.js';
import type { NodeProps } from '../tree/props.js';
import { insertChild, removeChild, setSuspended } from '../tree/structure.js';
import { setText, setTextChildren } from '../tree/text-content.js';
import { createElementNode, createStringNode, MAX_DEPTH, ownsChildren, takesText, updateElement } from './instances.js';
import { FragmentInstance } from './fragment-instance.js';
import { getPriority, resolvePriority, setPriority } from './priority.js';

/** What React tells an element of its place in the tree before it has a parent. */
interface HostContext {
  readonly insideText: boolean;
  /** The depth of its parent. */
  readonly depth: number;
}

/** React compares contexts by identity, so each is made once. */
const contexts: HostContext[] = [];

function contextFor(type: string, depth: number): HostContext {
  const insideText = takesText(type);
  const level = Math.min(depth, MAX_DEPTH);
  return (contexts[level * 2 + Number(insideText)] ??= { insideText, depth: level });
}

const append = (parent: HudNode, child: HudNode): void => insertChild(parent, child);
const hide = (node: HudNode): void => setSuspended(node, true);
const unhide = (node: HudNode): void => setSuspended(node, false);
const nothing = (): void => {};
const none = (): null => null;
const never = (): boolean => false;

type Step = () => void;

/** How React builds and changes the element tree. A container, the root's or a portal's, is an element too. */
export function createHostConfig(): Record<string, unknown> {
  return {
    rendererPackageName: 'hudframe',
    rendererVersion: '19.3.0',
    supportsMutation: true,
    supportsMicrotasks: true,
    // React DOM may share the page, and even contexts, with us.
    isPrimaryRenderer: false,
    warnsIfNotActing: false,

    // Render phase. What is made here may be thrown away, so it must hold on to nothing.
    getRootHostContext: (container: HudNode) => contextFor(container.type, container.depth),
    getChildHostContext: (parent: HostContext, type: string) => contextFor(type, parent.depth + 1),
    shouldSetTextContent: ownsChildren,
    createInstance: (type: string, props: NodeProps, _root: HudNode, context: HostContext, fiber: Fiber) =>
      createElementNode(type, props, context.depth + 1, fiber),
    createTextInstance: (text: string, _root: HudNode, context: HostContext, fiber: Fiber) =>
      createStringNode(text, context.insideText, fiber),
    appendInitialChild: append,
    finalizeInitialChildren: never,

    // Commit phase
    appendChild: append,
    appendChildToContainer: append,
    insertBefore: insertChild,
    insertInContainerBefore: insertChild,
    removeChild,
    removeChildFromContainer: removeChild,
    commitUpdate: (node: HudNode, _type: string, _previous: NodeProps, props: NodeProps, fiber: Fiber) =>
      updateElement(node, props, fiber),
    commitTextUpdate: (node: HudNode, _previous: string, text: string) => setText(node, text),
    resetTextContent: (node: HudNode) => setTextChildren(node, ''),
    hideInstance: hide,
    hideTextInstance: hide,
    unhideInstance: unhide,
    unhideTextInstance: unhide,
    getPublicInstance: (node: HudNode) => node,
    prepareForCommit: none,
    resetAfterCommit: (root: HudNode) => root.host?.committed(),
    preparePortalMount: nothing,
    clearContainer: nothing,
    detachDeletedInstance: nothing,

    // Scheduling
    scheduleMicrotask: (step: Step) => queueMicrotask(step),
    scheduleTimeout: (step: Step, delay: number) => setTimeout(step, delay),
    cancelTimeout: (id: number) => clearTimeout(id),
    noTimeout: -1,
    getCurrentUpdatePriority: getPriority,
    setCurrentUpdatePriority: setPriority,
    resolveUpdatePriority: resolvePriority,
    shouldAttemptEagerTransition: never,
    requestPostPaintCallback: nothing,
    trackSchedulerEvent: nothing,
    resolveEventType: none,
    // React's own value for "no event".
    resolveEventTimeStamp: () => -1.1,

    // No element holds up a commit: an image appears when it has loaded.
    maySuspendCommit: never,
    maySuspendCommitOnUpdate: never,
    maySuspendCommitInSyncRender: never,
    preloadInstance: () => true,
    startSuspendingCommit: none,
    suspendInstance: nothing,
    suspendOnActiveViewTransition: nothing,
    waitForCommitToBeReady: none,
    getSuspendedCommitReason: none,

    // <ViewTransition> commits at once and unanimated, as it does in a browser that lacks the feature.
    startViewTransition(_state: null, _root: HudNode, _types: null, mutate: Step, layOut: Step, _: Step, spawn: Step) {
      mutate();
      layOut();
      spawn();
      return null;
    },
    createViewTransitionInstance: (name: string) => ({ name }),
    applyViewTransitionName: nothing,
    restoreViewTransitionName: nothing,
    cancelViewTransitionName: nothing,
    cancelRootViewTransitionName: nothing,
    restoreRootViewTransitionName: nothing,
    measureInstance: none,
    wasInstanceInViewport: never,
    hasInstanceChanged: never,
    hasInstanceAffectedParent: never,

    createFragmentInstance: (fiber: Fiber) => new FragmentInstance(fiber),
    updateFragmentInstanceFiber: (fiber: Fiber, instance: FragmentInstance) => void (instance.fiber = fiber),
    commitNewChildToFragmentInstance: nothing,
    deleteChildFromFragmentInstance: nothing,

    // There are no forms.
    NotPendingTransition: null,
    HostTransitionContext: createContext(null),
    resetFormInstance: nothing,

    bindToConsole: (method: 'error', args: unknown[]) => console[method].bind(console, ...args),
  };
}
