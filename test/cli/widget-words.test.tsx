import { LocaleProvider } from 'hudframe';
import { createLocalizer } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import * as widgets from 'hudframe/widgets';
import { Camera, World } from 'hudframe/world';
import { createElement, type ComponentType } from 'react';
import { expect, test, vi } from 'vitest';
import type { HudNode } from '../../src/tree/node.js';
import { labelOf } from '../../src/tree/semantics.js';
import { project } from './project.js';

type Props = Record<string, unknown>;

const nothing = () => {};
const camera = new World().spawn('Eye', { position: [0, 0, 30] }).addComponent(Camera);
const origin = { x: 0, y: 0, z: 0 };
const heard = [0, 90, 180, 270, null].map((bearing, i) => ({ caption: String(i), level: 1, bearing }));
const chatter = (length: number) => Array.from({ length }, (_, id) => ({ id, text: '1' }));

/**
 * For each widget, the props that it needs, and then each set that changes its words. The command follows no data, so
 * the texts inside lists are digits.
 */
const PROPS: Record<string, [needed: Props, ...more: Props[]]> = {
  ActionButton: [{}, { label: 'Mine' }],
  Button: [{}, { children: 'Mine' }],
  ButtonPrompt: [{ keys: 'e' }, { children: 'Mine' }],
  CameraPad: [{}],
  Captions: [{ listener: { heard }, limit: 5 }],
  Chat: [
    { messages: chatter(50), defaultOpen: true },
    { label: 'Mine' },
    { placeholder: 'Mine' },
    { newLabel: 'Mine' },
  ],
  Compass: [{}],
  Cooldown: [{ remaining: 1, duration: 2 }, { label: 'Mine' }],
  Crosshair: [{}],
  DamageNumbers: [{ feed: widgets.createDamageNumbers() }],
  Dialogue: [{ children: '1' }, { title: 'Mine' }],
  HealthBar: [{ value: 1 }, { label: 'Mine' }],
  Hotbar: [{ capacity: 1 }, { label: 'Mine' }, { emptyLabel: 'Mine' }],
  Inventory: [{ capacity: 1 }, { label: 'Mine' }, { emptyLabel: 'Mine' }],
  Joystick: [{}, { onFire: nothing }],
  Keypad: [{}, { onSubmit: nothing }],
  Leaderboard: [{ entries: [] }, { title: 'Mine' }, { nameLabel: 'Mine' }, { columns: [] }],
  Minimap: [{}],
  Modal: [{}, { title: 'Mine' }, { onClose: nothing }, { onClose: nothing, closeLabel: 'Mine' }],
  Panel: [{}, { title: 'Mine' }],
  ProgressBar: [{ value: 1 }, { label: 'Mine' }],
  ProximityPrompt: [{ camera, center: origin, actions: [{ id: 1, at: origin, label: '1', onTrigger: nothing }] }],
  RadialMenu: [{ options: [1] }],
  ScrollView: [{}],
  Select: [{ options: [1] }, { label: 'Mine' }, { placeholder: 'Mine' }],
  Slider: [{}, { label: 'Mine' }],
  Tabs: [{ options: [1] }],
  TextField: [{}, { label: 'Mine' }, { placeholder: 'Mine' }],
  Toasts: [{ feed: widgets.createToasts() }],
  Toggle: [{}, { label: 'Mine' }],
  Tooltip: [{}],
};

const CASES = Object.entries(PROPS).flatMap(([name, [needed, ...more]]) =>
  [{}, { 'aria-label': 'Mine' }, ...more].map((props) => ({
    name,
    given: Object.keys(props),
    props: { ...needed, ...props },
  })),
);

const wordOf = (text = '', context?: string) => (context ? `${text} (${context})` : text);

/** A label is translated only when a screen reader asks for it. */
function readAloud(node: HudNode): void {
  labelOf(node);
  node.nodes.forEach(readAloud);
}

/** What the widget asks to have translated, to show it or to speak it. */
function lookedUp(name: string, props: Props): Set<string> {
  const localizer = createLocalizer([], { locale: 'de', onWarning: nothing });
  const translate = vi.spyOn(localizer.language, 'translate');
  const Widget = widgets[name as keyof typeof widgets] as ComponentType<Props>;
  const jsx = (more?: Props) => (
    <LocaleProvider localizer={localizer}>{createElement(Widget, { ...props, ...more })}</LocaleProvider>
  );
  const hud = renderHud(jsx());
  hud.advance(1);
  if (name === 'Chat') {
    hud.key('PageUp');
    hud.advance(0);
    hud.rerender(jsx({ messages: chatter(51) }));
  }
  readAloud(hud.root.element as HudNode);
  if (name === 'Chat' || name === 'TextField') {
    hud.getByRole('textbox').focus();
    hud.gamepad.press('A');
    readAloud(hud.root.element as HudNode);
  }
  const words = translate.mock.calls.filter(([text]) => /\p{L}/u.test(text));
  return new Set(words.map(([text, , context]) => wordOf(text, context)));
}

async function collected(name: string, props: Props): Promise<Set<string>> {
  const written = Object.entries(props).map(
    ([prop, value]) => `${prop}=${typeof value === 'string' ? `"${value}"` : '{x}'}`,
  );
  const { locale, table } = project({
    'src/hud.tsx': `import { ${name} } from 'hudframe/widgets'; <${name} ${written.join(' ')} />`,
  });
  await locale('collect');
  return new Set(table().entries.map(({ source, context }) => wordOf(source, context)));
}

test('every widget is tried here', () => {
  const names = Object.keys(widgets).filter((name) => /^[A-Z]/.test(name) && name !== 'ThemeProvider');
  expect(Object.keys(PROPS)).toEqual(names.sort());
});

test.each(CASES)('of a $name with $given, just the words that it looks up are collected', async ({ name, props }) => {
  expect(await collected(name, props)).toEqual(lookedUp(name, props));
});
