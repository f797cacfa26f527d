import { renderHud } from 'hudframe/testing';
import { Button, ScrollView } from 'hudframe/widgets';
import { expect, test } from 'vitest';

const blocks = Array.from({ length: 5 }, (_, i) => <box key={i} style={{ size: [100, 100] }} />);

test('a scroll view with nothing to focus is read by keys and gamepad, and left at its end', () => {
  const hud = renderHud(
    <>
      <ScrollView name="View" style={{ size: [200, 100] }}>
        {blocks}
      </ScrollView>
      <Button onClick={() => {}} style={{ position: [0, 120] }}>
        Accept
      </Button>
    </>,
  );
  const view = hud.getByName('View');
  hud.key('Tab');
  hud.gamepad.press('Down');
  expect(view.scrollPosition.y).toBe(38);
  hud.key('PageDown');
  expect(view.scrollPosition.y).toBe(128);
  hud.key('End');
  expect(view.scrollPosition.y).toBe(440);
  hud.key('ArrowDown');
  expect(hud.getByRole('button').isFocused).toBe(true);
});

test('a scroll view that holds controls is no stop itself, and follows the focus', () => {
  const hud = renderHud(
    <ScrollView name="View" style={{ size: [200, 50] }}>
      <Button onClick={() => {}}>One</Button>
      <Button onClick={() => {}}>Two</Button>
    </ScrollView>,
  );
  hud.key('Tab');
  hud.key('ArrowDown');
  expect(hud.getByRole('button', { name: 'Two' }).isFocused).toBe(true);
  expect(hud.getByName('View').scrollPosition.y).toBeGreaterThan(0);
});

test('a scroll view is a stop only while it has something to scroll', () => {
  const hud = renderHud(<ScrollView name="View">{blocks}</ScrollView>);
  const isStop = () => (hud.advance(0), hud.key('Tab'), hud.getByName('View').isFocused);
  expect(isStop()).toBe(false);
  hud.resize(300, 300);
  expect(isStop()).toBe(true);
});

test('a click on a scroll view leaves the arrows to the game', () => {
  const hud = renderHud(<ScrollView name="View">{blocks}</ScrollView>, { height: 300 });
  hud.click(hud.getByName('View'));
  expect(hud.key('ArrowDown')).toBe(false);
});

test('from right to left, the end of a horizontal scroll view is on the left', () => {
  const hud = renderHud(
    <ScrollView name="View" autoFocus dir="rtl" direction="horizontal" style={{ size: [200, 120] }}>
      {blocks}
    </ScrollView>,
  );
  hud.key('End');
  hud.key('ArrowRight');
  expect(hud.getByName('View').scrollPosition.x).toBe(-340 + 38);
});

test('an unknown direction is refused', () => {
  expect(() => renderHud(<ScrollView direction={'y' as never} />)).toThrow(/ScrollView: direction .* got "y"/);
});
