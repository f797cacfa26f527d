import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { signal } from 'hudframe';
import { Leaderboard } from 'hudframe/widgets';
import { expect } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

const ownScore = signal(640);
const RIVALS = {
  Marrow: 2480,
  'ليلى 99': 2115,
  xX_TheLongestNameInTheLobby_Xx: 1870,
  Sword: 1870,
  Pip: 1320,
  Oda: 990,
};
const entries = [
  ...Object.entries(RIVALS).map(([name, score], id) => ({ id, name, stats: { score, wins: Math.floor(score / 170) } })),
  { id: 'own', name: 'Wren', stats: { score: ownScore, wins: 4 } },
];

export default {
  title: 'Widgets/Leaderboard',
  component: Leaderboard,
  tags: ['autodocs'],
  args: {
    title: 'Harbour Cup',
    columns: [
      { key: 'wins', label: 'Wins', width: 48 },
      { key: 'score', label: 'Score', width: 56 },
    ],
    sortBy: 'score',
    ascending: false,
    limit: 5,
    ownId: 'own',
  },
} satisfies Meta<typeof Leaderboard>;

export const Standings: StoryObj<typeof Leaderboard> = {
  render: (args) => <Leaderboard {...args} entries={entries} style={CENTERED} />,
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    const rankWith = (score: number) => {
      ownScore.value = score;
      hud.advance(0);
      return hud.getByText(/Wren/).parent!.children[0].textContent;
    };
    await expect([rankWith(9000), rankWith(640)]).toEqual(['1', '7']);
  },
};
