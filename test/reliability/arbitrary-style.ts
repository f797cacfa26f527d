import fc from 'fast-check';
import type { Style } from 'hudframe';

// Few values, so that an edit often leaves a size as it was: that is when work gets skipped.
const pixels = fc.constantFrom(0, 10, 20, 50, 100, 300, -10);
const udim = fc.oneof(pixels, fc.constantFrom('25%', '50%', '100%', { scale: 1, offset: -20 }));
const margin = fc.constantFrom(0, 5, 10, '10%', -5);
const axes = fc.constantFrom('x', 'y', 'xy');
const direction = fc.constantFrom('horizontal', 'vertical');
const alignment = fc.constantFrom('start', 'center', 'end');
const distribution = fc.constantFrom('start', 'center', 'end', 'fill', 'spaceBetween', 'spaceAround', 'spaceEvenly');
const itemAlignment = fc.constantFrom('start', 'center', 'end', 'stretch');
const fraction = fc.constantFrom(0, 0.5, 1);

const pair = (value: fc.Arbitrary<unknown>) => fc.tuple(value, value);
const some = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const layoutOf = (type: string, fields: Record<string, fc.Arbitrary<unknown>>) =>
  some({ gap: margin, ...fields }).map((options) => ({ type, ...options }));

const distributed = { direction, alignX: distribution, alignY: distribution };
const list = layoutOf('list', { ...distributed, wrap: fc.boolean(), itemAlign: itemAlignment });

/** Values for every key that can move an element or change what the pointer finds. */
const VALUES: { [Key in keyof Style]: fc.Arbitrary<unknown> } = {
  position: pair(udim),
  size: pair(udim),
  anchor: pair(fraction),
  zIndex: fc.constantFrom(-1, 0, 1),
  rotation: fc.constantFrom(0, 30, 90),
  padding: fc.oneof(margin, some({ left: margin, right: margin, top: margin, bottom: margin })),
  align: fc.oneof(
    some({ left: margin, right: margin, top: margin, bottom: margin }),
    some({ centerX: margin, centerY: margin }),
  ),
  minSize: pair(pixels),
  maxSize: pair(fc.oneof(pixels, fc.constant(Infinity))),
  aspectRatio: fc.constantFrom(0.5, 1, 2),
  aspectMode: fc.constantFrom('fit', 'parent'),
  autoSize: axes,
  sizeBasis: fc.constantFrom('xy', 'xx', 'yy'),
  uiScale: fc.constantFrom(0, 0.5, 1, 2),
  layout: fc.oneof(
    list,
    list,
    layoutOf('grid', {
      ...distributed,
      cellSize: pair(udim),
      maxCells: fc.nat(2),
      startCorner: fc.constantFrom('topLeft', 'topRight', 'bottomLeft', 'bottomRight'),
    }),
    layoutOf('table', {
      major: fc.constantFrom('row', 'column'),
      fillColumns: fc.boolean(),
      fillRows: fc.boolean(),
      alignX: alignment,
      alignY: alignment,
    }),
    layoutOf('page', { direction, page: fraction, circular: fc.boolean() }),
  ),
  layoutOrder: fc.constantFrom(-1, 0, 1),
  flex: some({ grow: fc.nat(2), shrink: fc.nat(2) }),
  alignSelf: itemAlignment,
  ignoreLayout: fc.boolean(),
  dir: fc.constantFrom('ltr', 'rtl'),
  visible: fc.boolean(),
  visibility: fc.constantFrom('visible', 'collapsed', 'hidden', 'hitTestInvisible', 'selfHitTestInvisible'),
  clip: fc.boolean(),
  scroll: axes,
  canvasSize: pair(fc.oneof(udim, fc.constant('200%'))),
  scrollPosition: pair(fc.oneof(pixels, fc.constant(Infinity))),
  cornerRadius: fc.constantFrom(0, 10, '50%'),
  pivot: pair(fraction),
  renderScale: fc.constantFrom(0, 0.5, 2),
  renderOffset: pair(udim),
  renderSkew: pair(fc.constantFrom(0, 20)),
  hitSlop: margin,
  fontSize: fc.constantFrom(10, 20),
  lineHeight: fc.constantFrom(1, 2),
};

