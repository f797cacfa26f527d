import '@fontsource/inter/400.css';
import '@fontsource/inter/600.css';
import '@fontsource/inter/700.css';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useLocale, type Style } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { findOverflows } from 'hudframe/testing';
import { expect } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { itemAt } from '../layout/items.js';
import { Chip, COLORS, Panel, TILE } from '../layout/parts.js';
import { localizer } from '../localizer.js';

interface MarketArgs {
  player: string;
  diamonds: number;
}

const ROW = { type: 'list', direction: 'horizontal', gap: 8, alignY: 'center', itemAlign: 'center' } as const;
const LINE: Style = { size: ['100%', 20], textAlign: 'start', fontWeight: 400 };

const CHOICE: Style = {
  size: [60, 30],
  cursor: 'pointer',
  fontFamily: 'Inter, "Noto Sans JP Variable", "Noto Sans Arabic"',
};

/** Each language is named in itself, so the names are not translated. */
function Languages() {
  const { locale, locales, setLocale } = useLocale();
  return (
    <box localize={false} style={{ size: ['100%', 30], layout: { ...ROW, alignX: 'fill' } }}>
      {locales.map((code) => (
        <Chip
          key={code}
          name={code}
          onClick={() => setLocale(code)}
          style={[CHOICE, code === locale && { backgroundColor: COLORS.blue }]}
        >
          {new Intl.DisplayNames(code, { type: 'language' }).of(code)}
        </Chip>
      ))}
    </box>
  );
}

function Stall({ index }: { index: number }) {
  const { name, icon } = itemAt(index);
  return (
    <box style={[TILE, { size: ['100%', 38], padding: { left: 8, right: 8 }, layout: ROW }]}>
      <image src={icon} style={{ size: [24, 24] }} />
      <text style={{ flex: { grow: 1 }, textAlign: 'start' }}>{name}</text>
      <text
        context="verb"
        style={[TILE, { size: [84, 26], padding: 4, backgroundColor: COLORS.green, textFit: { min: 9, max: 13 } }]}
      >
        Open
      </text>
    </box>
  );
}

function Market({ player, diamonds }: MarketArgs) {
  return (
    <Panel
      title="The Night Market"
      style={{ position: ['50%', '55%'], size: [440, 0], autoSize: 'y', layout: { type: 'list', gap: 7 } }}
    >
      <box style={{ size: ['100%', 20], layout: { ...ROW, alignX: 'spaceBetween' } }}>
        <text name="Greeting" richText values={{ player }} style={{ fontWeight: 400 }}>
          {'Welcome back, <b>{player}</b>.'}
        </text>
        <text name="Sign" context="shop" style={{ textColor: '#7ff0c2' }}>
          Open
        </text>
      </box>
      <text name="Purse" style={[LINE, { textColor: COLORS.muted }]}>
        I have {diamonds} diamonds.
      </text>
      <input
        placeholder="Search the stalls"
        style={[TILE, LINE, { size: ['100%', 30], padding: { left: 10, right: 10 }, backgroundColor: '#0006' }]}
      />
      <Stall index={2} />
      <Stall index={6} />
      <Languages />
    </Panel>
  );
}

export default {
  title: 'Localization/Market',
  component: Market,
  args: { player: 'Rook', diamonds: 1250 },
  argTypes: { diamonds: slider(0, 2000) },
} satisfies Meta<MarketArgs>;

type Story = StoryObj<MarketArgs>;

/** Switch with the buttons, or in the toolbar. */
export const AnyLanguage: Story = {
  async play({ canvasElement }) {
    const { root } = await getHud(canvasElement);
    await expect(findOverflows(root, localizer, { pseudo: true })).toEqual([]);
  },
};

function inLocale(locale: string, purse: RegExp): Story {
  return {
    globals: { locale },
    async play({ canvasElement }) {
      const { getByName } = await getHud(canvasElement);
      await expect(getByName('Purse').textContent).toMatch(purse);
    },
  };
}

export const German = inLocale('de', /^Ich habe [\d.]+ Diamanten/);
export const Japanese = inLocale('ja', /^ダイヤを/);
export const Arabic = inLocale('ar', /^لديّ/);

/** Accented and 40% longer. A bracket that is missing shows that a text was cut. */
export const Pseudo = inLocale('en-XA', /^\[ÎÎ ĥáávéé \d+/);
