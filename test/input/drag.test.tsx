import {
  cancelDragDrop,
  effect,
  getDragOperation,
  isDragDropping,
  Screen,
  useDrag,
  useDrop,
  useValue,
  VirtualGrid,
  VirtualList,
  type BoxProps,
} from 'hudframe';
import { renderHud, type RenderedHud } from 'hudframe/testing';
import { createContext, StrictMode, use, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { at, eventLog } from './event-log.js';

afterEach(cancelDragDrop);

const touch = { pointerType: 'touch' } as const;
const axe = () => ({ tag: 'item', payload: 'axe', visual: <box name="Visual" /> });

/** An axe at x 0, a slot at 200 in a panel that reaches to 400, and the game beyond. */
function setUp(source: BoxProps = {}, slot: BoxProps = {}, panel: BoxProps = {}) {
  const [log, onError] = [eventLog(), vi.fn()];
  const tree = (hasSource: boolean) => (
    <>
      {hasSource && <box {...log.on('Axe', 'DragCancelled Click')} style={at(0, 0)} onDragDetected={axe} {...source} />}
      <box style={at(200, 0, 200)} {...panel}>
        <box {...log.on('Slot', 'DragEnter DragLeave Drop')} style={at(0, 0)} {...slot} />
      </box>
    </>
  );
  const hud = renderHud(tree(true), { onError });
  return { hud, log, onError, removeSource: () => hud.rerender(tree(false)) };
}

function dragTo(hud: RenderedHud, x: number, y = 50) {
  hud.pointer.down(50, 50);
  hud.pointer.move(x, y);
}

describe('starting', () => {
  test('a button is clicked under the threshold, and dragged past it', () => {
    const { hud, log } = setUp();
    dragTo(hud, 53);
    expect(isDragDropping()).toBe(false);
    hud.pointer.up();
    expect(log.take()).toEqual(['Axe Click']);
    dragTo(hud, 54);
    expect(getDragOperation()).toMatchObject({ tag: 'item', payload: 'axe' });
    expect(getDragOperation()!.source.name).toBe('Axe');
    hud.pointer.up();
    expect([log.take(), getDragOperation()]).toEqual([['Axe DragCancelled rejected'], null]);
  });

  test('the threshold and the button can be chosen, and that button then opens no menu', () => {
    const onContextMenu = vi.fn();
    const { hud } = setUp({ dragButton: 2, dragThreshold: 30, onContextMenu });
    dragTo(hud, 99);
    expect(isDragDropping()).toBe(false);
    hud.pointer.up();
    hud.pointer.down(50, 50, { button: 2 });
    expect([79, 80].map((x) => (hud.pointer.move(x, 50), isDragDropping()))).toEqual([false, true]);
    hud.pointer.up();
    expect(onContextMenu).not.toHaveBeenCalled();
  });

  test('a source that returns nothing is asked once, and stays a button', () => {
    const onDragDetected = vi.fn();
    const { hud, log } = setUp({ onDragDetected });
    dragTo(hud, 60);
    hud.pointer.move(70, 50);
    hud.pointer.up();
    expect([onDragDetected.mock.calls.length, log.take()]).toEqual([1, ['Axe Click']]);
  });

  test('a bad result is reported, and drags nothing', () => {
    const { hud, onError } = setUp({ onDragDetected: () => ({ pivot: 'middle' as 'center' }) });
    dragTo(hud, 60);
    expect(String(onError.mock.calls[0])).toMatch(/Axe.*pivot.*"middle"/);
    expect(isDragDropping()).toBe(false);
  });

  test('a slider in something draggable keeps its pointer', () => {
    const { hud } = setUp({ children: <box onPointerDown={() => {}} onPointerMove={() => {}} /> });
    dragTo(hud, 90);
    expect(isDragDropping()).toBe(false);
  });

  test('a second finger neither starts another drag nor ends the first', () => {
    const { hud, log } = setUp({ onClick: undefined });
    dragTo(hud, 250);
    const other = { ...touch, pointerId: 2 };
    hud.pointer.down(50, 50, other);
    hud.pointer.move(600, 50, other);
    hud.pointer.up(600, 50, other);
    hud.pointer.up();
    expect(log.take()).toEqual(['Slot DragEnter', 'Slot Drop']);
  });
});

describe('the visual', () => {
  test.each([
    [{}, { x: 600, y: 300, width: 100, height: 100 }],
    [{ pivot: 'center' as const }, { x: 550, y: 250 }],
    [
      { pivot: [1, 0] as const, offset: [0.25, -1] as const },
      { x: 525, y: 200 },
    ],
    [
      { visual: <box name="Visual" style={{ size: [20, 40] }} />, pivot: 'center' as const },
      { x: 590, y: 280, width: 20, height: 40 },
    ],
  ])('is placed by its pivot and offset (%#)', (spec, rect) => {
    const { hud } = setUp({ onDragDetected: () => ({ ...axe(), ...spec }) });
    dragTo(hud, 70);
    hud.pointer.move(600, 300);
    expect(hud.getByName('Visual').rect).toMatchObject(rect);
    hud.pointer.up();
    expect(hud.queryByName('Visual')).toBeNull();
  });

  test('has the scale of its source, and never stops the pointer', () => {
    const visual = <box name="Visual" style={{ backgroundColor: 'red' }} />;
    const hud = renderHud(
      <Screen
        order={99}
        children={<box style={{ ...at(0, 0, 20, 20), uiScale: 2 }} onDragDetected={() => ({ visual })} />}
      />,
      { uiScale: 2 },
    );
    dragTo(hud, 600);
    expect(hud.getByName('Visual').rect).toEqual({ x: 600, y: 50, width: 80, height: 80 });
    expect(hud.root.hitTest(610, 60)).toBeNull();
  });

  test('has the context of its source, and follows that', () => {
    const Theme = createContext('none');
    const Name = () => <text name="Visual">{use(Theme)}</text>;
    const source = <box style={at(0, 0)} onDragDetected={() => ({ visual: <Name /> })} />;
    const tree = (theme: string) => (
      <StrictMode children={<Theme value="outer" children={<Theme value={theme} children={source} />} />} />
    );
    const hud = renderHud(tree('gold'));
    hud.rerender(tree('ice'));
    dragTo(hud, 600);
    expect(hud.getByName('Visual').textContent).toBe('ice');
    hud.rerender(tree('fire'));
    hud.advance(0);
    expect(hud.getByName('Visual').textContent).toBe('fire');
  });
});

describe('ending', () => {
  test('a target hears enter, over, leave and the drop, with the operation', () => {
    const onDragOver = vi.fn();
    const { hud, log } = setUp({}, { onDragOver });
    dragTo(hud, 250);
    for (const x of [600, 260]) hud.pointer.move(x, 50);
    hud.pointer.up();
    expect(log.take()).toEqual(['Slot DragEnter', 'Slot DragLeave', 'Slot DragEnter', 'Slot Drop']);
    expect(onDragOver.mock.calls.map(([{ x, operation }]) => `${x} ${operation.payload}`)).toEqual([
      '250 axe',
      '260 axe',
    ]);
  });

  test.each([
    [600, 'outside'],
    [350, 'rejected'],
  ])('let go at %i it is cancelled as %s', (x, reason) => {
    const { hud, log } = setUp();
    dragTo(hud, x);
    expect(hud.pointer.up()).toBe(true);
    expect(log.take()).toEqual([`Axe DragCancelled ${reason}`]);
  });

  test('a drop bubbles only when it is refused', () => {
    const counts = [undefined, false].map((result) => {
      const onDrop = vi.fn();
      const { hud, log } = setUp({}, { onDrop: () => result }, { onDrop });
      dragTo(hud, 250);
      hud.pointer.up();
      expect(log.take().join()).not.toContain('Cancelled');
      return onDrop.mock.calls.length;
    });
    expect(counts).toEqual([0, 1]);
  });

  test.each<[string, BoxProps, string]>([
    ['refuses', { onDrop: () => false }, 'rejected'],
    ['is disabled', { disabled: true }, 'rejected'],
    ['throws in onDrop', { onDrop: () => JSON.parse('') }, 'rejected'],
    ['throws in onDragOver', { onDragOver: () => JSON.parse('') }, 'aborted'],
    ['cancels in onDragEnter', { onDragEnter: cancelDragDrop }, 'aborted'],
    ['cancels in onDrop, and refuses', { onDrop: () => (cancelDragDrop(), false) }, 'rejected'],
  ])('with a target that %s, there is one cancel', (_, slot, reason) => {
    const { hud, log } = setUp({}, slot);
    dragTo(hud, 250);
    hud.pointer.up();
    expect(log.take().filter((line) => /Cancelled|Drop/.test(line))).toEqual([`Axe DragCancelled ${reason}`]);
  });

  test.each<[string, (scene: ReturnType<typeof setUp>) => unknown]>([
    ['Escape', ({ hud }) => hud.key('Escape')],
    ['a gamepad’s B', ({ hud }) => hud.gamepad.press('B')],
    ['a cancelled pointer', ({ hud }) => hud.pointer.cancel()],
    ['cancelDragDrop', cancelDragDrop],
    ['unmounting the source', ({ removeSource }) => removeSource()],
  ])('%s aborts it, and the release does nothing more', (_, abort) => {
    const scene = setUp();
    dragTo(scene.hud, 250);
    abort(scene);
    scene.hud.pointer.move(260, 50);
    scene.hud.pointer.up();
    expect(scene.log.take()).toEqual(['Slot DragEnter', 'Slot DragLeave', 'Axe DragCancelled aborted']);
    expect([isDragDropping(), scene.hud.queryByName('Visual')]).toEqual([false, null]);
  });

  test('unmounting the root aborts it', () => {
    const { hud, log } = setUp();
    dragTo(hud, 600);
    hud.unmount();
    expect([log.take(), isDragDropping()]).toEqual([['Axe DragCancelled aborted'], false]);
  });

  test('a source that onDragLeave unmounts still hears of the cancel', () => {
    const { hud, log, removeSource } = setUp({}, { onDragLeave: () => removeSource() });
    dragTo(hud, 250);
    cancelDragDrop();
    expect(log.take()).toEqual(['Slot DragEnter', 'Axe DragCancelled aborted']);
  });

  test('an effect never sees half a start or half an end', () => {
    const seen: unknown[] = [];
    const stop = effect(() => void seen.push([isDragDropping(), getDragOperation()?.tag]));
    const { hud } = setUp();
    dragTo(hud, 250);
    hud.pointer.up();
    stop();
    expect(seen).toEqual([
      [false, undefined],
      [true, 'item'],
      [false, undefined],
    ]);
  });
});

describe('in a scroller', () => {
  const list = (
    <box name="List" style={{ ...at(0, 0, 200, 200), scroll: 'y', canvasSize: [0, 2000] }}>
      <box style={at(0, 0)} onDragDetected={axe} />
    </box>
  );

  test('a drag near the edge scrolls, and one in the middle does not', () => {
    const hud = renderHud(list);
    const tops = [100, 180, 10].map((y, i) => {
      if (i === 0) dragTo(hud, 50, y);
      else hud.pointer.move(50, y);
      hud.advance(0.5 / (i || 1));
      return hud.getByName('List').scrollPosition.y;
    });
    expect(tops).toEqual([0, 200, 50]);
  });

  test.each([
    ['scrolls if it moves along at once', 0, [50, 20], false],
    ['drags if it rests first', 0.3, [50, 20], true],
    ['drags if it moves across', 0, [80, 50], true],
  ])('a finger %s', (_, rest, [x, y], drags) => {
    const hud = renderHud(list);
    hud.pointer.down(50, 50, touch);
    hud.advance(rest);
    hud.pointer.move(x, y);
    expect([isDragDropping(), hud.getByName('List').scrollPosition.y]).toEqual([drags, drags ? 0 : 30]);
  });

  test.each(['list', 'grid'])('an item of a virtual %s stays mounted while it is dragged far away', (kind) => {
    const log = eventLog();
    const tree = (first: number) => {
      const props = { count: 1000, itemSize: 100, style: at(0, 0, 150, 300), itemKey: (i: number) => first + i };
      const item = (i: number) => <box {...log.on(`${first + i}`, 'Drop DragCancelled')} onDragDetected={axe} />;
      return kind === 'list' ? (
        <VirtualList {...props} children={item} />
      ) : (
        <VirtualGrid {...props} itemWidth={100} children={item} />
      );
    };
    const hud = renderHud(tree(0));
    dragTo(hud, 50, 280);
    for (let frame = 0; frame < 10; frame++) hud.advance(1);
    hud.rerender(tree(-3));
    expect([hud.queryByName('1'), isDragDropping()]).toEqual([null, true]);
    hud.pointer.up();
    hud.pointer.wheel(50, 50, 0, 500);
    expect([log.take(), hud.queryByName('0')]).toEqual([['39 Drop'], null]);
  });
});

describe('without a pointer', () => {
  function Bag({ onDiscard = () => {} }) {
    const [items, setItems] = useState(['Axe', '', 'Bow']);
    return items.map((item, slot) => (
      <box
        key={slot}
        name={`Slot${slot}`}
        style={at(slot * 100, 0)}
        onDrop={({ operation }) =>
          setItems(items.with(slot, items[operation.payload as number]).with(operation.payload as number, item))
        }
      >
        {item && (
          <text
            key={item}
            name={item}
            children={item}
            onDragDetected={() => ({ payload: slot, visual: <box name="Visual" /> })}
            onDragCancelled={({ reason }) => reason === 'outside' && onDiscard()}
          />
        )}
      </box>
    ));
  }
  const PAD = { Space: 'X', Enter: 'A', Escape: 'B', Delete: 'Y', ArrowRight: 'Right' } as const;

  describe.each(['keyboard', 'gamepad'])('by %s', (device) => {
    function play(...keys: (keyof typeof PAD)[]) {
      const onDiscard = vi.fn();
      const hud = renderHud(<Bag onDiscard={onDiscard} />);
      hud.getByName('Axe').focus();
      for (const key of keys) void (device === 'keyboard' ? hud.key(key) : hud.gamepad.press(PAD[key]));
      const items = hud.getAllByName(/Slot/).map((slot) => slot.textContent);
      return { hud, state: [items.join(), hud.root.focused?.name, onDiscard.mock.calls.length] };
    }

    test('an item is moved or swapped, and keeps the focus', () => {
      expect(play('Space', 'ArrowRight', 'Enter').state).toEqual([',Axe,Bow', 'Axe', 0]);
      expect(play('Enter', 'ArrowRight', 'ArrowRight', 'Space').state).toEqual(['Bow,,Axe', 'Axe', 0]);
    });

    test('an item is put back or discarded', () => {
      expect(play('Space', 'ArrowRight', 'Escape').state).toEqual(['Axe,,Bow', 'Axe', 0]);
      expect(play('Space', 'ArrowRight', 'Delete').state).toEqual(['Axe,,Bow', 'Axe', 1]);
    });

    test('an empty slot is a stop only while something is carried', () => {
      expect(play('ArrowRight').state[1]).toBe('Bow');
      const { hud, state } = play('Space', 'ArrowRight');
      expect([state[1], hud.getByName('Visual').rect.x]).toEqual(['Slot1', 150]);
      hud.pointer.down(900, 500);
      expect(isDragDropping()).toBe(false);
    });
  });
});

test('useDrag and useDrop carry a payload to what accepts its tag, and tell how it stands', () => {
  const [onDrop, onCancel] = [vi.fn(), vi.fn()];
  function Item() {
    const { props, isDragging } = useDrag({ tag: 'weapon', payload: 7, onCancel });
    return <text {...props} style={at(0, 0)} children={useValue(isDragging) ? 'held ' : 'idle '} />;
  }
  function Slot({ x, accept }: { x: number; accept: string | string[] }) {
    const { props, canDrop, isOver } = useDrop<number>({ accept, onDrop });
    return (
      <text
        {...props}
        style={at(x, 0)}
        children={useValue(() => (isOver.value ? 'over ' : canDrop.value ? 'can ' : 'no '))}
      />
    );
  }
  const hud = renderHud(
    <box>
      <Item />
      <Slot x={100} accept="ring" />
      <Slot x={200} accept={['shield', 'weapon']} />
    </box>,
  );
  const state = () => hud.root.element.textContent.trim();
  dragTo(hud, 150);
  expect(state()).toBe('held no can');
  hud.pointer.up();
  dragTo(hud, 250);
  expect(state()).toBe('held no over');
  hud.pointer.up();
  expect([state(), onCancel.mock.calls, onDrop.mock.calls.map(([payload]) => payload)]).toEqual([
    'idle no no',
    [['rejected']],
    [7],
  ]);
});
