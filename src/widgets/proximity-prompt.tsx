import { useRef, type Key, type ReactElement } from 'react';
import {
  Billboard,
  unwrap,
  useComputed,
  useFrame,
  useHotkey,
  usePolled,
  useSignal,
  useValue,
  type BillboardProps,
  type Vec3,
} from '../index.js';
import { checkAtLeast } from './bad-prop.js';
import { KeyCap, useShownKey, type PadFamily } from './key-cap.js';
import { CENTERED, column, padded, row } from './layouts.js';
import { positionOf, type Live } from './live.js';
import { styleOf } from './look.js';
import { mergeProps, wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useElement } from './use-element.js';
import { useThumb } from './use-thumb.js';

/** A point or an object of a world. With null, or once it is destroyed, it is near to nothing. */
type Spot = Live<Vec3 | { readonly worldPosition: Vec3; readonly isDestroyed?: boolean } | null | undefined>;

/** Something that the player can do at a place in the world. */
export interface ProximityAction {
  readonly id: Key;
  readonly at: Spot;
  /** What is done, such as `'Open'`. */
  readonly label: string;
  /** What it is done to, such as `'Chest'`. */
  readonly title?: string;
  /** How near the player must be, in world units. Default 10. */
  readonly range?: number;
  /** The seconds for which the key must be held. Default 0. */
  readonly hold?: number;
  /** Called once for each press that lasts. */
  onTrigger(): void;
}

/** The props of `<ProximityPrompt>`. */
export interface ProximityPromptProps
  extends WidgetProps<'key' | 'ring' | 'label' | 'title'>, Pick<BillboardProps, 'camera' | 'worldOffset'> {
  /** Where the player is. */
  center: Spot;
  actions: readonly ProximityAction[];
  /** As `useHotkey` names them. Default `['e', 'GamepadX']`. */
  keys?: string | readonly string[];
  /** Whose signs a gamepad's buttons have. Default `'xbox'`. */
  pad?: PadFamily;
}

const KEYS = ['e', 'GamepadX'];

function nearestOf(actions: readonly ProximityAction[], center: Spot): ProximityAction | null {
  const from = positionOf<Vec3>(center);
  let [nearest, least] = [null as ProximityAction | null, Infinity];
  for (const action of from ? actions : []) {
    const at = positionOf<Vec3>(action.at);
    const distance = at ? Math.hypot(at.x - from!.x, at.y - from!.y, at.z - from!.z) : NaN;
    if (distance <= (action.range ?? 10) && distance < least) [nearest, least] = [action, distance];
  }
  return nearest;
}

/** Shows the nearest action that is in range, over its place. A key, a button or a touch does it. */
export function ProximityPrompt({ center, actions, ...rest }: ProximityPromptProps): ReactElement | null {
  actions.forEach(({ range = 0, hold = 0 }, i) => {
    checkAtLeast('ProximityPrompt', `actions[${i}].range`, range, 0);
    checkAtLeast('ProximityPrompt', `actions[${i}].hold`, hold, 0);
  });
  const nearest = useValue(usePolled(() => nearestOf(actions, center)?.id));
  const action = actions.find(({ id }) => id === nearest);
  // With a key of its own, a hold that began at one action cannot end at another.
  return action ? <Prompt key={action.id} action={action} {...rest} /> : null;
}

function Prompt(props: Omit<ProximityPromptProps, 'center' | 'actions'> & { action: ProximityAction }): ReactElement {
  const { action, keys = KEYS, pad = 'xbox', camera, worldOffset, style, styles, ref, ...rest } = props;
  const { label, title, hold = 0 } = action;
  const theme = useTheme();
  const { colors, sizes, round } = theme;
  const element = useElement(ref);
  const shown = useShownKey(keys);
  const progress = useSignal(0);
  const isHeld = useRef(false);

  function press(): void {
    if (hold === 0) action.onTrigger();
    else isHeld.current = true;
  }
  function release(): void {
    isHeld.current = false;
    progress.value = 0;
  }
  useHotkey(keys, press, { element, onRelease: release });
  const thumb = useThumb({ onStart: press, onEnd: release });
  useFrame((dt) => {
    if (!isHeld.current) return;
    if (unwrap(rest.disabled)) return release();
    progress.value += dt / hold;
    if (progress.value < 1 - 1e-9) return;
    release();
    action.onTrigger();
  });
  // A screen reader's click cannot be held.
  const onClick: ProximityPromptProps['onClick'] = ({ pointerType }) =>
    (pointerType === 'keyboard' || pointerType === 'gamepad') && action.onTrigger();

  const side = sizes.control * 1.25;
  const ring = (color: string) =>
    ({ cornerRadius: round, stroke: { color, thickness: 3, position: 'inside' } }) as const;
  const renderScale = useComputed(() => (progress.value > 0 ? 0.88 : 1));
  return (
    <Billboard target={() => positionOf<Vec3>(action.at)} camera={camera} worldOffset={worldOffset} stickToEdge>
      <box
        {...mergeProps({ role: 'button', onClick }, thumb, rest)}
        ref={element}
        style={styleOf(
          [
            theme.text,
            theme.panel,
            row(sizes.space * 1.25),
            { autoSize: 'xy', cursor: 'pointer', disabled: { opacity: 0.45 } },
            padded(sizes.space * 1.5, sizes.space),
            style,
          ],
          { disabled: rest.disabled },
        )}
      >
        <box aria-hidden style={{ size: hold > 0 ? [side, side] : undefined }}>
          {hold > 0 && (
            <box style={ring(colors.edge)}>
              <box name="Ring" style={styleOf([ring(colors.accent), { radialFill: progress }, styles?.ring])} />
            </box>
          )}
          {shown !== undefined && <KeyCap name={shown} family={pad} style={[CENTERED, { renderScale }, styles?.key]} />}
        </box>
        <box style={column(0)}>
          {title !== undefined && (
            <text
              {...wordingOf(rest)}
              style={styleOf([{ textAlign: 'start', fontSize: sizes.small, textColor: colors.muted }, styles?.title])}
            >
              {title}
            </text>
          )}
          <text {...wordingOf(rest)} style={styleOf([{ textAlign: 'start', fontWeight: 700 }, styles?.label])}>
            {label}
          </text>
        </box>
      </box>
    </Billboard>
  );
}
