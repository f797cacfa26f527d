import { addKey, useComputed, useValue } from 'hudframe';
import { ButtonPrompt, Panel, ProgressBar, ProximityPrompt } from 'hudframe/widgets';
import type { Game } from '../rules/game.js';
import { MAGAZINE, type Turret } from '../rules/turret.js';

/** Takes the hotbar's place while the hero sits in the turret. */
export function TurretPanel({ turret }: { turret: Turret }) {
  const bolts = useComputed(() => turret.bolts);
  return (
    <Panel name="Turret" style={{ align: { centerX: 0, bottom: 0 }, size: [260, 0], padding: 10 }}>
      <ProgressBar
        label="Bolts"
        value={bolts}
        max={MAGAZINE}
        format={(left) => String(left)}
        style={{ size: ['100%', 22] }}
      />
      <ButtonPrompt name="Leave" keys={[' ', 'GamepadA']} onPress={() => turret.occupant?.jump()}>
        Get off
      </ButtonPrompt>
    </Panel>
  );
}

export function Reload({ game, turret }: { game: Game; turret: Turret }) {
  const action = { id: turret.object.id, at: turret.object, range: 4.5, hold: 1, onTrigger: () => turret.reload() };
  return (
    <ProximityPrompt
      name="Reload"
      center={() => game.hero.object}
      actions={useValue(() => turret.disabled) ? [{ ...action, title: addKey('Turret'), label: addKey('Reload') }] : []}
      worldOffset={[0, 4.5, 0]}
    />
  );
}
