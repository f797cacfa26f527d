import { isFiniteNumber, reject, type Parser } from '../core/parser.js';

export const fontWeight: Parser<number | 'normal' | 'bold', number> = (raw) => {
  if (raw === 'normal') return 400;
  if (raw === 'bold') return 700;
  const weight = typeof raw === 'string' ? Number(raw) : raw;
  return isFiniteNumber(weight) && weight >= 1 && weight <= 1000
    ? weight
    : reject(raw, '"normal", "bold" or a number from 1 to 1000');
};
