import { WorldProvider } from 'hudframe';
import { Inspector } from 'hudframe/inspector';
import { Component, Humanoid, World, type Properties } from 'hudframe/world';
import { expect, test } from 'vitest';
import { keyboard, sharedGame } from '../hosts/real-input.js';
import { findPanel } from './panel.js';

const { mount } = sharedGame();

class Turret extends Component {
  static override properties: Properties = {
    reach: { label: 'Reach (m)', range: [0, 10] },
    mode: { options: ['idle', 'hunt'] },
    armed: {},
    motto: {},
    waves: {},
    secret: { hidden: true },
    heat: {},
    jam: {},
  };
  reach = 4;
  mode = 'idle';
  armed = false;
  motto = '';
  waves = [1, 2];
  secret = 1;
  get heat() {
    return this.reach * 2;
  }
  get jam() {
    throw new Error('no barrel');
  }
}

async function inspect() {
  const world = new World();
  const object = world.spawn('<i>Tower</i>');
  const turret = object.addComponent(Turret);
  mount(
    <WorldProvider world={world}>
      <Inspector />
    </WorldProvider>,
  );
  const panel = await findPanel();
  await panel.click('tab', 'World');
  await panel.click('treeitem', /Tower/);
  const problems = () => panel.getAllByRole('alert').map((alert) => alert.textContent);
  const valueOf = (name: string) => panel.getByRole<HTMLInputElement>('textbox', { name }).value;
  return { world, object, turret, panel, problems, valueOf };
}

test('each kind of property is edited, a read-only one is shown, and a hidden one is not', async () => {
  const { object, turret, panel, problems } = await inspect();
  expect(panel.rows()).toEqual(['<i>Tower</i> Turret']);
  await panel.enter('Reach (m)', '7.5');
  await panel.enter('Motto', '12');
  await panel.enter('Waves', '[3]');
  await panel.enter('Position y', '-2');
  await panel.click('checkbox', 'Armed');
  panel.getByRole('combobox', { name: 'Mode' }).focus();
  await keyboard.press('ArrowDown');
  expect(turret).toMatchObject({ reach: 7.5, motto: '12', waves: [3], armed: true, mode: 'hunt' });
  expect(object.position).toEqual({ x: 0, y: -2, z: 0 });
  panel.getByRole('slider', { name: 'Reach (m)' }).focus();
  await keyboard.press('End');
  await expect.poll(() => panel.getByRole('status', { name: 'Heat' }).textContent).toBe('20');
  expect(panel.queryByText('Secret')).toBeNull();
  expect(problems()).toEqual(['no barrel']);
});

test('a bad value is refused beside its field, and stays there until Escape', async () => {
  const { object, turret, panel, problems, valueOf } = await inspect();
  const humanoid = object.addComponent(Humanoid);
  const { gravity } = humanoid;
  await panel.findByRole('region', { name: 'Humanoid' });
  for (const [name, typed, problem] of [
    ['Reach (m)', 'far', 'Reach (m) must be a number; got "far"'],
    ['Reach (m)', ' ', 'Reach (m) must be a number; got " "'],
    ['Reach (m)', '11', 'Reach (m) must be from 0 to 10; got 11'],
    ['Waves', '[1,', 'Waves must be JSON; got "[1,"'],
    ['Waves', '5', 'Waves must be an array; got 5'],
    ['Gravity', '-1', 'gravity must be a number above 0; got -1'],
  ]) {
    await panel.enter(name, typed);
    expect(problems()).toContain(problem);
    expect(valueOf(name)).toBe(typed);
    await keyboard.press('Escape');
    expect(problems()).toEqual(['no barrel']);
  }
  expect([turret.reach, turret.waves, humanoid.gravity, valueOf('Reach (m)')]).toEqual([4, [1, 2], gravity, '4']);

  await panel.enter('Reach (m)', '11');
  await panel.click('slider', 'Reach (m)');
  expect([valueOf('Reach (m)'), problems()]).toEqual(['5', ['no barrel']]);
});

test('fields follow the game, except the one being typed in, and go with their object', async () => {
  const { object, turret, panel, valueOf } = await inspect();
  await panel.click('textbox', 'Motto');
  await keyboard.type('ho');
  Object.assign(turret, { motto: 'other', reach: 9 });
  object.addComponent(Humanoid);
  await expect.poll(() => valueOf('Reach (m)')).toBe('9');
  expect([valueOf('Motto'), turret.motto]).toEqual(['ho', 'other']);
  object.destroy();
  await expect.poll(panel.rows).toEqual([]);
  expect(panel.queryByRole('textbox')).toBeNull();
  expect(turret.motto).toBe('other');
});

test('of 10,000 objects only those in sight have rows', async () => {
  const { world, panel } = await inspect();
  for (let i = 0; i < 10_000; i++) world.spawn(`Rat ${i}`);
  await expect.poll(panel.rows).toContain('Rat 0');
  await keyboard.press('End');
  expect(panel.path()).toBe('Rat 9999');
  expect(panel.rows()).toContain('Rat 9999');
  expect(panel.rows().length).toBeLessThan(40);
});
