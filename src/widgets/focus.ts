import type { HudElement } from '../index.js';

/** Focuses the first of them that can have the focus, which a disabled or hidden one cannot. */
export function focusFirst(elements: readonly HudElement[]): void {
  elements.some((element) => (element.focus(), element.isFocused));
}

/** Whether it, or something in it, has the focus. */
export const holdsFocus = (element: HudElement): boolean => element.isFocused || element.children.some(holdsFocus);
