import type { ReactElement } from 'react';
import { useComputed, usePolled, type ReadonlySignal, type Style, type UDim2 } from '../index.js';
import { badProp } from './bad-prop.js';
import { shortest, sight, viewerOf, type Marker, type Viewer, type ViewerProps } from './bearings.js';
import { styleOf, type LookProp } from './look.js';
import { MarkerPin } from './marker-pin.js';
import { wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';

/** The props of `<Compass>`. */
export interface CompassProps extends WidgetProps<'point' | 'tick' | 'needle' | 'marker' | 'distance'>, ViewerProps {
  /** The degrees that it shows from end to end. Default 180. */
  span?: number;
  /** Writes a marker's distance under it. Default: nothing is written. */
  formatDistance?: (distance: number) => string;
}

const POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
const TICKS_PER_POINT = 3;
const BEARINGS = Array.from({ length: POINTS.length * TICKS_PER_POINT }, (_, i) => i * 15);
/** The share of each half over which the scale fades out. */
const FADE = 0.25;

interface GraduationProps {
  bearing: number;
  span: number;
  heading: ReadonlySignal<number>;
  style: LookProp;
  children?: string;
}

function Graduation({ bearing, span, heading, style, children }: GraduationProps): ReactElement {
  const aside = useComputed(() => shortest(bearing - heading.value) / span);
  const place: Style = {
    position: useComputed(() => [`${50 + aside.value * 100}%`, '50%'] as const),
    opacity: useComputed(() => Math.max(0, Math.min(1, (1 - 2 * Math.abs(aside.value)) / FADE))),
    anchor: [0.5, 0.5],
  };
  return (
    <text context="compass" style={styleOf([place, style])}>
      {children}
    </text>
  );
}

function Distance({ read, style }: { read: () => string; style: LookProp }): ReactElement {
  return (
    <text localize={false} style={styleOf([{ textDirection: 'auto' }, style])}>
      {usePolled(read)}
    </text>
  );
}

/** A strip that shows the way the player faces, and the way to each marker. It does not mirror. */
export function Compass({
  center,
  heading,
  markers = [],
  span = 180,
  formatDistance,
  style,
  styles,
  ...rest
}: CompassProps): ReactElement {
  if (!(span > 0 && span <= 360)) throw badProp('Compass', 'span', 'above 0 and at most 360', span);
  const theme = useTheme();
  const { colors, sizes } = theme;
  const now = (): Viewer => viewerOf({ center, heading });
  const facing = usePolled(() => now().heading);

  function placeOf({ at, sticky }: Marker): UDim2 | null {
    const viewer = now();
    const seen = sight(viewer, at);
    if (!seen) return null;
    const aside = shortest(seen.bearing - viewer.heading) / span;
    if (Math.abs(aside) > 0.5 && !sticky) return null;
    return [`${50 + Math.max(-0.5, Math.min(0.5, aside)) * 100}%`, { scale: 1, offset: sizes.large * 0.75 }];
  }

  const tick: LookProp = [
    { size: [2, sizes.space], backgroundColor: colors.muted, backgroundOpacity: 0.6 },
    styles?.tick,
  ];
  const point = (index: number): LookProp => [
    { size: [0, 0] },
    index % 2 === 1 && { fontSize: sizes.small - 1, textColor: colors.muted },
    index === 0 && { textColor: colors.accent, fontWeight: 700 },
    styles?.point,
  ];
  const under: LookProp = [
    theme.outlined,
    { position: ['50%', { scale: 0.5, offset: sizes.large }], size: [0, 0], fontSize: sizes.small - 1 },
    styles?.distance,
  ];

  return (
    <box
      role="group"
      aria-label="Compass"
      {...rest}
      style={styleOf([
        theme.text,
        theme.panel,
        { size: [sizes.slot * 6, sizes.control * 0.85], padding: { left: sizes.large, right: sizes.large } },
        { visibility: 'hitTestInvisible' },
        style,
      ])}
    >
      <box aria-hidden>
        {BEARINGS.map((bearing, i) => (
          <Graduation
            key={bearing}
            bearing={bearing}
            span={span}
            heading={facing}
            style={i % TICKS_PER_POINT ? tick : point(i / TICKS_PER_POINT)}
          >
            {POINTS[i / TICKS_PER_POINT]}
          </Graduation>
        ))}
      </box>
      <box
        style={styleOf([
          {
            position: ['50%', 0],
            anchor: [0.5, 0.5],
            size: [sizes.space, sizes.space],
            rotation: 45,
            backgroundColor: colors.accent,
          },
          styles?.needle,
        ])}
      />
      {markers.map((marker) => (
        <MarkerPin
          key={marker.id}
          {...wordingOf(rest)}
          marker={marker}
          place={() => placeOf(marker)}
          style={styles?.marker}
        >
          {formatDistance && (
            <Distance read={() => formatDistance(sight(now(), marker.at)?.distance ?? 0)} style={under} />
          )}
        </MarkerPin>
      ))}
    </box>
  );
}
