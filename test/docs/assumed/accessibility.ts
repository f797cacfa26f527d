import type { Signal } from 'hudframe';
import type { ReactNode } from 'react';

export declare const health: Signal<number>;
export declare const bag: string;
export declare const messages: { id: number; text: string }[];
export declare function open(): void;
export declare function buy(): void;
export declare function Chat(): ReactNode;
export { render, screen } from '@testing-library/react';
export { userEvent } from '@testing-library/user-event';
export { expect } from 'vitest';
