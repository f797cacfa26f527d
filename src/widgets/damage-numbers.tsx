import { memo, useLayoutEffect, type ReactElement } from 'react';
import {
  batch,
  Billboard,
  computed,
  unwrap,
  useMotionFrame,
  useValue,
  type BillboardProps,
  type Style,
} from '../index.js';
import { badProp, checkPositive } from './bad-prop.js';
import { DamagePool, type DamageFeed, type Slot } from './damage-pool.js';
import { styleOf } from './look.js';
import type { WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useElement } from './use-element.js';
import { useSame } from './use-same.js';

/** The props of `<DamageNumbers>`. Each part of `styles` is a kind: `normal`, `critical`, `heal`, or one of your own. */
export interface DamageNumbersProps
  extends WidgetProps<string>, Pick<BillboardProps, 'camera' | 'worldOffset' | 'maxDistance'> {
  /** From `createDamageNumbers`. */
  feed: DamageFeed;
  /** The seconds that a number lives. Default 0.9. */
  time?: number;
  /** How far it rises, in pixels. Default 64. */
  rise?: number;
  /** How far it may drift to either side, in pixels. Default 36. */
  spread?: number;
}

type Kinds = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

interface NumberProps extends Pick<BillboardProps, 'camera' | 'worldOffset' | 'maxDistance'> {
  slot: Slot;
  kinds: Kinds;
}

// By its own direction, "+45" keeps its sign in front in a right-to-left locale.
const NUMBER: Style = { anchor: [0.5, 0.5], size: [0, 0], autoSize: 'xy', textDirection: 'auto' };

/** Every key that some kind sets follows the slot's kind. What a kind leaves out is as in `normal`. */
function styleFor({ kind, visible, offset, scale, opacity }: Slot, kinds: Kinds): Style {
  const keys = Object.values(kinds).flatMap(Object.keys);
  const valueOf = (key: string): unknown =>
    unwrap((Object.hasOwn(kinds, kind.value) ? kinds[kind.value][key] : null) ?? kinds.normal[key]);
  const look = Object.fromEntries(keys.map((key) => [key, computed(() => valueOf(key))]));
  return { ...NUMBER, ...look, visible, renderOffset: offset, renderScale: scale, opacity };
}

const OnScreen = /* @__PURE__ */ memo(function OnScreen({ slot, kinds }: NumberProps): ReactElement {
  return <text style={[styleFor(slot, kinds), { position: slot.position }]}>{slot.text}</text>;
});

const InWorld = /* @__PURE__ */ memo(function InWorld({ slot, kinds, ...placing }: NumberProps): ReactElement {
  return (
    <Billboard target={slot.place} {...placing}>
      <text style={[styleFor(slot, kinds), { anchor: [0, 0] }]}>{slot.text}</text>
    </Billboard>
  );
});

/** Numbers that pop up, rise and fade. Their elements are pooled, so showing one renders and mounts nothing. */
export function DamageNumbers(props: DamageNumbersProps): ReactElement {
  // prettier-ignore
  const {
    feed, time = 0.9, rise = 64, spread = 36, camera, worldOffset, maxDistance, ref, style, styles, ...rest
  } = props;
  if (!(feed instanceof DamagePool)) throw badProp('DamageNumbers', 'feed', 'what createDamageNumbers returns', feed);
  checkPositive('DamageNumbers', 'time', time);
  if (!Number.isFinite(rise)) throw badProp('DamageNumbers', 'rise', 'a finite number', rise);
  if (!Number.isFinite(spread)) throw badProp('DamageNumbers', 'spread', 'a finite number', spread);
  const { text, outlined, colors, sizes } = useTheme();
  const onScreen = useValue(feed.onScreen.slots);
  const inWorld = useValue(feed.inWorld.slots);
  const layer = useElement(ref);
  // What was shown while nothing drew it is old news.
  useLayoutEffect(() => feed.clear(), [feed]);
  useMotionFrame((dt, isReduced) => {
    const flight = { layer: layer.current!, time, rise, spread };
    batch(() => {
      feed.onScreen.step(dt, isReduced, flight);
      feed.inWorld.step(dt, isReduced, flight);
    });
  });

  const builtIn: Record<string, Style> = {
    normal: {},
    critical: { textColor: colors.warning, fontSize: Math.round(sizes.large * 1.7) },
    heal: { textColor: colors.good },
  };
  const names = Object.keys({ ...builtIn, ...styles });
  // Kept the same, so that a render of the parent does not render the whole pool.
  const kinds = useSame(Object.fromEntries(names.map((name) => [name, styleOf([builtIn[name], styles?.[name]])])));
  const placing = { camera, maxDistance, worldOffset: useSame(worldOffset) };
  return (
    <box
      aria-hidden
      {...rest}
      ref={layer}
      style={styleOf([text, outlined, { fontSize: sizes.large + 2, visibility: 'hitTestInvisible' }, style])}
    >
      {inWorld.map((slot) => (
        <InWorld key={slot.id} slot={slot} kinds={kinds} {...placing} />
      ))}
      {onScreen.map((slot) => (
        <OnScreen key={slot.id} slot={slot} kinds={kinds} />
      ))}
    </box>
  );
}
