import { CameraProvider, LocaleProvider, Screen, WorldProvider, type BillboardCamera } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { useTheme } from 'hudframe/widgets';
import { useState } from 'react';
import type { Game } from '../rules/game.js';
import { Belongings } from './belongings.js';
import { GameOver, PauseMenu } from './menus.js';
import { Messages } from './messages.js';
import { Overheads } from './overheads.js';
import { Radar } from './radar.js';
import { Status, Wounds } from './status.js';
import { TouchControls } from './touch-controls.js';
import translations from './translations.csv?raw';

const fonts = { ja: 'Inter, "Noto Sans JP Variable"', ar: '"Noto Sans Arabic"' };

export function Hud({ game, camera }: { game: Game; camera: BillboardCamera }) {
  const [localizer] = useState(() => createLocalizer(parseTable(translations), { fonts }));
  const { fontFamily } = useTheme().text;
  return (
    <WorldProvider world={game.world}>
      <LocaleProvider localizer={localizer}>
        <box style={{ fontFamily }}>
          <CameraProvider camera={camera}>
            <Overheads game={game} />
          </CameraProvider>
          <Wounds />
          <Screen>
            <box style={{ padding: 12 }}>
              <TouchControls game={game} />
              <Status game={game} />
              <Radar game={game} />
              <Messages game={game} />
              <Belongings game={game} />
            </box>
          </Screen>
          <PauseMenu game={game} />
          <GameOver game={game} />
        </box>
      </LocaleProvider>
    </WorldProvider>
  );
}
