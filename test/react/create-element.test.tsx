import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test } from 'vitest';

test('a key after a spread works, with signals among the children or in the spread', () => {
  const health = signal(7);
  const [plain, holding] = [{ name: 'Plain' }, { name: 'Holding', children: [health, <text key="unit"> HP</text>] }];
  const hud = renderHud(
    <box {...plain} key="box">
      <text {...plain} key="one">
        {health}
      </text>
      <text {...plain} key="mixed">
        {health} of <text>10</text>
      </text>
      <text {...holding} key="spread" />
    </box>,
  );
  health.value = 3;
  expect(hud.root.element.children[0].children.map(({ textContent }) => textContent)).toEqual(['3', '3 of 10', '3 HP']);
});
