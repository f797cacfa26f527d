import { effect } from '@preact/signals-core';
import { createElement, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Fiber } from 'react-reconciler';
import { toRgb } from '../core/color.js';
import type { DragOperation } from '../tree/events.js';
import type { HudNode } from '../tree/node.js';
import type { Style } from '../tree/style.js';
import { writeStyle } from '../tree/write-style.js';
import { contextsAbove } from './provided-contexts.js';
import { useValue } from './signal-hooks.js';
import type { Stage } from './stage.js';
import { useFrame } from './use-frame.js';

/** The keys that text inherits from an element, as a user would write them. */
function textStyleOf({ style }: HudNode): Style {
  const { textStroke, textShadow } = style;
  return {
    dir: style.dir,
    textColor: toRgb(style.textColor),
    fontFamily: style.fontFamily,
    fontSize: style.fontSize,
    fontWeight: style.fontWeight,
    fontStyle: style.fontStyle,
    lineHeight: style.lineHeight,
    letterSpacing: style.letterSpacing,
    tabularDigits: style.tabularDigits,
    textDecoration: style.textDecoration,
    textStroke: textStroke && { ...textStroke, color: toRgb(textStroke.color) },
    textShadow: textShadow && { ...textShadow, color: toRgb(textShadow.color) },
  };
}

function DragVisual({ stage, operation }: { stage: Stage; operation: DragOperation }): ReactNode {
  const source = operation.source as HudNode;
  const holder = useRef<HudNode>(null);
  const [contexts, setContexts] = useState(() => contextsAbove(source.fiber as Fiber));
  // The visual stands in a box like its source, so that what its text inherits and what it fills are the same.
  const [style] = useState((): Style => ({
    ...textStyleOf(source),
    size: [source.width, source.height],
    uiScale: source.world.scale / stage.root.style.uiScale,
  }));

  function place(): void {
    const { x, y } = stage.input.drags.point.value;
    const visual = holder.current?.nodes[0]?.rect;
    if (!visual) return;
    const { pivot, offset } = operation;
    const { x: left, y: top } = holder.current!.rect;
    const scale = stage.root.style.uiScale;
    const across = (x + (offset.x - pivot.x) * visual.width - (visual.x - left)) / scale;
    const down = (y + (offset.y - pivot.y) * visual.height - (visual.y - top)) / scale;
    writeStyle(holder.current!, [across, down], 'position');
  }

  // eslint-disable-next-line react-hooks/exhaustive-deps -- `place` reads only the operation, refs and signals.
  useLayoutEffect(() => effect(place), [operation]);
  useFrame(() => {
    place();
    const latest = source.host ? contextsAbove(source.fiber as Fiber) : contexts;
    if (latest.some(([, value], i) => !Object.is(value, contexts[i]?.[1]))) setContexts(latest);
  });

  const visual = contexts.reduceRight(
    (children, [context, value]): ReactNode => createElement(context, { value }, children),
    operation.visual as ReactNode,
  );
  const layer = { screenOrder: Number.MAX_VALUE, style: { visibility: 'hitTestInvisible' }, 'aria-hidden': true };
  return createElement('box', layer, createElement('box', { ref: holder, style, localize: source.localizes }, visual));
}

/** Shows the visual of the drag that is under way, above every screen. */
export function DragLayer({ stage }: { stage: Stage }): ReactNode {
  const operation = useValue(stage.input.drags.operation);
  // Each drag ends with a commit, so the next never finds this one's state.
  return operation?.visual ? createElement(DragVisual, { stage, operation }) : null;
}
