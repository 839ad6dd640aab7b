import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solveFile } from '../../shared/tangram/input/solve-file.ts';
import { button, seeText, useBrowser } from '../support/browser.ts';
import { path, png, sheetOf } from '../support/tangram-scenes.ts';

const open = useBrowser();
const pieces = (page) => page.locator('.solutions .piece');

test('a convex figure shows its solutions one by one, and piece by piece', async () => {
  const page = await open('/tangram/solver');
  await button(page, 'Triangle').click();
  await seeText(page, '12 solutions, 6 up to symmetry');
  const drawn = () => pieces(page).evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  const first = await drawn();
  await button(page, 'Previous solution').click();
  await seeText(page, '12 of 12');
  expect(await drawn()).not.toEqual(first);
  await button(page, 'Piece by piece').click();
  await expect.poll(() => pieces(page).count()).toBeLessThan(7);
  await expect.poll(() => pieces(page).count()).toBe(7);
});

test('a pasted outline is solved, and a broken one is explained and kept', async () => {
  const page = await open('/tangram/solver');
  const field = page.getByLabel(/paste/i);
  await field.fill('[[0,0],[4,0],[4,"<b>"]]');
  await button(page, 'Solve').click();
  await seeText(page, 'outline[0][2]');
  expect(await field.inputValue()).toContain('<b>');
  await field.fill('[[0,0],[4,0],[4,2],[0,2]]');
  await button(page, 'Solve').click();
  await seeText(page, '36 solutions');
});

test("a phone's photo is scaled down and fitted, and the solution downloads in three formats", async () => {
  const page = await open('/tangram/solver');
  const photo = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 4032, height: 3024 });
    const context = Object.assign(canvas.getContext('2d'), { fillStyle: '#ddd5c0' });
    context.fillRect(0, 0, 4032, 3024);
    context.fillStyle = '#402010';
    context.fill(new Path2D('M500 2400L3500 2420L2010 905z'));
    return canvas.toDataURL('image/jpeg').split(',')[1];
  });
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'photo.jpg', mimeType: 'image/jpeg', buffer: Buffer.from(photo, 'base64') });
  await seeText(page, 'miss the dashed outline');
  for (const format of ['SVG', 'PNG', 'JSON']) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, format).click()]);
    expect(solveFile(readFileSync(await download.path())).status, format).toBe('solved');
  }
});

test('a strip drawn on the grid is no tangram, and has a closest fit', async () => {
  const page = await open('/tangram/solver');
  await page.getByText('Draw on a grid').click();
  const pad = page.getByRole('application');
  const { width } = await pad.boundingBox();
  for (const corner of [
    [0, 0],
    [5, 0],
    [5, 3],
    [0, 3],
  ]) {
    const [x, y] = corner.map((value) => ((value + 0.5) * width) / 8);
    await pad.click({ position: { x, y } });
  }
  await button(page, 'Solve the drawing').click();
  await seeText(page, 'This is no tangram');
  await button(page, 'Show the closest fit').click();
  await expect.poll(() => pieces(page).count()).toBe(7);
});

test('the lab plays a search to its solution, and shows what a rejection saves', async () => {
  const page = await open('/tangram/solver');
  const fullTests = async () =>
    Number(
      (
        await page
          .getByRole('table', { name: 'Full tests' })
          .getByRole('row', { name: /Depth-first/ })
          .innerText()
      ).replace(/\D/g, ''),
    );
  const before = await fullTests();
  await page.getByLabel('Reject by edge length').check();
  await expect.poll(fullTests).toBeLessThan(before);
  await page.getByLabel('Speed').fill('11');
  await button(page, 'Watch the search').click();
  await expect.poll(() => page.locator('.lab .piece').count()).toBe(7);
});

test('a worksheet shows every figure, to pick from and to crop', async () => {
  const page = await open('/tangram/solver');
  await seeText(page, 'up to symmetry');
  const { content } = sheetOf(['Swan', 'Rabbit', 'Fish', 'Camel'], ({ outline }) => path(outline));
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'sheet.png', mimeType: 'image/png', buffer: await png(content) });
  await seeText(page, '4 figures were found');
  const shown = () => page.locator('.solutions .silhouette').getAttribute('d');
  const first = await shown();
  await button(page, 'Figure 3, solved').click();
  await expect.poll(shown).not.toBe(first);
  await button(page, 'Crop').click();
  await page.locator('.cropping').scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator('.cropping').boundingBox();
  await page.mouse.move(x + 2, y + 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.66, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await seeText(page, '2 figures were found');
  await button(page, 'Use the whole picture').click();
  await seeText(page, '4 figures were found');
});
