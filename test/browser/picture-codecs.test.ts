import { expect, test } from 'vitest';
import { seeText, useBrowser } from '../support/browser.ts';
import { pictureFixture } from '../support/picture-files.ts';

const open = useBrowser();

test('a picture without a type is decoded by a codec that is fetched only then', async () => {
  const fetched = [];
  const before = (page) => page.context().on('request', (request) => fetched.push(request.url()));
  const page = await open('/tangram/solver', { before });
  const file = { name: 'figure', mimeType: 'application/octet-stream', buffer: pictureFixture('lossy.webp') };
  await page.locator('input[type=file]').setInputFiles(file);
  await seeText(page, 'miss the dashed outline');
  expect(fetched.filter((url) => url.endsWith('.wasm'))).toEqual([expect.stringContaining('webp')]);
});
