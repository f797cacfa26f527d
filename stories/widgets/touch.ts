export const finger = (pointerId: number) => ({ pointerId, pointerType: 'touch' }) as const;
