import { isDragDropping } from 'hudframe';
import { useState, type ReactNode } from 'react';
import { expect, test } from 'vitest';
import { ReactRoot } from '../../src/react/root.js';
import { Stage } from '../../src/react/stage.js';
import { fixedMeasurer } from '../../src/text/fixed-measurer.js';
import { eventLog } from './event-log.js';

// `renderHud` commits everything at once and releases each key, so these feed a root as a page does.
function mount(children: ReactNode) {
  const stage = new Stage(fixedMeasurer, {}, 'test');
  stage.resize(100, 100);
  const root = new ReactRoot(stage);
  root.flushSync(() => root.render(children));
  return { root, input: stage.input };
}

const mouse = { pointerId: 1, pointerType: 'mouse', x: 5, y: 5, button: 0, time: 0 } as const;
const key = (key: string, repeat = false) => ({ key, code: key, repeat, device: 'keyboard' as const });

test('what a press sets is committed at once, and what a move sets soon after', async () => {
  function Last() {
    const [last, setLast] = useState('none');
    return <text onPointerDown={() => setLast('down')} onPointerMove={() => setLast('move')} children={last} />;
  }
  const { root, input } = mount(<Last />);
  input.pointers.down(mouse);
  expect(root.element.textContent).toBe('down');
  input.pointers.move(mouse);
  await Promise.resolve();
  expect(root.element.textContent).toBe('down');
  await expect.poll(() => root.element.textContent).toBe('move');
});

test('the repeats and the release of a key go to whoever got its press', () => {
  const { root, input } = mount(<input />);
  const { keys } = input;
  expect(keys.down(key('w'))).toBe('ignored');
  root.element.children[0].focus();
  expect(keys.up(key('w'))).toBe(false);
  expect([keys.down(key('Escape')), root.focused]).toEqual(['used', null]);
  expect([keys.down(key('Escape', true)), keys.up(key('Escape'))]).toEqual(['used', true]);
});

test('holding confirm clicks once', () => {
  const log = eventLog();
  const { input } = mount(<box {...log.on('It', 'Click')} autoFocus />);
  for (const repeat of [false, true, true]) input.keys.down(key('Enter', repeat));
  expect(log.take()).toEqual(['It Click']);
});

test('losing the window’s focus ends a drag and a hover, even from inside a handler', () => {
  const log = eventLog();
  const { root, input } = mount(
    <box
      {...log.on('It', 'DragCancelled PointerLeave')}
      onDragDetected={() => ({})}
      onDragOver={() => input.interrupt()}
    />,
  );
  input.pointers.down(mouse);
  input.pointers.move({ ...mouse, x: 50 });
  expect(log.take()).toEqual(['It DragCancelled aborted', 'It PointerLeave']);
  expect([isDragDropping(), root.holdsPointer()]).toEqual([false, false]);
});

test('losing the window’s focus in onDragDetected leaves no drag without a pointer', () => {
  const log = eventLog();
  const { input } = mount(<box {...log.on('It', 'DragCancelled')} onDragDetected={() => (input.interrupt(), {})} />);
  input.pointers.down(mouse);
  input.pointers.move({ ...mouse, x: 50 });
  expect([log.take(), isDragDropping()]).toEqual([['It DragCancelled aborted'], false]);
});

test('the focus has a ring only for keys and pads', () => {
  const { input } = mount(<box tabIndex={0} autoFocus />);
  const devices = ['mouse', 'keyboard', 'touch', 'gamepad'] as const;
  expect(devices.map((device) => (input.use(device), input.focus.focused!.ringed))).toEqual([false, true, false, true]);
});
