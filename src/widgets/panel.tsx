import type { ReactElement, ReactNode } from 'react';
import type { TextProps } from '../index.js';
import { column } from './layouts.js';
import { styleOf } from './look.js';
import { wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';

/** The props of `<Panel>`. */
export interface PanelProps extends WidgetProps<'title'> {
  title?: TextProps['children'];
  children?: ReactNode;
}

/** A window of the theme, which stacks its children and grows to hold them. */
export function Panel({ title, children, style, styles, ...rest }: PanelProps): ReactElement {
  const theme = useTheme();
  const { space } = theme.sizes;
  return (
    <box
      {...rest}
      style={styleOf([theme.text, theme.panel, column(space * 1.5), { autoSize: 'xy', padding: space * 2 }, style])}
    >
      {title !== undefined && (
        <text
          {...wordingOf(rest)}
          role="heading"
          aria-level={2}
          style={styleOf([theme.heading, { textAlign: 'start' }, styles?.title])}
        >
          {title}
        </text>
      )}
      {children}
    </box>
  );
}
