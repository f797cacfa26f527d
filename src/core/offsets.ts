/**
 * Places the stops of a gradient, or keyframes, whose `offset` is NaN. As in CSS, the ends default to 0 and 1, offsets
 * never go back, and stops without one share the gap. A lone stop is an end, at 1.
 */
export function fillOffsets<Stop extends { offset: number }>(stops: Stop[]): Stop[] {
  if (Number.isNaN(stops.at(-1)!.offset)) stops.at(-1)!.offset = 1;
  if (Number.isNaN(stops[0].offset)) stops[0].offset = 0;
  let placed = 0;
  for (let i = 1; i < stops.length; i++) {
    if (Number.isNaN(stops[i].offset)) continue;
    const from = stops[placed].offset;
    const to = (stops[i].offset = Math.max(from, stops[i].offset));
    for (let j = placed + 1; j < i; j++) stops[j].offset = from + ((to - from) * (j - placed)) / (i - placed);
    placed = i;
  }
  return stops;
}
