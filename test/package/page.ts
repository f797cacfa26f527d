import type { Page } from 'playwright';
import { onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';

/** A blank page that closes with the test, and the errors that it has logged or thrown so far. */
export async function openPage(): Promise<{ page: Page; errors: string[] }> {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  page.setDefaultTimeout(120_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return { page, errors };
}

/** How many pixels of a screenshot are exactly the given 0xRRGGBB colour. */
export async function countPixels(page: Page, color: number): Promise<number> {
  const png = [...(await page.screenshot())];
  return page.evaluate(
    async ({ png, color }) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(png)]));
      const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d')!;
      context.drawImage(picture, 0, 0);
      const { data } = context.getImageData(0, 0, picture.width, picture.height);
      let count = 0;
      for (let i = 0; i < data.length; i += 4) {
        if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === color) count++;
      }
      return count;
    },
    { png, color },
  );
}
