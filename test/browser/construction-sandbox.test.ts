import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { angleBisector, meet, middle } from '../../shared/construction/levels/shapes.ts';
import { between } from '../../shared/plane/point.ts';
import { button, seeText, useBrowser } from '../support/browser.ts';
import { board, useTool } from '../support/construction-play.ts';

const open = useBrowser();
const [A, B] = [
  [150, 280],
  [350, 240],
];

/** A segment, with its midpoint as the goal. */
async function openWithProblem() {
  const page = await open('/construction/sandbox');
  await useTool(page, 'segment', [A, B]);
  await useTool(page, 'perpendicular-bisector', [A, B]);
  await useTool(page, 'point', [middle(A, B)]);
  await useTool(page, 'given', [A, B, between(A, B, 0.25)]);
  await useTool(page, 'goal', [middle(A, B)]);
  return page;
}

test('a drawn problem is solved in words, by either search', async () => {
  const page = await openWithProblem();
  await button(page, 'Solve').click();
  await seeText(page, 'Solved in 1L 3E');
  await seeText(page, /Draw the perpendicular bisector b of [AB] and [AB]\./);
  await button(page, 'Close').click();
  await button(page, 'Allow: Perpendicular bisector').click();
  await page.getByLabel('Search').selectOption('iterative-deepening');
  await button(page, 'Solve').click();
  await seeText(page, 'Solved in 3L');
  await seeText(page, 'Branching factors');
  await button(page, 'Add to the drawing').click();
  await expect.poll(() => board(page).locator('.drawn.curve').count()).toBe(4);
});

test('the answer is proved shortest on request', async () => {
  const page = await openWithProblem();
  await page.getByLabel('Fewest').selectOption('E');
  await page.getByLabel('Try to prove it shortest').check();
  await button(page, 'Solve').click();
  await seeText(page, /Solved in \dL 3E; no lower E is possible/);
});

test('what was found shows while several cores search on, and can be taken', async () => {
  const page = await open('/construction/sandbox');
  const C = [230, 120];
  await useTool(page, 'segment', [A, B, B, C, C, A]);
  await useTool(page, 'angle-bisector', [B, A, C, A, B, C]);
  const incentre = meet(angleBisector(B, A, C), angleBisector(A, B, C));
  await useTool(page, 'point', [incentre]);
  await useTool(page, 'given', [A, B, C]);
  await useTool(page, 'goal', [incentre]);
  await page.getByLabel('Fewest').selectOption('E');
  await button(page, 'Solve').click();
  await seeText(page, /Found \d+L \d+E; looking for better/);
  await page.locator('.solution-picture').waitFor();
  expect(page.workers().length).toBeGreaterThanOrEqual(2);
  await button(page, 'Stop and take this').click();
  await seeText(page, /Solved in \d+L \d+E/);
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a long search can be cancelled', async () => {
  const page = await open('/construction/sandbox');
  const C = [230, 120];
  await useTool(page, 'segment', [A, B, B, C]);
  await useTool(page, 'perpendicular-bisector', [A, B]);
  await useTool(page, 'point', [middle(A, B)]);
  await useTool(page, 'given', [A, B, C]);
  await useTool(page, 'goal', [middle(A, B)]);
  // No ruler alone finds a midpoint.
  for (const allow of (await button(page, /^Allow/).all()).slice(1)) await allow.click();
  await button(page, 'Solve').click();
  await button(page, 'Cancel').click();
  await expect.poll(() => button(page, 'Solve').isEnabled()).toBe(true);
  expect(await page.getByRole('dialog').count()).toBe(0);
});

test('a drawing without marks says what is missing', async () => {
  const page = await open('/construction/sandbox');
  await button(page, 'Solve').click();
  await seeText(page, 'Mark at least one object as given');
});

test('a shared level opens with its title as text, and can be won', async () => {
  const page = await openWithProblem();
  await page.getByLabel('Title').fill('<b>Half</b> & half');
  await button(page, 'Share and embed').click();
  await page.goto(await page.getByLabel('Link', { exact: true }).inputValue());
  await page.getByRole('heading', { name: '<b>Half</b> & half' }).waitFor();
  await useTool(page, 'perpendicular-bisector', [A, B]);
  await useTool(page, 'point', [middle(A, B)]);
  await seeText(page, 'with 1L 3E');
});

test('a drawing is exported, and its GeoGebra file opens again', async () => {
  const page = await openWithProblem();
  const save = async (name) =>
    (await Promise.all([page.waitForEvent('download'), button(page, name).click()]))[0].path();
  expect(readFileSync(await save('SVG'), 'utf8').match(/<path/g)).toHaveLength(5);
  const file = await save('GeoGebra');
  await button(page, 'Clear').click();
  const chooser = page.locator('input[type=file]');
  await chooser.setInputFiles({ name: 'notes.ggb', mimeType: 'text/plain', buffer: Buffer.from('notes') });
  await seeText(page, 'This is no GeoGebra file');
  await chooser.setInputFiles(file);
  await seeText(page, 'Opened 5 objects.');
  expect(await board(page).locator('path.drawn').count()).toBe(5);
});
