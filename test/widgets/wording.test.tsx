import { LocaleProvider, signal } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import {
  ActionButton,
  Button,
  ButtonPrompt,
  Leaderboard,
  Modal,
  Panel,
  ProgressBar,
  RadialMenu,
  Select,
  Slider,
  Tabs,
  Toggle,
  Tooltip,
} from 'hudframe/widgets';
import type { ReactNode } from 'react';
import { expect, test } from 'vitest';

const localizer = createLocalizer(
  parseTable('Source,Context,de\nKick {name},,Tritt {name}\nKick {name},lobby,Entferne {name}\nPlay,,Spielen\n'),
  { locale: 'de' },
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
