/** In pixels. Yoga works in 32-bit floats. */
const ALLOWED_ERROR = 0.01;

const SIDES = ['x', 'y', 'width', 'height'];

function worstError(rectangles, expected) {
  if (rectangles.length !== expected.length) return Infinity;
  return rectangles.reduce(
    (worst, rect, i) => Math.max(worst, ...SIDES.map((side) => Math.abs(rect[side] - expected[i][side]))),
    0,
  );
}

/** Checks that all contenders give the reference's rectangles, and that a step leaves no element at its old size. */
export async function checkRectangles(entries, reference) {
  const steps = new Map();
  for (const { contender, page } of entries) steps.set(contender.id, JSON.parse(await page.call('stepRectangles')));
  const expected = steps.get(reference).after;
  const contenders = [...steps].map(([name, { before, after }]) => ({
    name,
    error: worstError(after, expected),
    resized: after.filter(({ width, height }, i) => width !== before[i].width || height !== before[i].height).length,
  }));
  const passed = contenders.every(({ error, resized }) => error <= ALLOWED_ERROR && resized === expected.length);
  return { reference, allowed: ALLOWED_ERROR, total: expected.length, contenders, passed };
}
