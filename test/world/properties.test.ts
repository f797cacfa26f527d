import { computed } from 'hudframe';
import * as runtime from 'hudframe/world';
import { Component, propertiesOf, registerComponent, World, type Properties } from 'hudframe/world';
import ts from 'typescript';
import { expect, test } from 'vitest';

class Gun extends Component {
  static override properties: Properties = {
    ammo: { label: 'Rounds', range: [0, 30] },
    fireMode: { options: ['single', 'burst'] },
    heat: { hidden: true },
    isEmpty: {},
  };
  ammo = 30;
  fireMode = 'single';
  heat = 0;
  owner = this.object.name;

  get isEmpty() {
    return this.ammo === 0;
  }
}

class Rifle extends Gun {
  static override properties: Properties = { ammo: { range: [0, 5] }, zoom: {} };
  override ammo = 5;
  zoom = 2;
}

const add = <T extends Component>(type: new () => T) => new World().spawn('Hand').addComponent(type);

test('declared fields are reactive, each instance by itself, and clamped to their range', () => {
  const [gun, other] = [add(Gun), add(Gun)];
  const shown = computed(() => `${gun.ammo} ${gun.isEmpty}`);
  expect(shown.value).toBe('30 false');
  gun.ammo -= 50;
  expect([shown.value, other.ammo, gun.owner]).toEqual(['0 true', 30, 'Hand']);
});

test("an inspector is told of them in order, a subclass's after its parent's", () => {
  expect(propertiesOf(add(Rifle))).toEqual([
    { name: 'ammo', label: 'Rounds', range: [0, 5], readOnly: false },
    { name: 'fireMode', label: 'Fire mode', options: ['single', 'burst'], readOnly: false },
    { name: 'heat', label: 'Heat', hidden: true, readOnly: false },
    { name: 'isEmpty', label: 'Is empty', readOnly: true },
    { name: 'zoom', label: 'Zoom', readOnly: false },
  ]);
  expect(propertiesOf(add(Gun))).toHaveLength(4);
});

test('a bad value is refused by name, and the old one kept', () => {
  const gun = add(Gun);
  expect(() => (gun.heat = NaN)).toThrow('Hand:Gun: heat must be a number; got NaN');
  expect(() => (gun.fireMode = 'auto')).toThrow('fireMode must be one of "single", "burst"; got "auto"');
  expect(() => gun.object.addComponent(Gun, { isEmpty: true })).toThrow('isEmpty cannot be set');
  expect([gun.heat, gun.fireMode, gun.object.components]).toEqual([0, 'single', [gun]]);
});

test('a registered name adds and finds a component', () => {
  registerComponent('Longarm', Rifle);
  const hand = new World().spawn('Hand');
  const rifle = hand.addComponent('Longarm', { zoom: 4 });
  expect(rifle).toMatchObject({ zoom: 4, path: 'Hand:Longarm' });
  expect([hand.getComponent(Gun), hand.getComponents('Longarm')]).toEqual([rifle, [rifle]]);
  expect(hand.world.find({ component: 'Longarm' })).toBe(hand);
  expect(() => hand.addComponent('Longarn')).toThrow('no component is registered as "Longarn"; did you mean');
  expect(() => registerComponent('Longarm', Gun)).toThrow('"Longarm" is already the name of Rifle');
});

test.each([
  ['standard', '', {}],
  ['standard, on an accessor', 'accessor', {}],
  ['experimental', '', { experimentalDecorators: true }],
  ['experimental, with assigned fields', '', { experimentalDecorators: true, useDefineForClassFields: false }],
])('decorators do the same: %s', (_, keyword, options) => {
  const source = `
    @registerComponent('Torch')
    class Torch extends Component {
      @property({ label: 'Oil', range: [0, 1] }) ${keyword} fuel = 1;
    }`;
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, ...options },
  });
  new Function(...Object.keys(runtime), outputText)(...Object.values(runtime));
  const hand = new World().spawn();
  const [torch, other] = [1, 2].map(() => hand.addComponent('Torch') as Component & { fuel: number });
  const fuel = computed(() => other.fuel);
  expect(fuel.value).toBe(1);
  other.fuel = -1;
  expect([fuel.value, torch.fuel, propertiesOf(torch)[0].label]).toEqual([0, 1, 'Oil']);
});
