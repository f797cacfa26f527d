import { computed, effect } from '@preact/signals-core';
import fc from 'fast-check';
import { ForceField, Humanoid, propertiesOf } from 'hudframe/world';
import { describe, expect, it } from 'vitest';
import { character } from './character.js';

describe('health', () => {
  it('starts full, unless it is given, in either order', () => {
    expect(character().humanoid.health).toBe(100);
    expect(character({ maxHealth: 200 }).humanoid.health).toBe(200);
    expect(character({ health: 150, maxHealth: 200 }).humanoid.health).toBe(150);
    expect(character({ health: 0 }).humanoid.isDead).toBe(true);
  });

  it('is clamped to maxHealth, which lowers it but does not raise it', () => {
    const { humanoid, log } = character();
    humanoid.health = 500;
    humanoid.maxHealth = 60;
    humanoid.maxHealth = 300;
    expect(log).toEqual(['100 to 60']);
  });

  it('tells how much of a blow or a cure took effect', () => {
    const { humanoid } = character();
    expect([30, -50, Infinity, 5].map((damage) => humanoid.takeDamage(damage))).toEqual([30, -30, 100, 0]);
  });

  it('dies once, and stays dead at 0', () => {
    const { world, humanoid, log } = character({ regeneration: 1 });
    humanoid.on('healthChanged', () => (humanoid.health = 50));
    humanoid.on('died', () => humanoid.takeDamage(1));
    humanoid.health = -5;
    Object.assign(humanoid, { maxHealth: 200, health: 80, state: 'running', disabledStates: ['dead'] });
    world.step(1);
    expect(log).toEqual(['100 to 0', 'dead', 'died']);
    expect([humanoid.health, humanoid.isDead]).toEqual([0, true]);
  });

  it.each([
    { health: 0, state: 'dead' },
    { state: 'dead', health: 0 },
  ])('has the same events when it is set to %o', (sets) => {
    const { humanoid, log } = character({ updates: false });
    Object.assign(humanoid, sets);
    expect(log).toEqual(['100 to 0', 'dead', 'died']);
  });

  it('tells every listener in order when one of them changes it', () => {
    const { humanoid } = character();
    const heard: number[] = [];
    humanoid.once('healthChanged', () => humanoid.takeDamage(10));
    humanoid.on('healthChanged', (health) => heard.push(health));
    humanoid.takeDamage(10);
    expect(heard).toEqual([90, 80]);
  });

  it('lives on at 0 while dying is disabled', () => {
    const { humanoid, log } = character({ disabledStates: ['dead'] });
    for (const health of [0, 10, 0]) humanoid.health = health;
    humanoid.disabledStates = [];
    expect(log).toEqual(['100 to 0', '0 to 10', '10 to 0', 'dead', 'died']);
  });

  it('shows an effect a death as one change, and does not subscribe one that deals damage', () => {
    const { humanoid } = character();
    const seen: unknown[] = [];
    effect(() => void seen.push([humanoid.health, humanoid.isDead]));
    effect(() => void humanoid.takeDamage(10));
    humanoid.health = 0;
    expect(seen).toEqual([
      [100, false],
      [90, false],
      [0, true],
    ]);
  });

  it('keeps its rules under any sequence of changes', () => {
    const change = fc.tuple(
      fc.constantFrom('health', 'maxHealth', 'damage', 'step'),
      fc.integer({ min: -20, max: 150 }),
    );
    fc.assert(
      fc.property(fc.array(change), (changes) => {
        const { world, humanoid, log } = character({ regeneration: 0.5 });
        let heard = 100;
        humanoid.on('healthChanged', (health, previous) => {
          expect(previous).toBe(heard);
          expect(previous).toBeGreaterThan(0);
          heard = health;
        });
        for (const [kind, value] of changes) {
          if (kind === 'damage') humanoid.takeDamage(value);
          else if (kind === 'step') world.step(Math.abs(value) / 1000);
          else humanoid[kind] = kind === 'health' ? value : Math.abs(value) + 1;
          expect(humanoid.health).toBe(Math.max(0, Math.min(heard, humanoid.maxHealth)));
          expect(log.filter((entry) => entry === 'died')).toHaveLength(heard === 0 ? 1 : 0);
        }
      }),
      { seed: 8 },
    );
  });
});

describe('regeneration', () => {
  it("is 1% a second for a player's character, and none for another", () => {
    const { world, object, humanoid } = character({ maxHealth: 200, health: 100 });
    world.step(10);
    expect(humanoid.health).toBe(100);
    world.addPlayer('Ada').character = object;
    world.step(10);
    expect(humanoid.health).toBeCloseTo(120);
    humanoid.regeneration = 0;
    world.step(10);
    expect(humanoid.health).toBeCloseTo(120);
    humanoid.regeneration = 0.5;
    world.step(10);
    expect(humanoid.health).toBe(200);
  });
});

describe('a force field', () => {
  it('stops takeDamage while it is enabled, but not a set', () => {
    const { object, humanoid } = character();
    const field = object.addComponent(ForceField);
    humanoid.health = 50;
    expect([humanoid.takeDamage(10), humanoid.takeDamage(-10), humanoid.health]).toEqual([0, 0, 50]);
    field.enabled = false;
    expect(humanoid.takeDamage(10)).toBe(10);
  });

  it('ends when its time is up', () => {
    const { world, object, humanoid } = character();
    const field = object.addComponent(ForceField, { timeLeft: 3 });
    world.step(3 - 1 / 60);
    expect(humanoid.isProtected).toBe(true);
    world.step(1 / 60);
    expect([humanoid.isProtected, field.isDestroyed, field.timeLeft]).toEqual([false, true, 0]);
  });
});

describe('properties', () => {
  it("shows its own name, or its player's, or its object's", () => {
    const { world, object, humanoid } = character();
    const names: string[] = [];
    computed(() => humanoid.shownName).subscribe((name) => names.push(name));
    world.addPlayer('Ada').character = object;
    humanoid.displayName = 'Sir Ada';
    expect(names).toEqual(['Knight', 'Ada', 'Sir Ada']);
  });

  it('are all cloned', () => {
    const { object, humanoid } = character({ maxHealth: 300 });
    Object.assign(humanoid, {
      disabledStates: ['dead'],
      health: 0,
      state: 'seated',
      body: null,
      cameraOffset: [0, 2, 0],
    });
    const copy = object.clone().getComponent<Humanoid>('Humanoid')!;
    const values = (of: Humanoid) => propertiesOf(of).map(({ name }) => Reflect.get(of, name));
    expect(values(copy)).toEqual(values(humanoid));
  });

  it.each([
    ['health', NaN],
    ['maxHealth', 0],
    ['maxHealth', Infinity],
    ['regeneration', '1'],
    ['state', 'flying'],
    ['disabledStates', ['running']],
    ['walkSpeed', NaN],
    ['gravity', 0],
    ['body', {}],
    ['equippedTool', 'Sword'],
    ['healthDisplayType', 'AlwaysOn'],
    ['cameraOffset', [1, 2]],
  ])('refuse %s = %o, and keep their value', (name, value) => {
    const { humanoid } = character();
    const before = Reflect.get(humanoid, name);
    expect(() => Reflect.set(humanoid, name, value)).toThrow(`Knight:Humanoid: ${name}`);
    expect(Reflect.get(humanoid, name)).toBe(before);
  });
});
