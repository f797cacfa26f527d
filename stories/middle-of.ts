import type { HudElement } from 'hudframe';

/** Where an element's middle is drawn, through every transform. */
export const middleOf = (element: HudElement) => element.toScreen(element.size.x / 2, element.size.y / 2);
