import { LocaleProvider, signal } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import {
  ActionButton,
  Button,
  ButtonPrompt,
  Chat,
  Compass,
  createToasts,
  Hotbar,
  Inventory,
  Leaderboard,
  Minimap,
  Modal,
  Panel,
  ProgressBar,
  RadialMenu,
  Select,
  Slider,
  Tabs,
  Toasts,
  Toggle,
  Tooltip,
} from 'hudframe/widgets';
import type { ReactNode } from 'react';
import { expect, test } from 'vitest';

const localizer = createLocalizer(
  parseTable('Source,Context,de\nKick {name},,Tritt {name}\nKick {name},lobby,Entferne {name}\nPlay,,Spielen\n'),
  { locale: 'de', onWarning: () => {} },
);
const inGerman = (jsx: ReactNode) => renderHud(<LocaleProvider localizer={localizer}>{jsx}</LocaleProvider>);
const KICK = 'Kick {name}';
const wording = { context: 'lobby', values: { name: 'Play' } };

test.each([
  ['ActionButton', <ActionButton {...wording} label={KICK} />],
  ['Button', <Button {...wording}>{KICK}</Button>],
  ['ButtonPrompt', <ButtonPrompt {...wording} keys="k" children={KICK} />],
  ['Leaderboard', <Leaderboard {...wording} title={KICK} entries={[]} />],
  ['Modal', <Modal {...wording} title={KICK} children={KICK} />],
  ['Panel', <Panel {...wording} title={KICK} />],
  ['ProgressBar', <ProgressBar {...wording} label={KICK} value={0} />],
  ['RadialMenu', <RadialMenu {...wording} options={[KICK]} defaultValue={KICK} />],
  ['Select', <Select {...wording} label={KICK} options={[KICK]} defaultValue={KICK} autoFocus />],
  ['Slider', <Slider {...wording} label={KICK} />],
  ['Slider with a format', <Slider {...wording} label={KICK} format={() => KICK} />],
  ['Tabs', <Tabs {...wording} options={[KICK]} />],
  ['Toggle', <Toggle {...wording} label={KICK} />],
  ['Tooltip', <Tooltip {...wording} title={KICK} label={KICK} children={<Button autoFocus />} />],
])('the texts of a %s have its context and values', (_, jsx) => {
  const hud = inGerman(jsx);
  hud.key('Enter');
  hud.advance(1);
  expect(new Set(hud.getAllByText(/Kick|Tritt|Entferne/).map(({ textContent }) => textContent))).toEqual(
    new Set(['Entferne Play']),
  );
});

const markers = [{ id: 1, at: { x: 0, z: -1 }, label: KICK }];

test.each([
  ['Chat', 'log', <Chat {...wording} messages={[]} label={KICK} />],
  ['Chat', 'textbox', <Chat {...wording} messages={[]} placeholder={KICK} defaultOpen />],
  ['Compass', 'img', <Compass {...wording} markers={markers} />],
  ['Hotbar', 'button', <Hotbar {...wording} capacity={1} emptyLabel={KICK} />],
  ['Inventory', 'button', <Inventory {...wording} value={[{ id: 1, name: KICK }]} />],
  ['Minimap', 'img', <Minimap {...wording} markers={markers} />],
  ['Modal', 'button', <Modal {...wording} closeLabel={KICK} onClose={() => {}} />],
])('%s: the name of its %s has its context and values', (_, role, jsx) => {
  expect(inGerman(jsx).getAllByRole(role, { name: 'Entferne Play' })).toHaveLength(1);
});

test('an item with no icon shows its name with the context and values of its bag', () => {
  const hud = inGerman(<Inventory {...wording} value={[{ id: 1, name: KICK }]} />);
  expect(hud.getByName('Slot').textContent).toBe('Entferne Play');
});

test('a toast has the context of its Toasts, and the values too unless it has its own', () => {
  const feed = createToasts();
  feed.show(KICK);
  feed.show(KICK, { values: { name: 'Io' } });
  const texts = inGerman(<Toasts {...wording} feed={feed} />).getAllByText(/Kick|Tritt|Entferne/);
  expect(texts.map(({ textContent }) => textContent)).toEqual(['Entferne Play', 'Entferne Io']);
});

test('a player’s name in a RadialMenu can stay untranslated, on the ring and in the hub', () => {
  const hud = inGerman(<RadialMenu options={[{ value: 'Play', localize: false }]} defaultValue="Play" />);
  expect(hud.getAllByText('Play')).toHaveLength(2);
});

test('the text of a Modal may come in pieces, with signals among them', () => {
  const [count, isFinal] = [signal(3), false];
  const hud = renderHud(
    <Modal>
      Delete {count} saves in slot {2}?{isFinal && ' This is final.'}
    </Modal>,
  );
  count.value = 4;
  expect(hud.getByRole('dialog').textContent).toBe('Delete 4 saves in slot 2?');
});
