import { useState } from 'react';
import { sameValue } from '../index.js';

/** The value that it was given earlier, while the new one is written the same, so that an inline object spoils no memo. */
export function useSame<T extends object | undefined>(value: T): T {
  const [kept, keep] = useState(value);
  if (sameValue(kept, value)) return kept;
  keep(value);
  return value;
}
