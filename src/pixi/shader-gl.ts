import { CLIP_SHIFT, ClipKind, Flag, SHADOW_ROWS, SLOTS_PER_ROW, UNIT_SHIFT, type Variant } from './records.js';

// shader-gpu.ts is the same program in WGSL, function for function, and records.ts describes the data.

const common = (direction: 'in' | 'out', units: number[]): string => /* glsl */ `#version 300 es
precision highp float;
precision highp int;
uniform highp usampler2D uData;
${units.map((unit) => `uniform sampler2D uTexture${unit};`).join('\n')}

${direction} vec4 vPoint;
${direction} vec2 vCoord;
flat ${direction} vec4 vBox;
flat ${direction} vec4 vRadii;
flat ${direction} vec4 vColor;
flat ${direction} vec4 vParams;
flat ${direction} vec4 vBounds;
flat ${direction} vec4 vWorldColor;
flat ${direction} uvec4 vLinks;
flat ${direction} vec2 vScalars;

uvec4 fetch(uint slot, uint texel) {
  return texelFetch(uData, ivec2(slot % ${SLOTS_PER_ROW}u * 4u + texel, slot / ${SLOTS_PER_ROW}u), 0);
}
vec4 fetchFloats(uint slot, uint texel) { return uintBitsToFloat(fetch(slot, texel)); }
vec4 unpackColor(uint bits) { return vec4(uvec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255u) / 255.0; }
vec4 unpackRadii(uvec2 bits, vec2 halfSize) {
  return vec4(unpackUnorm2x16(bits.x), unpackUnorm2x16(bits.y)) * min(halfSize.x, halfSize.y);
}
`;

export const vertex = ({ has, uses, units }: Variant): string => /* glsl */ `${common('out', units)}
uniform mat3 uProjectionMatrix;
uniform mat3 uWorldTransformMatrix;
uniform vec4 uWorldColorAlpha;
uniform vec2 uResolution;

void main() {
  uint slot = uint(gl_VertexID) >> 2;
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
  vec4 axes = fetchFloats(slot, 0u);
  vec4 rect = fetchFloats(slot, 1u);
  uvec4 head = fetch(slot, 2u);
  uvec4 tail = fetch(slot, 3u);
  uint info = head.y;
  vec2 halfSize = rect.zw * 0.5;

  mat3 toClipSpace = uProjectionMatrix * uWorldTransformMatrix;
  float rootPixel = 2.0 / length(toClipSpace[0].xy * uResolution);
  vec2 pixel = rootPixel / max(vec2(length(axes.xy), length(axes.zw)), 1e-6);

  vParams = uintBitsToFloat(tail);
  vec2 margin = ${has(Flag.Smooth)} ? pixel : vec2(0.0);
  vec2 local = corner * (halfSize + margin);
  if (${has(Flag.Shadow)}) local += vParams.xy + corner * (3.0 * vParams.z + max(vParams.w, 0.0));
  vec2 root = rect.xy + mat2(axes) * (local + halfSize);

  vPoint = vec4(local, root);
  vBox = vec4(halfSize, pixel);
  vColor = unpackColor(head.x);
  vRadii = unpackRadii(head.zw, halfSize);
  vCoord = vec2(0.0);
  vScalars = vec2(rootPixel, vParams.y);
  vLinks = uvec4(info, 0u, 0u, 0u);
  vWorldColor = uWorldColorAlpha;

  if (${has(Flag.Glyph | Flag.Image)}) {
    uint unit = (info >> ${UNIT_SHIFT}) & 15u;
    vec2 texel = vec2(1.0);
    ${units.map((unit) => `if (unit == ${unit}u) texel /= vec2(textureSize(uTexture${unit}, 0));`).join('\n    ')}
    vParams *= texel.xyxy;
    vRadii = vec4(uintBitsToFloat(head.zw), texel * 0.5);
    vCoord = local / max(rect.zw, 1e-6) + 0.5;
    if (${has(Flag.Transposed)}) vCoord = vCoord.yx;
    vCoord = ${has(Flag.Image)} ? vCoord * vRadii.xy : mix(vParams.xy, vParams.zw, vCoord);
  } else if (!${has(Flag.Shadow)}) {
    vParams = unpackColor(tail.x);
    vLinks.y = tail.z;
    if (${uses(Flag.Gradient)} && tail.z != 0u) {
      vec4 frame = fetchFloats(tail.z, 1u);
      vCoord = (local - frame.xy) * frame.zw;
    }
  }

  uint clip = info >> ${CLIP_SHIFT};
  vBounds = vec4(-1e9, -1e9, 1e9, 1e9);
  if (${uses(Flag.Clip)} && clip != 0u) {
    uvec4 link = fetch(clip, 3u);
    vBounds = fetchFloats(clip, 0u);
    vLinks.z = (link.w & 255u) == ${ClipKind.Bounds}u ? link.z : clip;
    vLinks.w = link.w >> 8;
  }
  gl_Position = vec4((toClipSpace * vec3(root, 1.0)).xy, 0.0, 1.0);
}`;

