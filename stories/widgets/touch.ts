import type { HudElement } from 'hudframe';

export const finger = (pointerId: number) => ({ pointerId, pointerType: 'touch' }) as const;

export const middleOf = ({ rect }: HudElement) => ({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });
