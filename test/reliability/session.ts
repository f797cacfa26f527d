import fc from 'fast-check';
import { signal, type HudElement, type ImageSource, type Root, type RootOptions } from 'hudframe';
import type { RenderedHud } from 'hudframe/testing';
import type { ReactNode } from 'react';
import type { ReactRoot } from '../../src/react/root.js';
import type { HudNode } from '../../src/tree/node.js';
import { edit, EditedHud, inserts } from './edited-hud.js';

/** A mounted HUD, in Node or on a page. */
export interface Mounted extends Pick<RenderedHud, 'pointer' | 'key' | 'type'> {
  readonly root: Root;
  resize(width: number, height: number): void;
  advance(seconds: number): void;
  unmount(): void;
}

/** Where sessions are played, and what is compared there. */
export interface Venue<Hud extends Mounted> {
  readonly sources: readonly ImageSource[];
  mount(children: ReactNode, size: readonly [number, number], options: RootOptions): Hud | Promise<Hud>;
  /** Looks at the HUD that was played, and returns what checks the fresh one against that. */
  observe(played: Hud, hiddenNames: ReadonlySet<string>): (fresh: Hud) => void;
}

const KEYS = 'Tab Tab Tab Shift+Tab Enter Escape Backspace Home End ArrowDown ArrowRight Shift+ArrowLeft'.split(' ');
const target = fc.nat(30);
/** Seconds that take a caret into the dark half of its blink. */
const BLINK = 0.6;

const resize = fc.record({
  do: fc.constant('resize'),
  size: fc.constantFrom([200, 150], [240, 180], [100, 150], [200, 50], [1, 1]),
  uiScale: fc.constantFrom(1, 1, 2),
  dir: fc.constantFrom('ltr', 'ltr', 'rtl'),
});

/** The pointer aims at elements, since most of the viewport may be empty. */
const input = fc.oneof(
  fc.record({
    do: fc.constantFrom('click', 'down', 'move', 'up', 'wheel', 'wheel'),
    target,
    at: fc.constantFrom(0.1, 0.5, 0.97),
    pointerType: fc.constantFrom('mouse', 'mouse', 'touch'),
  }),
  fc.record({ do: fc.constant('key'), key: fc.constantFrom(...KEYS) }),
  fc.record({ do: fc.constant('type'), target, keys: fc.constantFrom('x', '12', 'more than fits in it') }),
  fc.record({ do: fc.constant('focus'), target }),
);

const step = fc.record({
  change: fc.oneof({ weight: 14, arbitrary: edit }, { weight: 6, arbitrary: input }, { weight: 1, arbitrary: resize }),
  then: fc.constantFrom('nothing', 'nothing', 'rect', 'hitTest', 'update', 'update', 'wait'),
});

/** A tree to start from, and rounds of steps. After each round the HUD is compared with a fresh mount. */
export const sessions = fc.record({
  start: inserts,
  rounds: fc.array(fc.array(step, { maxLength: 6 }), { maxLength: 4, size: 'max' }),
});

type Value<A> = A extends fc.Arbitrary<infer V> ? V : never;

/** React fills in a hidden Activity in its own time, so what is in one is left out. */
export function elementsIn(element: HudElement, hidden: ReadonlySet<string>): HudElement[] {
  return hidden.has(element.name) ? [] : [element, ...element.children.flatMap((child) => elementsIn(child, hidden))];
}

function act(hud: Mounted, elements: HudElement[], action: Value<typeof input>): void {
  if (action.do === 'key') return void hud.key(action.key);
  const pick = (choices: HudElement[]): HudElement | undefined => choices[action.target % choices.length];
  if (action.do === 'focus') return pick(elements)!.focus();
  if (action.do === 'type') {
    pick(elements.filter(({ type }) => type === 'input'))?.focus();
    return hud.type(action.keys);
  }
  const element = pick(elements)!;
  const { x, y } = element.toScreen(element.size.x * action.at, element.size.y * action.at);
  const how = { pointerType: action.pointerType, pointerId: action.pointerType === 'mouse' ? 1 : 2 };
  if (action.do === 'wheel') hud.pointer.wheel(x, y, 3, 12.5);
  else if (action.do === 'click') void (hud.pointer.down(x, y, how), hud.pointer.up(x, y, how));
  else hud.pointer[action.do](x, y, how);
}

