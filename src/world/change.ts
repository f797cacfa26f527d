import { batch, untracked } from '@preact/signals-core';

/** Runs a change as one, without making the effect that asked for it depend on what the change reads. */
export const change = <T>(run: () => T): T => batch(() => untracked(run));
