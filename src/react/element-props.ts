import type { ReadonlySignal } from '@preact/signals-core';
import type { Key, ReactNode, Ref } from 'react';
import type { HudElement } from '../tree/element.js';
import type { Handlers } from '../tree/events.js';
import type { FieldProps } from '../tree/input-props.js';
import type { CommonProps, ImageOnlyProps, TextOnlyProps } from '../tree/props.js';

interface ElementProps extends CommonProps, Handlers<ReactNode> {
  key?: Key | null;
  ref?: Ref<HudElement>;
}

type TextValue = string | number | bigint | boolean | null | undefined;

/** What `<text>` holds: anything React renders, and signals of strings or numbers. */
export type TextChildren = ReactNode | ReadonlySignal<TextValue> | readonly TextChildren[];

/** The props of `<box>`. */
export interface BoxProps extends ElementProps {
  children?: ReactNode;
}

/** The props of `<text>`. */
export interface TextProps extends ElementProps, TextOnlyProps {
  children?: TextChildren;
}

/** The props of `<input>`. */
export interface InputProps extends ElementProps, FieldProps {
  /** Sets its text whenever it changes. */
  children?: TextChildren;
}

/** The props of `<image>`. */
export interface ImageProps extends ElementProps, ImageOnlyProps {
  children?: ReactNode;
}
