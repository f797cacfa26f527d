import { signal, type HudPointerEvent } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { at, eventLog } from './event-log.js';

const PRESS = 'PointerDown PointerUp PointerCancel Click';
const HOVER = 'PointerEnter PointerLeave';
const finger = (pointerId: number) => ({ pointerId, pointerType: 'touch' as const });

describe('events', () => {
  test('a click is an enter, a move, a down, an up and a click', () => {
    const log = eventLog();
    const hud = renderHud(<box {...log.on('It', `${PRESS} ${HOVER} PointerMove`)} style={at(0, 0)} />);
    expect(hud.click(hud.getByName('It'))).toBe(true);
    expect(log.take()).toEqual(['It PointerEnter', 'It PointerMove', 'It PointerDown', 'It PointerUp', 'It Click']);
  });

  test('an event tells where, on what and with what', () => {
    const seen: object[] = [];
    const note = (event: HudPointerEvent) =>
      seen.push({ ...event, target: event.target.name, currentTarget: event.currentTarget.name });
    const hud = renderHud(<box name="Out" onPointerDown={note} children={<box name="In" style={at(10, 10)} />} />, {
      uiScale: 2,
    });
    const how = { pointerId: 7, pointerType: 'pen', button: 1, shiftKey: true } as const;
    hud.pointer.down(30, 40, how);
    expect(seen).toMatchObject([{ ...how, target: 'In', currentTarget: 'Out', x: 30, y: 40, altKey: false }]);
  });

  test('it goes down to its target and back up, until it is stopped', () => {
    const log = eventLog();
    const tree = (middle: object) => (
      <box {...log.on('Out', 'Click ClickCapture')}>
        <box {...middle} children={<box {...log.on('In', 'Click ClickCapture')} />} />
      </box>
    );
    const stop = ({ stopPropagation }: HudPointerEvent) => stopPropagation();
    const heard = [{}, { onClick: stop }, { onClickCapture: stop }].map((middle) => {
      const hud = renderHud(tree(middle));
      hud.click(hud.getByName('In'));
      return log.take().join(', ');
    });
    expect(heard).toEqual([
      'Out ClickCapture, In ClickCapture, In Click, Out Click',
      'Out ClickCapture, In ClickCapture, In Click',
      'Out ClickCapture',
    ]);
  });

  test('a press and a release on two elements click only what holds both', () => {
    const log = eventLog();
    const hud = renderHud(
      <box {...log.on('Panel', 'Click')}>
        <box {...log.on('A', 'Click')} style={at(0, 0)} />
        <box {...log.on('B', 'Click')} style={at(100, 0)} />
      </box>,
    );
    hud.pointer.down(50, 50);
    hud.pointer.up(150, 50);
    expect(log.take()).toEqual(['Panel Click']);
  });

  test('two quick clicks are a double click, and two slow ones are not', () => {
    const log = eventLog();
    const hud = renderHud(<box {...log.on('It', 'Click DoubleClick')} />);
    for (const pause of [0.5, 0.3, 0]) {
      hud.click(hud.getByName('It'));
      hud.advance(pause);
    }
    expect(log.take()).toEqual(['It Click', 'It Click', 'It Click', 'It DoubleClick']);
  });

  test('half a second of a still press is one long press, and no click', () => {
    const log = eventLog();
    const hud = renderHud(<box {...log.on('It', 'LongPress Click')} />);
    hud.pointer.down(50, 50);
    hud.advance(0.49);
    expect(log.take()).toEqual([]);
    hud.advance(0.01);
    hud.advance(1);
    hud.pointer.up();
    expect(log.take()).toEqual(['It LongPress']);
    hud.pointer.down(50, 50);
    hud.pointer.move(70, 50);
    hud.advance(1);
    hud.pointer.up();
    expect(log.take()).toEqual(['It Click']);
  });

  test('a slow click is still a click where nothing wants a long press', () => {
    const onClick = vi.fn();
    const hud = renderHud(<box onClick={onClick} />);
    hud.pointer.down(50, 50);
    hud.advance(2);
    hud.pointer.up();
    expect(onClick).toHaveBeenCalledOnce();
  });

  test('the secondary button asks for a menu, and does not click', () => {
    const log = eventLog();
    const hud = renderHud(<box {...log.on('It', 'Click ContextMenu')} />);
    hud.click(hud.getByName('It'), { button: 2 });
    expect(log.take()).toEqual(['It ContextMenu']);
  });

  test('a link in a text is clicked, and the words around it are not', () => {
    const onClick = vi.fn();
    const hud = renderHud(
      <text style={{ size: [300, 20], textAlign: 'left' }}>
        You found <text onClick={onClick}>Excalibur</text>
      </text>,
    );
    expect(hud.pointer.down(5, 10)).toBe(false);
    hud.pointer.up();
    hud.click(hud.getByText('Excalibur'));
    expect(onClick).toHaveBeenCalledOnce();
  });

  test('what a release sets is committed before the next event', () => {
    function Counter() {
      const [count, setCount] = useState(0);
      return <text name="It" onClick={() => setCount(count + 1)} children={count} />;
    }
    const hud = renderHud(<Counter />);
    for (let i = 0; i < 3; i++) hud.click(hud.getByName('It'));
    expect(hud.getByName('It').textContent).toBe('3');
  });
});

