import {
  Children,
  createContext,
  createElement,
  Fragment,
  useContext,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
  type Key,
  type ReactElement,
  type ReactNode,
} from 'react';
import { HudError } from '../core/errors.js';
import { isRecord, parseArgument, parsePart, reject } from '../core/parser.js';
import { isSignal } from '../core/signal.js';
import { timeOrInfo, type ParsedInfo, type TweenInfo } from '../motion/info.js';
import { Playback, type Animation } from '../motion/playback.js';
import type { StyleGoal } from '../tree/create-tween.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { STYLE_ROWS } from '../tree/style-table.js';
import { animateTo } from '../tree/transition.js';
import { checkStyleKey, writeStyle } from '../tree/write-style.js';
import type { FragmentInstance } from './fragment-instance.js';
import { LeavingContext } from './leaving-context.js';
import { useStage } from './stage-context.js';
import { useLatest } from './use-latest.js';

/** The props of `<Presence>`. */
export interface PresenceProps {
  /** Elements or components. Give each a `key` if there can be several. */
  children?: ReactNode;
  /** The style from which a child animates to its own when it is added. */
  from?: StyleGoal;
  /** The style to which a child animates before it is removed. Default `from`. */
  exit?: StyleGoal;
  /** Seconds, or a `TweenInfo`. Default 0.2. */
  info?: number | TweenInfo;
  /** Whether the children that it first mounts with animate in too. Default `true`. */
  initial?: boolean;
}

type ExitCallback = () => Animation | PromiseLike<unknown> | void;
type Styles = Readonly<Record<string, unknown>>;

interface ItemProps {
  readonly isPresent: boolean;
  readonly animatesIn: boolean;
  readonly motion: { readonly from: Styles; readonly exit: Styles; readonly info: ParsedInfo };
  readonly onGone: () => void;
  readonly children?: ReactNode;
}

const ExitContext = createContext<Set<ExitCallback> | null>(null);

/** Inside `<Presence>`, runs when the child is removed, which then waits for the animation or promise that this returns. */
export function useExit(callback: ExitCallback): void {
  const callbacks = useContext(ExitContext);
  const latest = useLatest(callback);
  if (!callbacks) throw new HudError('no-provider', 'useExit', 'must be used in a component inside <Presence>');
  useLayoutEffect(() => {
    const run: ExitCallback = () => latest.current();
    callbacks.add(run);
    return () => void callbacks.delete(run);
  }, [callbacks, latest]);
}

function styles(raw: unknown): Styles {
  if (!isRecord(raw)) return reject(raw, 'an object of style keys');
  for (const [key, value] of Object.entries(raw)) {
    checkStyleKey(key);
    if (value != null) parsePart(STYLE_ROWS.get(key)!.parse, value, `.${key}`);
  }
  return raw;
}

/** An element or a portal, to which `Children.toArray` has given a key. */
function keyed(raw: unknown): ReactElement {
  return typeof raw === 'object' ? (raw as ReactElement) : reject(raw, 'an element');
}

/** What is leaving takes no key and no focus. Afterwards, its own `disabled` prop counts again. */
function setLeaving(node: HudNode, isLeaving: boolean): void {
  const { disabled } = node.props;
  node.disabled = isLeaving || (isSignal(disabled) ? disabled.peek() : disabled) === true;
  node.invalidate(Dirty.Meaning | Dirty.Enabled);
}

function declaredValue(node: HudNode, key: string): unknown {
  const value = node.declared[key];
  return isSignal(value) ? value.peek() : value;
}

/** Calls `done` when all have ended, and returns what calls that off. An animation tells at once, in the same frame. */
function whenEnded(waits: readonly unknown[], done: () => void): () => void {
  let left = waits.length + 1;
  const one = (): void => void (--left === 0 && done());
  for (const wait of waits) {
    if (wait instanceof Playback && wait.state === 'begin') wait.play();
    if (wait instanceof Playback && !wait.hasEnded) wait.once('finished', one);
    else if (wait instanceof Playback || !wait) one();
    else Promise.resolve(wait).then(one, one);
  }
  one();
  return () => void (left = -1);
}

