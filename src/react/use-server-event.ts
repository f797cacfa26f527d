import type { ClientEvents, GameClient } from '../net/client.js';
import type { Contract } from '../net/contract.js';
import { useEvent } from './world.js';

/** Listens to an event from the server while this component is mounted. `handler` never goes stale. */
export function useServerEvent<Events extends Contract, Name extends keyof Events['toClient']>(
  client: GameClient<Events> | null | undefined,
  name: Name,
  handler: (...args: NoInfer<ClientEvents<Events>[Name]>) => void,
): void {
  useEvent(client, name, handler);
}
