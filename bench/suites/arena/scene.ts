export interface ArenaCase {
  monsters: number;
}

export const MISMATCH = 'Nameplates missing or left over';
