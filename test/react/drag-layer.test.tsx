import { cancelDragDrop, type Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { afterEach, expect, test } from 'vitest';
import type { HudNode } from '../../src/tree/node.js';

afterEach(cancelDragDrop);

test.each<Style>([
  { textColor: '#12345680' },
  { fontFamily: 'serif' },
  { fontSize: 30 },
  { fontWeight: 'bold' },
  { fontStyle: 'italic' },
  { lineHeight: 2 },
  { letterSpacing: 3 },
  { tabularDigits: true },
  { textDecoration: 'underline' },
  { textStroke: { color: '#12345680', thickness: 2 } },
  { textShadow: { color: '#12345680', offset: [2, 3] } },
  { dir: 'rtl' },
])("text in a drag's visual inherits %j, as it does in the source", (style) => {
  const label = (name: string) => <text name={name} style={{ size: [0, 0], autoSize: 'xy' }} children="Axe 12" />;
  const hud = renderHud(
    <box style={style}>
      <box onDragDetected={() => ({ visual: label('Dragged') })}>{label('Still')}</box>
    </box>,
  );
  hud.pointer.down(50, 50);
  hud.pointer.move(300, 50);

  const [dragged, still] = [hud.getByName('Dragged'), hud.getByName('Still')] as HudNode[];
  expect(dragged.size).toEqual(still.size);
  expect(dragged.style).toEqual(still.style);
});
