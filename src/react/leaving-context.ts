import { createContext } from 'react';

/** True inside a child of `<Presence>` that is animating out. For input, such a child has already gone. */
export const LeavingContext = createContext(false);
