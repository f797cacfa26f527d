import url from '@fontsource/inter/files/inter-latin-900-normal.woff2?url';
import { loadFont, useFont, type HudElement } from 'hudframe';
import { createRef, Suspense } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { mount } from '../game.js';

const ref = createRef<HudElement>();

const label = (family: string) => (
  <text key={family} ref={ref} style={{ fontFamily: `${family}, monospace`, fontSize: 20, autoSize: 'xy' }}>
    Wave 11
  </text>
);

function declareInCss(family: string) {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = `@font-face { font-family: "${family}"; src: url(${url}) }`;
  onTestFinished(() => style.remove());
}

test('text is measured and drawn again when its font arrives, however it does', async () => {
  await loadFont('Early', url);
  const { render, frame } = await mount(label('Early'));
  const [loaded, { width }] = [frame(), ref.current!.rect];
  const ways: Record<string, (family: string) => unknown> = {
    'From CSS': declareInCss,
    'From loadFont': (family) => loadFont(family, url),
    'Added when loaded': async (family) => document.fonts.add(await new FontFace(family, `url(${url})`).load()),
    'Press Start 2P': (family) => loadFont(family, url),
  };
  for (const [family, arrive] of Object.entries(ways)) {
    render(label(family));
    expect(frame().differences(loaded), family).toBeGreaterThan(0);
    await arrive(family);
    await expect.poll(() => frame().differences(loaded), { message: family, timeout: 5000 }).toBe(0);
    expect(ref.current!.rect.width).toBe(width);
  }
});

test('useFont suspends until the font is there', async () => {
  const Title = () => label(useFont('Suspended', url));
  const { render, frame } = await mount(
    <Suspense fallback={null}>
      <Title />
    </Suspense>,
  );
  expect(frame().bounds()).toBeNull();
  let first = frame();
  await expect.poll(() => (first = frame()).bounds()).not.toBeNull();
  await loadFont('Known', url);
  render(label('Known'));
  expect(frame().differences(first)).toBe(0);
});

test('a file that is no font is a HudError, from loadFont and from useFont', async () => {
  const broken = 'data:font/woff2;base64,AAAA';
  await expect(loadFont('Broken', broken)).rejects.toMatchObject({
    code: 'font-failed',
    message: expect.stringContaining('"Broken"'),
  });
  const Title = () => label(useFont('Also broken', broken));
  const { errors } = await mount(
    <Suspense fallback={null}>
      <Title />
    </Suspense>,
  );
  await expect.poll(() => errors).toMatchObject([{ code: 'font-failed' }]);
});
