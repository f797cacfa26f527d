export { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';

export type { Color } from './core/color.js';
export { HudError, type HudErrorCode } from './core/errors.js';
export type { TextValues } from './core/placeholders.js';
export { sameValue } from './core/same-value.js';
export { unwrap, type Bindable } from './core/signal.js';
export type { SoundSource } from './core/sound-files.js';
export { UDim2, type UDim } from './core/udim.js';
export { Vec2, Vec3, type Point, type Rect } from './core/vec.js';

export { addKey, getText } from './locale/current.js';

export { interpolate } from './motion/blend.js';
export { ease, type EasingDirection, type EasingStyle } from './motion/easing.js';
export { parallel, sequence, stagger } from './motion/groups.js';
export type { TweenInfo } from './motion/info.js';
export type { Animation, PlaybackState } from './motion/playback.js';
export type { SpringInfo } from './motion/spring.js';

export { createKeyframes, createTween, type StyleGoal } from './tree/create-tween.js';
export type { HudElement } from './tree/element.js';
export type {
  DragOperation,
  HudChangeEvent,
  HudDragCancelEvent,
  HudDragEvent,
  HudEvent,
  HudKeyEvent,
  HudPointerEvent,
  HudWheelEvent,
  InputDevice,
} from './tree/events.js';
export type { Align, Layout } from './tree/layout-values.js';
export type { Gradient, RadialFill, Shadow, Stroke } from './tree/paint-values.js';
export type { ImageErrorEvent, ImageLoadEvent, ImageSource, LayoutEvent, ScrollEvent } from './tree/props.js';
export type { Style, StyleProp } from './tree/style.js';
export type { TextShadow, TextStroke } from './tree/text-values.js';

export { styleFromDesign, type DesignModes } from './layout/from-design.js';
export type { DesignResolution, Viewport } from './layout/viewport.js';

export { cancelDragDrop, getDragOperation, isDragDropping } from './input/drag.js';
export { loadFont, type FontOptions } from './pixi/fonts.js';
export { preloadImages } from './pixi/image-files.js';

export {
  Billboard,
  CameraProvider,
  type BillboardProps,
  type CameraProviderProps,
} from './react/billboards/billboard.js';
export type { BillboardState } from './react/billboards/follower.js';
export type { BillboardCamera } from './react/billboards/lens.js';
export type { BillboardTarget } from './react/billboards/target.js';
export { Box, Image, Input, Text } from './react/components.js';
export { createElement } from './react/create-element.js';
export type { BoxProps, ImageProps, InputProps, TextProps } from './react/element-props.js';
export {
  useDrag,
  useDrop,
  type DragOptions,
  type DragSource,
  type DropOptions,
  type DropTarget,
} from './react/drag-hooks.js';
export { FocusScope, type FocusScopeProps } from './react/focus-scope.js';
export { useHotkey, useInputDevice, type HotkeyOptions } from './react/input-hooks.js';
export { LocaleProvider, useLocale, useTranslate, type LocaleProviderProps, type LocaleState } from './react/locale.js';
export { useCounter, useSpring, useTween, type CounterInfo } from './react/motion-hooks.js';
export { Nameplate, type NameplateProps } from './react/nameplate.js';
export { usePolled, useStore, type Store } from './react/outside-state.js';
export { Presence, useExit, type PresenceProps } from './react/presence.js';
export { RealTime } from './react/real-time.js';
export { createPortal } from './react/reconciler.js';
export type { Root } from './react/root.js';
export { Screen, useViewport, type ScreenProps } from './react/screen.js';
export { ScreenOutlet, useScreen, type ScreenHandle, type ScreenMoments } from './react/screen-outlet.js';
export { createScreens, type ScreenService } from './react/screen-service.js';
export { useComputed, useSignal, useValue } from './react/signal-hooks.js';
export type { RootOptions, Stats } from './react/stage.js';
export { useFont } from './react/use-font.js';
export { useServerEvent } from './react/use-server-event.js';
export { useSound, type Sound, type SoundOptions } from './react/use-sound.js';
export { useSticks, type Sticks } from './react/use-sticks.js';
export { useTypewriter, type Typewriter, type TypewriterOptions } from './react/use-typewriter.js';
export { useFrame } from './react/use-frame.js';
export { useMotionFrame } from './react/use-motion-frame.js';
export {
  VirtualGrid,
  VirtualList,
  type VirtualGridProps,
  type VirtualHandle,
  type VirtualListProps,
} from './react/virtual.js';
export {
  useCharacter,
  useComponent,
  useEvent,
  useObject,
  useObjects,
  useWorld,
  WorldProvider,
  type WorldProviderProps,
} from './react/world.js';

export { createRoot, type AppRootOptions, type PixiRoot } from './hosts/create-root.js';
export { createSharedRoot, type SharedRoot, type SharedRootOptions } from './hosts/shared-root.js';
export { createOverlayRoot, type OverlayRoot, type OverlayRootOptions } from './hosts/overlay-root.js';
export { PixiView, type PixiViewProps } from './hosts/pixi-view.js';
export type { RemotePointer, RemotePointerOptions } from './hosts/remote-pointer.js';
export {
  createCanvasRoot,
  createTextureRoot,
  type CanvasRoot,
  type TextureRoot,
  type TextureRootOptions,
} from './hosts/texture-root.js';
