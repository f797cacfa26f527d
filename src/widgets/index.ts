export { styleOf, type Look, type LookProp, type PartStyles } from './look.js';
export { mergeProps, type ValueProps, type WidgetProps } from './props.js';
export { ThemeProvider, useTheme, type Theme, type ThemeProviderProps } from './theme.js';
export { themes } from './themes/index.js';
export { useControl, type Control, type ControlOptions } from './use-control.js';

// Controls
export { Button, type ButtonProps } from './button.js';
export { Panel, type PanelProps } from './panel.js';
export { ScrollView, type ScrollViewProps } from './scroll-view.js';
export { TextField, type TextFieldProps } from './text-field.js';

// Bars and items

// Messages

// Finding the way, and aiming

// Touch
