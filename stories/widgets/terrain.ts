import type { Marker } from 'hudframe/widgets';
import { itemAt } from '../layout/items.js';
import { svg } from '../paint/art.js';

/** A lake, woods and roads, 240 units across. */
export const MAP = {
  from: { x: -120, z: -120 },
  to: { x: 120, z: 120 },
  src: svg(
    480,
    480,
    `<path fill="#41663f" d="M0 0h480v480H0z"/>
<g fill="#2f5236"><circle cx="170" cy="190" r="42"/><circle cx="140" cy="240" r="34"/><circle cx="310" cy="150" r="30"/><circle cx="190" cy="330" r="30"/></g>
<path fill="#3f7fa8" stroke="#cdbb88" stroke-width="6" d="M275 275q30-35 70-15t20 70-75 20-15-75z"/>
<path fill="none" stroke="#b79b68" stroke-width="9" stroke-linecap="round" d="M215 480q30-130 20-220t20-130 0-130M238 235q70-35 242-20"/>`,
  ),
};

export const MARKERS: Marker[] = [
  { id: 'wolf', label: 'Wolf', at: { x: -22, z: -18 } },
  { id: 'bat', label: 'Bat', at: { x: -30, z: 6 } },
  { id: 'friend', label: 'Friend', at: { x: 4, z: 24 }, color: '#6cd4ff' },
  { id: 'gem', label: 'Emerald', at: { x: 22, z: -20 }, icon: itemAt(3).icon },
  { id: 'goal', label: 'Moonstone', at: { x: 140, z: 60 }, icon: itemAt(6).icon, sticky: true },
];
