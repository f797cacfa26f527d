import { Screen, useValue } from 'hudframe';
import { Panel } from 'hudframe/widgets';
import type { Local } from '../client/local.js';

/** Says when the server is out of reach, in front of any menu. */
export function Connection({ local: { client } }: { local: Local }) {
  const state = useValue(() => client.state);
  if (state === 'connected') return null;
  return (
    <Screen order={2000}>
      <Panel name="Connection" style={{ align: { centerX: 0, top: 108 }, visibility: 'hitTestInvisible' }}>
        {state === 'reconnecting' ? <text>Reconnecting…</text> : <text>Disconnected. Reload to join again.</text>}
      </Panel>
    </Screen>
  );
}