const color = fc.constantFrom('red', '#0f08', 'white', '#fc0', 'black');

/** Values for the keys that change only how it is drawn, or how its text and its picture fill it. */
const LOOKS: typeof VALUES = {
  backgroundColor: fc.oneof(color, fc.constant('transparent')),
  backgroundOpacity: fraction,
  gradient: fc.constantFrom({ stops: ['red', 'blue'] }, { type: 'radial', stops: ['white', '#0000', 'lime'] }),
  stroke: some({ color, thickness: fc.constantFrom(0, 1, 2.5), position: fc.constantFrom('inside', 'outside') }),
  shadow: some({ color, blur: fc.constantFrom(0, 3), offset: pair(fc.constantFrom(0, 4, -30)) }),
  opacity: fraction,
  groupOpacity: fraction,
  tint: color,
  blendMode: fc.constantFrom('normal', 'add'),
  radialFill: fc.constantFrom(0, 0.4, 1),
  scrollBar: some({ color, thickness: fc.constantFrom(0, 3) }),
  focusRing: some({ color, thickness: fc.constantFrom(0, 3), offset: fc.constantFrom(-4, 3) }),
  selectionColor: color,
  textColor: color,
  fontWeight: fc.constantFrom('normal', 'bold'),
  letterSpacing: fc.constantFrom(0, 1.5),
  textAlign: fc.constantFrom('left', 'right', 'start'),
  textAlignY: fc.constantFrom('top', 'bottom'),
  textWrap: fc.boolean(),
  textFit: fc.constant({ min: 6, max: 24 }),
  textOverflow: fc.constantFrom('visible', 'ellipsis', 'clip'),
  textDecoration: fc.constantFrom('none', 'underline', 'lineThrough'),
  textStroke: some({ color, thickness: fc.constantFrom(1, 2) }),
  textShadow: some({ color, offset: pair(fc.constantFrom(1, 2.5)) }),
  maxVisibleGraphemes: fc.constantFrom(0, 1, 5),
  imageColor: color,
  imageOpacity: fraction,
  imageFit: fc.constantFrom('contain', 'cover', 'tile', 'none'),
  slice: fc.constantFrom(0, 3),
  imageRect: fc.constant([2, 2, 4, 6]),
  imageScale: fc.constantFrom(0.5, 2),
  imageRendering: fc.constantFrom('smooth', 'pixelated'),
};

const WEIGHTS: Record<string, number> = {
  layout: 12,
  size: 8,
  autoSize: 8,
  padding: 3,
  scroll: 3,
  clip: 3,
  opacity: 3,
};

const entryOf = (values: typeof VALUES) =>
  fc.oneof(
    ...Object.entries(values).map(([key, value]) => ({
      weight: WEIGHTS[key] ?? 1,
      arbitrary: fc.tuple(fc.constant(key), value),
    })),
  );

/** One key and a value for it. */
export const styleEntry = fc.oneof(entryOf(VALUES), entryOf(LOOKS));

/** In eighths of a pixel, which fall between device pixels and still add up exactly. */
const place = pair(fc.integer({ min: -160, max: 560 }).map((eighths) => eighths / 8));

/** What only moves or hides an element, which keeps the quads that it has. */
export const moveEntry = fc.oneof(
  fc.tuple(fc.constantFrom('position', 'position', 'renderOffset', 'scrollPosition'), place),
  fc.tuple(fc.constant('renderOffset'), pair(fc.constantFrom(0, 0, 90, -90, 400))),
  fc.tuple(fc.constant('visible'), fc.boolean()),
);

/** Left to chance, most elements would cover each other or be out of view. */
const panel = fc
  .tuple(
    place,
    fc.constantFrom([60, 20], [40, 40], [20.5, 10.25], [120, 80]),
    fc.constantFrom({}, {}, {}, { clip: true }, { scroll: 'xy', canvasSize: [200, 200] }, { cornerRadius: 6 }),
  )
  .map(([position, size, more]) => ({ position, size, ...more }));

export const style = fc
  .tuple(fc.oneof(fc.constant({}), panel), fc.array(styleEntry, { maxLength: 6 }))
  .map(([base, entries]): Record<string, unknown> => ({ ...base, ...Object.fromEntries(entries) }));
