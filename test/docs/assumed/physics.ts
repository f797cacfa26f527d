import type { Humanoid } from 'hudframe/world';
import type { Slots } from 'hudframe/widgets';
import type { Seat } from 'hudframe/physics';
import type { ReactNode } from 'react';

export declare const humanoid: Humanoid;
export declare const items: Slots;
export declare function Dashboard(props: { seat: Seat }): ReactNode;
