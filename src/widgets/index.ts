export { styleOf, type Look, type LookProp } from './look.js';
export { mergeProps, type WidgetProps } from './props.js';
export { ThemeProvider, useTheme, type Theme, type ThemeProviderProps } from './theme.js';
export { themes } from './themes/index.js';
export { useControl, type Control } from './use-control.js';

// Controls
export { Button, type ButtonProps } from './button.js';
export type { Choice } from './choices.js';
export { Keypad, type KeypadProps } from './keypad.js';
export { Modal, type ModalProps } from './modal.js';
export { Panel, type PanelProps } from './panel.js';
export { ScrollView, type ScrollViewProps } from './scroll-view.js';
export { Select, type SelectProps } from './select.js';
export { Slider, type SliderProps } from './slider.js';
export { Tabs, type TabsProps } from './tabs.js';
export { TextField, type TextFieldProps } from './text-field.js';
export { Toggle, type ToggleProps } from './toggle.js';
export { Tooltip, type TooltipProps } from './tooltip.js';

// Bars and items
export { Cooldown, type CooldownProps } from './cooldown.js';
export { HealthBar, type HealthBarProps } from './health-bar.js';
export { Hotbar, type HotbarProps } from './hotbar.js';
export { Inventory, type InventoryProps } from './inventory.js';
export { addItem, moveItem, removeItem, splitItem, type Item, type Slots } from './items.js';
export { ProgressBar, type ProgressBarProps } from './progress-bar.js';

// Messages
export type { CaptionedSound } from './caption-board.js';
export { Captions, type CaptionsProps } from './captions.js';
export { Chat, type ChatProps } from './chat.js';
export type { ChatMessage } from './chat-log.js';
export { DamageNumbers, type DamageNumbersProps } from './damage-numbers.js';
export { createDamageNumbers, type DamageFeed } from './damage-pool.js';
export { Dialogue, type DialogueChoice, type DialogueProps } from './dialogue.js';
export { Leaderboard, type LeaderboardColumn, type LeaderboardEntry, type LeaderboardProps } from './leaderboard.js';
export { createToasts, type ToastFeed, type ToastOptions } from './toast-feed.js';
export { Toasts, type ToastsProps } from './toasts.js';

// Finding the way, and aiming
export type { Marker, Place } from './bearings.js';
export { ButtonPrompt, type ButtonPromptProps } from './button-prompt.js';
export { Compass, type CompassProps } from './compass.js';
export { Crosshair, type CrosshairProps } from './crosshair.js';
export { Minimap, type MinimapProps } from './minimap.js';
export { ProximityPrompt, type ProximityAction, type ProximityPromptProps } from './proximity-prompt.js';
export { RadialMenu, type RadialMenuProps } from './radial-menu.js';

// Touch
export { ActionButton, type ActionButtonProps } from './action-button.js';
export { CameraPad, type CameraPadProps } from './camera-pad.js';
export { Joystick, type JoystickProps } from './joystick.js';
