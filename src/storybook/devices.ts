import type { Sides } from '../tree/box-values.js';

/** A screen to see a story on. Lengths are in CSS pixels. */
export interface Device {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly safeArea?: Partial<Sides<number>>;
  readonly cornerRadius?: number;
  /** The side that the camera cuts into. */
  readonly notch?: 'left' | 'top';
}

export const DEVICES: Readonly<Record<string, Device>> = {
  phone: {
    title: 'Phone',
    width: 844,
    height: 390,
    safeArea: { left: 47, right: 47, bottom: 21 },
    cornerRadius: 44,
    notch: 'left',
  },
  'phone-portrait': {
    title: 'Phone, upright',
    width: 390,
    height: 844,
    safeArea: { top: 47, bottom: 34 },
    cornerRadius: 44,
    notch: 'top',
  },
  tablet: { title: 'Tablet', width: 1180, height: 820, safeArea: { bottom: 20 }, cornerRadius: 18 },
  desktop: { title: 'Desktop', width: 1440, height: 900 },
  ultrawide: { title: 'Ultrawide', width: 2560, height: 1080 },
  // A television may crop 5% from each side.
  television: {
    title: 'Television',
    width: 1920,
    height: 1080,
    safeArea: { left: 96, right: 96, top: 54, bottom: 54 },
  },
};
