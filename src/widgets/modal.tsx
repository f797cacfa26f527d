import { useState, type ReactElement, type ReactNode } from 'react';
import {
  FocusScope,
  Presence,
  RealTime,
  Screen,
  unwrap,
  useValue,
  useViewport,
  type Bindable,
  type TextProps,
} from '../index.js';
import { Button } from './button.js';
import { CROSS } from './glyphs.js';
import { CENTERED, column, padded, PROSE, row } from './layouts.js';
import { styleOf } from './look.js';
import { wordingOf, type WidgetProps } from './props.js';
import { ScrollView } from './scroll-view.js';
import { useTheme } from './theme.js';

/** The props of `<Modal>`. */
export interface ModalProps extends WidgetProps<'scrim' | 'title' | 'close' | 'body' | 'actions'> {
  /** Default `true`. Turning it off fades the modal out, which unmounting does not. */
  open?: Bindable<boolean>;
  /** Called for Escape, a gamepad's B, the close button and a click outside. With none, the player cannot dismiss it. */
  onClose?: () => void;
  /** Its heading. With none, give it an `aria-label`. */
  title?: string;
  /** A text, or elements to stack. They scroll if the screen is too low for them. */
  children?: TextProps['children'];
  /** Buttons for its foot, which does not scroll. */
  actions?: ReactNode;
  /** What a screen reader calls the close button. Default `'Close'`. */
  closeLabel?: string;
  /** The order of its `<Screen>`. Of two with the same, the one opened later is in front. Default 1000. */
  order?: number;
}

let opened = 0;

/** JSX hands `Delete {count} saves?` over in pieces, with whatever a condition left out among them. */
function isText(children: ModalProps['children']): boolean {
  const pieces = [children].flat().filter((piece) => piece != null && typeof piece !== 'boolean');
  return pieces.length > 0 && pieces.every((piece) => typeof piece !== 'object' || 'peek' in piece);
}

function Dialog(props: Omit<ModalProps, 'open'>): ReactElement {
  const { onClose, title, children, actions, closeLabel = 'Close', order = 1000, style, styles, ...rest } = props;
  const theme = useTheme();
  const { space, control } = theme.sizes;
  const { width, height, insets } = useViewport();
  // The latest scope has the focus, so it must be drawn in front too, wherever it stands in the JSX.
  const [turn] = useState(() => opened++);
  const layer = order + turn * 1e-6;
  const room = (length: number): number => Math.max(0, length - space * 3);
  const maxSize = [room(width - insets.left - insets.right), room(height - insets.top - insets.bottom)] as const;
  // These line up with the body, whose padding holds its scroll bar.
  const edges = padded(space * 1.5, space / 2);
  return (
    <Screen order={layer} insets="none">
      {/* Beside the dialog and not around it, or a drag that ended outside would count as a click on it. */}
      <box
        aria-hidden
        tabIndex={-1}
        onClick={onClose && (() => onClose())}
        style={styleOf([{ backgroundColor: theme.colors.scrim, visibility: 'visible' }, styles?.scrim])}
      />
      <Screen order={layer} insets="device">
        <FocusScope
          role="dialog"
          aria-modal
          aria-label={title}
          {...rest}
          onBack={onClose}
          style={styleOf([
            theme.text,
            theme.panel,
            column(space / 2),
            CENTERED,
            padded(space, space * 1.5),
            { size: [control * 11, 0], autoSize: 'y', maxSize },
            style,
          ])}
        >
          <ScrollView style={[{ flex: { grow: 1, shrink: 1 } }, styles?.body]}>
            {isText(children) ? (
              <text {...wordingOf(rest)} style={PROSE}>
                {children}
              </text>
            ) : (
              (children as ReactNode)
            )}
          </ScrollView>
          {actions && (
            <box style={styleOf([row(space, { alignX: 'end', wrap: true }), edges, styles?.actions])}>{actions}</box>
          )}
          {/* Last in the JSX, so that the focus does not start on the close button. */}
          {(title !== undefined || onClose) && (
            <box style={[row(space, { alignX: 'end' }), edges, { layoutOrder: -1 }]}>
              {title !== undefined && (
                <text
                  {...wordingOf(rest)}
                  role="heading"
                  aria-level={2}
                  style={styleOf([theme.heading, { ...PROSE, flex: { grow: 1, shrink: 1 } }, styles?.title])}
                >
                  {title}
                </text>
              )}
              {onClose && (
                <Button
                  {...wordingOf(rest)}
                  aria-label={closeLabel}
                  icon={CROSS}
                  onClick={() => onClose()}
                  style={[{ size: [control - space, control - space], hitSlop: space }, styles?.close]}
                  styles={{ icon: { size: [space * 2, space * 2], imageColor: theme.colors.text } }}
                />
              )}
            </box>
          )}
        </FocusScope>
      </Screen>
    </Screen>
  );
}

/** A dialog over a dimmed game. It takes the pointer, traps the focus, and moves in real time while the root is paused. */
export function Modal({ open = true, ...props }: ModalProps): ReactElement {
  const { time } = useTheme();
  const isOpen = useValue(() => unwrap(open));
  return (
    <RealTime>
      <Presence from={{ opacity: 0 }} info={time}>
        {isOpen && <Dialog {...props} />}
      </Presence>
    </RealTime>
  );
}
