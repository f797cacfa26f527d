import {
  createElement,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type Key,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { X, Y } from '../core/axis.js';
import { HudError } from '../core/errors.js';
import { nonNegative, number, oneOf, parseArgument, positive } from '../core/parser.js';
import { sameValue } from '../core/same-value.js';
import { EPSILON } from '../layout/flow.js';
import { innerWidth } from '../layout/padding.js';
import type { HudElement, RevealAlignment } from '../tree/element.js';
import { revealAlignment, type HudNode } from '../tree/node.js';
import type { LayoutEvent, ScrollEvent } from '../tree/props.js';
import { contains } from '../tree/semantics.js';
import type { Style } from '../tree/style.js';
import type { BoxProps } from './element-props.js';
import { useStage } from './stage-context.js';
import { VirtualMemory, VirtualWindow } from './virtual-window.js';

/** What a ref to a `<VirtualList>` or a `<VirtualGrid>` holds. */
export interface VirtualHandle {
  /** The element that scrolls. */
  readonly element: HudElement;
  /** Scrolls an item into view, mounted or not. `align` is `'nearest'` by default. */
  scrollToIndex(index: number, align?: RevealAlignment): void;
}

interface VirtualProps extends Omit<BoxProps, 'children' | 'ref'> {
  ref?: Ref<VirtualHandle>;
  /** How many items there are. */
  count: number;
  /** Renders one item. */
  children: (index: number) => ReactNode;
  /** The length of every item along the scroll, in pixels. Without it, each is measured by its content. */
  itemSize?: number;
  /** The length taken for an item until it has been measured. Default 40. */
  estimatedItemSize?: number;
  /** Between items, in pixels. Default 0. */
  gap?: number;
  /** How many rows are mounted beyond each end of the view. Default 2. */
  overscan?: number;
  /** An item's React key, so that its state follows it when items are inserted. Default its index. */
  itemKey?: (index: number) => Key;
}

/** The props of `<VirtualList>`. */
export interface VirtualListProps extends VirtualProps {
  /** Default `'vertical'`. */
  direction?: 'vertical' | 'horizontal';
}

/** The props of `<VirtualGrid>`. */
export interface VirtualGridProps extends VirtualProps {
  /** The width of every item, in pixels. A row holds as many as fit. */
  itemWidth: number;
}

const scrollDirection = oneOf('vertical', 'horizontal');

/** Its child moves or resizes whenever the padded box or the direction changes, which the scroller itself need not. */
const PROBE: Style = { size: ['100%', '100%'], layout: { type: 'list' } };
const PROBE_CHILD: Style = { size: ['50%', '100%'] };

interface Item {
  readonly index: number;
  readonly key: Key;
}

/** Where an item is now: where it was, unless others have been inserted or removed before it. */
function findItem({ index, key }: Item, total: number, keyOf: (index: number) => Key): number {
  if (index < total && keyOf(index) === key) return index;
  for (let other = 0; other < total; other++) if (keyOf(other) === key) return other;
  return -1;
}

function useVirtual(caller: string, props: VirtualListProps, itemWidth: number | null): ReactElement {
  const {
    ref,
    count,
    children,
    itemSize,
    estimatedItemSize,
    gap = 0,
    overscan = 2,
    itemKey,
    direction,
    ...box
  } = props;
  if (typeof children !== 'function') {
    throw new HudError('bad-argument', caller, 'its child must be a function from an index to JSX');
  }
  const axis = parseArgument(scrollDirection, direction ?? 'vertical', caller, 'direction') === 'vertical' ? Y : X;
  const total = Math.floor(parseArgument(nonNegative, count, caller, 'count'));
  const isFixed = itemSize !== undefined;
  const sizeProp = isFixed ? 'itemSize' : 'estimatedItemSize';
  const estimate = parseArgument(positive, isFixed ? itemSize : (estimatedItemSize ?? 40), caller, sizeProp);
  const spacing = parseArgument(nonNegative, gap, caller, 'gap');
  const extraRows = Math.floor(parseArgument(nonNegative, overscan, caller, 'overscan'));

  const { input } = useStage(caller);
  const scroller = useRef<HudNode>(null);
  const mounted = useRef<readonly Item[]>([]);
  const [view, setView] = useState({ first: 0, end: 0, lanes: 1, mirrored: false });
  const [measured, setMeasured] = useState<{ from: number; shift: number } | null>(null);
  const pending = useRef<typeof measured>(null);
  const { lanes } = view;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Measurements must not outlive the mode that made them.
  const memory = useMemo(() => new VirtualMemory(), [axis, isFixed]);
  const window = useMemo(
    () => new VirtualWindow(memory, axis, lanes, estimate, spacing),
    [memory, axis, lanes, estimate, spacing],
  );
  const committed = useRef({ window, total });
  const rowCount = Math.ceil(total / lanes);

  const keyOf = (index: number): Key => itemKey?.(index) ?? index;
  const indices = new Set<number>();
  for (let index = view.first * lanes; index < Math.min(total, view.end * lanes); index++) indices.add(index);
  // An item that is being dragged or has the focus stays mounted out of view, since unmounting would end that.
  for (const held of [input.drags.source, input.focus.focused]) {
    const item =
      held && mounted.current.find((_, place) => scroller.current && contains(scroller.current.nodes[place], held));
    if (item) indices.add(findItem(item, total, keyOf));
  }
  indices.delete(-1);
  const shown = [...indices].sort((a, b) => a - b).map((index): Item => ({ index, key: keyOf(index) }));

  function follow(node: HudNode): void {
    const { first, end } = window.rangeIn(node, rowCount, extraRows);
    const room = innerWidth(node, node.width) + spacing + EPSILON;
    const fit = itemWidth === null ? 1 : Math.max(1, Math.floor(room / (itemWidth + spacing)));
    const next = { first, end, lanes: fit, mirrored: node.style.dir === 'rtl' };
    if (!sameValue(next, view)) setView(next);
  }

  function measure(index: number, { width, height }: LayoutEvent): void {
    const { change, shift } = window.measure(scroller.current!, index, axis === X ? width : height);
    if (change === 0) return;
    pending.current ??= { from: window.positionOf(scroller.current!), shift: 0 };
    pending.current.shift += shift;
    setMeasured(pending.current);
  }

  useLayoutEffect(() => {
    if (measured && measured === pending.current) window.holdStill(scroller.current!, measured.from, measured.shift);
    else if (window !== committed.current.window) window.holdStill(scroller.current!, 0, 0);
    pending.current = null;
    committed.current = { window, total };
    mounted.current = shown;
    follow(scroller.current!);
  });

  useImperativeHandle(
    ref,
    () => ({
      element: scroller.current!,
      scrollToIndex(index, align = 'nearest') {
        const { window, total } = committed.current;
        const wanted = Math.max(0, Math.min(total - 1, parseArgument(number, index, 'scrollToIndex', 'index')));
        const side = parseArgument(revealAlignment, align, 'scrollToIndex', 'align');
        if (scroller.current) window.scrollToItem(scroller.current, wanted, side);
      },
    }),
    [],
  );

  const items: ReactElement[] = [];
  for (const { index, key } of shown) {
    const along = window.rows.startOf(Math.floor(index / lanes));
    const across = (index % lanes) * ((itemWidth ?? 0) + spacing);
    const [x, top] = axis === X ? [along, 0] : [across, along];
    const style: Style = {
      align: view.mirrored ? { right: x, top } : { left: x, top },
      size: axis === X ? [itemSize ?? 0, '100%'] : [itemWidth ?? '100%', itemSize ?? 0],
      autoSize: isFixed ? null : axis === X ? 'x' : 'y',
    };
    const onLayout = isFixed ? undefined : (event: LayoutEvent): void => measure(index, event);
    items.push(createElement('box', { key, style, onLayout }, children(index)));
  }

  // An empty box at the far end gives the content its length, which `canvasSize` could not do inside padding.
  const length = window.lengthOf(rowCount);
  const end: Style = {
    size: [0, 0],
    align: axis === Y ? { top: length } : { [view.mirrored ? 'right' : 'left']: length },
  };
  return createElement(
    'box',
    {
      ...box,
      ref: scroller,
      style: [{ size: ['100%', '100%'] }, box.style, { scroll: axis === X ? 'x' : 'y', layout: null }],
      onScroll: (event: ScrollEvent) => (follow(scroller.current!), box.onScroll?.(event)),
    },
    items,
    createElement('box', { style: end }),
    createElement(
      'box',
      { style: PROBE },
      createElement('box', { style: PROBE_CHILD, onLayout: () => follow(scroller.current!) }),
    ),
  );
}

/** A scrolling list that mounts only the items in view, so it can hold any number of them. */
export function VirtualList(props: VirtualListProps): ReactElement {
  return useVirtual('VirtualList', props, null);
}

/** A grid that scrolls vertically and mounts only the rows in view. */
export function VirtualGrid({ itemWidth, ...props }: VirtualGridProps): ReactElement {
  return useVirtual('VirtualGrid', props, parseArgument(positive, itemWidth, 'VirtualGrid', 'itemWidth'));
}
