import { signal, type BoxProps } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import {
  Button,
  ButtonPrompt,
  CameraPad,
  Chat,
  Dialogue,
  Hotbar,
  Joystick,
  Modal,
  RadialMenu,
  ScrollView,
  Select,
  Slider,
  Tooltip,
} from 'hudframe/widgets';
import { StrictMode, type ReactNode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { middleOf } from './loot.js';

type Hud = ReturnType<typeof renderHud>;

const push = (hud: Hud) => (hud.gamepad.stick(1, 0, 'right'), hud.advance(0.1));

const LISTENERS: [string, (heard: () => void) => ReactNode, (hud: Hud) => unknown][] = [
  ['Hotbar', (heard) => <Hotbar capacity={3} onSelect={heard} />, (hud) => hud.key('2')],
  ['Chat', (heard) => <Chat messages={[]} onOpenChange={heard} />, (hud) => hud.key('Enter')],
  ['ButtonPrompt', (heard) => <ButtonPrompt keys="e" onPress={heard} />, (hud) => hud.key('e')],
  ['Joystick', (heard) => <Joystick stick="right" onMove={heard} />, push],
  ['CameraPad', (heard) => <CameraPad stick="right" onLook={heard} />, push],
  ['RadialMenu', (heard) => <RadialMenu options={[{ value: 'a', label: 'A' }]} onChange={heard} />, push],
];

describe.each(LISTENERS)('%s, which needs no focus,', (_, widget, work) => {
  test.each([
    ['hidden', (isOn) => ({ style: { visible: isOn } })],
    ['disabled', (isOn) => ({ disabled: !isOn })],
  ] satisfies [string, (isOn: boolean) => BoxProps][])(
    'leaves its input to the game while its parent is %s',
    (_, props) => {
      const heard = vi.fn();
      const jsx = (isOn: boolean) => (
        <StrictMode>
          <box {...props(isOn)}>{widget(heard)}</box>
        </StrictMode>
      );
      const hud = renderHud(jsx(false));
      expect(work(hud)).toBeFalsy();
      expect(heard).not.toHaveBeenCalled();
      hud.rerender(jsx(true));
      work(hud);
      expect(heard).toHaveBeenCalledTimes(1);
    },
  );

  test('hears nothing under a Modal', () => {
    const heard = vi.fn();
    const jsx = (open: boolean) => (
      <>
        {widget(heard)}
        <Modal open={open} title="Paused" />
      </>
    );
    const hud = renderHud(jsx(true));
    work(hud);
    expect(heard).not.toHaveBeenCalled();
    hud.rerender(jsx(false));
    work(hud);
    expect(heard).toHaveBeenCalledTimes(1);
  });
});

test.each([
  ['unmounts', () => null],
  [
    'is covered by a Modal',
    (stick: ReactNode) => (
      <>
        {stick}
        <Modal title="Paused" />
      </>
    ),
  ],
])('a Joystick that a gamepad pushes comes to rest when it %s', (_, next) => {
  const onMove = vi.fn();
  const stick = <Joystick stick="right" onMove={onMove} />;
  const hud = renderHud(<>{stick}</>);
  push(hud);
  hud.rerender(next(stick));
  hud.advance(0.1);
  expect(onMove.mock.calls.flat()).toEqual([
    { x: 1, y: 0 },
    { x: 0, y: 0 },
  ]);
});

test('a gamepad that stays pushed has the Joystick again once a thumb lets go', () => {
  const onMove = vi.fn();
  const hud = renderHud(<Joystick stick="right" onMove={onMove} />);
  push(hud);
  hud.click(hud.getByRole('group'));
  hud.advance(0.1);
  expect(onMove).toHaveBeenLastCalledWith({ x: 1, y: 0 });
});

test('a Joystick stops firing when it is disabled under a still thumb', () => {
  const [onFire, disabled] = [vi.fn(), signal(false)];
  const hud = renderHud(<Joystick fireInterval={0.1} {...{ onFire, disabled }} />);
  hud.pointer.down(120, 70);
  hud.advance(0.1);
  disabled.value = true;
  hud.advance(0.1);
  expect(onFire).toHaveBeenCalledTimes(1);
});

test('a Slider that unmounts during a drag still tells where that ended', () => {
  const onChangeEnd = vi.fn();
  const hud = renderHud(
    <StrictMode>
      <Slider onChangeEnd={onChangeEnd} />
    </StrictMode>,
  );
  hud.pointer.down(...middleOf(hud.getByRole('slider')));
  hud.rerender(null);
  hud.pointer.up();
  expect(onChangeEnd.mock.calls).toEqual([[50]]);
});

test('a Button with no onClick takes the focus from keys, but not from a click', () => {
  const hud = renderHud(<Button>Locked</Button>);
  hud.click(hud.getByRole('button'));
  expect(hud.getByRole('button').isFocused).toBe(false);
  hud.key('Tab');
  expect(hud.getByRole('button').isFocused).toBe(true);
});

test('the open list of a Select keeps the wheel and the page keys from a ScrollView around it', () => {
  const onChange = vi.fn();
  const hud = renderHud(
    <ScrollView name="View" style={{ size: [300, 100] }}>
      <Select options={['a', 'b', 'c', 'd']} onChange={onChange} />
      <box style={{ size: [10, 500] }} />
    </ScrollView>,
  );
  hud.click(hud.getByRole('combobox'));
  hud.pointer.wheel(...middleOf(hud.getByRole('listbox')), 0, 50);
  hud.key('End');
  hud.advance(1);
  hud.click(hud.getByRole('option', { name: 'd' }));
  expect([hud.getByName('View').scrollPosition.y, onChange.mock.calls]).toEqual([0, [['d']]]);
});

test('a thumb keeps steering while another opens the Chat and sends a line', () => {
  const [onMove, onSend] = [vi.fn(), vi.fn()];
  const hud = renderHud(
    <StrictMode>
      <Joystick onMove={onMove} />
      <Chat messages={[]} onSend={onSend} style={{ align: { right: 0 } }} />
    </StrictMode>,
  );
  hud.pointer.down(135, 70, { pointerType: 'touch', pointerId: 1 });
  hud.click(hud.getByRole('button', { name: 'Chat' }), { pointerType: 'touch', pointerId: 2 });
  hud.pointer.move(70, 900, { pointerType: 'touch', pointerId: 1 });
  hud.type('gg');
  hud.key('Enter');
  expect([onMove.mock.calls.flat(), onSend.mock.calls]).toEqual([
    [
      { x: 1, y: 0 },
      { x: 0, y: 1 },
    ],
    [['gg']],
  ]);
});

test.each(['a click on its text', 'a Modal that was open as its typing ended'])(
  'a gamepad still reaches the choices of a Dialogue after %s',
  (what) => {
    const onSelect = vi.fn();
    const jsx = (open: boolean) => (
      <StrictMode>
        <Dialogue choices={[{ label: 'Yes' }, { label: 'No' }]} onSelect={onSelect} children="Well?" />
        <Modal open={open} title="Paused" />
      </StrictMode>
    );
    const hud = renderHud(jsx(false));
    hud.rerender(jsx(what.includes('Modal')));
    hud.advance(1);
    hud.rerender(jsx(false));
    hud.advance(1);
    if (what.includes('click')) hud.click(hud.getByText('Well?'));
    hud.gamepad.press('Down');
    hud.gamepad.press('A');
    expect(onSelect.mock.calls).toEqual([[{ label: 'No' }, 1]]);
  },
);

test('a Tooltip hides when the child that had the focus unmounts', () => {
  const jsx = (key: string) => <Tooltip label="Heals" children={<Button key={key} />} />;
  const hud = renderHud(jsx('potion'));
  hud.key('Tab');
  hud.advance(1);
  expect(hud.queryByRole('tooltip')).not.toBeNull();
  hud.rerender(jsx('empty'));
  hud.advance(1);
  expect(hud.queryByRole('tooltip')).toBeNull();
});
