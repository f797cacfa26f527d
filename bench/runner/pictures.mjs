import { saveOutput } from './output.mjs';

/** In any one tile. Libraries round a glyph's place differently, which leaves the odd pixel. */
const ALLOWED_STRAYS = 4;

/** Compares each contender's screen with the reference's, and in the first case shows that wrong scenes would fail. */
export async function checkPictures(entries, suite, scene) {
  const reference = entries.find(({ contender }) => contender.id === suite.picture.reference);

  async function shoot(page, name) {
    const png = await page.tab.screenshot();
    await saveOutput(suite, scene.name, `${name}.png`, png);
    return png.toString('base64');
  }
  for (const { page } of entries) await page.call('timeWholeFrames', 1);
  const expected = await shoot(reference.page, reference.contender.id);
  const compare = async (page, name) => reference.page.call('countStrayPixels', expected, await shoot(page, name));

  const contenders = [];
  for (const { contender, page } of entries.filter((entry) => entry !== reference)) {
    contenders.push({ name: contender.id, strays: await compare(page, contender.id) });
  }
  const flaws = [];
  for (const name of scene.name === suite.cases[0] ? suite.picture.flaws : []) {
    await reference.page.call('spoil', name);
    flaws.push({ name, strays: await compare(reference.page, `flaw ${name}`) });
  }

  const matches = ({ strays }) => strays <= ALLOWED_STRAYS;
  const passed = contenders.every(matches) && !flaws.some(matches);
  return { reference: reference.contender.id, allowed: ALLOWED_STRAYS, contenders, flaws, passed };
}
