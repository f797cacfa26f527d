import type { ReactElement, ReactNode } from 'react';
import { useComputed, usePolled, type UDim2 } from '../index.js';
import type { Marker } from './bearings.js';
import { styleOf, type LookProp } from './look.js';
import { useTheme } from './theme.js';

interface MarkerPinProps {
  marker: Marker;
  /** Asked once in each update. Null hides it. */
  place: () => UDim2 | null;
  style: LookProp;
  children?: ReactNode;
}

/** A marker's icon or dot, which follows its place with no render. */
export function MarkerPin({ marker: { icon, color, label }, place, style, children }: MarkerPinProps): ReactElement {
  const { colors, sizes, round } = useTheme();
  const position = usePolled(place);
  const visible = useComputed(() => position.value !== null);
  const side = icon ? sizes.large : sizes.space;
  const look = icon
    ? { imageColor: color, imageFit: 'contain' as const }
    : { backgroundColor: color ?? colors.danger, cornerRadius: round, stroke: { color: colors.scrim } };
  return (
    <image
      src={icon}
      aria-label={label}
      style={styleOf([look, { position, visible, anchor: [0.5, 0.5], size: [side, side] }, style])}
    >
      {children}
    </image>
  );
}
