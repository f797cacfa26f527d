import { useHotkey, useLocale, useValue } from 'hudframe';
import { Button, Modal, Select, Slider } from 'hudframe/widgets';
import type { Game } from '../rules/game.js';

const NAMES = { en: 'English', de: 'Deutsch', ja: '日本語', ar: 'العربية' };
const LANGUAGES = Object.entries(NAMES).map(([value, label]) => ({ value, label, localize: false }));

export function PauseMenu({ game }: { game: Game }) {
  const { locale, setLocale } = useLocale();
  const toggle = () => game.toggle('pause');
  useHotkey('Escape', toggle);
  useHotkey('GamepadStart', toggle, { whileTrapped: true });
  return (
    <Modal
      title="Paused"
      open={useValue(game.menu) === 'pause'}
      onClose={toggle}
      actions={
        <Button variant="primary" onClick={toggle}>
          Continue
        </Button>
      }
    >
      <Select name="Language" label="Language" options={LANGUAGES} value={locale.split('-')[0]} onChange={setLocale} />
      {/* It applies on release, or the slider would move under the pointer. */}
      <Slider
        name="Scale"
        label="Interface size"
        min={0.75}
        max={1.25}
        step={0.05}
        format={(scale) => `${Math.round(scale * 100)}%`}
        defaultValue={game.uiScale.value}
        onChangeEnd={(scale) => (game.uiScale.value = scale)}
      />
    </Modal>
  );
}

export function GameOver({ game }: { game: Game }) {
  return (
    <Modal
      title="You have fallen"
      open={game.isOver}
      actions={
        <Button name="Retry" variant="primary" onClick={() => game.restart()}>
          Try again
        </Button>
      }
    >
      <text style={{ fontSize: 28 }}>Score: {game.score}</text>
      <text>Best: {game.best}</text>
    </Modal>
  );
}