function Item({ isPresent, animatesIn, motion, onGone, children }: ItemProps): ReactElement {
  const stage = useStage('Presence');
  const isLeaving = useContext(LeavingContext) || !isPresent;
  const fragment = useRef<FragmentInstance>(null);
  const [callbacks] = useState(() => new Set<ExitCallback>());
  const latest = useLatest({ motion, onGone });
  /** The keys that have been taken from their own values, and must go back. Null until it has first appeared. */
  const moved = useRef<string[] | null>(animatesIn ? null : []);
  /** What `useExit` started, to be undone if the child comes back. */
  const exits = useRef<unknown[]>([]);

  useLayoutEffect(() => {
    const { from, exit, info } = latest.current.motion;
    const { elements } = fragment.current!;
    if (isPresent) {
      for (const exit of exits.current.splice(0).reverse()) if (exit instanceof Playback) exit.undo();
      for (const node of elements) {
        if (!moved.current) for (const key in from) writeStyle(node, from[key], key);
        for (const key of moved.current ?? Object.keys(from)) animateTo(node, key, declaredValue(node, key), info);
      }
      moved.current = [];
      return;
    }
    // What is leaving must not be clicked.
    const goal: Styles = { ...exit, visibility: 'hitTestInvisible' };
    moved.current = Object.keys(goal);
    const waits: unknown[] = elements.flatMap((node) =>
      node.shown ? Object.keys(goal).map((key) => animateTo(node, key, goal[key], info)) : [],
    );
    for (const callback of callbacks) stage.guard('useExit', () => exits.current.push(callback()));
    waits.push(...exits.current);
    for (const node of elements) setLeaving(node, true);
    stage.input.focus.validate();
    const callOff = whenEnded(waits, () => latest.current.onGone());
    return () => {
      callOff();
      for (const node of elements) setLeaving(node, false);
      for (const wait of waits) if (wait instanceof Playback) wait.cancel();
    };
  }, [stage, callbacks, latest, isPresent]);

  return createElement(
    ExitContext,
    { value: callbacks },
    createElement(LeavingContext, { value: isLeaving }, createElement(Fragment, { ref: fragment as never }, children)),
  );
}

/** The present children, with each that is leaving kept after the one that it followed. */
function withLeaving(
  present: ReactElement[],
  before: readonly ReactElement[],
  gone: ReadonlySet<Key | null>,
): ReactElement[] {
  const keys = new Set(present.map(({ key }) => key));
  const after = new Map<Key | null, ReactElement[]>([[null, []]]);
  let run = after.get(null)!;
  for (const child of before) {
    if (keys.has(child.key)) after.set(child.key, (run = []));
    else if (!gone.has(child.key)) run.push(child);
  }
  return [...after.get(null)!, ...present.flatMap((child) => [child, ...(after.get(child.key) ?? [])])];
}

/** Keeps a child that is removed mounted until it has animated out, and animates in one that is added. */
export function Presence({ children, from = {}, exit = from, info = 0.2, initial = true }: PresenceProps): ReactNode {
  const motion = {
    from: parseArgument(styles, from, 'Presence', 'from'),
    exit: parseArgument(styles, exit, 'Presence', 'exit'),
    info: parseArgument(timeOrInfo, info, 'Presence', 'info'),
  };
  const committed = useRef<readonly ReactElement[] | null>(null);
  const [gone] = useState(() => new Set<Key | null>());
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const present = Children.toArray(children)
    .filter((child) => child !== '')
    .map((child) => parseArgument(keyed, child, 'Presence', 'a child'));
  const shown = withLeaving(present, committed.current ?? [], gone);
  const isPresent = new Set<ReactElement>(present);
  useLayoutEffect(() => {
    committed.current = shown;
    // One that went in this very commit is still shown, and is dropped by the render that it asked for.
    for (const key of gone) if (!shown.some((child) => child.key === key && !isPresent.has(child))) gone.delete(key);
  });
  return shown.map((child) =>
    createElement(
      Item,
      {
        key: child.key,
        isPresent: isPresent.has(child),
        animatesIn: initial || committed.current !== null,
        motion,
        onGone: () => (gone.add(child.key), renderAgain()),
      },
      child,
    ),
  );
}
