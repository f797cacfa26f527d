export declare function resume(): void;
