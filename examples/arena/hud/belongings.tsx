import { FocusScope, useCharacter, useComponent, useHotkey, useValue, useViewport } from 'hudframe';
import { Hotbar, Inventory, Panel } from 'hudframe/widgets';
import { Humanoid } from 'hudframe/world';
import type { Game } from '../rules/game.js';
import type { Turret } from '../rules/turret.js';
import { TurretPanel } from './turret.js';

/** The hotbar and the bag. Items drag between them with no wiring. */
export function Belongings({ game }: { game: Game }) {
  const isOpen = useValue(game.menu) === 'bag';
  const humanoid = useComponent(useCharacter(), Humanoid);
  const turret = useValue(() => humanoid?.seat as Turret | null);
  const toggle = () => game.toggle('bag');
  useHotkey(['KeyB', 'GamepadBack'], toggle, { whileTrapped: isOpen });
  // On a low screen, the right side would cover the button that closes the bag.
  const side = useViewport().height < 500 ? { centerX: 0 } : { right: 0 };

  const hotbar = (
    <Hotbar
      name="Hotbar"
      aria-label="Hotbar"
      value={game.hotbar}
      onChange={(slots) => (game.hotbar.value = slots)}
      onUse={(_, slot) => game.hero.use(slot)}
      style={{ align: { centerX: 0, bottom: 0 } }}
    />
  );
  if (!isOpen) return turret ? <TurretPanel turret={turret} /> : hotbar;

  // One scope holds both, so that keys and a gamepad can carry an item across.
  return (
    <FocusScope onBack={toggle}>
      <Panel title="Bag" style={{ align: { ...side, bottom: 68 } }}>
        <Inventory name="Bag" aria-label="Bag" value={game.bag} onChange={(slots) => (game.bag.value = slots)} />
        <text style={{ fontSize: 12, opacity: 0.7 }}>Drag loot to the hotbar to use it</text>
      </Panel>
      {hotbar}
    </FocusScope>
  );
}
