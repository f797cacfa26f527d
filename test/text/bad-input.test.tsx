import fc from 'fast-check';
import { signal, type Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { describe, expect, test, vi } from 'vitest';
import { label } from './label.js';

describe('text that overflows', () => {
  test('is reported once, with its path and what it needs', () => {
    const [onWarning, text] = [vi.fn(), signal('ok')];
    const hud = renderHud(
      <box name="Shop">
        <text name="Price" style={{ size: [30, 24], fontSize: 20 }}>
          {text}
        </text>
      </box>,
      { onWarning },
    );
    expect(onWarning).not.toHaveBeenCalled();
    for (text.value of ['1000', '10000']) hud.advance(0);
    const message = expect.stringContaining('"1000" needs 40×24 in a box of 30×24');
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'text-overflow', path: 'Shop/Price', message }]]);
  });

  test('is reported when its box shrinks, and when it wraps out of the bottom', () => {
    const { hud, warnings } = label('one two', { textWrap: true });
    hud.resize(40, 40);
    expect(warnings).toEqual([]);
    hud.resize(40, 30);
    expect(warnings).toMatchObject([{ code: 'text-overflow' }]);
  });

  test.each<Style>([
    { textOverflow: 'ellipsis' },
    { textOverflow: 'clip' },
    { textFit: {} },
    { autoSize: 'x' },
    { visible: false },
    { size: [0, 0] },
  ])('is not reported with %j', (style) => {
    expect(label('abcdef', { size: [30, 20], ...style }).warnings).toEqual([]);
  });
});

describe('long text', () => {
  test('is whole at 100,000 characters, and cut there with a warning beyond', () => {
    const results = [100_000, 100_001].map((length) => label('a'.repeat(length), { autoSize: 'x' }));
    expect(results.map(({ size }) => size()[0])).toEqual([1_000_000, 1_000_000]);
    expect(results.map(({ warnings }) => warnings.map(({ code }) => code))).toEqual([[], ['text-too-long']]);
  });

  test('is counted over all its spans and values', () => {
    const half = 'a'.repeat(60_000);
    const { size, warnings } = label(
      <>
        {'{half}'}
        <text>{half}</text>
      </>,
      { autoSize: 'x' },
      { values: { half } },
    );
    expect([size()[0], warnings.length]).toEqual([1_000_000, 1]);
  });

  test.each([
    ['one word', 'abcdefghijklmnopqrstuvwxyz', 100],
    ['one word, a letter to a line', 'abcdefghijklmnopqrstuvwxyz', 1],
    ['words', 'abcdefghijk  ', 100],
    ['Arabic', 'بتثجحخسشصضطظعغفق', 100],
    ['Thai', 'กขคงจฉชซญดตถทนบ', 100],
    ['combining marks', '\u0301\u0302\u0303\u0304', 100],
  ])('is measured in linear work, a short piece at a time: %s', (_, letters, width) => {
    const length = 4000;
    // Text that never repeats, or the cache would hide the work.
    const [text] = fc.sample(fc.string({ unit: fc.constantFrom(...letters), minLength: length, maxLength: length }), {
      seed: 4,
      numRuns: 1,
    });
    const measured: number[] = [];
    const measurer = { width: (piece: string) => measured.push(piece.length) && piece.length * 10 };
    label(text, { size: [width, 0], autoSize: 'y', textWrap: true }, {}, { measurer });
    expect(measured.length).toBeLessThan(1.5 * length);
    expect(measured.reduce((sum, count) => sum + count)).toBeLessThan(16 * length);
    expect(Math.max(...measured)).toBeLessThanOrEqual(50);
  });
});

describe('broken text', () => {
  test('shows a lone surrogate as a replacement character', () => {
    expect(label('a\ud83db\udc09').lines()).toEqual(['a\ufffdb\ufffd']);
  });

  test('keeps a stack of marks on its letter, and what follows in its place', () => {
    const { runs } = label(`a${'\u0301'.repeat(1000)} b`);
    expect(runs().at(-1)).toMatchObject({ text: 'b', x: 20 });
  });

  test('of any kind has a finite size and place', () => {
    const units = [
      ...'a1 \n\t\r(中אب\u0301\u200d\u00ad\u202e\u2067\u2069\ufffc\0ก🐉🇯',
      '\ud83d',
      '<b>',
      '</b>',
      '<br>',
      '<sc>ß</sc>',
    ];
    const styles = fc.record<Style>({
      size: fc.tuple(fc.nat(80), fc.nat(80)),
      fontSize: fc.constantFrom(0, 20),
      letterSpacing: fc.constantFrom(0, -30, 2),
      textWrap: fc.boolean(),
      textFit: fc.constantFrom(undefined, {}),
      textOverflow: fc.constantFrom('visible', 'ellipsis'),
      textDirection: fc.constantFrom('ltr', 'rtl', 'auto'),
    });
    const property = fc.property(
      fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: 'max' }),
      styles,
      (text, style) => {
        const { runs, block } = label(text, style, { richText: true });
        const { left, top, width, height } = block();
        expect([left, top, width, height, ...runs().flatMap(({ x, y }) => [x, y])].every(Number.isFinite)).toBe(true);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 400 });
  });
});
