import { other, resolveOn, X, Y } from '../core/axis.js';
import type { PageLayout, Parsed } from '../tree/layout-values.js';
import { extentOf, setSlotStart, type Arrangement } from './flow.js';
import { sizeSlot, sizeSlotWidth } from './size.js';

export const page: Arrangement<Parsed<PageLayout>> = {
  width(pages, _, roomY, tight) {
    for (const item of pages) sizeSlotWidth(item, NaN, roomY, 'page', tight);
    return pages.reduce((width, item) => Math.max(width, extentOf(item, X)), 0);
  },
  arrange(pages, options, roomX, roomY) {
    const axis = options.direction === 'horizontal' ? X : Y;
    const room = (axis === X ? roomX : roomY) || 0;
    const step = room + resolveOn(axis, options.gap, room);
    pages.forEach((item, i) => {
      let distance = i - options.page;
      // Each page goes to whichever side is nearer, and ahead on a tie.
      if (options.circular) distance -= pages.length * Math.ceil(distance / pages.length - 0.5);
      sizeSlot(item, roomX, roomY, 'page');
      setSlotStart(item, axis, distance * step);
      setSlotStart(item, other(axis), 0);
    });
    return pages.reduce((height, item) => Math.max(height, extentOf(item, Y)), 0);
  },
};
