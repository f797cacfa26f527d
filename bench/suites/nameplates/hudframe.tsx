/** @jsxImportSource hudframe */
import { Billboard, signal, UDim2, type Style } from 'hudframe';
import type { Mounted } from '../../page/suite';
import { mountHudframe } from '../scene-kit/hudframe';
import { TEXT } from '../scene-kit/look';
import { CAMERA, COLORS, createPlaces, fillAt, nameOf, PLATE, play, type PlatesCase } from './scene';

const HOLDER: Style = { size: [PLATE.width, PLATE.height], autoSize: null };
const NAME: Style = { size: [PLATE.width, TEXT.lineHeight] };
const BAR: Style = { position: [0, PLATE.barTop], cornerRadius: PLATE.radius };

const barSize = (width: number): UDim2 => UDim2.fromOffset(width, PLATE.barHeight);

export async function mount(params: PlatesCase, host: HTMLElement): Promise<Mounted> {
  const places = createPlaces(params);
  const fills = places.map((_, index) => signal(barSize(fillAt(index, 0))));
  const plates = places.map((place, index) => (
    <Billboard key={index} target={place} camera={CAMERA} style={HOLDER}>
      <text style={NAME}>{nameOf(index)}</text>
      <box style={{ ...BAR, size: barSize(PLATE.width), backgroundColor: COLORS.track }} />
      <box style={{ ...BAR, size: fills[index], backgroundColor: COLORS.fill }} />
    </Billboard>
  ));
  return play(places, await mountHudframe(plates, host), {
    setFill: (index, width) => (fills[index]!.value = barSize(width)),
  });
}