describe('whose pointer it is', () => {
  test('what is pressed gets the moves and the end, even outside the window', () => {
    const log = eventLog();
    const hud = renderHud(
      ['A', 'B'].map((n, i) => <box key={n} {...log.on(n, `${PRESS} PointerMove`)} style={at(i * 100, 0)} />),
    );
    const taken = [hud.pointer.down(50, 50), hud.pointer.move(150, 50), hud.pointer.move(-9, -9), hud.pointer.up()];
    expect(taken).toEqual([true, true, true, true]);
    expect(log.take()).toEqual(['A PointerDown', 'A PointerMove', 'A PointerMove', 'A PointerUp']);
    expect(hud.root.holdsPointer()).toBe(false);
  });

  test('each finger is separate, and one may be the game’s', () => {
    const log = eventLog();
    const hud = renderHud(['A', 'B'].map((n, i) => <box key={n} {...log.on(n, PRESS)} style={at(i * 100, 0)} />));
    [50, 150, 500].forEach((x, i) => hud.pointer.down(x, 50, finger(i)));
    expect([0, 1, 2].map((id) => hud.root.holdsPointer(id))).toEqual([true, true, false]);
    hud.pointer.cancel(0);
    hud.pointer.up(150, 50, finger(1));
    expect(log.take()).toEqual(['A PointerDown', 'B PointerDown', 'A PointerCancel', 'B PointerUp', 'B Click']);
    expect(hud.root.holdsPointer()).toBe(false);
  });

  test('a gesture that began in the game stays the game’s', () => {
    const log = eventLog();
    const hud = renderHud(<box {...log.on('It', `${PRESS} ${HOVER} PointerMove Wheel`)} style={at(0, 0)} />);
    const { down, move, wheel, up } = hud.pointer;
    expect([down(500, 50), move(50, 50), wheel(50, 50, 0, 9), hud.root.holdsPointer()]).not.toContain(true);
    expect(log.take()).toEqual([]);
    expect(up()).toBe(false);
    expect(log.take()).toEqual(['It PointerEnter']);
  });

  test('a second down with no release between cancels the first', () => {
    const log = eventLog();
    const hud = renderHud(<box {...log.on('It', PRESS)} />);
    hud.pointer.down(5, 5);
    hud.pointer.down(5, 5);
    expect(log.take()).toEqual(['It PointerDown', 'It PointerCancel', 'It PointerDown']);
  });

  test('what is disabled fires nothing, on itself or around it, and still blocks', () => {
    const log = eventLog();
    const hud = renderHud(
      <box {...log.on('Out', PRESS)}>
        <box disabled children={<box {...log.on('It', `${PRESS} ${HOVER} Wheel LongPress`)} style={at(0, 0)} />} />
      </box>,
    );
    expect([hud.click(hud.getByName('It')), hud.pointer.wheel(5, 5, 0, 9)]).toEqual([true, true]);
    expect(log.take()).toEqual([]);
  });

  test('what is disabled under a press hears that end, and no click', () => {
    const log = eventLog();
    const disabled = signal(false);
    const hud = renderHud(<box {...log.on('It', `${PRESS} PointerLeave`)} disabled={disabled} />);
    hud.pointer.down(5, 5);
    disabled.value = true;
    hud.pointer.up();
    expect(log.take()).toEqual(['It PointerDown', 'It PointerCancel', 'It PointerLeave']);
  });
});

