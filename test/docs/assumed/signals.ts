export declare const game: { player: { ammo: number } };
export declare const store: { getState(): { gold: number }; subscribe(listener: () => void): () => void };