export const fragment = ({ has, uses, units }: Variant): string => /* glsl */ `${common('in', units)}
out vec4 finalColor;

// The signed distance to a rounded box, and the size of a pixel across its nearest edge.
vec2 boxDistance(vec2 p, vec2 halfSize, vec4 radii, vec2 pixel) {
  vec2 side = p.y < 0.0 ? radii.xy : radii.wz;
  float radius = p.x < 0.0 ? side.x : side.y;
  vec2 q = abs(p) - halfSize + radius;
  if (q.x > 0.0 && q.y > 0.0) return vec2(length(q) - radius, mix(pixel.y, pixel.x, q.x / (q.x + q.y)));
  return q.x > q.y ? vec2(q.x - radius, pixel.x) : vec2(q.y - radius, pixel.y);
}

float boxCoverage(vec2 p, vec2 halfSize, vec4 radii, vec2 pixel) {
  vec2 edge = boxDistance(p, halfSize, radii, pixel);
  return clamp(0.5 - edge.x / edge.y, 0.0, 1.0);
}

float sectorCoverage(vec2 p, vec2 middle, vec2 edge, float pixel) {
  vec2 q = vec2(abs(p.x * middle.y - p.y * middle.x), dot(p, middle));
  float gap = length(q - edge * max(dot(q, edge), 0.0)) * sign(q.x * edge.y - q.y * edge.x);
  return clamp(0.5 - gap / pixel, 0.0, 1.0);
}

float clipCoverage() {
  vec2 root = vPoint.zw;
  float coverage = all(greaterThanEqual(root, vBounds.xy)) && all(lessThan(root, vBounds.zw)) ? 1.0 : 0.0;
  if (!${uses(Flag.RoundedClip | Flag.SectorClip)}) return coverage;
  uint clip = vLinks.z;
  for (uint i = 0u; i < vLinks.w && clip != 0u; i++) {
    vec4 axes = fetchFloats(clip, 1u);
    vec4 place = fetchFloats(clip, 2u);
    uvec4 shape = fetch(clip, 3u);
    vec2 p = mat2(axes) * root + place.xy;
    vec2 pixel = vScalars.x * vec2(length(axes.xz), length(axes.yw));
    coverage *= ${uses(Flag.SectorClip)} && (shape.w & 255u) == ${ClipKind.Sector}u
      ? sectorCoverage(p, unpackSnorm2x16(shape.x), unpackSnorm2x16(shape.y), pixel.x)
      : boxCoverage(p, place.zw, unpackRadii(shape.xy, place.zw), pixel);
    clip = shape.z;
  }
  return coverage;
}

vec4 gradientColor(uint info) {
  float t = ${has(Flag.RadialGradient)} ? length(vCoord) : vCoord.x + vCoord.y;
  uvec4 from = fetch(vLinks.y, 0u);
  uvec4 to = fetch(from.z, 0u);
  while (t > uintBitsToFloat(to.x) && to.z != 0u) {
    from = to;
    to = fetch(to.z, 0u);
  }
  float start = uintBitsToFloat(from.x);
  float along = clamp((t - start) / max(uintBitsToFloat(to.x) - start, 1e-6), 0.0, 1.0);
  return mix(unpackColor(from.y), unpackColor(to.y), along);
}

vec4 boxColor(uint info, float inside) {
  vec4 fill = vColor;
  if (${uses(Flag.Gradient)} && vLinks.y != 0u) {
    vec4 over = gradientColor(info);
    fill = over + fill * (1.0 - over.a);
  }
  float thickness = vScalars.y;
  if (!${uses(Flag.Stroke)} || thickness == 0.0) return fill * inside;
  vec4 stroke = ${has(Flag.FillUnderStroke)} ? vParams + fill * (1.0 - vParams.a) : vParams;
  float inner = min(inside, boxCoverage(vPoint.xy, vBox.xy - thickness, max(vRadii - thickness, 0.0), vBox.zw));
  return fill * inner + stroke * (inside - inner);
}

// The integral of a Gaussian up to x standard deviations.
vec3 blurredEdge(vec3 x) {
  vec3 t = clamp(x, -4.0, 4.0);
  return 1.0 / (1.0 + exp(-t * (1.5976 + 0.070566 * t * t)));
}

// A rectangle blurs exactly, so the part of the shape that the blur reaches is summed as a stack of rectangles.
vec4 shadowColor(float inside) {
  if (inside == 1.0) return vec4(0.0);
  vec2 p = vPoint.xy - vParams.xy;
  float sigma = vParams.z;
  float spread = vParams.w;
  vec2 halfSize = max(vBox.xy + spread, 0.0);
  // As in CSS, a corner that is sharper than the spread stays sharper.
  vec4 sharpness = 1.0 - min(vRadii / max(spread, 1e-6), 1.0);
  vec4 radii = clamp(vRadii + spread * (1.0 - sharpness * sharpness * sharpness), 0.0, min(halfSize.x, halfSize.y));
  if (sigma < 0.3 * vBox.z) return vColor * boxCoverage(p, halfSize, radii, vBox.zw) * (1.0 - inside);
  vec2 reach = clamp(p.y + vec2(-3.0, 3.0) * sigma, -halfSize.y, halfSize.y);
  float rowHeight = (reach.y - reach.x) / ${SHADOW_ROWS}.0;
  float above = blurredEdge(vec3((reach.x - p.y) / sigma)).x;
  float sum = 0.0;
  for (int i = 0; i < ${SHADOW_ROWS}; i++) {
    float y = reach.x + (float(i) + 0.5) * rowHeight;
    vec2 radius = y < 0.0 ? radii.xy : radii.wz;
    vec2 depth = max(abs(y) - halfSize.y + radius, 0.0);
    vec2 extent = halfSize.x - radius + sqrt(max(radius * radius - depth * depth, 0.0));
    vec3 edges = blurredEdge((vec3(-extent.x, extent.y, y + 0.5 * rowHeight) - p.xxy) / sigma);
    sum += (edges.y - edges.x) * (edges.z - above);
    above = edges.z;
  }
  // Three standard deviations hold 99.7% of the blur.
  return vColor * min(sum * 1.003, 1.0) * (1.0 - inside);
}

vec4 sampleTexture(sampler2D image, vec2 uv, vec2 dx, vec2 dy) {
  return ${uses(Flag.Image)} ? textureGrad(image, uv, dx, dy) : textureLod(image, uv, 0.0);
}

vec4 spriteColor(uint info, vec2 dx, vec2 dy) {
  vec2 uv = vCoord;
  if (${has(Flag.Image)}) {
    vec2 span = vParams.zw - vParams.xy;
    uv = vParams.xy + span * fract(clamp(vCoord, vec2(0.0), vRadii.xy * 0.999999));
    uv = min(max(uv, min(vParams.xy, vParams.zw) + vRadii.zw), max(vParams.xy, vParams.zw) - vRadii.zw);
    dx *= span;
    dy *= span;
  }
  uint unit = (info >> ${UNIT_SHIFT}) & 15u;
  vec4 color = vec4(0.0);
  ${units.map((unit) => `if (unit == ${unit}u) color = sampleTexture(uTexture${unit}, uv, dx, dy);`).join('\n  else ')}
  if (${has(Flag.StraightAlpha)}) color.rgb *= color.a;
  return color * vColor;
}

void main() {
  vec2 dx = dFdx(vCoord);
  vec2 dy = dFdy(vCoord);
  uint info = vLinks.x;
  bool isSprite = ${has(Flag.Glyph | Flag.Image)};
  float inside = 1.0;
  if (${has(Flag.Smooth)}) inside = boxCoverage(vPoint.xy, vBox.xy, isSprite ? vec4(0.0) : vRadii, vBox.zw);
  vec4 color;
  if (isSprite) color = spriteColor(info, dx, dy) * inside;
  else if (${has(Flag.Shadow)}) color = shadowColor(inside);
  else color = boxColor(info, inside);
  if (${uses(Flag.Clip)}) color *= clipCoverage();
  finalColor = color * vWorldColor;
}`;