describe('hover', () => {
  test('a parent is entered before its child and left after it, and once', () => {
    const log = eventLog();
    const hud = renderHud(
      <box
        {...log.on('Out', HOVER)}
        style={at(0, 0)}
        children={<box {...log.on('In', HOVER)} style={at(0, 0, 50)} />}
      />,
    );
    for (const x of [10, 70, 10, 500]) hud.pointer.move(x, 10);
    expect(log.take().join(', ').replaceAll('Pointer', '')).toBe(
      'Out Enter, In Enter, In Leave, In Enter, In Leave, Out Leave',
    );
  });

  test('it follows layout that moves under a still pointer, in the next update', () => {
    const log = eventLog();
    const position = signal<[number, number]>([200, 0]);
    const hud = renderHud(<box {...log.on('It', HOVER)} style={[at(0, 0), { position }]} />);
    hud.pointer.move(50, 50);
    hud.advance(0);
    position.value = [0, 0];
    hud.root.update(0);
    expect(log.take()).toEqual(['It PointerEnter']);
    position.value = [200, 0];
    hud.root.update(0);
    expect(log.take()).toEqual(['It PointerLeave']);
  });

  test('it notices a handler or a background that appears under a still pointer', () => {
    const backgroundColor = signal('transparent');
    const hud = renderHud(<box style={{ backgroundColor }} />);
    hud.pointer.move(50, 50);
    const holdsAfter = (change: () => unknown) => (hud.advance(0), change(), hud.advance(0), hud.root.holdsPointer());
    expect(holdsAfter(() => (backgroundColor.value = 'red'))).toBe(true);
    expect(holdsAfter(() => (backgroundColor.value = 'transparent'))).toBe(false);
    expect(holdsAfter(() => hud.rerender(<box style={{ backgroundColor }} onWheel={() => {}} />))).toBe(true);
  });

  test('a finger hovers only while it is down', () => {
    const log = eventLog();
    const hud = renderHud(<box {...log.on('It', `${HOVER} Click`)} />);
    hud.click(hud.getByName('It'), finger(1));
    expect(log.take()).toEqual(['It PointerEnter', 'It Click', 'It PointerLeave']);
  });
});

describe('handlers that misbehave', () => {
  test.each(['onPointerDown', 'onPointerMove', 'onLongPress', 'onDragDetected'])(
    'an %s that throws is reported, and ends the press',
    (name) => {
      const [log, onError] = [eventLog(), vi.fn()];
      const fail = () => JSON.parse('');
      const hud = renderHud(<box {...log.on('It', 'PointerUp PointerCancel Click')} {...{ [name]: fail }} />, {
        onError,
      });
      hud.pointer.down(5, 5);
      hud.advance(1);
      hud.pointer.move(50, 5);
      hud.pointer.up();
      expect(log.take()).toEqual(['It PointerCancel']);
      expect(onError.mock.calls.map(String)).toEqual([expect.stringContaining(`It: ${name} threw`)]);
    },
  );

  test('when what is pressed unmounts, its ancestors get the rest', () => {
    const log = eventLog();
    const tree = (has: boolean) => (
      <box {...log.on('Out', PRESS)}>{has && <box {...log.on('In', `${PRESS} PointerLeave`)} />}</box>
    );
    const hud = renderHud(tree(true));
    hud.pointer.down(5, 5);
    log.take();
    hud.rerender(tree(false));
    hud.pointer.up();
    expect(log.take()).toEqual(['Out PointerUp', 'Out Click']);
  });

  test('a handler may unmount the root, and none runs after that', () => {
    const log = eventLog();
    const hud = renderHud(
      <box {...log.on('Out', PRESS)} children={<box onPointerDown={() => hud.root.unmount()} />} />,
    );
    hud.pointer.down(5, 5);
    hud.pointer.up();
    expect(log.take()).toEqual([]);
  });

  test.each<[object, string]>([
    [{ onClick: 'buy()' }, 'onClick must be a function; got "buy()"'],
    [{ tabIndex: '0' }, 'tabIndex must be'],
    [{ dragThreshold: -1 }, 'dragThreshold must be'],
    [{ type: 'pasword' }, '"pasword"'],
    [{ focusNeighbors: { top: 'A' } }, '"top"'],
    [{ focusNeighbors: { up: 3 } }, 'focusNeighbors.up must be'],
  ])('%j is refused', (props, message) => {
    expect(() => renderHud(<input {...props} />)).toThrow(message);
  });
});
