import { useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useFrame, type BoxProps, type HudKeyEvent } from '../index.js';
import { badProp } from './bad-prop.js';
import { column, row } from './layouts.js';
import { styleOf } from './look.js';
import { mergeProps, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useElement } from './use-element.js';

/** The props of `<ScrollView>`. */
export interface ScrollViewProps extends Omit<WidgetProps, 'styles'> {
  /** Which way its children are listed, and scroll. Default `'vertical'`. */
  direction?: 'vertical' | 'horizontal';
  children?: ReactNode;
}

/** The share of the view that a page key moves, so that the reader keeps a line. */
const PAGE = 0.9;

function scrollByKey(event: HudKeyEvent, axis: 'x' | 'y', line: number): void {
  const { key, target, currentTarget: view } = event;
  if (event.defaultPrevented || target.type === 'input') return;
  const onward = axis === 'x' && view.dir === 'rtl' ? -1 : 1;
  const [page, all] = [view.size[axis] * PAGE * onward, view.canvasSize[axis] * onward];
  const arrows = axis === 'x' ? { ArrowLeft: -line, ArrowRight: line } : { ArrowUp: -line, ArrowDown: line };
  // Among controls the arrows move the focus, and that scrolls.
  const steps = { PageUp: -page, PageDown: page, Home: -all, End: all, ...(target === view && arrows) };
  const step = steps[key as keyof typeof steps];
  if (step === undefined) return;
  const before = view.scrollPosition[axis];
  view.scrollTo({ [axis]: before + step });
  // At the end, an arrow is left to take the focus out.
  if (view.scrollPosition[axis] !== before) event.preventDefault();
}

/** A list that scrolls by wheel, bar, drag, keys and gamepad. It fills its parent unless `style` gives a `size`. */
export function ScrollView({ direction = 'vertical', style, ref, ...rest }: ScrollViewProps): ReactElement {
  const theme = useTheme();
  if (direction !== 'vertical' && direction !== 'horizontal') {
    throw badProp('ScrollView', 'direction', '"vertical" or "horizontal"', direction);
  }
  const { space, control } = theme.sizes;
  const axis = direction === 'vertical' ? 'y' : 'x';
  const view = useElement(ref);
  const [overflows, setOverflows] = useState(false);
  // No event tells that the content has grown.
  function measure(): void {
    const { canvasSize, size } = view.current!;
    if (canvasSize[axis] > size[axis] + 0.5 !== overflows) setOverflows(!overflows);
  }
  useLayoutEffect(measure);
  useFrame(measure);
  const own: BoxProps = {
    ref: view,
    role: 'group',
    focusable: overflows || rest.autoFocus,
    onKeyDown: (event) => scrollByKey(event, axis, control),
  };
  // The bar lies in the padding, on whichever side the direction puts it.
  const [gutter, edge] = [space * 1.5, space / 2];
  return (
    <box
      {...mergeProps(rest, own, { role: rest.role, focusable: rest.focusable })}
      style={styleOf([
        theme.text,
        axis === 'y'
          ? [column(space), { padding: { left: gutter, right: gutter, top: edge, bottom: edge } }]
          : [row(space), { padding: { left: edge, right: edge, top: edge, bottom: gutter } }],
        { scroll: axis, scrollBar: { thickness: space * 0.75, color: theme.colors.muted } },
        style,
      ])}
    />
  );
}
