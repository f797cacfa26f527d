import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { isDragDropping, useFrame, useInputDevice, useValue, type BoxProps, type TextProps } from '../index.js';
import { badProp } from './bad-prop.js';
import { Floating, SIDES } from './floating.js';
import { holdsFocus } from './focus.js';
import { column, padded, PROSE } from './layouts.js';
import { styleOf } from './look.js';
import { mergeProps, wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useElement } from './use-element.js';

/** The props of `<Tooltip>`. */
export interface TooltipProps extends WidgetProps<'bubble' | 'title' | 'label'> {
  /** What it explains. */
  children?: ReactNode;
  /** Its first line, which stands out. */
  title?: TextProps['children'];
  /** Its text, which wraps. */
  label?: TextProps['children'];
  /** Elements to show under those. */
  content?: ReactNode;
  /** Where it goes if there is room. Default `'top'`. */
  side?: 'top' | 'bottom' | 'left' | 'right';
  /** The seconds of hover or focus before it shows. Default 0.4. */
  delay?: number;
}

const LONG_PRESS_TIME = 0.5;

/** Shows its children once it has been mounted for that long, unless something is being dragged. */
function After({ seconds, children }: { seconds: number; children: ReactNode }): ReactNode {
  const waited = useRef(0);
  const [isDue, setDue] = useState(seconds === 0);
  useFrame((dt) => !isDue && (waited.current += dt) >= seconds && setDue(true));
  return !useValue(isDragDropping) && isDue && children;
}

/** Explains its child on hover, on the focus of keys or a gamepad, and during a long press. It stays on screen. */
export function Tooltip(props: TooltipProps): ReactElement {
  const { children, title, label, content, side = 'top', delay = 0.4, style, styles, ref, ...rest } = props;
  if (!SIDES.includes(side)) throw badProp('Tooltip', 'side', '"top", "bottom", "left" or "right"', side);
  if (!(delay >= 0)) throw badProp('Tooltip', 'delay', 'a number of seconds, 0 or more', delay);
  const theme = useTheme();
  const { space, control } = theme.sizes;
  const box = useElement(ref);
  const device = useInputDevice();
  const isTouch = device === 'touch';
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);
  const isWanted = isHovered || (isFocused && (device === 'keyboard' || device === 'gamepad'));
  // A child that unmounts with the focus tells of no blur.
  useFrame(() => isFocused && !holdsFocus(box.current!) && setFocused(false));
  const own: BoxProps = {
    ref: box,
    // A resting finger counts as hover, which unlike `onLongPress` is heard over a disabled child too.
    onPointerEnter: () => setHovered(true),
    onPointerLeave: () => setHovered(false),
    onPointerCancel: () => setHovered(false),
    onPointerDown: ({ pointerType }) => pointerType === 'touch' || setHovered(false),
    // Hearing it keeps the release from clicking. A slow click of the mouse must still count.
    onLongPress: isTouch ? () => {} : undefined,
    onFocus: () => setFocused(true),
    onBlur: () => setFocused(false),
    onKeyDown: ({ key }) => key === 'Escape' && (setHovered(false), setFocused(false)),
  };
  return (
    <box {...mergeProps(own, rest)} style={styleOf([column(0), { autoSize: 'xy' }, style])}>
      {children}
      {isWanted && Boolean(title ?? label ?? content) && (
        <After seconds={isTouch ? LONG_PRESS_TIME : delay}>
          <Floating
            role="tooltip"
            target={box}
            side={side}
            limit={[control * 7, Infinity]}
            style={styleOf([
              theme.text,
              theme.panel,
              column(space / 2),
              padded(space * 1.5, space * 1.25),
              { visibility: 'hitTestInvisible' },
              styles?.bubble,
            ])}
          >
            {title !== undefined && (
              <text
                {...wordingOf(rest)}
                style={styleOf([theme.heading, PROSE, { fontSize: theme.text.fontSize }, styles?.title])}
              >
                {title}
              </text>
            )}
            {label !== undefined && (
              <text {...wordingOf(rest)} style={styleOf([PROSE, styles?.label])}>
                {label}
              </text>
            )}
            {content}
          </Floating>
        </After>
      )}
    </box>
  );
}
