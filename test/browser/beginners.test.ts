import { expect, test } from 'vitest';
import { JOURNEY } from '../../shared/tangram/figures/journey.ts';
import { tangramRules } from '../../shared/tangram/game/rules.ts';
import { button, fromMenu, PHONE, seeText, useBrowser, winByHints } from '../support/browser.ts';
import { layoutFaults } from '../support/screens.ts';
import { dragPiece, drawnPiece, figureNamed, samePiece } from '../support/tangram-play.ts';

const open = useBrowser();
const link = (page, name) => page.getByRole('link', { name });
const captions = (page) => page.locator('.six-figures span').allTextContents();
const SWAN = figureNamed('Swan');

test('the first step is won by two drags, and the journey goes on from there', async () => {
  const page = await open('/tangram/journey', PHONE);
  await link(page, /^Begin$/).click();
  expect(await layoutFaults(page)).toEqual([]);
  const { solution, fixed } = tangramRules.parse(JOURNEY[0].steps[0].id).help;
  await dragPiece(page, fixed[0], [0, 4]);
  for (const [index, { centre }] of solution.entries())
    if (!fixed.includes(index)) await dragPiece(page, index, centre);
  await seeText(page, /Solved in .* with 2 moves/);
  await link(page, 'Next step').click();
  await seeText(page, 'Step 2 of 40');
  await link(page, 'Back to the journey').click();
  await seeText(page, '1 of 40 steps done');
  expect(await link(page, 'Continue').getAttribute('href')).toBe('/tangram/journey?step=2');
});

test('a hint tells which piece, then where, then places it, and waits while the player turns that piece', async () => {
  const page = await open(`/tangram?p=${SWAN}`);
  const start = await drawnPiece(page, 0);
  await button(page, 'Hint').click();
  await seeText(page, 'Try the marked large triangle');
  expect([await page.locator('.ghost').count(), await drawnPiece(page, 0)]).toEqual([0, start]);
  await button(page, 'Hint').click();
  await button(page, 'Turn right').click();
  await page.locator('.ghost').waitFor();
  await button(page, 'Hint').click();
  await seeText(page, 'The large triangle is in its place');
  await winByHints(page);
  await seeText(page, 'and 7 hints');
});

test('aids are switched on in the menu, go with the link and Next, and win nothing for the plain figure', async () => {
  const page = await open(`/tangram?p=${SWAN}`);
  const reports = [];
  page.on('request', (request) => request.url().endsWith('/games') && reports.push(request));
  await fromMenu(page, 'Aids');
  await page.getByLabel('Show the inner lines').check();
  await page.getByLabel('Pieces left to place').selectOption('Three');
  await button(page, 'Play with these').click();
  await page.reload();
  await page.locator('.seams').waitFor();
  await fromMenu(page, 'Share and embed');
  expect(await page.getByLabel('Link', { exact: true }).inputValue()).toContain(`?p=${SWAN}.left3.lines`);
  await page.frameLocator('.embed-preview').locator('.seams').waitFor({ state: 'attached' });
  await button(page, 'Close').click();
  await winByHints(page);
  await link(page, 'Next figure').click();
  await seeText(page, 'Fill the gaps with the 3 pieces');
  await page.goto('/tangram/gallery');
  expect([await page.locator('.won').count(), reports]).toEqual([0, []]);
  await page.goto(`/embed/tangram?p=${SWAN}&aids=magic`);
  await seeText(page, '“magic” is no tangram aid');
});

test('the six are named and span the difficulties, and a family or a difficulty can be asked for', async () => {
  const page = await open('/tangram');
  await button(page, /^Figure 6/).waitFor();
  expect((await captions(page)).filter((text) => text.startsWith('Abstract'))).toHaveLength(1);
  expect(await captions(page)).toEqual(
    expect.arrayContaining([expect.stringMatching(/easy$/), expect.stringMatching(/hard$/)]),
  );
  await page.getByLabel('Figures of').selectOption('Dog');
  await page.getByLabel('How hard').selectOption('Medium');
  await expect.poll(() => captions(page)).toEqual(Array(6).fill('Dog, medium'));
  await page.getByLabel('Figures of').selectOption('Dancer');
  await seeText(page, 'Here are the hardest');
  await button(page, /^Figure 6/).click();
  await page.getByRole('heading', { name: 'Dancer' }).waitFor();
});

test.each([5, 6, 7, 8])(
  'in step %i, a piece that is dropped on its gap and turned there falls into it',
  async (step) => {
    const page = await open(`/tangram/journey?step=${step}`, PHONE);
    const { solution, fixed } = tangramRules.parse(JOURNEY[0].steps[step - 1].id).help;
    for (const [index, goal] of [...solution.entries()].filter(([i]) => !fixed.includes(i))) {
      await dragPiece(page, index, goal.centre);
      for (let turns = 0; turns < 8 && !samePiece(await drawnPiece(page, index), goal); turns++)
        await button(page, 'Turn right').click();
    }
    await seeText(page, `with ${7 - fixed.length} moves`);
  },
);

test('the number keys pick the loose pieces', async () => {
  const page = await open('/tangram/journey?step=1');
  await page.locator('.board').waitFor();
  for (const key of ['1', 'Enter', '2', 'Enter']) await page.keyboard.press(key);
  await seeText(page, 'Solved in');
});

test('aids survive being pasted into a set, are named there, and are printed', async () => {
  const page = await open('/sets');
  await page
    .getByLabel('Or paste links')
    .fill(`https://example.org/tangram?p=${SWAN}&aids=left3,lines https://example.org/tangram/journey?step=1`);
  await button(page, 'Add').click();
  await seeText(page, '1. Swan (3 to place, lines)');
  await seeText(page, '2. House (2 to place, lines, turned)');
  await link(page, 'Print it').click();
  await seeText(page, 'Cut the square');
  expect(await page.locator('.drawn-in').count()).toBe(2);
});
