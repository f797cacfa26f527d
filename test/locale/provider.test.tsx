import {
  createPortal,
  LocaleProvider,
  signal,
  useLocale,
  useTranslate,
  useTypewriter,
  type HudElement,
  type Style,
} from 'hudframe';
import { createLocalizer, parseTable, type TableEntry } from 'hudframe/locale';
import { findOverflows, renderHud, type RenderHudOptions } from 'hudframe/testing';
import { useState, type ReactNode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { german, localizerOf } from './localizers.js';

const ROWS: TableEntry[] = [
  { source: 'Play', translations: { de: 'Spielen', ar: 'العب' } },
  { source: 'Open', context: 'verb', translations: { de: 'Öffnen' } },
  { source: 'Open', context: 'shop', translations: { de: 'Geöffnet' } },
  { source: 'I have {0} diamonds.', translations: { de: 'Ich habe {0} Diamanten.' } },
  { source: 'Hi <b>{name}</b>', translations: { de: '<b>{name}</b>, hallo' } },
  { source: 'logo.png', translations: { de: 'logo-de.png' } },
];

function mount(children: ReactNode, options: RenderHudOptions = {}, localizer = localizerOf(ROWS)) {
  const wrap = (inside: ReactNode) => <LocaleProvider localizer={localizer}>{inside}</LocaleProvider>;
  const hud = renderHud(wrap(children), { onWarning() {}, ...options });
  return {
    ...hud,
    localizer,
    shown: () => hud.root.element.textContent,
    rerender: (next: ReactNode) => hud.rerender(wrap(next)),
    switchTo(locale: string) {
      localizer.setLocale(locale);
      hud.advance(0);
    },
  };
}

describe('under a provider', () => {
  test('a switch changes text and sizes, and renders and remounts nothing', () => {
    const Menu = vi.fn(() => (
      <text name="Play" style={{ autoSize: 'xy', fontSize: 20 }}>
        Play
      </text>
    ));
    const hud = mount(<Menu />);
    const play = hud.getByText('Spielen');
    expect(play.rect.width).toBe(70);
    hud.switchTo('en');
    expect(hud.getByText('Play')).toBe(play);
    expect(play.rect.width).toBe(40);
    expect(Menu).toHaveBeenCalledOnce();
  });

  test('text that is joined from signals is matched as it changes', () => {
    const count = signal(3);
    const hud = mount(<text>I have {count} diamonds.</text>);
    count.value = 4;
    expect(hud.shown()).toBe('Ich habe 4 Diamanten.');
  });

  test('each string between spans is looked up by itself, in the context of its element', () => {
    const hud = mount(
      <text context="verb">
        Open <text context="shop">Open</text> <text localize={false}>Open</text>
      </text>,
    );
    expect(hud.shown()).toBe('Öffnen Geöffnet Open');
  });

  test('localize={false} is inherited, can be undone below, and can change', () => {
    const tree = (localize?: boolean) => (
      <box localize={localize}>
        <box>
          <text>Play</text>
          <text localize>Play</text>
        </box>
      </box>
    );
    const hud = mount(tree(false));
    expect(hud.shown()).toBe('PlaySpielen');
    hud.rerender(tree());
    expect(hud.shown()).toBe('SpielenSpielen');
  });

  test('values stay plain text, in a translation with markup too', () => {
    const name = signal('Play');
    const hud = mount(
      <text richText values={{ name }}>
        {'Hi <b>{name}</b>'}
      </text>,
    );
    expect(hud.shown()).toBe('Play, hallo');
    name.value = '</b><i>&amp; {name} {\u00000}';
    expect(hud.shown()).toBe(`${name.value}, hallo`);
  });

  test('a placeholder and a label are translated, and what is typed is not', () => {
    const hud = mount(
      <>
        <input placeholder="Play" />
        <box role="img" aria-label="I have {n} diamonds." values={{ n: 2 }} />
      </>,
    );
    const input = hud.getByRole('textbox', { name: 'Spielen' });
    input.focus();
    hud.type('Play');
    expect(input.textContent).toBe('Play');
    expect(hud.queryByRole('img', { name: 'Ich habe 2 Diamanten.' })).not.toBeNull();
  });

  test('an image follows a switch, and never loads the URL of another locale first', () => {
    const imageSize = vi.fn((url: string) => ({ width: url.length, height: 1 }));
    const hud = mount(<image name="Logo" src="logo.png" style={{ autoSize: 'xy' }} />, { imageSize });
    expect(imageSize.mock.calls.flat()).toEqual(['logo-de.png']);
    hud.switchTo('en');
    expect(hud.getByName('Logo').rect.width).toBe('logo.png'.length);
  });

  test('a right-to-left locale mirrors layouts, unless an element has its own dir', () => {
    const row: Style = { size: [100, 10], layout: { type: 'list', direction: 'horizontal' } };
    const hud = mount(
      [undefined, 'ltr' as const].map((dir, i) => (
        <box key={i} dir={dir} style={row}>
          <box name="First" style={{ size: [10, 10] }} />
        </box>
      )),
    );
    const lefts = () => hud.getAllByName('First').map(({ rect }) => rect.x);
    hud.switchTo('ar');
    expect(lefts()).toEqual([90, 0]);
    hud.switchTo('de');
    expect(lefts()).toEqual([0, 0]);
  });

  test("a locale's font comes before the element's own", () => {
    const families = new Set<string>();
    const measurer = {
      width: (text: string, font: { family: string }) => (families.add(font.family), text.length),
      metrics: () => ({ ascent: 8, descent: 2 }),
    };
    const localizer = localizerOf(ROWS, { fonts: { AR: 'Naskh' } });
    const hud = mount(<text style={{ autoSize: 'xy', fontFamily: 'Inter' }}>Play</text>, { measurer }, localizer);
    expect([...families]).toEqual(['Inter']);
    hud.switchTo('ar-EG');
    expect([...families]).toEqual(['Inter', 'Naskh, Inter']);
  });

  test('a typewriter counts the translation', () => {
    function Line() {
      const { visible } = useTypewriter('Play');
      return <text localize={false}>{visible}</text>;
    }
    const hud = mount(<Line />);
    hud.advance(5);
    expect(hud.shown()).toBe(String('Spielen'.length));
  });
});

describe('a provider', () => {
  test('is no element: its children stay items of the list around it, and its siblings stay as they are', () => {
    const hud = renderHud(
      <box style={{ layout: { type: 'list' }, fontSize: 10, lineHeight: 1 }}>
        <text>Play</text>
        <LocaleProvider localizer={localizerOf(ROWS)}>
          <text>Play</text>
          <LocaleProvider localizer={localizerOf(ROWS, { locale: 'ar' })}>
            <text>Play</text>
          </LocaleProvider>
        </LocaleProvider>
      </box>,
    );
    expect(['Play', 'Spielen', 'العب'].map((text) => hud.getByText(text).rect.y)).toEqual([0, 10, 20]);
  });

  test('reaches through a portal, and to what mounts after a switch', () => {
    const localizer = localizerOf(ROWS, { locale: 'en' });
    function Scene({ isOpen }: { isOpen: boolean }) {
      const [outside, setOutside] = useState<HudElement | null>(null);
      return (
        <>
          <box ref={setOutside} />
          <LocaleProvider localizer={localizer}>
            <box>{isOpen && [<text key="a">Play</text>, createPortal(<text>Play</text>, outside!)]}</box>
          </LocaleProvider>
        </>
      );
    }
    const hud = renderHud(<Scene isOpen={false} />);
    localizer.setLocale('de');
    hud.rerender(<Scene isOpen />);
    expect(hud.getAllByText('Spielen')).toHaveLength(2);
  });

  test('takes another localizer without a remount', () => {
    const tree = (de: string) => (
      <LocaleProvider localizer={german({ Play: de })}>
        <text>Play</text>
      </LocaleProvider>
    );
    const hud = renderHud(tree('Spielen'));
    const play = hud.getByText('Spielen');
    hud.rerender(tree('Los'));
    expect(play.textContent).toBe('Los');
  });

  test('names a bad localizer, and bad props', () => {
    expect(() => renderHud(<LocaleProvider localizer={{} as never} />)).toThrow(
      'localizer must be what createLocalizer',
    );
    expect(() => renderHud(<box localize={'no' as never} />)).toThrow('localize must be true or false; got "no"');
  });
});

describe('the hooks', () => {
  function Switch() {
    const { locale, locales, dir, setLocale, asset } = useLocale();
    const translate = useTranslate();
    return (
      <text localize={false} onClick={() => setLocale('ar')}>
        {[locale, locales, dir, asset('logo.png'), translate('Play')].join(' ')}
      </text>
    );
  }

  test('read the locale and switch it', () => {
    const hud = mount(<Switch />);
    hud.click(hud.getByText('de en,de,ar ltr logo-de.png Spielen'));
    expect(hud.shown()).toBe('ar en,de,ar rtl logo.png العب');
  });

  test('with no provider, useTranslate fills in values and useLocale says what is missing', () => {
    const Plain = () => <text>{useTranslate()('{n} left', { n: 2 })}</text>;
    expect(renderHud(<Plain />).root.element.textContent).toBe('2 left');
    expect(() => renderHud(<Switch />)).toThrow('[no-provider] useLocale: must be used inside a <LocaleProvider>');
  });
});

describe('findOverflows', () => {
  // "Play" is 40 pixels wide, and "Spielen" 70.
  const BOX: Style = { size: [50, 20], fontSize: 20, lineHeight: 1 };

  test('lists what does not fit in each locale, and switches back', () => {
    const hud = mount(
      <>
        <text name="Plain" style={BOX}>
          Play
        </text>
        <text name="Cut" style={[BOX, { textOverflow: 'ellipsis' }]}>
          Play
        </text>
        <text name="Small" style={[BOX, { textFit: { min: 14, max: 20 } }]}>
          Play
        </text>
        <text name="Shrunk" style={[BOX, { textFit: { min: 8, max: 20 } }]}>
          Play
        </text>
        <box name="Button" style={[BOX, { layout: { type: 'list' } }]}>
          <text name="Label">Play</text>
        </box>
        <box style={[BOX, { scroll: 'x', layout: { type: 'list' } }]}>
          <text name="Scrolls">Play</text>
        </box>
        <input name="Field" placeholder="Play" style={BOX} />
        <text name="Hidden" style={[BOX, { visible: false }]}>
          Play
        </text>
      </>,
    );
    hud.switchTo('ar');
    expect(findOverflows(hud.root, hud.localizer)).toEqual(
      [
        ['Plain', 'overflows'],
        ['Cut', 'truncated'],
        ['Small', 'min-size'],
        ['Button/Label', 'spills'],
        ['Field', 'overflows'],
      ].map(([path, problem]) => ({ locale: 'de', text: 'Spielen', path, problem })),
    );
    expect(hud.localizer.locale).toBe('ar');
  });

  test('tries the locales that it is given and the pseudo-locale, with what components translate in code', () => {
    const Label = () => (
      <text localize={false} style={BOX}>
        {useTranslate()('Play')}
      </text>
    );
    const hud = mount(<Label />);
    expect(findOverflows(hud.root, hud.localizer, { locales: ['ar'], pseudo: true })).toMatchObject([
      { locale: 'en-XA' },
    ]);
  });
});

test('a missing text is reported with the path of its element', () => {
  const warnings: string[] = [];
  const localizer = createLocalizer(parseTable('Source,de\nYes,Ja'), { onWarning: ({ path }) => warnings.push(path) });
  renderHud(
    <LocaleProvider localizer={localizer} children={<box name="Menu" children={<text name="Quit">Leave</text>} />} />,
  );
  localizer.translate('Stay');
  expect(warnings).toEqual(['Menu/Quit', 'translate']);
});
