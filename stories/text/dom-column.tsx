import { useFrame, type HudElement } from 'hudframe';
import { useLayoutEffect, useRef, useState } from 'react';
import { FAMILY, SAMPLES } from './scripts.js';

/** What both columns are told, in words that hudframe and CSS share. */
export interface ColumnLook {
  fontSize: number;
  lineHeight: number;
  color: string;
  gap: number;
}

function cover(column: HTMLElement, { rect }: HudElement): void {
  const { x, y, width, height } = rect;
  Object.assign(column.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

function createColumn(): HTMLElement {
  const column = Object.assign(document.createElement('div'), { id: 'dom-column' });
  column.style.cssText = 'position: fixed; overflow: hidden';
  for (const { text, dir } of SAMPLES)
    column.append(Object.assign(document.createElement('div'), { textContent: text, dir }));
  return column;
}

/** An empty box, over which the browser itself sets the samples. */
export function DomColumn({ fontSize, lineHeight, color, gap }: ColumnLook) {
  const [column] = useState(createColumn);
  const box = useRef<HudElement>(null);

  useLayoutEffect(() => {
    document.body.append(column);
    return () => column.remove();
  }, [column]);

  useLayoutEffect(() => {
    const font = `${fontSize}px/${lineHeight} ${FAMILY}`;
    Object.assign(column.style, { font, color, display: 'grid', alignContent: 'start', gap: `${gap}px` });
  }, [column, fontSize, lineHeight, color, gap]);

  // `onLayout` tells of a move within the parent only, and this has to follow the screen.
  useFrame(() => box.current && cover(column, box.current));

  return <box ref={box} />;
}
