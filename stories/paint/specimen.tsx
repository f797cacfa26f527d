import type { BoxProps, Style } from 'hudframe';
import { COLORS } from '../layout/parts.js';

/** Spreads a panel's specimens along one line. */
export const SHELF: Style = {
  layout: { type: 'list', direction: 'horizontal', alignX: 'spaceAround', alignY: 'center' },
};

/** A box with the name of what it shows beneath it, outside its own size. */
export function Specimen({ label, children, ...rest }: BoxProps & { label: string }) {
  const place: Style = { ignoreLayout: true, position: ['50%', '100%'], anchor: [0.5, 0], size: [0, 26] };
  return (
    <box {...rest}>
      {children}
      <text style={[place, { autoSize: 'x', fontSize: 12, textColor: COLORS.muted }]}>{label}</text>
    </box>
  );
}
