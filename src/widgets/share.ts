/** How much of `whole` a part is, from 0 to 1. What is not known yet, such as 0 of 0, is 0. */
export function shareOf(part: number, whole: number): number {
  return whole > 0 ? Math.min(1, Math.max(0, part / whole)) || 0 : 0;
}
