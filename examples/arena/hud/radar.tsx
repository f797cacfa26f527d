import { useCharacter, useObjects, useViewport } from 'hudframe';
import { Button, Minimap } from 'hudframe/widgets';
import type { Local } from '../client/local.js';
import * as icons from '../icons/index.js';
import { ARENA_RADIUS } from '../rules/ground.js';
import { Loot } from '../rules/loot.js';
import { Monster } from '../rules/monster.js';
import { useAllies } from './use-allies.js';

const EDGE = ARENA_RADIUS + 2;
const MAP = { src: icons.floor, from: { x: -EDGE, z: -EDGE }, to: { x: EDGE, z: EDGE } };

export function useMapSide(): number {
  const { width, height } = useViewport();
  return Math.min(160, width * 0.27, height * 0.27);
}

/** The minimap, and beside it the buttons that open the menus. */
export function Radar({ local }: { local: Local }) {
  const side = useMapSide();
  const markers = [
    ...useObjects(Monster).map((at) => ({ id: at.id, at, color: '#ff5d55' })),
    ...useObjects(Loot).map((at) => ({ id: at.id, at, icon: icons[at.getComponent(Loot)!.item.id], sticky: true })),
    ...useAllies().map(({ object: at, color }) => ({ id: at.id, at, icon: icons.hat, color, sticky: true })),
  ];
  return (
    <>
      <Minimap
        center={useCharacter()}
        markers={markers}
        map={MAP}
        range={28}
        style={{ align: { right: 0 }, size: [side, side] }}
      />
      <box style={{ align: { right: side + 8 }, autoSize: 'xy', layout: { type: 'list', gap: 6 } }}>
        <Button name="Pause" icon={icons.pause} aria-label="Pause" onClick={() => local.toggle('pause')} />
        <Button name="OpenBag" icon={icons.bag} aria-label="Bag" onClick={() => local.toggle('bag')} />
      </box>
    </>
  );
}
