import { LocaleProvider, Nameplate, type HudElement, type NameplateProps } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import { Humanoid, World, type ComponentProps } from 'hudframe/world';
import { PerspectiveCamera } from 'three';
import { expect, test } from 'vitest';
import type { HudNode } from '../../src/tree/node.js';

const localizer = createLocalizer(parseTable('Source,fr\nWolf,Loup\n'), { locale: 'fr' });

function opacityOf(element: HudElement) {
  const { shown, worldOpacity } = element as HudNode;
  return shown ? Math.round(worldOpacity * 100) / 100 : 0;
}

/** A wolf 10 units from the camera, and a local player. */
function mount(settings: ComponentProps<Humanoid> = {}, props: Partial<NameplateProps> = {}) {
  const world = new World();
  const player = world.addPlayer('Ada', { local: true });
  player.character = world.spawn('Hero');
  const viewer = player.character.addComponent(Humanoid);
  const wolf = world.spawn('Wolf', { position: [0, -2, -10] }).addComponent(Humanoid, settings);
  const hud = renderHud(
    <LocaleProvider localizer={localizer}>
      <Nameplate humanoid={wolf} camera={new PerspectiveCamera(90, 2)} {...props} />
    </LocaleProvider>,
    { width: 800, height: 400 },
  );
  function seen() {
    hud.root.update(0);
    return ['Name', 'Health'].map((name) => opacityOf(hud.getByName(name)));
  }
  return { ...hud, player, viewer, wolf, seen };
}

test('it stands over the head, and takes no pointer', () => {
  const { getByName, root } = mount({ healthDisplayType: 'always' });
  const { x, y, width, height } = getByName('Nameplate').rect;
  expect([x + width / 2, y + height]).toEqual([400, 200]);
  expect(root.hitTest(400, 196)).toBeNull();
});

test('the name is translated when that is asked for', () => {
  expect(mount({}, { localize: true }).getByName('Name').textContent).toBe('Loup');
});

test('the name is otherwise not translated, and never read as markup', () => {
  const { getByName, wolf } = mount();
  expect(getByName('Name').textContent).toBe('Wolf');
  wolf.displayName = '<b>{0}</b>';
  expect(getByName('Name').textContent).toBe('<b>{0}</b>');
});

test.each([
  ['whenDamaged', 0, 1],
  ['always', 1, 1],
  ['never', 0, 0],
] as const)('the bar follows healthDisplayType %s', (healthDisplayType, whole, hurt) => {
  const { seen, wolf, getByName } = mount({ healthDisplayType });
  expect(seen()).toEqual([1, whole]);
  const { width } = getByName('Fill').rect;
  wolf.health = 25;
  expect(seen()).toEqual([1, hurt]);
  expect(getByName('Fill').rect.width).toBeCloseTo(width / 4);
});

test("the name and the bar each fade out at the viewer's distance, or the subject's", () => {
  const { seen, wolf, viewer } = mount({ health: 50, nameDisplayDistance: 5, healthDisplayDistance: 10 / 0.95 });
  expect(seen()).toEqual([1, 1]);
  viewer.healthDisplayDistance = 0;
  expect(seen()).toEqual([1, 0]);
  viewer.object.destroy();
  expect(seen()).toEqual([0, 0.5]);
  wolf.displayDistanceType = 'none';
  expect(seen()).toEqual([0, 0]);
  const other = mount({ displayDistanceType: 'subject', nameDisplayDistance: 5 });
  expect(other.seen()).toEqual([0, 0]);
});

test('nameOcclusion says who is hidden by walls', () => {
  const { seen, wolf, player } = mount({}, { isOccluded: () => true });
  expect(seen()[0]).toBe(0);
  wolf.nameOcclusion = 'none';
  expect(seen()[0]).toBe(1);
  wolf.nameOcclusion = 'enemy';
  expect(seen()[0]).toBe(0);
  for (const object of [wolf.object, player.object]) object.setAttribute('team', 'red');
  expect(seen()[0]).toBe(1);
});

test.each([false, true])("the local player's own is shown only with showOwn: %s", (showOwn) => {
  const { seen, wolf, player } = mount({}, { showOwn });
  player.character = wolf.object;
  expect(seen()[0]).toBe(Number(showOwn));
});

test('death dims the name, and destroying the humanoid hides it', () => {
  const { seen, wolf } = mount();
  wolf.health = 0;
  expect(seen()).toEqual([0.55, 1]);
  wolf.destroy();
  expect(seen()).toEqual([0, 0]);
});

test('it takes styles, and children above the name', () => {
  const { getByName } = mount(
    {},
    { barStyle: { size: [90, 6] }, children: <box name="Guild" style={{ size: [9, 9] }} /> },
  );
  expect(getByName('Health').rect.width).toBe(90);
  expect(getByName('Guild').rect.y).toBeLessThan(getByName('Name').rect.y);
});

test('with no humanoid it is nothing, and with something else an error', () => {
  expect(renderHud(<Nameplate humanoid={null} />).queryByName('Nameplate')).toBeNull();
  expect(() => renderHud(<Nameplate humanoid={3 as never} />)).toThrow('Nameplate: humanoid must be a Humanoid; got 3');
});
