import '@fontsource/inter/latin-600.css';
import type { BoxProps, Style, TextProps } from 'hudframe';
import { itemAt } from './items.js';

export const COLORS = {
  panel: '#11162b',
  tile: '#252e52',
  edge: '#46548c',
  text: '#e8edf7',
  muted: '#97a3cc',
  gold: '#ffcf5c',
  red: '#e5485f',
  green: '#27a878',
  blue: '#3b7fd9',
};

export const FONT: Style = { fontFamily: 'Inter', fontWeight: 600, textColor: COLORS.text };
export const CENTERED: Style = { position: ['50%', '50%'], anchor: [0.5, 0.5] };
export const TILE: Style = { backgroundColor: COLORS.tile, cornerRadius: 6 };

/** A window in the middle of the screen, with 12 pixels of padding and its title above it. */
export function Panel({ title, style, children, ...rest }: BoxProps & { title: string }) {
  const look: Style = { backgroundColor: COLORS.panel, cornerRadius: 12, stroke: { color: COLORS.edge, thickness: 2 } };
  return (
    <box name="Panel" {...rest} style={[FONT, CENTERED, look, { padding: 12 }, style]}>
      <text style={{ ignoreLayout: true, position: [0, -40], size: ['100%', 22], textColor: COLORS.gold }}>
        {title}
      </text>
      {children}
    </box>
  );
}

/** A square with an item's icon. */
export function Slot({ index, style, children, ...rest }: BoxProps & { index: number }) {
  return (
    <box name="Slot" {...rest} style={[TILE, { size: [48, 48] }, style]}>
      <image src={itemAt(index).icon} style={[CENTERED, { size: ['68%', '68%'], aspectRatio: 1 }]} />
      {children}
    </box>
  );
}

/** A line of text on a tile. */
export function Chip({ style, ...rest }: TextProps) {
  return <text {...rest} style={[FONT, TILE, { padding: { left: 12, right: 12, top: 6, bottom: 6 } }, style]} />;
}

/** A small number in the corner of a slot. */
export function Badge({ children }: TextProps) {
  const style: Style = { padding: { right: 4, bottom: 2 }, textAlign: 'right', textAlignY: 'bottom', fontSize: 10 };
  return <text style={style}>{children}</text>;
}

/** A line of a list: an icon, a label that takes the spare room, and a figure. */
export function Row({
  index,
  label,
  figure,
  style,
  ...rest
}: BoxProps & { index: number; label: string; figure: string }) {
  const layout = { type: 'list', direction: 'horizontal', gap: 10, alignY: 'center' } as const;
  return (
    <box name="Row" {...rest} style={[TILE, { layout, padding: { left: 10, right: 10 } }, style]}>
      <image name="Icon" src={itemAt(index).icon} style={{ size: [24, 24] }} />
      <text>{label}</text>
      <box style={{ flex: { grow: 1 } }} />
      <text name="Figure" style={{ textColor: COLORS.gold }}>
        {figure}
      </text>
    </box>
  );
}

/** 0, 1, 2 and so on. */
export const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
