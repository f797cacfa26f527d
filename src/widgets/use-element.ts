import { useImperativeHandle, useRef, type RefObject } from 'react';
import type { BoxProps, HudElement } from '../index.js';

/** A widget's own ref to its outermost box, which fills the user's `ref` too. */
export function useElement(ref: BoxProps['ref']): RefObject<HudElement | null> {
  const element = useRef<HudElement>(null);
  useImperativeHandle(ref, () => element.current!, []);
  return element;
}
