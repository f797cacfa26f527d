import fc from 'fast-check';
import {
  cancelDragDrop,
  effect,
  FocusScope,
  getDragOperation,
  isDragDropping,
  signal,
  useValue,
  type BoxProps,
  type HudEvent,
  type HudPointerEvent,
} from 'hudframe';
import { renderHud, type RenderedHud } from 'hudframe/testing';
import type { ReactNode } from 'react';
import { expect, test } from 'vitest';
import { at } from './event-log.js';

/** To hunt for longer: `INPUT_RUNS=20000 INPUT_SEED=2 npx vitest run --project node test/input`. */
const numRuns = Number(process.env.INPUT_RUNS ?? 200);
const seed = Number(process.env.INPUT_SEED ?? 1);

const NAMES = ['List', 'Slot0', 'Slot1', 'Slot2', 'Item0', 'Item1', 'Field', 'Dialog', 'Item2'];
const HANDLERS =
  'PointerDown PointerUp PointerCancel PointerEnter PointerLeave Click LongPress Focus Blur DragDetected DragEnter DragOver DragLeave Drop DragCancelled'.split(
    ' ',
  );
const KEYS = ['Tab', 'Tab', 'Space', 'Space', 'Enter', 'Escape', 'Delete', 'ArrowDown', 'ArrowUp', 'ArrowRight', 'a'];

const name = fc.constantFrom(...NAMES);
const pointer = {
  id: fc.constantFrom(0, 0, 0, 1, 2),
  x: fc.constantFrom(20, 20, 40, 97, 150, 250, 900),
  y: fc.constantFrom(10, 30, 70, 115),
};
const change = fc.record({ do: fc.constantFrom('mount', 'mount', 'disable', 'hide', 'focus', 'cancelDrag'), name });
const action = fc.oneof(
  {
    weight: 10,
    arbitrary: fc.record({
      do: fc.constantFrom('down', 'grab', 'move', 'move', 'up', 'up', 'cancel', 'wheel'),
      ...pointer,
    }),
  },
  { weight: 4, arbitrary: fc.record({ do: fc.constant('key'), key: fc.constantFrom(...KEYS) }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('pad'), button: fc.constantFrom('A', 'B', 'X', 'Y', 'Down') }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('wait'), seconds: fc.constantFrom(0.02, 0.6) }) },
  { weight: 2, arbitrary: change },
);
/** What one kind of handler does, the first few times that it runs. */
const mischief = fc.record({
  on: fc.constantFrom(...HANDLERS),
  change: fc.option(change),
  flushes: fc.boolean(),
  throws: fc.boolean(),
  times: fc.integer({ min: 1, max: 3 }),
});

type Value<A> = A extends fc.Arbitrary<infer V> ? V : never;

/** A bag whose elements keep account of what they have heard start and end. */
class Scene {
  readonly problems: string[] = [];
  /** For each element, the presses, hovers, drags and focus that it has heard start and not end. */
  readonly open = new Map<object, Set<string>>();
  /** For each drag, how often it has ended. */
  readonly endings = new Map<object, number>();
  readonly hud: RenderedHud;
  private readonly flags = signal<ReadonlySet<string>>(new Set(['mount Dialog']));
  private readonly runs = new Map<object, number>();

  constructor(private readonly mischiefs: Value<typeof mischief>[]) {
    const Bag = () => this.render(useValue(this.flags));
    const onError = (error: unknown) => String(error).includes('on purpose') || this.problems.push(String(error));
    this.hud = renderHud(<Bag />, { onError, onWarning() {} });
  }

  change({ do: what, name }: Value<typeof change>) {
    if (what === 'cancelDrag') return cancelDragDrop();
    if (what === 'focus') return this.hud.queryByName(name)?.focus();
    const flags = new Set(this.flags.value);
    if (!flags.delete(`${what} ${name}`)) flags.add(`${what} ${name}`);
    this.flags.value = flags;
  }

  play(step: Value<typeof action>) {
    const { hud } = this;
    if ('name' in step) this.change(step);
    else if (step.do === 'key') hud.key(step.key);
    else if (step.do === 'pad') hud.gamepad.press(step.button);
    else if (step.do === 'wait') hud.advance(step.seconds);
    else if (step.do === 'cancel') hud.pointer.cancel(step.id);
    else if (step.do === 'wheel') hud.pointer.wheel(step.x, step.y, 0, 30);
    else {
      const how = { pointerId: step.id, pointerType: step.id === 0 ? 'mouse' : 'touch' } as const;
      if (step.do === 'grab') hud.pointer.down(20, step.y, how);
      hud.pointer[step.do === 'grab' ? 'move' : step.do](step.x, step.y, how);
    }
  }

