import {
  computed,
  FocusScope,
  useCharacter,
  useComponent,
  useComputed,
  useHotkey,
  useValue,
  useViewport,
} from 'hudframe';
import { Hotbar, Inventory, Panel } from 'hudframe/widgets';
import { Humanoid } from 'hudframe/world';
import type { Local } from '../client/local.js';
import * as icons from '../icons/index.js';
import { Kit } from '../rules/kit.js';
import type { Turret } from '../rules/turret.js';
import { TurretPanel } from './turret.js';

/** The server's items, each with its icon and its running cooldown. */
function useItems(place: 'hotbar' | 'bag') {
  const kit = useComponent(useCharacter(), Kit);
  return useComputed(() =>
    (kit?.[place] ?? []).map((item) => {
      if (!item) return null;
      const remaining = computed(() => kit?.cooldowns[item.id] ?? 0);
      return { ...item, icon: icons[item.id], cooldown: { remaining, duration: item.wait } };
    }),
  );
}

/** The hotbar and the bag. Items drag between them, and move once the server agrees. */
export function Belongings({ local }: { local: Local }) {
  const { client, intents } = local;
  const [held, stowed] = [useItems('hotbar'), useItems('bag')];
  const isOpen = useValue(local.menu) === 'bag';
  const humanoid = useComponent(useCharacter(), Humanoid);
  const turret = useValue(() => humanoid?.seat as Turret | null);
  const toggle = () => local.toggle('bag');
  useHotkey(['KeyB', 'GamepadBack'], toggle, { whileTrapped: isOpen });
  // On a low screen, the right side would cover the button that closes the bag.
  const side = useViewport().height < 500 ? { centerX: 0 } : { right: 0 };

  const hotbar = (
    <Hotbar
      name="Hotbar"
      aria-label="Hotbar"
      value={held}
      onChange={(hotbar) => intents.arrange({ hotbar })}
      onUse={(_, slot) => client.toServer('use', slot)}
      style={{ align: { centerX: 0, bottom: 0 } }}
    />
  );
  if (!isOpen) return turret ? <TurretPanel local={local} turret={turret} /> : hotbar;

  // One scope holds both, so that keys and a gamepad can carry an item across.
  return (
    <FocusScope onBack={toggle}>
      <Panel title="Bag" style={{ align: { ...side, bottom: 68 } }}>
        <Inventory name="Bag" aria-label="Bag" value={stowed} onChange={(bag) => intents.arrange({ bag })} />
        <text style={{ fontSize: 12, opacity: 0.7 }}>Drag loot to the hotbar to use it</text>
      </Panel>
      {hotbar}
    </FocusScope>
  );
}
