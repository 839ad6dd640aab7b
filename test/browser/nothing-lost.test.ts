import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatPyraminxId } from '../../shared/pyraminx/id.ts';
import { button, fromMenu, seeText, showSolution, useBrowser, winByHints } from '../support/browser.ts';
import { stateAfter } from '../support/pyraminx.ts';
import { dragPiece, figureNamed, placeByHints } from '../support/tangram-play.ts';

const open = useBrowser();
const SQUARE = figureNamed('Square');
const GAMES = [
  ['tangram', SQUARE],
  ['construction', 'alpha-13'],
  ['pyraminx', formatPyraminxId(stateAfter("U L' R B"))],
];

async function solvedCount(page, kind) {
  const list = await page.context().newPage();
  await list.goto('/progress');
  const count = await list
    .getByRole('row', { name: new RegExp(kind, 'i') })
    .getByRole('cell')
    .first()
    .textContent();
  await list.close();
  return Number(count);
}

describe.each(GAMES)('%s', (kind, id) => {
  const path = `/${kind}?p=${id}`;

  test('a second tab takes over the win, and neither a move nor starting again erases it', async () => {
    const first = await open(path);
    const second = await first.context().newPage();
    await second.goto(path);
    await button(second, 'Hint').waitFor();
    await winByHints(first);
    await seeText(second, 'Solved in');
    await button(second, 'Undo').click();
    await first.locator('.game.solved').waitFor({ state: 'detached' });
    await button(first, 'Start again').click();
    expect(await solvedCount(first, kind)).toBe(1);
  });

  test('the solution is shown only after asking, earns nothing, and spoils no later attempt', async () => {
    const page = await open(path);
    await fromMenu(page, 'Show solution');
    await button(page, 'Keep trying').click();
    expect(await button(page, 'Start again').isDisabled()).toBe(true);
    await showSolution(page);
    await seeText(page, 'That is one solution');
    await button(page, 'Undo').click();
    await winByHints(page);
    expect(await solvedCount(page, kind)).toBe(0);

    await button(page, 'Start again').click();
    await showSolution(page);
    await seeText(page, 'this attempt earns nothing');
    await button(page, 'Start again').click();
    expect(await button(page, 'Redo').isDisabled()).toBe(true);
    await winByHints(page);
    await seeText(page, 'Solved in');
    expect(await solvedCount(page, kind)).toBe(1);
  });
});

test('one Undo takes Start again back, also after a move or a win', async () => {
  const page = await open(`/tangram?p=${SQUARE}`);
  const press = async (...names) => {
    for (const name of names) await button(page, name).click();
  };
  await placeByHints(page, 3);
  await press('Start again', 'Undo');
  await seeText(page, /^3 moves$/);
  await press('Start again');
  await placeByHints(page, 1);
  await press('Undo', 'Undo');
  await seeText(page, /^3 moves$/);
  await winByHints(page);
  await press('Start again', 'Undo');
  await seeText(page, 'with 7 moves and 8 hints');
});

test('a tab that never heard of the win cannot wipe it', async () => {
  const first = await open(`/tangram?p=${SQUARE}`);
  const asleep = await first.context().newPage();
  await asleep.addInitScript(() => {
    for (const type of ['storage', 'visibilitychange'])
      addEventListener(type, (event) => event.stopImmediatePropagation(), true);
  });
  await asleep.goto(first.url());
  await button(asleep, 'Hint').waitFor();
  await winByHints(first);
  await dragPiece(asleep, 5, [0, 0]);
  await seeText(asleep, /^1 move$/);
  await asleep.goto('/tangram/gallery');
  await seeText(asleep, 'Square, solved');
});

test('Back finds the same six figures, with the one that was begun, and reports one choice', async () => {
  const page = await open('/tangram');
  const choices = [];
  page.on('request', (request) => request.url().endsWith('/choices') && choices.push(request));
  const six = () =>
    page.locator('.six-figures path').evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  await button(page, /^Figure 6/).waitFor();
  const before = await six();
  await button(page, /^Figure 2/).click();
  await placeByHints(page, 1);
  const address = page.url();
  await page.goBack();
  await button(page, /^Figure 2, .*, begun/).waitFor();
  await page.reload();
  await button(page, /^Figure 4/).click();
  await page.getByRole('link', { name: 'Back to the figures' }).click();
  await expect.poll(six).toEqual(before);
  expect(new Set(choices.map((request) => request.postDataJSON().eventId)).size).toBe(1);
  await page.goto('/');
  await page
    .locator('.unfinished')
    .getByRole('link', { name: /1 move/ })
    .click();
  await page.waitForURL(address);
});

test('progress moves to another browser in one file, and makes nothing there worse', async () => {
  const home = await open(`/tangram?p=${SQUARE}`);
  await winByHints(home);
  await home.goto('/construction?p=alpha-05');
  await winByHints(home);
  await home.goto('/progress');
  const [download] = await Promise.all([home.waitForEvent('download'), button(home, 'Export').click()]);
  const text = readFileSync(await download.path(), 'utf8');

  const school = await open(`/tangram?p=${SQUARE}`);
  await dragPiece(school, 5, [0, 0]);
  await school.goto('/progress');
  const bring = (buffer) =>
    school.locator('input[type=file]').setInputFiles({ name: 'p.json', mimeType: 'application/json', buffer });
  await bring(Buffer.from(text.slice(0, -40)));
  await seeText(school, 'cut short or damaged');
  await bring(Buffer.from('\x89PNG', 'latin1'));
  await seeText(school, 'not a progress file');
  await bring(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await seeText(school, /Imported: \d+ entries/);
  await bring(
    Buffer.from(
      '{"format":"figurate-progress","version":1,"entries":{"theme":"x","draft:set":"x","game:chess:1":"{}"}}',
    ),
  );
  await seeText(school, '3 entries could not be read');
  await bring(Buffer.from(text));
  await seeText(school, 'nothing that is new');
  await school.goto(`/tangram?p=${SQUARE}`);
  await seeText(school, /^1 move$/);
  await seeText(school, 'Best: 0:');
  await school.goto('/construction');
  await seeText(school, /1 of 158 levels solved, 2 of/);
});

test('a browser that cannot store the game says so', async () => {
  const fill = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  };
  const page = await open(`/tangram?p=${SQUARE}`, { before: (blank) => blank.addInitScript(fill) });
  await button(page, 'Hint').click();
  await seeText(page, 'not being saved');
});