/**
 * Notes the state that input leaves outside React: the device, the focus, carets and scrolling. Returns what gives
 * that to a fresh mount. No public call sets a caret, or tells a scroller that follows its style from one that does not.
 */
function inputStateOf(played: Root, hidden: ReadonlySet<string>): (fresh: Root) => void {
  const device = (played as ReactRoot).stage.input.device.peek();
  const states = (elementsIn(played.element, hidden) as HudNode[]).map((node) => ({
    isFocused: node.isFocused,
    field: node.field && { ...node.field },
    scrolled: node.scroller?.followsStyle === false && { ...node.scrollPosition },
  }));
  return (fresh) => {
    const { input } = (fresh as ReactRoot).stage;
    input.use(device);
    (elementsIn(fresh.element, hidden) as HudNode[]).forEach((node, i) => {
      const { isFocused, field, scrolled } = states[i];
      if (scrolled) node.scrollTo(scrolled);
      if (isFocused) input.focus.set(node, false);
      if (!field) return;
      input.editing.select(node, field.anchor, field.caret);
      Object.assign(node.field!, field);
    });
    if (states.some(({ field }) => field?.active && !field.lit)) input.editing.update(BLINK);
  };
}

/** Text whose size has just changed several times is drawn coarsely until it rests. */
function rest(hud: Mounted): void {
  for (let i = 0; i < 6; i++) hud.advance(0);
}

/** Plays a session, and throws where the HUD differs from a fresh mount of the same state, or reports an error. */
export async function play<Hud extends Mounted>(venue: Venue<Hud>, { start, rounds }: Value<typeof sessions>) {
  const model = new EditedHud(venue.sources);
  start.forEach((change) => model.apply(change));
  const errors: unknown[] = [];
  const options = {
    uiScale: signal(1),
    dir: signal<'ltr' | 'rtl'>('ltr'),
    safeArea: { left: 10, top: 4 },
    onWarning: () => {},
    onError: (error: unknown) => errors.push(error),
  };
  let size: readonly [number, number] = [200, 150];
  const hud = await venue.mount(model.jsx, size, options);
  const { root } = hud;

  function take({ change, then }: Value<typeof step>): void {
    if (change.do === 'resize') {
      options.uiScale.value = change.uiScale;
      options.dir.value = change.dir;
      size = change.size;
      hud.resize(...size);
    } else if (isInput(change)) act(hud, elementsIn(root.element, model.hiddenNames), change);
    else if (model.apply(change)) root.flushSync(() => root.render(model.jsx));
    if (then === 'rect') void root.element.rect;
    if (then === 'hitTest') root.hitTest(0, 0);
    if (then === 'update' || then === 'wait') hud.advance(then === 'wait' ? BLINK : 0);
  }

  async function compare(): Promise<void> {
    rest(hud);
    const restore = inputStateOf(root, model.hiddenNames);
    const check = venue.observe(hud, model.hiddenNames);
    const fresh = await venue.mount(model.jsx, size, options);
    try {
      restore(fresh.root);
      fresh.advance(0);
      if (errors.length > 0) throw errors[0];
      check(fresh);
    } finally {
      fresh.unmount();
    }
  }

  try {
    hud.advance(0);
    for (const round of rounds) {
      round.forEach(take);
      await compare();
    }
  } finally {
    hud.unmount();
  }
}

function isInput(change: Value<typeof step>['change']): change is Value<typeof input> {
  return 'pointerType' in change || change.do === 'key' || change.do === 'type' || change.do === 'focus';
}
