import { expect, test } from 'vitest';
import { button, seeText, useBrowser } from '../support/browser.ts';

const open = useBrowser();
const pieces = (page) => page.locator('.sheet .piece');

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
