import type { Root } from 'hudframe';
import type { Localizer } from 'hudframe/locale';
import type { ReactNode } from 'react';

export declare const root: Root;
export declare const localizer: Localizer;
export declare const menu: ReactNode;
