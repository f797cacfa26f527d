export interface Size {
  width: number;
  height: number;
}

export const SCREEN: Size = { width: 800, height: 520 };
export const BACKGROUND = '#10141f';
export const TEXT = { size: 12, lineHeight: 15 };
export const FRAME_SECONDS = 1 / 60;

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
