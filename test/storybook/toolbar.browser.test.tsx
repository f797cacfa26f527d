import { composeStory } from '@storybook/react-vite';
import { Screen, signal, useFrame, useWorld } from 'hudframe';
import { getHud, hudPreview, startHud, withHud, type HudParameters } from 'hudframe/storybook';
import { themes, useTheme } from 'hudframe/widgets';
import { World } from 'hudframe/world';
import type { ComponentType } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { createPage, passFrames, runStory } from './page.js';

async function open(Story: ComponentType, parameters: HudParameters = {}) {
  const { canvasElement, render } = createPage();
  const choose = (globals: Record<string, unknown>) =>
    render(withHud(Story, { canvasElement, globals, parameters: { hud: parameters } }));
  await startHud({ canvasElement, parameters: { hud: parameters } });
  choose({});
  return { ...(await getHud(canvasElement)), choose, canvasElement };
}

test('a device gives the root its size and safe area, fits the frame, and takes a click where it shows', async () => {
  const onClick = vi.fn();
  const { getByName, choose, app, root } = await open(() => (
    <Screen name="Safe" insets="device">
      <box name="Corner" onClick={onClick} style={{ align: { right: 0, bottom: 0 }, size: [40, 40] }} />
    </Screen>
  ));
  const corner = getByName('Corner');

  for (const [device, size, safe] of [
    ['phone', [844, 390], { x: 47, y: 0, width: 750, height: 369 }],
    ['phone-portrait', [390, 844], { x: 0, y: 47, width: 390, height: 763 }],
    ['ultrawide', [2560, 1080], { x: 0, y: 0, width: 2560, height: 1080 }],
    ['television', [1920, 1080], { x: 96, y: 54, width: 1728, height: 972 }],
    ['none', [innerWidth, innerHeight], { x: 0, y: 0, width: innerWidth, height: innerHeight }],
  ] as const) {
    choose({ device });
    root.update(0);
    expect(getByName('Safe').rect).toEqual(safe);
    const { left, top, right, bottom, width, height } = app.canvas.getBoundingClientRect();
    expect([left >= 0, top >= 0, right <= innerWidth, bottom <= innerHeight]).not.toContain(false);
    expect(width / height).toBeCloseTo(size[0] / size[1]);
    const { x, y } = corner.toScreen(20, 20);
    const at = { clientX: left + (x * width) / size[0], clientY: top + (y * width) / size[0], bubbles: true };
    onClick.mockClear();
    for (const type of ['pointerdown', 'pointerup']) app.canvas.dispatchEvent(new PointerEvent(type, at));
    expect(onClick).toHaveBeenCalledOnce();
  }
});

test("the overlays follow a story's own safe area, and let the pointer through", async () => {
  const { choose, canvasElement, app } = await open(() => <box />, { root: { safeArea: { left: 100 }, uiScale: 2 } });
  choose({ overlay: 'both' });

  const unsafe = canvasElement.querySelector<SVGPathElement>('[aria-label="Safe area"]')!;
  expect([99, 101].map((x) => unsafe.isPointInFill(new DOMPoint(x, 50)))).toEqual([true, false]);
  expect(canvasElement.querySelector('[aria-label="Thumb zones"]')).not.toBeNull();
  expect(document.elementFromPoint(50, innerHeight - 50)).toBe(app.canvas);
});

test('time scales useFrame, and a pause holds it, but not input, until a step', async () => {
  const [onFrame, onClick] = [vi.fn(), vi.fn()];
  const { choose, root, gamepad, advance } = await open(function Story() {
    useFrame(onFrame);
    return <box autoFocus tabIndex={0} onClick={onClick} />;
  });
  choose({ time: 0.25 });
  root.update(2);
  expect(onFrame).toHaveBeenLastCalledWith(0.5);

  choose({ time: 'paused' });
  onFrame.mockClear();
  await passFrames(3);
  gamepad.press('A');
  expect(onClick).toHaveBeenCalledOnce();
  await userEvent.click(page.getByRole('button', { name: 'Step one frame' }));
  advance(3);

  expect(onFrame.mock.calls).toEqual([[1 / 60], [3]]);
  expect(root.focused).not.toBeNull();
});

test('a story gets the chosen theme, by default the first, and its world', async () => {
  const world = new World();
  const seen = vi.fn();
  function Story() {
    seen(useTheme(), useWorld() === world);
    return null;
  }
  const { choose } = await open(Story, { world, themes: { mine: themes.parchment, other: themes.night } });
  expect(seen).toHaveBeenLastCalledWith(themes.parchment, true);
  choose({ theme: 'other' });
  expect(seen).toHaveBeenLastCalledWith(themes.night, true);
});

test('a global or an option that is wrong is named', async () => {
  await expect(runStory({ globals: { device: 'fone' }, render: () => <box /> })).rejects.toThrow(/device.*"fone"/);
  expect(() => hudPreview({ themes: themes.night as never })).toThrow('themes must be themes by name');
  expect(() => hudPreview({ localizer: 'de' as never })).toThrow('localizer must be a Localizer');
});

test("a project's own annotations are merged in, and its decorators render inside the HUD", async () => {
  const beforeEach = vi.fn();
  const decorator = (Story: ComponentType) => (
    <box name="Outer">
      <Story />
    </box>
  );
  const preview = hudPreview({ beforeEach, decorators: [decorator], initialGlobals: { device: 'phone' } });
  const { getByName } = await getHud(await runStory({ render: () => <box /> }, undefined, preview));
  expect(getByName('Outer').rect.width).toBe(844);
  expect(beforeEach).toHaveBeenCalledOnce();
});

test('a bindable prop gets the control of its value, and a signal among the args gets none', () => {
  const literals = {
    name: 'union',
    raw: "'a' | 'b'",
    elements: ["'a'", "'b'"].map((value) => ({ name: 'literal', value })),
  };
  const props = {
    fromPackage: { tsType: { name: 'Bindable', elements: [{ name: 'number' }] } },
    local: {
      tsType: { name: 'union', raw: 'T | ReadonlySignal<T>', elements: [literals, { name: 'ReadonlySignal' }] },
    },
    format: {
      tsType: { name: 'union', raw: '(() => string) | null', elements: [{ name: 'unknown' }, { name: 'null' }] },
    },
    styles: {
      tsType: {
        name: 'signature',
        type: 'object',
        signature: { properties: [{ key: { name: 'union', elements: [literals] }, value: { name: 'string' } }] },
      },
    },
    live: { tsType: { name: 'Bindable', elements: [{ name: 'number' }] } },
  };
  const component = Object.assign(() => null, { __docgenInfo: { props } });
  const { argTypes } = composeStory<object>(
    { args: { live: signal(1) } },
    { title: 'Test', component },
    hudPreview({}),
  );
  expect(argTypes).toMatchObject({
    fromPackage: { control: { type: 'number' }, table: { type: { summary: 'Bindable<number>' } } },
    local: { options: ['a', 'b'], table: { type: { summary: "Bindable<'a' | 'b'>" } } },
    format: { type: { name: 'function' } },
    styles: { table: { type: { summary: '{ a, b }' } } },
    live: { control: false },
  });
});
