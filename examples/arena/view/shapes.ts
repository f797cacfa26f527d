import { BufferGeometry, Color, Float32BufferAttribute, type ColorRepresentation } from 'three';

export type Part = readonly [shape: BufferGeometry, color: ColorRepresentation, x?: number, y?: number, z?: number];

/** Joins coloured parts into one geometry with flat faces, which is one draw call. */
export function join(parts: readonly Part[]): BufferGeometry {
  const positions: number[] = [];
  const colors: number[] = [];
  for (const [shape, color, x = 0, y = 0, z = 0] of parts) {
    const corners = (shape.index ? shape.toNonIndexed() : shape).getAttribute('position');
    const { r, g, b } = new Color(color);
    for (let i = 0; i < corners.count; i++) {
      positions.push(corners.getX(i) + x, corners.getY(i) + y, corners.getZ(i) + z);
      colors.push(r, g, b);
    }
  }
  const geometry = new BufferGeometry();
  geometry.setAttribute('position', new Float32BufferAttribute(positions, 3));
  geometry.setAttribute('color', new Float32BufferAttribute(colors, 3));
  geometry.computeVertexNormals();
  return geometry;
}
