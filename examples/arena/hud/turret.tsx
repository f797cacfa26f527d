import { addKey, useCharacter, useComputed, useValue } from 'hudframe';
import { ButtonPrompt, Panel, ProgressBar, ProximityPrompt } from 'hudframe/widgets';
import type { Local } from '../client/local.js';
import { MAGAZINE, RELOAD_RANGE, type Turret } from '../rules/turret.js';

/** Takes the hotbar's place while the hero sits in the turret. */
export function TurretPanel({ local, turret }: { local: Local; turret: Turret }) {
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
      <ButtonPrompt name="Leave" keys={[' ', 'GamepadA']} onPress={() => local.client.toServer('getOff')}>
        Get off
      </ButtonPrompt>
    </Panel>
  );
}

export function Reload({ local, turret }: { local: Local; turret: Turret }) {
  const onTrigger = () => local.client.toServer('reload');
  const action = { id: turret.object.id, at: turret.object, range: RELOAD_RANGE, hold: 1, onTrigger };
  return (
    <ProximityPrompt
      name="Reload"
      center={useCharacter()}
      actions={useValue(() => turret.disabled) ? [{ ...action, title: addKey('Turret'), label: addKey('Reload') }] : []}
      worldOffset={[0, 4.5, 0]}
    />
  );
}
