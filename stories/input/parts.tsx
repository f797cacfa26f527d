import { useSignal, type Style, type TextProps } from 'hudframe';
import { Chip, COLORS, FONT } from '../layout/parts.js';

export const ROW = { type: 'list', direction: 'horizontal', gap: 8, alignY: 'center' } as const;

/** A chip that lights up under the pointer. Its `onClick` makes it a button to keys, pads and screen readers too. */
export function Button({ style, ...rest }: TextProps) {
  const backgroundColor = useSignal(COLORS.tile);
  return (
    <Chip
      {...rest}
      onPointerEnter={() => (backgroundColor.value = COLORS.edge)}
      onPointerLeave={() => (backgroundColor.value = COLORS.tile)}
      style={[{ backgroundColor, cursor: 'pointer' }, style]}
    />
  );
}

/** Small print along the bottom of the screen. */
export function Caption({ style, ...rest }: TextProps) {
  const place: Style = { align: { left: 12, right: 12, bottom: 14 }, autoSize: 'y', size: [0, 0] };
  const look: Style = { fontSize: 12, lineHeight: 1.6, textColor: COLORS.muted, textWrap: true };
  return <text {...rest} style={[FONT, place, look, style]} />;
}
