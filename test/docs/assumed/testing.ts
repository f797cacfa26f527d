import type { ReactNode } from 'react';

export declare function Chat(): ReactNode;
