import fc from 'fast-check';
import { signal, type Style } from 'hudframe';
import { renderHud, type TextMeasurer } from 'hudframe/testing';
import { describe, expect, test } from 'vitest';
import { label } from './label.js';

const wrapped = (text: string, width: number, style: Style = {}) =>
  label(text, { size: [width, 500], textWrap: true, ...style }).lines();

/** Every letter has a width of its own, and every pair a kerning. Sixteenths add up exactly. */
const kerned: TextMeasurer = {
  width: (text) =>
    [...text].reduce((sum, _, i) => {
      const code = text.charCodeAt(i);
      return sum + 6 + (code % 7) - (i > 0 ? ((code + 3 * text.charCodeAt(i - 1)) % 11) / 16 : 0);
    }, 0),
  metrics: () => ({ ascent: 19, descent: 5 }),
};

describe('textWrap', () => {
  test('is off by default, and a newline of any kind still ends a line', () => {
    expect(label('one two\nthree\r\n\nfour', { size: [30, 100] }).lines()).toEqual(['one two', 'three', '', 'four']);
  });

  test.each([
    ['at spaces, which hang', 'one two   three', 70, ['one two', 'three']],
    ['after a hyphen', 'well-known', 70, ['well-', 'known']],
    ['between two hyphens', 'well--known', 55, ['well-', '-', 'known']],
    ['not at a no-break space', 'a 10\u00a0kg', 60, ['a', '10\u00a0kg']],
    ['not after a slash', 'a on/off', 60, ['a', 'on/off']],
    ['at any space, even before punctuation', 'abc def !', 70, ['abc def', '!']],
    ['at a zero-width space', 'abc\u200bdef', 50, ['abc\u200b', 'def']],
    ['at a soft hyphen, which then shows', 'abc\u00addef', 50, ['abc\u00ad-', 'def']],
    ['inside a word that fits no line', 'a bcdefghij k', 40, ['a', 'bcde', 'fghi', 'j k']],
    ['between Chinese characters, but not before a full stop', '一二三。四', 60, ['一二', '三。四']],
    ['between Thai words', 'ประตูทางเหนือ', 60, ['ประตู', 'ทาง', 'เหนือ']],
    ['never inside a grapheme', 'e\u0301👨‍👩‍👧🇯🇵', 1, ['e\u0301', '👨‍👩‍👧', '🇯🇵']],
  ])('breaks %s', (_, text, width, lines) => {
    expect(wrapped(text, width)).toEqual(lines);
  });

  test('lets a wide closing bracket give up its blank half to fit, in a font that can', () => {
    const measurer: TextMeasurer = { width: (text) => (text === '」」' ? 30 : text.length * 20) };
    expect(label('一二」三', { size: [50, 99], textWrap: true }, {}, { measurer }).lines()).toEqual(['一二」', '三']);
    expect(wrapped('一二」三', 50)).toEqual(['一', '二」', '三']);
  });

  test('fills the padded box, and follows it when it changes', () => {
    const { hud, lines, runs } = label('one two', { textWrap: true, padding: 10 }, {}, { width: 90 });
    expect(lines()).toEqual(['one two']);
    hud.resize(89, 100);
    expect(runs()).toMatchObject([
      { x: 10, y: 26 },
      { x: 10, y: 46 },
    ]);
  });

  test('loses no letter, and makes no line too wide', () => {
    const text = fc.string({ unit: fc.constantFrom(...'abcdefg  -.(1\n中。'), maxLength: 150, size: 'max' });
    const property = fc.property(text, fc.integer({ min: 20, max: 200 }), (text, width) => {
      const { lines, block } = label(text, { size: [width, 0], textWrap: true });
      expect(lines().join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(block().width).toBeLessThanOrEqual(width);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

describe('alignment', () => {
  test.each([
    ['left', 'ltr', 0],
    ['center', 'ltr', 40],
    ['right', 'ltr', 80],
    ['start', 'ltr', 0],
    ['end', 'ltr', 80],
    ['start', 'rtl', 80],
    ['end', 'rtl', 0],
    ['left', 'rtl', 0],
  ] as const)('textAlign %s in %s text starts at %d', (textAlign, dir, x) => {
    expect(label('ab', { size: [100, 100], textAlign }, { dir }).runs()[0].x).toBe(x);
  });

  test.each([
    ['top', 16],
    ['center', 46],
    ['bottom', 76],
  ] as const)('textAlignY %s puts the first of two baselines at %d', (textAlignY, y) => {
    expect(label('a\nb', { size: [100, 100], textAlignY }).runs()[0].y).toBe(y);
  });

  test('each line is aligned by itself, without the spaces at which it wrapped', () => {
    const { runs } = label('abcd   ef', { size: [50, 100], textWrap: true, textAlign: 'right' });
    expect(runs().map(({ x }) => x)).toEqual([10, 30]);
  });
});

describe('direction', () => {
  test('digits and Latin keep their order in a right-to-left line', () => {
    const { runs } = label('אב 12 cd גד', {}, { dir: 'rtl' });
    expect(runs().map(({ text }) => text)).toEqual(['גד', 'cd', '1', '2', 'אב']);
  });

  test('lines are filled in reading order', () => {
    expect(wrapped('אב גד הו', 50, { textDirection: 'rtl' })).toEqual(['גד אב', 'הו']);
  });

  test('textDirection "auto" goes by the first letter of each paragraph, which an emoji is not', () => {
    const { block } = label('🐉 אב\nab', { size: [100, 100], textDirection: 'auto', textAlign: 'start' });
    expect(block().lines!.map(({ left }) => left)).toEqual([50, 0]);
  });

  test('a long paragraph keeps its direction to its end, and no further', () => {
    const { runs, block } = label(`אב ${'cd ef '.repeat(1000)}גד\ngh`, {
      textDirection: 'auto',
      textAlign: 'start',
      size: [1e5, 40],
    });
    const words = runs().map(({ text }) => text);
    expect(words).toEqual(['גד', ...'cd ef '.repeat(1000).trim().split(' '), 'אב', 'gh']);
    expect(block().lines![1].left).toBe(0);
  });

  test('Arabic letters stay joined across a change of style', () => {
    const { runs } = label('مر<u>حب</u>ا', {}, { richText: true });
    expect(runs().map(({ text }) => text)).toEqual(['\u200dا', 'حب\u200d', 'مر']);
  });
});

describe('autoSize', () => {
  test('takes the widest line and all the lines', () => {
    expect(label('abc\nabcde', { autoSize: 'xy', lineHeight: 1.5, padding: 2 }).size()).toEqual([54, 64]);
  });

  test('grows downwards as text wraps at a fixed width, or at maxSize', () => {
    expect(label('one two six', { size: [70, 0], autoSize: 'y', textWrap: true }).size()).toEqual([70, 40]);
    expect(label('one two six', { autoSize: 'xy', maxSize: [75, 99], textWrap: true }).size()).toEqual([75, 40]);
  });

  test('never wraps text at the width that it asked for', () => {
    const property = fc.property(fc.string({ maxLength: 80, size: 'max' }), (text) => {
      const style: Style = { autoSize: 'xy', textWrap: true, padding: 1.1, letterSpacing: 0.1 };
      expect(label(text, style, {}, { measurer: kerned }).lines()).toHaveLength(1);
    });
    fc.assert(property, { seed: 4 });
  });
});

describe('textOverflow "ellipsis"', () => {
  const cut = (text: string, style: Style) => label(text, { textOverflow: 'ellipsis', ...style }).lines();

  test('leaves text that just fits, and cuts the rest between graphemes', () => {
    expect(cut('abcde', { size: [50, 20] })).toEqual(['abcde']);
    expect(cut('abcdef', { size: [50, 20] })).toEqual(['abcd…']);
    expect(cut('abc defg', { size: [50, 20] })).toEqual(['abc…']);
    expect(cut('a👨‍👩‍👧👨‍👩‍👧', { size: [45, 20] })).toEqual(['a👨‍👩‍👧…']);
  });

  test('ends the last line that fits, and always keeps the first', () => {
    expect(cut('one two six ten', { size: [40, 59], textWrap: true })).toEqual(['one', 'two…']);
    expect(cut('one two', { size: [40, 5], textWrap: true })).toEqual(['one…']);
  });

  test('stands on the left of right-to-left text', () => {
    expect(cut('אבגדה', { size: [40, 20], textDirection: 'rtl' })).toEqual(['…אבג']);
  });

  test('leaves textContent whole', () => {
    expect(label('abcdef', { size: [30, 20], textOverflow: 'ellipsis' }).element.textContent).toBe('abcdef');
  });
});

describe('textFit', () => {
  const fitted = (text: string, style: Style) => label(text, { textFit: { min: 8, max: 40 }, ...style });

  test.each([
    [[500, 500], 40],
    [[63, 500], 25],
    [[500, 17], 17],
    [[5, 5], 8],
  ] as const)('sets five letters in a box of %j at %d pixels', (size, fontSize) => {
    expect(fitted('abcde', { size }).runs()[0].font.size).toBe(fontSize);
  });

  test('wraps if it may, but shrinks sooner than split a word', () => {
    const { lines, runs } = fitted('abcdef gh', { size: [60, 500], textWrap: true });
    expect([lines(), runs()[0].font.size]).toEqual([['abcdef', 'gh'], 20]);
  });

  test('scales spans in proportion', () => {
    const { runs } = label('a<font size="40">b</font>', { size: [15, 99], textFit: {} }, { richText: true });
    expect(runs().map(({ font }) => font.size)).toEqual([10, 20]);
  });

  test('cuts with an ellipsis only at the minimum', () => {
    expect(fitted('abcdefgh', { size: [20, 20], textOverflow: 'ellipsis' }).lines()).toEqual(['abcd…']);
  });

  test('refuses a minimum above the maximum', () => {
    expect(() => label('a', { textFit: { min: 9, max: 8 } })).toThrow(/Label: textFit must be a range/);
  });
});

describe('spacing', () => {
  test('letterSpacing follows each grapheme, but does not pull joined letters apart', () => {
    expect(label('ae\u0301 1', { autoSize: 'x', letterSpacing: 2 }).size()[0]).toBe(48);
    expect(label('مرحبا', { autoSize: 'x', letterSpacing: 2 }).size()[0]).toBe(50);
  });

  test('tabularDigits gives all numbers of one length one width', () => {
    const widthOf = (text: string, tabularDigits: boolean) =>
      label(text, { autoSize: 'x', tabularDigits }, {}, { measurer: kerned }).size()[0];
    expect(widthOf('111', false)).not.toBe(widthOf('907', false));
    expect([widthOf('111', true), widthOf('907', true)]).toEqual([36, 36]);
  });

  test('lineHeight shares its leading above and below each line', () => {
    expect(label('a\nb', { lineHeight: 2 }).runs()).toMatchObject([{ y: 26 }, { y: 66 }]);
  });
});

describe('measuring', () => {
  test('by default a character is half the font size wide, and an East Asian one or an emoji all of it', () => {
    expect(label('ae\u0301中🐉', { autoSize: 'x' }).size()[0]).toBe(60);
  });

  test("a measurer of the user's is given the inherited font", () => {
    const measurer: TextMeasurer = {
      width: (text, font) =>
        font.family === 'Inter' && font.style === 'italic' ? text.length * (font.weight + font.size) : 0,
    };
    const hud = renderHud(
      <box style={{ fontFamily: 'Inter', fontStyle: 'italic', fontWeight: 'bold', fontSize: 9 }}>
        <text style={{ autoSize: 'x' }}>ab</text>
      </box>,
      { measurer },
    );
    expect(hud.getByText('ab').rect.width).toBe(1418);
  });

  test('kerning reaches across digits and spaces', () => {
    const text = 'AV 147 To, née';
    const font = { family: '', size: 20, weight: 400, style: 'normal' } as const;
    expect(label(text, { autoSize: 'x' }, {}, { measurer: kerned }).size()[0]).toBe(kerned.width(text, font));
  });

  test('what only changes how text looks moves nothing and lays nothing out', () => {
    const [count, thickness] = [signal(-1), signal({ thickness: 1 })];
    const style: Style = { size: [70, 0], autoSize: 'y', textWrap: true, textAlign: 'center' };
    const { hud, runs } = label('one two six', { ...style, maxVisibleGraphemes: count, textStroke: thickness });
    const before = runs();
    count.value = 2;
    thickness.value = { thickness: 5 };
    hud.advance(0);
    expect(runs()).toEqual(before);
    expect(hud.root.stats.measures).toBe(0);
  });

  test('the fast path for a short ASCII line gives what the general one does', () => {
    const styles = fc.record({
      size: fc.tuple(fc.integer({ min: 0, max: 400 }), fc.integer({ min: 0, max: 60 })),
      padding: fc.integer({ min: 0, max: 5 }),
      lineHeight: fc.constantFrom(0.5, 1, 1.25),
      textAlign: fc.constantFrom('left', 'center', 'right', 'start', 'end'),
      textAlignY: fc.constantFrom('top', 'center', 'bottom'),
      textOverflow: fc.constantFrom('visible', 'ellipsis'),
      textWrap: fc.boolean(),
    });
    const property = fc.property(
      fc.oneof(fc.string({ maxLength: 48, size: 'max' }), fc.string({ unit: fc.constantFrom(...'12:x ') })),
      styles,
      (text, style) => {
        // Any `values` takes a text off the fast path.
        const [fast, general] = [{}, { values: {} }].map((props) => {
          const { runs, block } = label(text, style, props, { measurer: kerned });
          const { left, top, width, height } = block();
          // The two may divide a line into different runs, so each letter's place is compared.
          const letters = runs().flatMap(({ text, x, y, font }) =>
            [...text].map((letter, i) => [letter, x + kerned.width(text.slice(0, i + 1), font), y]),
          );
          return { left, top, width, height, letters };
        });
        expect(fast).toEqual(general);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});
