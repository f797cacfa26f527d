import { HudError, messageOf } from './errors.js';

/** Waits for an optional peer dependency that the public function `caller` is importing. */
export function loadPeer<Module>(caller: string, name: string, importing: Promise<Module>): Promise<Module> {
  return importing.catch((cause: unknown) => {
    throw new HudError('missing-peer', caller, `${name} is not installed, or could not start: ${messageOf(cause)}`, {
      cause,
    });
  });
}
