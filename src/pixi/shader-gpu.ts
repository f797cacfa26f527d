import {
  CLIP_SHIFT,
  ClipKind,
  Flag,
  SHADOW_ROWS,
  SLOTS_PER_ROW,
  TEXTURE_UNITS,
  UNIT_SHIFT,
  type Variant,
} from './records.js';

// shader-gl.ts is the same program in GLSL, function for function, and records.ts describes the data.

const allUnits = Array.from({ length: TEXTURE_UNITS }, (_, unit) => unit);

export const source = ({ has, uses, units }: Variant): string => /* wgsl */ `
struct GlobalUniforms {
  uProjectionMatrix: mat3x3<f32>,
  uWorldTransformMatrix: mat3x3<f32>,
  uWorldColorAlpha: vec4<f32>,
  uResolution: vec2<f32>,
}
@group(0) @binding(0) var<uniform> globalUniforms: GlobalUniforms;
${allUnits
  .map(
    (unit) => `@group(1) @binding(${unit * 2}) var uTexture${unit}: texture_2d<f32>;
@group(1) @binding(${unit * 2 + 1}) var uSampler${unit}: sampler;`,
  )
  .join('\n')}
@group(2) @binding(0) var uData: texture_2d<u32>;

struct Quad {
  @builtin(position) position: vec4f,
  @location(0) point: vec4f,
  @location(1) coord: vec2f,
  @location(2) @interpolate(flat) box: vec4f,
  @location(3) @interpolate(flat) radii: vec4f,
  @location(4) @interpolate(flat) color: vec4f,
  @location(5) @interpolate(flat) params: vec4f,
  @location(6) @interpolate(flat) bounds: vec4f,
  @location(7) @interpolate(flat) links: vec4u,
  @location(8) @interpolate(flat) scalars: vec2f,
}

fn fetch(slot: u32, texel: u32) -> vec4u {
  return textureLoad(uData, vec2u(slot % ${SLOTS_PER_ROW}u * 4u + texel, slot / ${SLOTS_PER_ROW}u), 0);
}
fn fetchFloats(slot: u32, texel: u32) -> vec4f { return bitcast<vec4f>(fetch(slot, texel)); }
fn unpackRadii(bits: vec2u, halfSize: vec2f) -> vec4f {
  return vec4f(unpack2x16unorm(bits.x), unpack2x16unorm(bits.y)) * min(halfSize.x, halfSize.y);
}

@vertex
fn vertexMain(@builtin(vertex_index) index: u32) -> Quad {
  let slot = index >> 2u;
  let corner = vec2f(f32(index & 1u), f32((index >> 1u) & 1u)) * 2.0 - 1.0;
  let axes = fetchFloats(slot, 0u);
  let rect = fetchFloats(slot, 1u);
  let head = fetch(slot, 2u);
  let tail = fetch(slot, 3u);
  let info = head.y;
  let halfSize = rect.zw * 0.5;

  let toClipSpace = globalUniforms.uProjectionMatrix * globalUniforms.uWorldTransformMatrix;
  let rootPixel = 2.0 / length(toClipSpace[0].xy * globalUniforms.uResolution);
  let pixel = rootPixel / max(vec2f(length(axes.xy), length(axes.zw)), vec2f(1e-6));

  var v: Quad;
  v.params = bitcast<vec4f>(tail);
  let margin = select(vec2f(0.0), pixel, ${has(Flag.Smooth)});
  var local = corner * (halfSize + margin);
  if (${has(Flag.Shadow)}) { local += v.params.xy + corner * (3.0 * v.params.z + max(v.params.w, 0.0)); }
  let root = rect.xy + mat2x2f(axes.xy, axes.zw) * (local + halfSize);

  v.point = vec4f(local, root);
  v.box = vec4f(halfSize, pixel);
  v.color = unpack4x8unorm(head.x);
  v.radii = unpackRadii(head.zw, halfSize);
  v.scalars = vec2f(rootPixel, v.params.y);
  v.links = vec4u(info, 0u, 0u, 0u);

  if (${has(Flag.Glyph | Flag.Image)}) {
    let unit = (info >> ${UNIT_SHIFT}u) & 15u;
    var texel = vec2f(1.0);
    ${units.map((unit) => `if (unit == ${unit}u) { texel /= vec2f(textureDimensions(uTexture${unit})); }`).join('\n    ')}
    v.params *= texel.xyxy;
    v.radii = vec4f(bitcast<vec2f>(head.zw), texel * 0.5);
    v.coord = local / max(rect.zw, vec2f(1e-6)) + 0.5;
    if (${has(Flag.Transposed)}) { v.coord = v.coord.yx; }
    v.coord = select(mix(v.params.xy, v.params.zw, v.coord), v.coord * v.radii.xy, ${has(Flag.Image)});
  } else if (!${has(Flag.Shadow)}) {
    v.params = unpack4x8unorm(tail.x);
    v.links.y = tail.z;
    if (${uses(Flag.Gradient)} && tail.z != 0u) {
      let frame = fetchFloats(tail.z, 1u);
      v.coord = (local - frame.xy) * frame.zw;
    }
  }

  let clip = info >> ${CLIP_SHIFT}u;
  v.bounds = vec4f(-1e9, -1e9, 1e9, 1e9);
  if (${uses(Flag.Clip)} && clip != 0u) {
    let link = fetch(clip, 3u);
    v.bounds = fetchFloats(clip, 0u);
    v.links.z = select(clip, link.z, (link.w & 255u) == ${ClipKind.Bounds}u);
    v.links.w = link.w >> 8u;
  }
  v.position = vec4f((toClipSpace * vec3f(root, 1.0)).xy, 0.0, 1.0);
  return v;
}

// The signed distance to a rounded box, and the size of a pixel across its nearest edge.
fn boxDistance(p: vec2f, halfSize: vec2f, radii: vec4f, pixel: vec2f) -> vec2f {
  let side = select(radii.wz, radii.xy, p.y < 0.0);
  let radius = select(side.y, side.x, p.x < 0.0);
  let q = abs(p) - halfSize + radius;
  if (q.x > 0.0 && q.y > 0.0) { return vec2f(length(q) - radius, mix(pixel.y, pixel.x, q.x / (q.x + q.y))); }
  return select(vec2f(q.y - radius, pixel.y), vec2f(q.x - radius, pixel.x), q.x > q.y);
}

fn boxCoverage(p: vec2f, halfSize: vec2f, radii: vec4f, pixel: vec2f) -> f32 {
  let edge = boxDistance(p, halfSize, radii, pixel);
  return saturate(0.5 - edge.x / edge.y);
}

fn sectorCoverage(p: vec2f, middle: vec2f, edge: vec2f, pixel: f32) -> f32 {
  let q = vec2f(abs(p.x * middle.y - p.y * middle.x), dot(p, middle));
  let gap = length(q - edge * max(dot(q, edge), 0.0)) * sign(q.x * edge.y - q.y * edge.x);
  return saturate(0.5 - gap / pixel);
}

fn clipCoverage(v: Quad) -> f32 {
  let root = v.point.zw;
  var coverage = f32(all(root >= v.bounds.xy) && all(root < v.bounds.zw));
  if (!${uses(Flag.RoundedClip | Flag.SectorClip)}) { return coverage; }
  var clip = v.links.z;
  for (var i = 0u; i < v.links.w && clip != 0u; i++) {
    let axes = fetchFloats(clip, 1u);
    let place = fetchFloats(clip, 2u);
    let shape = fetch(clip, 3u);
    let p = mat2x2f(axes.xy, axes.zw) * root + place.xy;
    let pixel = v.scalars.x * vec2f(length(axes.xz), length(axes.yw));
    if (${uses(Flag.SectorClip)} && (shape.w & 255u) == ${ClipKind.Sector}u) {
      coverage *= sectorCoverage(p, unpack2x16snorm(shape.x), unpack2x16snorm(shape.y), pixel.x);
    } else {
      coverage *= boxCoverage(p, place.zw, unpackRadii(shape.xy, place.zw), pixel);
    }
    clip = shape.z;
  }
  return coverage;
}

fn gradientColor(v: Quad, info: u32) -> vec4f {
  let t = select(v.coord.x + v.coord.y, length(v.coord), ${has(Flag.RadialGradient)});
  var before = fetch(v.links.y, 0u);
  var after = fetch(before.z, 0u);
  while (t > bitcast<f32>(after.x) && after.z != 0u) {
    before = after;
    after = fetch(after.z, 0u);
  }
  let start = bitcast<f32>(before.x);
  let along = saturate((t - start) / max(bitcast<f32>(after.x) - start, 1e-6));
  return mix(unpack4x8unorm(before.y), unpack4x8unorm(after.y), along);
}

fn boxColor(v: Quad, info: u32, inside: f32) -> vec4f {
  var fill = v.color;
  if (${uses(Flag.Gradient)} && v.links.y != 0u) {
    let over = gradientColor(v, info);
    fill = over + fill * (1.0 - over.a);
  }
  let thickness = v.scalars.y;
  if (!${uses(Flag.Stroke)} || thickness == 0.0) { return fill * inside; }
  let stroke = select(v.params, v.params + fill * (1.0 - v.params.a), ${has(Flag.FillUnderStroke)});
  let innerRadii = max(v.radii - thickness, vec4f(0.0));
  let inner = min(inside, boxCoverage(v.point.xy, v.box.xy - thickness, innerRadii, v.box.zw));
  return fill * inner + stroke * (inside - inner);
}

// The integral of a Gaussian up to x standard deviations.
fn blurredEdge(x: vec3f) -> vec3f {
  let t = clamp(x, vec3f(-4.0), vec3f(4.0));
  return 1.0 / (1.0 + exp(-t * (1.5976 + 0.070566 * t * t)));
}

// A rectangle blurs exactly, so the part of the shape that the blur reaches is summed as a stack of rectangles.
fn shadowColor(v: Quad, inside: f32) -> vec4f {
  if (inside == 1.0) { return vec4f(0.0); }
  let p = v.point.xy - v.params.xy;
  let sigma = v.params.z;
  let spread = v.params.w;
  let halfSize = max(v.box.xy + spread, vec2f(0.0));
  // As in CSS, a corner that is sharper than the spread stays sharper.
  let sharpness = 1.0 - min(v.radii / max(spread, 1e-6), vec4f(1.0));
  let grown = v.radii + spread * (1.0 - sharpness * sharpness * sharpness);
  let radii = clamp(grown, vec4f(0.0), vec4f(min(halfSize.x, halfSize.y)));
  if (sigma < 0.3 * v.box.z) { return v.color * boxCoverage(p, halfSize, radii, v.box.zw) * (1.0 - inside); }
  let reach = clamp(p.y + vec2f(-3.0, 3.0) * sigma, vec2f(-halfSize.y), vec2f(halfSize.y));
  let rowHeight = (reach.y - reach.x) / ${SHADOW_ROWS}.0;
  var above = blurredEdge(vec3f((reach.x - p.y) / sigma)).x;
  var sum = 0.0;
  for (var i = 0; i < ${SHADOW_ROWS}; i++) {
    let y = reach.x + (f32(i) + 0.5) * rowHeight;
    let radius = select(radii.wz, radii.xy, y < 0.0);
    let depth = max(abs(y) - halfSize.y + radius, vec2f(0.0));
    let extent = halfSize.x - radius + sqrt(max(radius * radius - depth * depth, vec2f(0.0)));
    let edges = blurredEdge((vec3f(-extent.x, extent.y, y + 0.5 * rowHeight) - p.xxy) / sigma);
    sum += (edges.y - edges.x) * (edges.z - above);
    above = edges.z;
  }
  // Three standard deviations hold 99.7% of the blur.
  return v.color * min(sum * 1.003, 1.0) * (1.0 - inside);
}

fn sampleTexture(image: texture_2d<f32>, filtering: sampler, uv: vec2f, dx: vec2f, dy: vec2f) -> vec4f {
  if (${uses(Flag.Image)}) { return textureSampleGrad(image, filtering, uv, dx, dy); }
  return textureSampleLevel(image, filtering, uv, 0.0);
}

fn spriteColor(v: Quad, info: u32, coordDx: vec2f, coordDy: vec2f) -> vec4f {
  var uv = v.coord;
  var dx = coordDx;
  var dy = coordDy;
  if (${has(Flag.Image)}) {
    let span = v.params.zw - v.params.xy;
    uv = v.params.xy + span * fract(clamp(v.coord, vec2f(0.0), v.radii.xy * 0.999999));
    uv = min(max(uv, min(v.params.xy, v.params.zw) + v.radii.zw), max(v.params.xy, v.params.zw) - v.radii.zw);
    dx *= span;
    dy *= span;
  }
  var color = vec4f(0.0);
  switch ((info >> ${UNIT_SHIFT}u) & 15u) {
    ${units.map((unit) => `case ${unit}u: { color = sampleTexture(uTexture${unit}, uSampler${unit}, uv, dx, dy); }`).join('\n    ')}
    default: {}
  }
  if (${has(Flag.StraightAlpha)}) { color = vec4f(color.rgb * color.a, color.a); }
  return color * v.color;
}

@fragment
fn fragmentMain(v: Quad) -> @location(0) vec4<f32> {
  let dx = dpdx(v.coord);
  let dy = dpdy(v.coord);
  let info = v.links.x;
  let isSprite = ${has(Flag.Glyph | Flag.Image)};
  var inside = 1.0;
  if (${has(Flag.Smooth)}) {
    inside = boxCoverage(v.point.xy, v.box.xy, select(v.radii, vec4f(0.0), isSprite), v.box.zw);
  }
  var color: vec4f;
  if (isSprite) { color = spriteColor(v, info, dx, dy) * inside; }
  else if (${has(Flag.Shadow)}) { color = shadowColor(v, inside); }
  else { color = boxColor(v, info, inside); }
  if (${uses(Flag.Clip)}) { color *= clipCoverage(v); }
  return color * globalUniforms.uWorldColorAlpha;
}`;
