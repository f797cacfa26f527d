import { signal, type Style, type TextValues } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { describe, expect, test } from 'vitest';
import { label } from './label.js';

const rich = (source: string, style: Style = {}) => label(source, style, { richText: true });

describe('spans', () => {
  test('share a baseline, and inherit what they do not set', () => {
    const { runs, size, element } = label(
      <>
        a
        <text style={{ fontSize: 40 }}>
          b<text style={{ fontWeight: 700 }}>c</text>
        </text>
        d
      </>,
      { autoSize: 'xy' },
    );
    expect(runs()).toMatchObject([
      { x: 0, y: 32, font: { size: 20, weight: 400 } },
      { x: 10, y: 32, font: { size: 40, weight: 400 } },
      { x: 30, y: 32, font: { size: 40, weight: 700 } },
      { x: 50, y: 32, font: { size: 20, weight: 400 } },
    ]);
    expect([size(), element.textContent]).toEqual([[60, 40], 'abcd']);
  });

  test('are no place to break a word', () => {
    expect(
      label(
        <>
          a bc<text>de</text>
        </>,
        { size: [50, 99], textWrap: true },
      ).lines(),
    ).toEqual(['a', 'bcde']);
  });

  test('follow signals for their text, their font and whether they show', () => {
    const [text, fontSize, visible] = [signal('b'), signal(20), signal(true)];
    const { hud, size } = label(
      <>
        a<text style={{ fontSize, visible }}>{text}</text>
      </>,
      { autoSize: 'x' },
    );
    const widths = [() => (text.value = 'bc'), () => (fontSize.value = 40), () => (visible.value = false)].map(
      (change) => {
        change();
        hud.advance(0);
        return size()[0];
      },
    );
    expect(widths).toEqual([30, 50, 10]);
  });
});

describe('an inline image', () => {
  test('is as high as the font and keeps its shape, unless it has a size', () => {
    const { hud, size } = label(
      <>
        a<image name="Wide" src="wide.png" />
        <image name="Sized" style={{ size: [8, '50%'] }} />b
      </>,
      { autoSize: 'xy' },
      {},
      { imageSize: () => ({ width: 64, height: 32 }) },
    );
    expect(hud.getByName('Wide').rect).toEqual({ x: 10, y: 0, width: 40, height: 20 });
    expect(hud.getByName('Sized').rect).toEqual({ x: 50, y: 5, width: 8, height: 10 });
    expect(size()).toEqual([68, 20]);
  });

  test('wraps like a word, and a tall one makes its line taller', () => {
    const style: Style = { size: [50, 0], autoSize: 'y', textWrap: true };
    const { hud, size } = label(
      <>
        abcd
        <image name="Icon" style={{ size: [30, 30] }} />
      </>,
      style,
    );
    expect(hud.getByName('Icon').rect).toMatchObject({ x: 0, y: 20 });
    expect(size()).toEqual([50, 50]);
  });

  test('counts as one grapheme of a reveal', () => {
    const count = signal(2);
    const { hud } = label(
      <>
        ab
        <image name="Icon" src="a.png" />
      </>,
      { maxVisibleGraphemes: count },
    );
    expect(hud.root.hitTest(30, 10)?.name).not.toBe('Icon');
    count.value = 3;
    hud.advance(0);
    expect(hud.root.hitTest(30, 10)?.name).toBe('Icon');
  });

  test('is hidden when an ellipsis cuts it off', () => {
    const { hud, lines } = label(
      <>
        abc
        <image name="Icon" src="a.png" />
      </>,
      { size: [45, 20], textOverflow: 'ellipsis' },
    );
    expect(lines()).toEqual(['abc…']);
    expect(hud.root.hitTest(35, 10)?.name).not.toBe('Icon');
  });
});

