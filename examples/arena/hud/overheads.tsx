import { Billboard, Nameplate, useObjects, useServerEvent, type Style } from 'hudframe';
import { createDamageNumbers, DamageNumbers } from 'hudframe/widgets';
import { Humanoid, type GameObject } from 'hudframe/world';
import { memo, useState } from 'react';
import type { Local } from '../client/local.js';
import * as icons from '../icons/index.js';
import { Loot } from '../rules/loot.js';
import { Monster, SPECIES } from '../rules/monster.js';
import { Turret } from '../rules/turret.js';
import { Reload } from './turret.js';
import { useAllies } from './use-allies.js';

const NUMBERS = { wound: { textColor: '#ff6b7d' } };
const BADGE: Style = {
  size: [32, 32],
  padding: 6,
  cornerRadius: '50%',
  backgroundColor: '#121830e6',
  visibility: 'hitTestInvisible',
};

/** What follows things in the 3D world. */
export function Overheads({ local }: { local: Local }) {
  const [numbers] = useState(createDamageNumbers);
  useServerEvent(local.client, 'hit', ({ target, amount, kind }) => target && numbers.showOver(amount, target, kind));
  return (
    <>
      {useObjects(Monster).map((object) => (
        <Plate key={object.id} object={object} />
      ))}
      {useAllies().map(({ object, color }) => (
        <Nameplate
          key={object.id}
          name="Ally"
          humanoid={object.getComponent(Humanoid)}
          worldOffset={[0, 3.6, 0]}
          nameStyle={{ textColor: color }}
        />
      ))}
      {useObjects(SPECIES.golem.name).map((object) => (
        <Marker key={object.id} target={object} icon={icons.skull} color="#ff4d6a" />
      ))}
      {useObjects(Loot).map((object) => {
        const { id, color } = object.getComponent(Loot)!.item;
        return <Marker key={object.id} target={object} icon={icons[id]} color={color} always />;
      })}
      {useObjects(Turret).map((object) => (
        <Reload key={object.id} local={local} turret={object.getComponent(Turret)!} />
      ))}
      <DamageNumbers feed={numbers} worldOffset={[0, 2.5, 0]} styles={NUMBERS} />
    </>
  );
}

// With `memo`, one monster that comes or goes renders none of the others.
const Plate = memo(function Plate({ object }: { object: GameObject }) {
  const { height } = object.getComponent(Monster)!.species;
  return <Nameplate humanoid={object.getComponent(Humanoid)} worldOffset={[0, height, 0]} localize />;
});

type MarkerProps = { target: GameObject; icon: string; color: string; always?: boolean };

/** Waits at the screen's edge, and points, while its target is out of sight. */
const Marker = memo(function Marker({ target, icon, color, always }: MarkerProps) {
  return (
    <Billboard name="Marker" target={target} worldOffset={[0, 2.2, 0]} stickToEdge edgeMargin={20}>
      {({ angle, isOffScreen }) => (
        <box style={[BADGE, { stroke: { color, thickness: 2 }, visible: always || isOffScreen }]}>
          <image src={icon} />
          <box style={{ rotation: angle, visible: isOffScreen }}>
            <image src={icons.arrow} style={{ imageColor: color, renderOffset: [0, -22] }} />
          </box>
        </box>
      )}
    </Billboard>
  );
});