  private account(kind: string, { currentTarget, target, pointerId }: HudPointerEvent) {
    const open = this.open.get(currentTarget) ?? new Set();
    this.open.set(currentTarget, open);
    const pairs = [
      [`press ${pointerId}`, 'PointerDown', 'PointerUp', 'PointerCancel'],
      [`hover ${pointerId}`, 'PointerEnter', 'PointerLeave'],
      ['drag', 'DragEnter', 'DragLeave'],
      target === currentTarget ? ['focus', 'Focus', 'Blur'] : [],
    ];
    for (const [what, start, ...ends] of pairs) {
      const isWrong = kind === start ? open.has(what) : ends.includes(kind) && !open.delete(what);
      if (isWrong) this.problems.push(`${currentTarget.name} heard ${kind} out of turn`);
      if (kind === start) open.add(what);
    }
  }

  private misbehave(kind: string) {
    for (const mischief of this.mischiefs) {
      const runs = this.runs.get(mischief) ?? 0;
      if (mischief.on !== kind || runs >= mischief.times) continue;
      this.runs.set(mischief, runs + 1);
      const run = () => mischief.change && this.change(mischief.change);
      void (mischief.flushes ? this.hud.root.flushSync(run) : run());
      if (mischief.throws) throw new Error('on purpose');
    }
  }

  private handle(name: string, kind: string, event: HudEvent & { operation?: { payload: object } }) {
    const { currentTarget, operation } = event;
    let top = currentTarget;
    while (top.parent) top = top.parent;
    // The source of a drag hears of its end while it is being taken out, and is still attached to its parent then.
    if (top !== this.hud.root.element) this.problems.push(`${name} heard ${kind} after it unmounted`);
    this.account(kind, event as HudPointerEvent);
    const end = () => this.endings.set(operation!.payload, (this.endings.get(operation!.payload) ?? 0) + 1);
    if (kind === 'DragCancelled' && name === 'Bag') end();
    this.misbehave(kind);
    if (kind === 'DragDetected') return { payload: {}, visual: <box name="Visual" /> };
    if (kind === 'Drop' && name !== 'Slot1' && name !== 'List') return false;
    if (kind === 'Drop') void (end(), this.open.get(currentTarget)!.delete('drag'));
  }

  private render(flags: ReadonlySet<string>) {
    const props = (name: string, style: BoxProps['style']) => {
      const kinds = HANDLERS.filter((kind) => kind !== 'DragDetected' || name.startsWith('Item'));
      const handlers = kinds.map((kind) => [`on${kind}`, (event: HudEvent) => this.handle(name, kind, event)]);
      const visible = !flags.has(`hide ${name}`);
      return {
        name,
        style: [style, { visible }],
        disabled: flags.has(`disable ${name}`),
        ...Object.fromEntries(handlers),
      };
    };
    const part = (
      name: string,
      style: BoxProps['style'],
      children?: ReactNode,
      Tag: 'box' | 'input' | typeof FocusScope = 'box',
    ) => !flags.has(`mount ${name}`) && <Tag key={name} {...props(name, style)} children={children} />;
    const item = (i: number) => part(`Item${i}`, at(0, 0, 50, 50));
    const slots = [0, 1, 2].map((i) => part(`Slot${i}`, at(0, i * 60, 100, 60), i < 2 && item(i)));
    return (
      <box {...props('Bag', at(0, 0, 300, 120))}>
        {part('List', { ...at(0, 0, 100, 120), scroll: 'y' }, slots)}
        {part('Field', at(100, 0, 100, 50), undefined, 'input')}
        {part('Dialog', at(200, 0), item(2), FocusScope)}
      </box>
    );
  }
}

test(
  'random play leaves no press, hover or drag stuck, and ends each drag once',
  { timeout: 60_000 + numRuns * 100 },
  async () => {
    let drags = 0;
    const actions = fc.array(action, { maxLength: 30, size: 'max' });
    const property = fc.asyncProperty(actions, fc.array(mischief, { maxLength: 4 }), async (steps, mischiefs) => {
      const scene = new Scene(mischiefs);
      const { hud, endings } = scene;
      const stop = effect(() => {
        const payload = getDragOperation()?.payload as object | undefined;
        if (payload && !endings.has(payload)) endings.set(payload, 0);
      });
      try {
        for (const step of steps) scene.play(step);
        for (const pointerId of [0, 1, 2]) hud.pointer.up(900, 900, { pointerId });
        hud.pointer.move(900, 900, { pointerId: 0 });
        // A drag by keys has no pointer to let go.
        if (isDragDropping()) hud.key('Escape');
        hud.advance(0);
        const stuck = hud
          .queryAllByName(/./)
          .flatMap((element) =>
            [...(scene.open.get(element) ?? [])]
              .filter((what) => what !== 'focus' || !element.isFocused)
              .map((what) => `${element.name} ${what}`),
          );
        expect([...scene.problems, ...stuck]).toEqual([]);
        expect([hud.root.holdsPointer(), isDragDropping(), hud.queryByName('Visual')]).toEqual([false, false, null]);
        expect([...endings.values()].filter((count) => count !== 1)).toEqual([]);
        drags += endings.size;
      } finally {
        stop();
        hud.unmount();
      }
    });
    await fc.assert(property, { numRuns, seed });
    expect(drags).toBeGreaterThan(numRuns / 4);
  },
);
