import * as hudframe from 'hudframe';
import * as jsxRuntime from 'hudframe/jsx-runtime';
import * as testing from 'hudframe/testing';
import * as react from 'react';
import ts from 'typescript';
import * as vitest from 'vitest';
import { readPage } from './pages.js';

const { describe, expect, onTestFinished, test } = vitest;
const { samples } = readPage('docs/tutorial.md');

const PACKAGES = { hudframe, 'hudframe/jsx-runtime': jsxRuntime, 'hudframe/testing': testing, react, vitest };

const compilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.CommonJS,
  jsx: ts.JsxEmit.ReactJSX,
  jsxImportSource: 'hudframe',
};

/** A fresh `require` for the tutorial's files, each as the page last shows it. */
function openProject() {
  const modules = new Map<string, object>(Object.entries(PACKAGES));
  return function load<Exports>(specifier: string): Exports {
    if (!modules.has(specifier)) {
      const { code, file } = samples.findLast(({ file }) => file?.replace(/^src(.*)\.tsx?$/, '.$1') === specifier)!;
      const { outputText } = ts.transpileModule(code, { fileName: file, compilerOptions });
      modules.set(specifier, {});
      new Function('require', 'exports', outputText)(load, modules.get(specifier));
    }
    return modules.get(specifier) as Exports;
  };
}

function play() {
  const load = openProject();
  const { Hud } = load<{ Hud: react.FC }>('./hud');
  const { changeHealth } = load<{ changeHealth(by: number): void }>('./game');
  const problems: unknown[] = [];
  const report = (problem: unknown) => void problems.push(problem);
  const hud = testing.renderHud(<Hud />, { width: 1000, height: 600, onError: report, onWarning: report });
  onTestFinished(() => {
    hud.unmount();
    expect(problems).toEqual([]);
  });
  const slots = hud.getAllByName('Slot');
  const middleOf = (index: number) => [slots[index].rect.x + 32, slots[index].rect.y + 32] as const;
  return { hud, changeHealth, middleOf, initials: () => slots.map((slot) => slot.textContent[0] ?? '-').join('') };
}

test('the meter lies in the top right corner, and eases to the health', () => {
  const { hud, changeHealth } = play();
  expect(hud.getByName('Meter').rect).toEqual({ x: 626, y: 24, width: 350, height: 24 });

  changeHealth(-60);
  hud.advance(0.1);
  expect(hud.getByName('Fill').rect.width).toBeGreaterThan(140);
  expect(hud.getByName('Fill').rect.width).toBeLessThan(350);
  hud.advance(0.4);
  expect(hud.getByName('Fill').rect.width).toBe(140);
  expect(hud.getByRole('meter').textContent).toBe('40 / 100');
});

test('the game gets the clicks beside the meter and the bag, and where the bag was once B has hidden it', () => {
  const { hud, middleOf } = play();
  const isTaken = (x: number, y: number) => [hud.pointer.down(x, y), hud.pointer.up()][0];
  const slot = middleOf(7);
  expect(hud.getByName('Bag').rect).toEqual({ x: 348, y: 416, width: 304, height: 160 });
  expect([isTaken(700, 30), isTaken(...slot), isTaken(100, 300)]).toEqual([true, true, false]);

  hud.key('b');
  expect(isTaken(...slot)).toBe(false);
});

test.each(['mouse', 'touch'] as const)('by %s, an item moves, swaps, and comes back from outside', (pointerType) => {
  const { hud, middleOf, initials } = play();
  function drag(from: number, to: readonly [number, number]) {
    hud.pointer.down(...middleOf(from), { pointerType });
    hud.pointer.move(...to);
    hud.pointer.up();
  }

  drag(0, middleOf(7));
  expect(initials()).toBe('-AK----S');
  drag(1, middleOf(2));
  expect(initials()).toBe('-KA----S');
  drag(1, [100, 100]);
  expect(initials()).toBe('-KA----S');
});

test('the keyboard carries an item', () => {
  const { hud, initials } = play();
  for (const key of ['Tab', 'Space', 'ArrowDown', 'Space']) hud.key(key);
  expect(initials()).toBe('-AK-S---');
});

describe("the tutorial's own test", () => void openProject()('./hud.test'));
