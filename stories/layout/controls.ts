export const slider = (min: number, max: number, step = 1) => ({ control: { type: 'range', min, max, step } }) as const;

export const choice = (...options: string[]) => ({ control: 'select', options }) as const;

export const distribution = choice('start', 'center', 'end', 'fill', 'spaceBetween', 'spaceAround', 'spaceEvenly');

export const direction = choice('horizontal', 'vertical');
