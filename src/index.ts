export { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';

export type { Color } from './core/color.js';
export { HudError, type HudErrorCode } from './core/errors.js';
export type { Bindable } from './core/signal.js';
export { UDim2, type UDim } from './core/udim.js';
export { Vec2, Vec3, type Point, type Rect } from './core/vec.js';

export type { HudElement } from './tree/element.js';
export type { Gradient, Stroke } from './tree/paint-values.js';
export type { ImageErrorEvent, ImageSource } from './tree/props.js';
export type { Style, StyleProp } from './tree/style.js';

export { Box, Image, Input, Text } from './react/components.js';
export type { BoxProps, ImageProps, InputProps, TextProps } from './react/element-props.js';
export { createPortal } from './react/reconciler.js';
export type { Root, RootOptions } from './react/root.js';
export { useComputed, useSignal, useValue } from './react/signal-hooks.js';
export type { Stats } from './react/stage.js';
export { useFrame } from './react/use-frame.js';

export { createRoot, type AppRootOptions, type PixiRoot } from './hosts/create-root.js';
