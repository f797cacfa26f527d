import { useState } from 'react';
import { expect, test } from 'vitest';
import { ReactRoot } from '../../src/react/root.js';
import { Stage } from '../../src/react/stage.js';
import { fixedMeasurer } from '../../src/text/fixed-measurer.js';

function Last() {
  const [last, setLast] = useState('none');
  return <text onPointerDown={() => setLast('down')} onPointerMove={() => setLast('move')} children={last} />;
}

// `renderHud` commits everything at once, so this feeds a root as a page does.
test('what a press sets is committed at once, and what a move sets soon after', async () => {
  const stage = new Stage(fixedMeasurer, {}, 'test');
  stage.resize(100, 100);
  const root = new ReactRoot(stage);
  root.flushSync(() => root.render(<Last />));
  const mouse = { pointerId: 1, pointerType: 'mouse', x: 5, y: 5, button: 0, time: 0 } as const;
  stage.input.pointers.down(mouse);
  expect(root.element.textContent).toBe('down');
  stage.input.pointers.move(mouse);
  await Promise.resolve();
  expect(root.element.textContent).toBe('down');
  await expect.poll(() => root.element.textContent).toBe('move');
});
