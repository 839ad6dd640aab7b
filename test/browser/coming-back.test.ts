import { expect, test } from 'vitest';
import { parsePuzzleId } from '../../shared/construction/id.ts';
import { formatPyraminxId } from '../../shared/pyraminx/id.ts';
import dailies from '../fixtures/v2/dailies.json' with { type: 'json' };
import { button, seeText, useBrowser, winByHints, withStorage } from '../support/browser.ts';
import { stateAfter } from '../support/pyraminx.ts';
import { dragPiece, figureNamed } from '../support/tangram-play.ts';

const open = useBrowser();
const onDay = (date, options) => ({ ...options, before: (page) => page.clock.setFixedTime(`${date}T12:00:00`) });
const link = (page, name) => page.getByRole('link', { name });

test('a streak grows by the day, a late solve does not mend it, and the shared result spoils nothing', async () => {
  const page = await open('/tangram/daily', onDay('2026-12-20'));
  await seeText(page, 'Daily #3, 20 Dec 2026');
  await winByHints(page);
  await page.clock.setFixedTime('2026-12-21T23:59:00');
  await page.reload();
  await seeText(page, 'Daily #4');
  await page.clock.setFixedTime('2026-12-22T00:01:00');
  await winByHints(page);
  await seeText(page, 'Streak: 2 days');
  await button(page, 'Share result').click();
  expect(await page.getByRole('textbox').inputValue()).toMatch(
    /^Figurate Tangram #4, 21 Dec 2026\n★☆☆ \d:\d\d with 7 moves and 7 hints\nStreak: 2 days\nhttp:\/\/[\d.:]+\/tangram\/daily\?date=2026-12-21$/,
  );

  await page.clock.setFixedTime('2027-01-02T12:00:00');
  await page.goto('/daily');
  await button(page, 'Earlier').click();
  await link(page, 'Tangram of 20 Dec 2026: solved').waitFor();
  await button(page, 'Later').click();
  await link(page, 'Tangram of 1 Jan 2027: Play').click();
  await winByHints(page);
  await link(page, 'Back to the archive').click();
  await link(page, /Tangram of 1 Jan 2027: solved in .*, late/).waitFor();
  expect(await page.getByRole('columnheader', { name: /Tangram/ }).textContent()).toContain('Streak: 0 days');
});

test('a level that was won before the day has to be solved again for it', async () => {
  const [, id] = dailies['2026-12-20'];
  const page = await open(`/construction?p=${id}`, onDay('2026-12-19'));
  await winByHints(page);
  await page.clock.setFixedTime('2026-12-20T12:00:00');
  await page.goto('/construction/daily');
  await seeText(page, 'Start again to solve it for this day');
  await button(page, 'Start again').click();
  await winByHints(page);
  await seeText(page, 'Streak: 1 day');
});

test.each([
  ['2026-12-30', 'is not out yet'],
  ['2026-02-30', 'is no date'],
  ['2025-01-01', 'The dailies began on 18 Dec 2026'],
])('there is no daily for %s, and the page says why', async (date, reason) => {
  await seeText(await open(`/pyraminx/daily?date=${date}`, onDay('2026-12-19')), reason);
});

test('the home page has the day’s three, and a piece moved there carries on in the game', async () => {
  const page = await open('/', onDay('2026-12-19'));
  await page.locator('.daily-card svg').nth(2).waitFor();
  await dragPiece(page, 5, [0, 0]);
  await page.waitForURL('**/tangram/daily');
  await seeText(page, /^1 move$/);
  await winByHints(page);
  await link(page, 'Next: Construction').click();
  await page.getByRole('heading', { name: parsePuzzleId(dailies['2026-12-19'][1]).title }).waitFor();
  await link(page, 'Back to the home page').click();
  await link(page, /Tangram Solved in .* Streak: 1 day/).waitFor();
});

test('a win shows its stars and the personal best, which a worse solve leaves alone', async () => {
  const id = formatPyraminxId(stateAfter('U'));
  const best = { [`figurate:result:pyraminx:${id}`]: '{"seconds":600,"moves":9,"hints":0}' };
  const page = await open(`/pyraminx?p=${id}`, withStorage(best));
  const earned = () => page.locator('.win .earned').allTextContents();
  await seeText(page, 'Best: 10:00');
  await winByHints(page);
  await seeText(page, 'Your best is 10:00, with fewer hints');
  expect(await earned()).toEqual(['Solved', 'No hints']);
  await button(page, 'Start again').click();
  await page.keyboard.press('Shift+U');
  await seeText(page, 'A new personal best, down from 10:00');
  expect(await earned()).toEqual(['Solved', 'No hints', 'Within 1 move']);
});

test.each([
  [`/tangram?p=${figureNamed('Swan')}`, 'Next figure'],
  [`/tangram?p=${dailies['2026-12-18'][0]}`, 'Next figure'],
  ['/construction?p=alpha-02', 'Next level'],
  [`/pyraminx?p=${formatPyraminxId(stateAfter('U'))}`, 'Next scramble'],
])('after %s, Next opens another game', async (path, label) => {
  const page = await open(path);
  const first = page.url();
  await winByHints(page);
  await link(page, label).click();
  await page.locator('.game:not(.solved) .board').waitFor();
  expect(page.url()).toMatch(/\?p=/);
  expect(page.url()).not.toBe(first);
});
