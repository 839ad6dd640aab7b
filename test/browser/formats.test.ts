import { expect, inject, test } from 'vitest';
import stored from '../fixtures/v1/storage.json' with { type: 'json' };
import { button, seeText, useBrowser } from '../support/browser.ts';
import { drawnPiece } from '../support/tangram-play.ts';

const open = useBrowser();
const localStorage = Object.entries(stored).map(([name, value]) => ({ name, value }));
const openWithStorage = (path, options) =>
  open(path, { storageState: { cookies: [], origins: [{ origin: inject('url'), localStorage }] }, ...options });

test.each([
  ['/tangram?p=1PJ00N00322F214A2eG0', /Solved in .* 7 moves/],
  ['/construction?p=alpha-05', 'Used: 6L 6E'],
  ['/construction', /1 of 68 levels solved, 3 of/],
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
