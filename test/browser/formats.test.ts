import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import stored from '../fixtures/v1/storage.json' with { type: 'json' };
import sets from '../fixtures/v2/sets.json' with { type: 'json' };
import { button, seeText, useBrowser, withStorage } from '../support/browser.ts';
import { drawnPiece } from '../support/tangram-play.ts';

const open = useBrowser();
const openWithStorage = (path, options) => open(path, { ...withStorage(stored), ...options });

test.each([
  ['/tangram?p=1PJ00N00322F214A2eG0', /Solved in .* 7 moves/],
  ['/construction?p=alpha-05', 'Used: 6L 6E'],
  ['/construction', /1 of 158 levels solved, 3 of/],
  ['/pyraminx?p=bbbbggggg-ggggrrrrr-rrrrbbbbb-yyyyyyyyy', /Solved in .* 3 moves/],
])('what version 1 stored for %s is still there', async (path, text) => {
  const page = await openWithStorage(path);
  await seeText(page, text);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
});

test('an unfinished game keeps its board and what can be redone', async () => {
  const page = await openWithStorage('/tangram?p=1B402K22320Q60Z10GE1');
  const at = (x, y) => [expect.closeTo(x, 2), expect.closeTo(y, 2)];
  expect(await drawnPiece(page, 1)).toMatchObject({ turn: 6, centre: at(0.236, 2.179) });
  await button(page, 'Redo').click();
  expect(await drawnPiece(page, 2)).toMatchObject({ turn: 1, centre: at(Math.SQRT1_2, -0.179) });
});

test('both drafts open', async () => {
  const page = await openWithStorage('/tangram/editor');
  expect((await drawnPiece(page, 6)).centre).toEqual([expect.closeTo(3.048, 2), expect.closeTo(2.468, 2)]);
  await page.goto('/construction/sandbox');
  await button(page, 'Solve').click();
  await seeText(page, 'Solved in 1L 3E');
});

test('a waiting event is delivered', async () => {
  let answered = null;
  const before = (page) => {
    answered = page.waitForResponse('**/api/v1/tangram/games');
  };
  await openWithStorage('/tangram?p=1B402K22320Q60Z10GE1', { before });
  expect((await answered).status()).toBe(200);
});

test('a win of version 1 becomes a personal best, and its unfinished game is listed', async () => {
  const page = await openWithStorage('/tangram?p=1PJ00N00322F214A2eG0');
  await button(page, 'Start again').click();
  await page.reload();
  await seeText(page, 'Best: 0:01');
  await page.goto('/progress');
  await page.getByRole('link', { name: /2 moves/ }).waitFor();
  expect(await page.locator('tbody td:first-of-type').allTextContents()).toEqual(['1', '1', '1']);
  expect(await page.locator('.unfinished a').count()).toBe(1);
});

test('the first progress file is imported whole, and the first link to a set opens', async () => {
  const file = 'test/fixtures/v2/progress.json';
  const { entries } = JSON.parse(readFileSync(file, 'utf8'));
  const page = await open('/progress');
  await page.locator('input[type=file]').setInputFiles(file);
  await seeText(page, `Imported: ${Object.keys(entries).length} entries`);
  for (const [key, value] of Object.entries(entries))
    expect(await page.evaluate((name) => localStorage.getItem(`figurate:${name}`), key)).toBe(value);
  await page.goto(`/set?p=${sets[0].id}`);
  await page.getByRole('heading', { name: sets[0].set.title }).waitFor();
  await seeText(page, /Sam, .*, 1 of 3 solved/);
});
