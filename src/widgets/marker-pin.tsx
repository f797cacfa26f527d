import type { ReactElement, ReactNode } from 'react';
import { useComputed, usePolled, type ReadonlySignal, type UDim2 } from '../index.js';
import type { Marker } from './bearings.js';
import { read } from './live.js';
import { styleOf, type LookProp } from './look.js';
import type { Wording } from './props.js';
import { useTheme } from './theme.js';

interface MarkerPinProps extends Wording {
  marker: Marker;
  /** Asked once in each update. Null hides it. */
  place: () => UDim2 | null;
  /** The bearing that is up, where markers turn. */
  up?: ReadonlySignal<number>;
  style: LookProp;
  children?: ReactNode;
}

/** A marker's icon or dot, which follows its place with no render. */
export function MarkerPin({ marker, place, up, style, children, ...wording }: MarkerPinProps): ReactElement {
  const { icon, color, label, heading } = marker;
  const { colors, sizes, round } = useTheme();
  const position = usePolled(place);
  const visible = useComputed(() => position.value !== null);
  const rotation = usePolled(() => (up && heading !== undefined ? read(heading) - up.value || 0 : 0));
  const side = icon ? sizes.large : sizes.space;
  const look = icon
    ? { imageColor: color, imageFit: 'contain' as const }
    : { backgroundColor: color ?? colors.danger, cornerRadius: round, stroke: { color: colors.scrim } };
  return (
    <image
      {...wording}
      src={icon}
      aria-label={label}
      style={styleOf([
        look,
        { position, visible, rotation, anchor: [0.5, 0.5], size: [side, side] },
        style,
        marker.style,
      ])}
    >
      {children}
    </image>
  );
}
