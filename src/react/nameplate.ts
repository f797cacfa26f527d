import { effect, signal } from '@preact/signals-core';
import { createElement, Fragment, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { isRecord, parseArgument, reject } from '../core/parser.js';
import type { Vec3 } from '../core/vec.js';
import { lengthOf, normalize, subtract } from '../core/vec3-math.js';
import type { Style, StyleProp } from '../tree/style.js';
import type { Humanoid } from '../world/humanoid/humanoid.js';
import { useBillboard, type BillboardProps } from './billboards/billboard.js';
import type { BillboardState } from './billboards/follower.js';
import type { BillboardTarget } from './billboards/target.js';
import { useTween } from './motion-hooks.js';
import { useComputed } from './signal-hooks.js';

/** The props of `<Nameplate>`: a billboard's, and these. Its children go above the name. */
export interface NameplateProps extends Omit<BillboardProps, 'target'> {
  /** Whose name and health it shows. With null, it renders nothing. */
  humanoid: Humanoid | null | undefined;
  /** Default: the humanoid's object. */
  target?: BillboardTarget;
  /** Shows it over the local player's own character too. Default `false`. */
  showOwn?: boolean;
  /** Translates the name, as suits a monster's and not a player's. Default `false`. */
  localize?: boolean;
  /** Overrides the style of the name. */
  nameStyle?: StyleProp;
  /** Overrides the style of the health bar's track. */
  barStyle?: StyleProp;
  /** Overrides the style of the health bar's fill. */
  fillStyle?: StyleProp;
}

const OVERHEAD = [0, 2, 0] as const;
const PLATE: Style = {
  anchor: [0.5, 1],
  layout: { type: 'list', gap: 2, alignX: 'center', itemAlign: 'center' },
  fontSize: 13,
  fontWeight: 600,
};
const NAME: Style = { textDirection: 'auto', textStroke: { color: '#0b0e14', thickness: 1.5, opacity: 0.85 } };
const BAR: Style = {
  size: [60, 8],
  padding: 1,
  cornerRadius: 3,
  backgroundColor: '#0b0e14d9',
  layout: { type: 'list', direction: 'horizontal' },
  visibility: 'hitTestInvisible',
};
const FILL: Style = { cornerRadius: 2, gradient: { stops: ['#ffffff59', '#ffffff00', '#00000033'] } };
const LOSS: Style = { cornerRadius: 1, backgroundColor: '#fff1d6' };

/** The last part of a display distance, over which the name or the bar fades out. */
const FADE = 0.1;

function opacityAt(distance: number, range: number): number {
  return distance >= range ? 0 : Math.min(1, (1 - distance / range) / FADE);
}

function isEnemy({ world, object }: Humanoid): boolean {
  const team = object.getAttribute('team') ?? world.playerOf(object)?.object.getAttribute('team');
  return team === undefined || team !== world.localPlayer?.object.getAttribute('team');
}

function isBehindWall({ world, object }: Humanoid, point: Vec3, eye: Vec3): boolean {
  if (!world.obstacles) return false;
  const way = subtract(point, eye);
  return lengthOf(way) > 0 && world.obstacles.distanceToWall(eye, normalize(way), lengthOf(way), object) !== null;
}

function isHumanoid(raw: unknown): raw is Humanoid {
  return isRecord(raw) && 'healthDisplayType' in raw;
}

/** A humanoid's display settings, kept as plain fields for each frame to read. */
class Display {
  readonly nameOpacity = signal(0);
  readonly barOpacity = signal(0);
  canBeOccluded = false;
  private nameRange = 0;
  private barRange = 0;

  read(humanoid: Humanoid, showOwn: boolean): void {
    const { displayDistanceType, healthDisplayType, nameOcclusion } = humanoid;
    const character = humanoid.world.localPlayer?.character;
    const isShown =
      !humanoid.isDestroyed && displayDistanceType !== 'none' && (showOwn || character !== humanoid.object);
    const judge = (displayDistanceType === 'viewer' && character?.components.find(isHumanoid)) || humanoid;
    const hasBar =
      healthDisplayType === 'always' || (healthDisplayType === 'whenDamaged' && humanoid.health < humanoid.maxHealth);
    this.nameRange = isShown ? judge.nameDisplayDistance : 0;
    this.barRange = isShown && hasBar ? judge.healthDisplayDistance : 0;
    this.canBeOccluded = nameOcclusion === 'all' || (nameOcclusion === 'enemy' && isEnemy(humanoid));
  }

  readonly showsAt = (distance: number): boolean => {
    this.nameOpacity.value = opacityAt(distance, this.nameRange);
    this.barOpacity.value = opacityAt(distance, this.barRange);
    return distance < this.nameRange || distance < this.barRange;
  };
}

function shareOf({ health, maxHealth }: Humanoid): number {
  return health >= maxHealth ? Math.sign(health) : health / maxHealth;
}

const spanning = (share: number) => [{ scale: share }, { scale: 1 }] as const;

function Plate(props: NameplateProps & { humanoid: Humanoid }): ReactElement {
  const { humanoid, showOwn = false, nameStyle, barStyle, fillStyle, style, isOccluded, children, ...rest } = props;
  const [display] = useState(() => new Display());
  useLayoutEffect(() => effect(() => display.read(humanoid, showOwn)), [display, humanoid, showOwn]);
  const name = useComputed(() => humanoid.shownName);
  const nameOpacity = useComputed(() => display.nameOpacity.value * (humanoid.isDead ? 0.55 : 1));
  const share = useComputed(() => shareOf(humanoid));
  const size = useComputed(() => spanning(share.value));
  const color = useComputed(() => (share.value > 0.5 ? '#4cd964' : share.value > 0.25 ? '#ffc233' : '#ff4d42'));
  // What a hit took stays lit for a moment, and then drains.
  const lagging = useTween(share, { time: 0.45, direction: 'in' });
  const lossSize = useComputed(() => spanning(Math.max(0, lagging.value - share.value)));

  const around = (above: ReactNode): ReactElement[] => [
    createElement(Fragment, { key: 'above' }, above),
    createElement(
      'text' as string,
      {
        key: 'name',
        name: 'Name',
        localize: rest.localize ?? false,
        style: [NAME, { opacity: nameOpacity }, nameStyle],
      },
      name as never,
    ),
    createElement(
      'box',
      { key: 'bar', name: 'Health', style: [BAR, { opacity: display.barOpacity }, barStyle] },
      createElement('box', { name: 'Fill', style: [FILL, { size, backgroundColor: color }, fillStyle] }),
      createElement('box', { style: [LOSS, { size: lossSize }] }),
    ),
  ];
  const hides = isOccluded ?? ((point: Vec3, eye: Vec3) => isBehindWall(humanoid, point, eye));
  const billboard: BillboardProps = {
    name: 'Nameplate',
    ...rest,
    target: rest.target === undefined ? humanoid.object : rest.target,
    worldOffset: rest.worldOffset ?? (rest.target === undefined ? OVERHEAD : undefined),
    style: [PLATE, style],
    isOccluded: typeof hides === 'function' ? (point, eye) => display.canBeOccluded && hides(point, eye) : hides,
    children: typeof children === 'function' ? (state: BillboardState) => around(children(state)) : around(children),
  };
  return useBillboard('Nameplate', billboard, display.showsAt);
}

/** A humanoid's name and health bar over its head, as its display settings say. */
export function Nameplate(props: NameplateProps): ReactElement | null {
  const { humanoid } = props;
  if (humanoid == null) return null;
  parseArgument((raw) => isHumanoid(raw) || reject(raw, 'a Humanoid'), humanoid, 'Nameplate', 'humanoid');
  // Another's health is not a hit to animate.
  return createElement(Plate, { ...props, humanoid, key: humanoid.object.id });
}
