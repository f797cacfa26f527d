import { createScreens, ScreenOutlet, useFrame, useScreen } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Fragment, memo, StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';

function mount(Wrapper: typeof Fragment = Fragment) {
  const log: string[] = [];
  const frames = vi.fn();
  function Shop({ merchant }: { merchant: string }) {
    const [bought, setBought] = useState(0);
    const note = (moment: string) => () => void log.push(moment);
    const { hide } = useScreen({
      onAwake: note('awake'),
      onAdded: note('added'),
      onShow: note(`show:${merchant}`),
      onHide: note('hide'),
      onRemoved: note(`removed:${bought}`),
    });
    useFrame(frames);
    return (
      <text name="Shop" onClick={() => (setBought(bought + 1), hide())}>
        {merchant} {bought}
      </text>
    );
  }
  const screens = createScreens({ shop: Shop, map: memo(() => <box name="Map" style={{ backgroundColor: 'red' }} />) });
  const hud = renderHud(<Wrapper children={<ScreenOutlet screens={screens} />} />);
  const after = (change: () => void) => {
    change();
    hud.advance(0);
    return log.splice(0).join(' ');
  };
  return { hud, screens, after, frames };
}

test('a screen hears each moment in order, keeps its state while hidden, and loses it when destroyed', () => {
  const { hud, screens, after } = mount();
  expect(after(() => screens.show('shop', { merchant: 'Ann' }))).toBe('awake added show:Ann');
  expect(after(() => hud.click(hud.getByName('Shop')))).toBe('hide');
  expect(hud.root.hitTest(5, 5)).toBeNull();
  expect(after(() => screens.show('shop', { merchant: 'Bo' }))).toBe('show:Bo');
  expect(after(() => screens.show('shop', { merchant: 'Cy' }))).toBe('show:Cy');
  expect(hud.getByName('Shop').textContent).toBe('Cy 1');
  const reopen = () => (screens.destroy('shop'), screens.show('shop', { merchant: 'Di' }));
  expect(after(reopen)).toBe('awake hide removed:1 added show:Di');
  expect(hud.getByName('Shop').textContent).toBe('Di 0');
});

test('a hidden screen runs no frames, and still hears of its removal', () => {
  const { hud, screens, after, frames } = mount();
  after(() => screens.show('shop', { merchant: 'Ann' }));
  after(() => screens.hide('shop'));
  frames.mockClear();
  expect(after(() => screens.hide('shop'))).toBe('');
  expect(frames).not.toHaveBeenCalled();
  expect(after(() => hud.rerender(null))).toBe('removed:0');
});

test('the one shown last is in front, and showing another tells it nothing', () => {
  const { hud, screens, after } = mount();
  after(() => screens.show('shop', { merchant: 'Ann' }));
  expect(after(() => screens.show('map'))).toBe('');
  expect([screens.shown, hud.root.hitTest(5, 5)?.name]).toEqual([['shop', 'map'], 'Map']);
  after(() => screens.show('shop', { merchant: 'Ann' }));
  expect([screens.shown, hud.root.hitTest(5, 5)?.name]).toEqual([['map', 'shop'], 'Shop']);
});

test('in StrictMode it still wakes, is added and is removed once', () => {
  const { screens, after } = mount(StrictMode);
  const life = after(() => screens.show('shop', { merchant: 'Ann' })) + ' ' + after(() => screens.destroy('shop'));
  expect(life).toMatch(/^awake added (show:Ann hide )+removed:0$/);
});

test('names and parameters are checked', () => {
  const { screens } = mount();
  // @ts-expect-error: no such screen
  expect(() => screens.show('bag')).toThrow('screens.show: the name must be one of "shop", "map"; got "bag"');
  // @ts-expect-error: the shop's props are an object with a merchant
  expect(() => screens.show('shop', 'Ann')).toThrow('params must be an object; got "Ann"');
  // @ts-expect-error: the shop needs its merchant
  screens.show('shop');
});

test("an outlet that is given another service removes the first one's screens", () => {
  const hud = renderHud(null);
  const removed = vi.fn();
  const Menu = () => (useScreen({ onRemoved: removed }), null);
  const [one, other] = [createScreens({ menu: Menu }), createScreens({ menu: Menu })];
  for (const screens of [one, other]) {
    screens.show('menu');
    hud.rerender(<ScreenOutlet screens={screens} />);
  }
  expect(removed).toHaveBeenCalledOnce();
});
