import { addKey, useHotkey, useLocale, useValue } from 'hudframe';
import { Button, Modal, Select, Slider } from 'hudframe/widgets';
import type { Local } from '../client/local.js';
import { useGame } from './use-game.js';

const NAMES = { en: 'English', de: 'Deutsch', ja: '日本語', ar: 'العربية' };
const LANGUAGES = Object.entries(NAMES).map(([value, label]) => ({ value, label, localize: false }));

export function PauseMenu({ local }: { local: Local }) {
  const { resolvedLocale, setLocale } = useLocale();
  const toggle = () => local.toggle('pause');
  useHotkey('Escape', toggle);
  useHotkey('GamepadStart', toggle, { whileTrapped: true });
  return (
    <Modal
      title={local.isAlone ? addKey('Paused') : addKey('Menu')}
      open={useValue(local.menu) === 'pause'}
      onClose={toggle}
      actions={
        <Button variant="primary" onClick={toggle}>
          Continue
        </Button>
      }
    >
      <Select name="Language" label="Language" options={LANGUAGES} value={resolvedLocale} onChange={setLocale} />
      {/* It applies on release, or the slider would move under the pointer. */}
      <Slider
        name="Scale"
        label="Interface size"
        min={0.75}
        max={1.25}
        step={0.05}
        format={(scale) => `${Math.round(scale * 100)}%`}
        defaultValue={local.uiScale.value}
        onChangeEnd={(scale) => (local.uiScale.value = scale)}
      />
    </Modal>
  );
}

export function GameOver({ local }: { local: Local }) {
  const [score, best] = [useGame('score'), useGame('best')];
  return (
    <Modal
      title="You have fallen"
      open={useValue(() => local.hero?.hasFallen ?? false)}
      actions={
        <Button name="Retry" variant="primary" onClick={() => local.client.toServer('retry')}>
          Try again
        </Button>
      }
    >
      <text style={{ fontSize: 28 }}>Score: {score}</text>
      <text>Best: {best}</text>
    </Modal>
  );
}
