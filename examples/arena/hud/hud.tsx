import { CameraProvider, LocaleProvider, Screen, WorldProvider, type BillboardCamera } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { useTheme } from 'hudframe/widgets';
import { useState } from 'react';
import type { Local } from '../client/local.js';
import { Belongings } from './belongings.js';
import { Connection } from './connection.js';
import { GameOver, PauseMenu } from './menus.js';
import { Messages } from './messages.js';
import { Overheads } from './overheads.js';
import { Radar } from './radar.js';
import { Status, Wounds } from './status.js';
import { TouchControls } from './touch-controls.js';
import translations from './translations.csv?raw';

const fonts = { ja: 'Inter, "Noto Sans JP Variable"', ar: '"Noto Sans Arabic"' };

export function Hud({ local, camera }: { local: Local; camera: BillboardCamera }) {
  const [localizer] = useState(() => createLocalizer(parseTable(translations), { fonts }));
  const { fontFamily } = useTheme().text;
  return (
    <WorldProvider world={local.world}>
      <LocaleProvider localizer={localizer}>
        <box style={{ fontFamily }}>
          <CameraProvider camera={camera}>
            <Overheads local={local} />
          </CameraProvider>
          <Wounds />
          <Screen>
            <box style={{ padding: 12 }}>
              <TouchControls local={local} />
              <Status />
              <Radar local={local} />
              <Messages local={local} />
              <Belongings local={local} />
            </box>
          </Screen>
          <PauseMenu local={local} />
          <GameOver local={local} />
          <Connection local={local} />
        </box>
      </LocaleProvider>
    </WorldProvider>
  );
}
