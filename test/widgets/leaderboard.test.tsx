import { signal, type Bindable } from 'hudframe';
import { renderHud, type RenderedHud } from 'hudframe/testing';
import { Leaderboard } from 'hudframe/widgets';
import { expect, test } from 'vitest';
import { renderCounted } from './counted.js';

const entries = (scores: Record<string, Bindable<number | undefined>>) =>
  Object.entries(scores).map(([name, score]) => ({ id: name, name, stats: { score } }));

const rows = (hud: Pick<RenderedHud, 'getAllByRole'>) =>
  hud
    .getAllByRole('row')
    .slice(1)
    .map((row) => row.children.map((cell) => cell.textContent.replace(/[\u2068\u2069]/g, '')).join(' '));

test('equal scores share a rank, and those with none come last in either order', () => {
  const all = entries({ a: NaN, b: 5, c: 9, d: 5, e: undefined, f: -0.1 - 0.2 });
  expect(rows(renderHud(<Leaderboard entries={all} />))).toEqual([
    '1 c 9',
    '2 b 5',
    '2 d 5',
    '4 f -0.3',
    '– a –',
    '– e –',
  ]);
  expect(rows(renderHud(<Leaderboard entries={all} ascending limit={2} />))).toEqual(['1 f -0.3', '2 b 5']);
});

test('a score that changes ranks the players again with no render', () => {
  const score = signal(0);
  const hud = renderCounted(<Leaderboard entries={entries({ a: 3, b: 2, c: score })} limit={2} />);
  score.value = 7;
  hud.advance(0);
  expect(rows(hud)).toEqual(['1 c 7', '2 a 3']);
  expect(hud.commits()).toBe(0);
});

test("the player's own row is kept below the best, however many there are", () => {
  const own = signal(0.5);
  const crowd = Array.from({ length: 1000 }, (_, i) => ({ id: i, name: `p${i}`, stats: { score: i } }));
  const hud = renderHud(<Leaderboard entries={[...crowd, ...entries({ me: own })]} limit={2} ownId="me" />);
  expect(rows(hud)).toEqual(['1 p999 999', '2 p998 998', '1000 me 0.5']);
  own.value = 2000;
  hud.advance(0);
  expect(rows(hud)).toEqual(['1 me 2000', '2 p999 999']);
});

test('players join and leave, and any column can rank', () => {
  const all = signal([{ id: 1, name: 'a', stats: { kills: 9, ping: 80 } }]);
  const columns = [
    { key: 'kills', label: 'Kills' },
    { key: 'ping', label: 'Ping', format: (ms: number) => `${ms}ms` },
  ];
  const hud = renderHud(<Leaderboard entries={all} columns={columns} sortBy="ping" ascending />);
  all.value = [...all.value, { id: 2, name: 'b', stats: { kills: 1, ping: 20 } }];
  hud.advance(0);
  expect(rows(hud)).toEqual(['1 b 1 20ms', '2 a 9 80ms']);
  all.value = [];
  hud.advance(0);
  expect(rows(hud)).toEqual([]);
});

test('a long name moves no column, and bad props are refused', () => {
  const hud = renderHud(<Leaderboard entries={entries({ ['x\n'.repeat(200)]: 7, b: 6 })} />);
  expect(hud.getByText('7').rect.x).toBe(hud.getByText('6').rect.x);
  expect(() => renderHud(<Leaderboard entries={null as never} />)).toThrow('entries must be a list; got null');
  expect(() => renderHud(<Leaderboard entries={[]} limit={NaN} />)).toThrow('limit must be a number, 1 or more');
});
