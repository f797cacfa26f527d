import { useFrame } from 'hudframe';
import { Inspector } from 'hudframe/inspector';
import { renderHud } from 'hudframe/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

test('with no page, the inspector does nothing', () => {
  expect(renderHud(<Inspector />).root.element.children).toEqual([]);
});

test.each([
  [{ world: 'earth' }, 'Inspector: world must be a World; got "earth"'],
  [{ open: 1 }, 'Inspector: open must be'],
  [{ hotkey: 'Ctrl+' }, 'Inspector: hotkey must be a key'],
])('the props %o are refused', (props, message) => {
  expect(() => renderHud(<Inspector {...(props as object)} />)).toThrow(message);
});

test('`stats.time` is the seconds that the last update took', () => {
  let now = 500;
  function Slow() {
    useFrame(() => void (now += 4));
    return null;
  }
  const { root } = renderHud(<Slow />);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  root.update(1);
  root.update(1);
  expect(root.stats.time).toBe(0.004);
});
