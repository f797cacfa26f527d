import type { ReactElement } from 'react';
import { useInputDevice } from '../index.js';
import { CHEVRON, CROSS, glyph } from './glyphs.js';
import { CENTERED, padded } from './layouts.js';
import { styleOf, type LookProp } from './look.js';
import { useTheme, type Theme } from './theme.js';

/** Whose names and signs a gamepad's buttons have. */
export type PadFamily = 'xbox' | 'playstation';

/** What stands on a cap: a word or a picture. */
interface Face {
  readonly text?: string;
  readonly icon?: string;
  readonly rotation?: number;
  readonly color?: keyof Theme['colors'];
  readonly isRound?: boolean;
}

const mouse = (button: string): Face => ({
  icon: glyph(
    `<g stroke-width="2"><rect x="5" y="2" width="14" height="20" rx="7"/><path fill="#fff" d="${button}"/></g>`,
  ),
});

const TURNS: Record<string, number> = { Down: 0, Left: 90, Up: 180, Right: 270 };

const FACES: Record<string, Face> = {
  ' ': { text: 'Space' },
  Escape: { text: 'Esc' },
  MouseLeft: /* @__PURE__ */ mouse('M12 2v9H5V9a7 7 0 0 1 7-7'),
  MouseRight: /* @__PURE__ */ mouse('M12 2v9h7V9a7 7 0 0 0-7-7'),
  Touch: {
    isRound: true,
    icon: /* @__PURE__ */ glyph(
      '<circle cx="12" cy="12" r="10" stroke-width="2"/><circle cx="12" cy="12" r="3" fill="#fff"/>',
    ),
  },
};

const PADS: Record<PadFamily, Record<string, Face>> = {
  xbox: {
    A: { text: 'A', color: 'good', isRound: true },
    B: { text: 'B', color: 'danger', isRound: true },
    X: { text: 'X', color: 'info', isRound: true },
    Y: { text: 'Y', color: 'warning', isRound: true },
  },
  playstation: {
    A: { icon: CROSS, color: 'info', isRound: true },
    B: { icon: /* @__PURE__ */ glyph('<circle cx="12" cy="12" r="8"/>'), color: 'danger', isRound: true },
    X: { icon: /* @__PURE__ */ glyph('<path d="M5 5h14v14H5z"/>'), color: 'warning', isRound: true },
    Y: { icon: /* @__PURE__ */ glyph('<path d="m12 4 8 14H4z"/>'), color: 'good', isRound: true },
    LB: { text: 'L1' },
    RB: { text: 'R1' },
    LT: { text: 'L2' },
    RT: { text: 'R2' },
    LS: { text: 'L3' },
    RS: { text: 'R3' },
    Back: { text: 'Share' },
    Start: { text: 'Options' },
  },
};

function faceOf(key: string, family: PadFamily): Face {
  const [, kind, name] = /^(Gamepad|Arrow|Key(?=.$)|Digit)?(.*)$/s.exec(key)!;
  if (kind && Object.hasOwn(TURNS, name)) return { icon: CHEVRON, rotation: TURNS[name] };
  const faces = kind === 'Gamepad' ? PADS[family] : FACES;
  return Object.hasOwn(faces, name) ? faces[name] : { text: name.charAt(0).toUpperCase() + name.slice(1) };
}

/** The first of some keys that is on the device in use. */
export function useShownKey(keys: string | readonly string[]): string | undefined {
  const device = useInputDevice();
  const names = [keys].flat();
  const forDevice = names.find((name) => name.startsWith('Gamepad') === (device === 'gamepad'));
  return device === 'touch' ? 'Touch' : (forDevice ?? names[0]);
}

interface KeyCapProps {
  /** As `useHotkey` names it, or `'MouseLeft'`, `'MouseRight'` or `'Touch'`. */
  name: string;
  family: PadFamily;
  style: LookProp;
}

/** The picture of one key or button. */
export function KeyCap({ name, family, style }: KeyCapProps): ReactElement {
  const theme = useTheme();
  const { text, icon, rotation, color, isRound } = faceOf(name, family);
  const side = theme.sizes.control * 0.75;
  const ink = theme.colors[color ?? 'text'];
  return (
    <box
      role="img"
      aria-label={name}
      localize={false}
      style={styleOf([
        theme.control,
        padded(text && text.length > 1 ? theme.sizes.space : 0, 0),
        {
          size: [side, side],
          autoSize: 'x',
          textColor: ink,
          fontWeight: 700,
          cornerRadius: isRound ? '50%' : undefined,
        },
        style,
      ])}
    >
      {icon ? (
        <image src={icon} style={[CENTERED, { size: [side * 0.6, side * 0.6], rotation, imageColor: ink }]} />
      ) : (
        <text dir="ltr">{text}</text>
      )}
    </box>
  );
}
