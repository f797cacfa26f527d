import type { ReactElement } from 'react';
import { useHotkey, type TextProps } from '../index.js';
import { KeyCap, useShownKey, type PadFamily } from './key-cap.js';
import { row } from './layouts.js';
import { styleOf } from './look.js';
import { mergeProps, wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useElement } from './use-element.js';

/** The props of `<ButtonPrompt>`. */
export interface ButtonPromptProps extends WidgetProps<'key' | 'label'> {
  /** Keys as `useHotkey` names them, or `'MouseLeft'` and `'MouseRight'`. It shows the first for the device in use. */
  keys: string | readonly string[];
  /** What the key does. */
  children?: TextProps['children'];
  /** With this, it also listens for its keys, and can be clicked or tapped. */
  onPress?: () => void;
  /** Whose signs a gamepad's buttons have. Default `'xbox'`. */
  pad?: PadFamily;
}

/** Tells the player what to press, on whichever device they last used. */
export function ButtonPrompt({
  keys,
  children,
  onPress,
  pad = 'xbox',
  style,
  styles,
  ref,
  ...rest
}: ButtonPromptProps): ReactElement {
  const theme = useTheme();
  const shown = useShownKey(keys);
  const element = useElement(ref);
  useHotkey(keys, () => onPress?.(), { enabled: onPress !== undefined, element });
  return (
    <box
      {...mergeProps({ role: onPress ? 'button' : 'note', onClick: onPress && (() => onPress()) }, rest)}
      ref={element}
      style={styleOf(
        [
          theme.text,
          row(theme.sizes.space),
          { autoSize: 'xy', disabled: { opacity: 0.45 } },
          onPress ? { cursor: 'pointer', hitSlop: theme.sizes.space } : { visibility: 'hitTestInvisible' },
          style,
        ],
        { disabled: rest.disabled },
      )}
    >
      {shown !== undefined && <KeyCap name={shown} family={pad} style={styles?.key} />}
      <text {...wordingOf(rest)} style={styleOf([theme.outlined, styles?.label])}>
        {children}
      </text>
    </box>
  );
}
