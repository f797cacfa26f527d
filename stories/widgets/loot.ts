import type { Item } from 'hudframe/widgets';
import { itemAt } from '../layout/items.js';

const kind = (index: number, more?: Partial<Item>): Item => ({ id: index, ...itemAt(index), ...more });

export const sword = kind(0, { color: '#ffb23e' });
export const shield = kind(1);
export const potions = (count: number) => kind(2, { count, maxStack: 10 });
export const emeralds = (count: number) => kind(3, { count });
export const spark = kind(4);
export const ember = kind(5);
export const moonstone = kind(6, { color: '#9a5cff' });