describe('markup', () => {
  test('is shown as typed without richText', () => {
    expect(label('<b>a</b> &lt;').element.textContent).toBe('<b>a</b> &lt;');
  });

  test('sets fonts, and nests', () => {
    const { runs } = rich(`<b>a<i>b</i></b><font size="30" face='Serif' weight="light">c</font>d`);
    expect(runs().map(({ font }) => font)).toEqual([
      { family: 'sans-serif', size: 20, weight: 700, style: 'normal' },
      { family: 'sans-serif', size: 20, weight: 700, style: 'italic' },
      { family: 'Serif, sans-serif', size: 30, weight: 300, style: 'normal' },
      { family: 'sans-serif', size: 20, weight: 400, style: 'normal' },
    ]);
  });

  test('has line breaks, comments and the five escapes, which are read once', () => {
    expect(rich('a<br>b<br />c<!-- <b> -->').lines()).toEqual(['a', 'b', 'c']);
    expect(rich('&lt;&gt;&amp;&quot;&apos; &amp;lt; & &x;').element.textContent).toBe(`<>&"' &lt; & &x;`);
  });

  test('shows capitals and small capitals, and leaves textContent as written', () => {
    const { runs, element } = rich('<uc>ab</uc><sc>Cd</sc>');
    expect(runs().map(({ text, font }) => [text, font.size])).toEqual([
      ['AB', 20],
      ['C', 20],
      ['D', 14],
    ]);
    expect(element.textContent).toBe('abCd');
  });

  test('may span the expressions of a sentence, and does not reach into a span', () => {
    const { element } = label(
      <>
        {'<b>'}
        {5}
        {'</b>'}
        <text>{'<i>'}</text>
      </>,
      {},
      { richText: true },
    );
    expect(element.textContent).toBe('5<i>');
    expect(label(['<b>', signal(5), '</b>'], {}, { richText: true }).element.textContent).toBe('5');
  });

  test.each([
    ['<b>a', '<b> is never closed'],
    ['<b><i>a</b></i>', '"</b>" closes nothing while <i> is open'],
    ['a < b', 'starts no tag; write it as &lt;'],
    ['<blink>a</blink>', '"<blink>" is not a known tag'],
    ['<constructor>a</constructor>', 'is not a known tag'],
    ['<font colour="red">a</font>', '<font> has no attribute "colour"'],
    ['<font size=3>a</font>', '<font> cannot hold "size=3"'],
    ['<font size="1e9">a</font>', 'size must be a number from 0 to 1000'],
    ['<mark color="rde">a</mark>', '"rde"'],
  ])('%s is shown as typed, with one warning', (source, problem) => {
    const { element, warnings } = rich(source);
    expect(element.textContent).toBe(source);
    expect(warnings).toMatchObject([{ code: 'bad-markup', path: 'Label', message: expect.stringContaining(problem) }]);
  });
});

describe('values', () => {
  test('fill placeholders by name or number, and leave the others', () => {
    expect(label('{a} {b} {toString}', {}, { values: { a: 1 } }).element.textContent).toBe('1 {b} {toString}');
    expect(label('{1}{0}', {}, { values: ['a', 'b'] }).element.textContent).toBe('ba');
  });

  test.each(['<i>x</i>', '</b>', '&lt;', '{other}', '$&'])('%s stays plain text', (name) => {
    const { element, runs, warnings } = label('<b>{name}</b>', {}, { richText: true, values: { name, other: 'no' } });
    expect([element.textContent, warnings]).toEqual([name, []]);
    for (const { font } of runs()) expect(font).toMatchObject({ weight: 700, style: 'normal' });
  });

  test('follow a render that adds or removes one that is undefined', () => {
    const text = (values: TextValues) => <text values={values}>{'Hi {name}'}</text>;
    const hud = renderHud(text({}));
    const after = (values: TextValues) => (hud.rerender(text(values)), hud.root.element.textContent);
    expect([after({ name: undefined }), after({})]).toEqual(['Hi ', 'Hi {name}']);
  });

  test('may be signals, one by one or as a whole', () => {
    const [gold, all] = [signal(1), signal({ gold: 1 })];
    const labels = [{ gold }, all].map((values) => label('{gold} g', { autoSize: 'x' }, { values }));
    gold.value = 250;
    all.value = { gold: 250 };
    for (const { element, size } of labels) expect([element.textContent, size()[0]]).toEqual(['250 g', 50]);
  });

  test('follow a render that swaps one signal for another of the same value', () => {
    const [first, second] = [signal(1), signal(1)];
    const { hud, element } = label('{n}', {}, { values: { n: first } });
    hud.rerender(
      <text name="Label" values={{ n: second }}>
        {'{n}'}
      </text>,
    );
    second.value = 2;
    first.value = 3;
    expect(element.textContent).toBe('2');
  });

  test('refuse what is not text, and name it', () => {
    expect(() => label('{a}', {}, { values: { a: {} as never } })).toThrow(
      /Label: values\.a must be a string, a number or a date/,
    );
  });
});
