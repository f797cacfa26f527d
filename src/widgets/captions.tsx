import { useLayoutEffect, useState, type ReactElement } from 'react';
import { effect, Presence, RealTime, useComputed, useFrame, useValue, type Style } from '../index.js';
import { badProp, checkAtLeast } from './bad-prop.js';
import { CaptionBoard, type CaptionedSound, type CaptionLine } from './caption-board.js';
import { glyph } from './glyphs.js';
import { column, padded, PROSE, row } from './layouts.js';
import { styleOf } from './look.js';
import { wordingOf, type WidgetProps, type Wording } from './props.js';
import { useTheme } from './theme.js';

/** The props of `<Captions>`. */
export interface CaptionsProps extends WidgetProps<'line' | 'badge' | 'arrow' | 'text'> {
  /** An `AudioListener`, or anything whose `heard` reads a signal. With none, it shows nothing. */
  listener: { readonly heard: readonly CaptionedSound[] } | null | undefined;
  /** How many show at once. The loudest are chosen. Default 4. */
  limit?: number;
  /** The seconds that a caption stays after its sound. Default 1.5. */
  linger?: number;
  /** The level under which a sound has no caption. Default 0.005. */
  threshold?: number;
}

/** Points up. */
const ARROW = /* @__PURE__ */ glyph('<path d="M12 20V5M5.5 11 12 4.5l6.5 6.5"/>');
const HERE = /* @__PURE__ */ glyph('<circle cx="12" cy="12" r="7.5"/><path d="M12 12v.1"/>');

/** From straight ahead, clockwise. */
const SIDES = ['Ahead', 'Right', 'Behind', 'Left'];

function Line({
  line,
  wording,
  styles,
}: { line: CaptionLine; wording: Wording } & Pick<CaptionsProps, 'styles'>): ReactElement {
  const theme = useTheme();
  const { colors, sizes, round } = theme;
  const bearing = useComputed(() => line.sound.value.bearing);
  const side = useComputed(() => (bearing.value === null ? 'Nearby' : SIDES.at(Math.round(bearing.value / 90) % 4)));
  const picture = useComputed(() => (bearing.value === null ? HERE : ARROW));
  const arrow: Style = { size: ['100%', '100%'], rotation: useComputed(() => bearing.value ?? 0) };
  const states = { selected: line.isSounding };
  const diameter = sizes.large + sizes.space;
  return (
    <box
      style={styleOf(
        [theme.panel, row(sizes.space * 1.25), padded(sizes.space * 1.25, sizes.space), styles?.line],
        states,
      )}
    >
      <box
        role="img"
        aria-label={side}
        context="direction"
        style={styleOf(
          [
            { size: [diameter, diameter], padding: sizes.space / 2, cornerRadius: round },
            { backgroundColor: colors.edge, selected: { backgroundColor: colors.accent } },
            styles?.badge,
          ],
          states,
        )}
      >
        <image
          src={picture}
          style={styleOf(
            [arrow, { imageColor: colors.muted, selected: { imageColor: colors.onAccent } }, styles?.arrow],
            states,
          )}
        />
      </box>
      <text
        {...wording}
        style={styleOf(
          [
            PROSE,
            { size: [0, 0], autoSize: 'y', flex: { grow: 1 } },
            { textColor: colors.muted, selected: { textColor: colors.text } },
            styles?.text,
          ],
          states,
        )}
      >
        {line.sound.peek().caption}
      </text>
    </box>
  );
}

/** The captions of what a listener hears, each with an arrow to its sound. Only a caption that comes or goes renders. */
export function Captions({
  listener,
  limit = 4,
  linger = 1.5,
  threshold = 0.005,
  style,
  styles,
  ...rest
}: CaptionsProps): ReactElement {
  if (listener != null && !(typeof listener === 'object' && 'heard' in listener)) {
    throw badProp('Captions', 'listener', 'an AudioListener or null', listener);
  }
  checkAtLeast('Captions', 'limit', limit, 1);
  checkAtLeast('Captions', 'linger', linger, 0);
  checkAtLeast('Captions', 'threshold', threshold, 0);
  const theme = useTheme();
  const [board] = useState(() => new CaptionBoard());
  // Not polled, since a sound may begin and end between two updates.
  useLayoutEffect(() => effect(() => board.hear(listener?.heard ?? [], threshold)), [board, listener, threshold]);
  useFrame((dt) => board.advance(dt, linger, limit));
  const lines = useValue(board.shown);
  return (
    <RealTime>
      <box
        role="log"
        aria-label="Captions"
        // A screen reader would talk over the very sounds that these are for.
        aria-live="off"
        {...rest}
        style={styleOf([
          theme.text,
          column(theme.sizes.space),
          { size: [240, 0], autoSize: 'y', glide: 0.2, visibility: 'hitTestInvisible' },
          style,
        ])}
      >
        <Presence from={{ opacity: 0 }}>
          {lines.map((line) => (
            <Line key={line.sound.peek().caption} line={line} wording={wordingOf(rest)} styles={styles} />
          ))}
        </Presence>
      </box>
    </RealTime>
  );
}
