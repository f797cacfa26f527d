import type { ReactElement } from 'react';
import { unwrap, useComputed, usePolled, type Bindable, type ImageSource, UDim2 } from '../index.js';
import { checkPositive } from './bad-prop.js';
import { around, sight, viewerOf, type GroundPoint, type Marker, type Viewer, type ViewerProps } from './bearings.js';
import { glyph } from './glyphs.js';
import { CENTERED } from './layouts.js';
import { styleOf } from './look.js';
import { MarkerPin } from './marker-pin.js';
import { wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';

/** The props of `<Minimap>`. */
export interface MinimapProps extends WidgetProps<'window' | 'map' | 'marker' | 'player' | 'north'>, ViewerProps {
  /** The world units from its centre to its edge. Default 50. */
  range?: Bindable<number>;
  /** Turns the map so that the player faces up. Default `false`: north is up. */
  rotates?: boolean;
  /** A picture of the ground with north up, and the least and greatest `x` and `z` that it shows. */
  map?: { readonly src: ImageSource; readonly from: GroundPoint; readonly to: GroundPoint };
}

const PLAYER = /* @__PURE__ */ glyph('<path d="m12 3 8 18-8-4.5L4 21z" fill="#fff" stroke="#000" stroke-width="2"/>');
/** How far out a sticky marker goes, and is still whole, as a share of the way to the edge. */
const RIM = 0.86;

/** The ground around the player, seen from above. It is round or square as the theme is. */
export function Minimap({
  center,
  heading,
  markers = [],
  range = 50,
  rotates,
  map,
  style,
  styles,
  ...rest
}: MinimapProps): ReactElement {
  if (typeof range === 'number') checkPositive('Minimap', 'range', range);
  const theme = useTheme();
  const { round, sizes, colors } = theme;
  const now = (): Viewer => viewerOf({ center, heading });
  const viewer = usePolled(now);
  const reach = useComputed(() => (unwrap(range) > 0 ? unwrap(range) : Infinity));
  /** The bearing that is up. */
  const up = useComputed(() => (rotates ? viewer.value.heading : 0));
  const share = (units: number): number => units / (2 * reach.value);

  /** How far the edge is at a bearing on the screen, where the middle of a side is at 1. */
  function edgeAt(bearing: number): number {
    const angle = (bearing * Math.PI) / 180;
    return round === 0 ? 1 / Math.max(Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle))) : 1;
  }

  function placeOf({ at, sticky }: Marker): UDim2 | null {
    // Read anew, since a child's turn in an update comes before its parent's.
    const from = now();
    const seen = sight(from, at);
    if (!seen) return null;
    const [bearing, distance] = [seen.bearing - (rotates ? from.heading : 0), seen.distance / reach.value];
    if (sticky) return around(bearing, Math.min(RIM * edgeAt(bearing), distance));
    return distance <= edgeAt(bearing) ? around(bearing, distance) : null;
  }

  const ground = {
    rotation: useComputed(() => -up.value),
    position: useComputed(() =>
      UDim2.fromScale(
        share((map?.from.x ?? 0) - viewer.value.x) + 0.5,
        share((map?.from.z ?? 0) - viewer.value.z) + 0.5,
      ),
    ),
    size: useComputed(() => map && UDim2.fromScale(share(map.to.x - map.from.x), share(map.to.z - map.from.z))),
  };
  const facing = useComputed(() => viewer.value.heading - up.value);
  const north = useComputed(() => around(-up.value, edgeAt(-up.value)));
  const [side, badge] = [sizes.slot * 3, sizes.large];

  return (
    <box
      role="group"
      aria-label="Map"
      {...rest}
      style={styleOf([
        theme.text,
        theme.panel,
        { size: [side, side], cornerRadius: round, padding: sizes.space * 0.75 },
        style,
      ])}
    >
      <box style={styleOf([theme.well, { cornerRadius: round, clip: true }, styles?.window])}>
        {map && (
          <box style={{ rotation: ground.rotation }}>
            <image src={map.src} style={styleOf([{ position: ground.position, size: ground.size }, styles?.map])} />
          </box>
        )}
        {markers.map((marker) => (
          <MarkerPin
            key={marker.id}
            {...wordingOf(rest)}
            marker={marker}
            place={() => placeOf(marker)}
            up={up}
            style={styles?.marker}
          />
        ))}
        <image src={PLAYER} style={styleOf([CENTERED, { size: [badge, badge], rotation: facing }, styles?.player])} />
      </box>
      <text
        aria-hidden
        context="compass"
        style={styleOf([
          theme.accented,
          {
            position: north,
            anchor: [0.5, 0.5],
            size: [badge, badge],
            cornerRadius: round,
            textFit: { min: 6, max: sizes.small },
          },
          { stroke: { color: colors.scrim }, padding: { left: 2, right: 2 } },
          styles?.north,
        ])}
      >
        N
      </text>
    </box>
  );
}
