import { signal, type HudElement } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Compass, Crosshair, Minimap, ThemeProvider, themes, type Marker, type MinimapProps } from 'hudframe/widgets';
import { World } from 'hudframe/world';
import { describe, expect, test } from 'vitest';
import { renderCounted } from './counted.js';

const centerOf = ({ rect }: HudElement) => [rect.x + rect.width / 2, rect.y + rect.height / 2].map(Math.round);
const marker = (label: string, x: number, z: number, sticky = false): Marker => ({
  id: label,
  label,
  at: { x, z },
  sticky,
});

function places(hud: ReturnType<typeof renderCounted>, ...labels: string[]) {
  hud.advance(0);
  return labels.map((name) => hud.queryByRole('img', { name })).map((pin) => pin && centerOf(pin));
}

describe('Minimap', () => {
  /** A world unit is 2 pixels, and the centre is at 100, 100. */
  const map = (props: MinimapProps) => <Minimap style={{ size: [200, 200], padding: 0 }} {...props} />;

  test('has north up, follows mutated points with no render, and hides or sticks what is out of range', () => {
    const center = { x: 10, z: 10 };
    const hud = renderCounted(
      map({ center, markers: [marker('Foe', 20, 0), marker('Far', 99, 10), marker('Goal', 10, 500, true)] }),
    );
    expect(places(hud, 'Foe', 'Far', 'Goal')).toEqual([[120, 80], null, [100, 186]]);
    center.x = 79;
    expect(places(hud, 'Foe', 'Far')).toEqual([null, [140, 100]]);
    expect(hud.commits()).toBe(0);
  });

  test('turns with an object of a world, its picture too, and drops a marker that is destroyed', () => {
    const world = new World();
    const [hero, foe] = [world.spawn(), world.spawn('Foe', { position: [20, 0, 0] })];
    hero.lookAt(foe);
    const picture = { src: 'ground.png', from: { x: 0, z: 0 }, to: { x: 20, z: 10 } };
    const hud = renderCounted(
      map({ name: 'Map', center: hero, rotates: true, map: picture, markers: [{ id: 1, label: 'Foe', at: foe }] }),
    );
    expect(places(hud, 'Foe')).toEqual([[100, 60]]);
    const ground = hud.getByName('Map').children[0].children[0].children[0];
    expect(ground.toScreen(ground.size.x, 0)).toEqual({ x: expect.closeTo(100), y: expect.closeTo(60) });
    expect(centerOf(hud.getByText('N'))).toEqual([0, 100]);
    foe.destroy();
    expect(places(hud, 'Foe')).toEqual([null]);
  });

  test('in a square theme, the corners count', () => {
    const hud = renderCounted(
      <ThemeProvider theme={themes.parchment}>{map({ markers: [marker('Foe', 40, 40)] })}</ThemeProvider>,
    );
    expect(places(hud, 'Foe')).toEqual([[180, 180]]);
  });

  test('a marker or a centre that is nowhere does no harm', () => {
    const errors: unknown[] = [];
    const hud = renderCounted(map({ center: null, heading: NaN, markers: [marker('Lost', NaN, 0)] }), {
      onError: (error) => errors.push(error),
    });
    expect([places(hud, 'Lost'), errors]).toEqual([[null], []]);
  });
});

describe('Compass', () => {
  test.each(['ltr', 'rtl'] as const)('puts points and markers at their bearings, across north too, in %s', (dir) => {
    const heading = signal(350);
    const markers = [marker('East', 30, -30), marker('Behind', 1, 50), marker('Goal', 1, 50, true)];
    const hud = renderCounted(
      <Compass
        dir={dir}
        heading={heading}
        markers={markers}
        formatDistance={(far) => `${Math.round(far)} m`}
        style={{ size: [180, 30], padding: 0 }}
      />,
    );
    const across = () =>
      [centerOf(hud.getByText('N')), ...places(hud, 'East', 'Behind', 'Goal')].map((place) => place?.[0]);
    expect(across()).toEqual([100, 145, undefined, 0]);
    heading.value = 45;
    hud.advance(0);
    expect(across()).toEqual([45, 90, undefined, 180]);
    expect([hud.queryByText('42 m') !== null, hud.commits()]).toEqual([true, 0]);
  });
});

describe('Crosshair', () => {
  test('spreads and flashes with no render, and lets the pointer through', () => {
    const [spread, hits] = [signal(6), signal(3)];
    const hud = renderCounted(<Crosshair name="Aim" spread={spread} hits={hits} />, { width: 200, height: 200 });
    const line = hud.getByName('Aim').children[1].children[0];
    spread.value = 20;
    expect(line.toScreen(1, 9)).toEqual({ x: expect.closeTo(120), y: expect.closeTo(100) });
    expect(hud.root.stats.animations).toBe(0);
    hits.value++;
    hud.advance(0.1);
    expect([hud.root.stats.animations, hud.root.hitTest(100, 100), hud.commits()]).toEqual([1, null, 0]);
  });
});

test('a minimap shows a marker as far as its range, with a look and a heading of its own', () => {
  const car = { ...marker('Car', 99, 0), heading: () => 120, style: { size: [30, 30] } } as const;
  const hud = renderHud(
    <Minimap center={{ x: 0, z: 0 }} heading={30} rotates range={100} markers={[car, marker('Gone', 101, 0)]} />,
  );
  hud.advance(0);
  const pin = hud.getByRole('img', { name: 'Car' });
  const [top, middle] = [pin.toScreen(15, 0), pin.toScreen(15, 15)];
  expect([top.x - middle.x, top.y - middle.y]).toEqual([expect.closeTo(15), expect.closeTo(0)]);
  expect(hud.queryByRole('img', { name: 'Gone' })).toBeNull();
});
