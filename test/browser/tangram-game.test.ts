import { expect, inject, test } from 'vitest';
import { distance } from '../../shared/plane/point.ts';
import { polygonOf } from '../../shared/tangram/exact/tan.ts';
import { pieceOfTan } from '../../shared/tangram/game/piece.ts';
import { parseFigureId } from '../../shared/tangram/id.ts';
import { button, hydrated, PHONE, seeText, showSolution, useBrowser } from '../support/browser.ts';
import {
  dragPiece,
  drawnPiece,
  figureNamed,
  onScreen,
  placeByHints,
  samePiece,
  solutionsOf,
} from '../support/tangram-play.ts';

const open = useBrowser();
const SQUARE = figureNamed('Square');
const play = (id, options) => open(`/tangram?p=${id}`, options);

test('a game is won by mouse, with another solution than the one in its id, and is reported', async () => {
  const tans = parseFigureId(SQUARE);
  const corner = [0, 1].map((axis) => Math.min(...tans.flatMap(polygonOf).map((p) => p[axis])));
  const own = pieceOfTan(tans.find(({ pose }) => pose.kind === 'medium')).centre.map((v, axis) => v - corner[axis] - 2);
  const solution = solutionsOf(SQUARE).find((pieces) =>
    pieces.every(([, { kind, centre }]) => kind !== 'medium' || distance(centre, own) > 1),
  );
  const page = await play(SQUARE);
  const reported = page.waitForRequest('**/tangram/games');
  for (const [index, goal] of solution) {
    const { x, y } = await onScreen(page, (await drawnPiece(page, index)).centre);
    if (goal.flipped) await page.mouse.click(x, y, { button: 'right' });
    while ((await drawnPiece(page, index)).turn !== goal.turn) await page.mouse.click(x, y);
    expect(await page.getByText('Solved in').count()).toBe(0);
    await dragPiece(page, index, goal.centre);
  }
  await seeText(page, 'Solved in');
  expect((await reported).postDataJSON()).toMatchObject({ figure: SQUARE, hints: 0 });
  expect((await (await reported).response()).status()).toBe(200);
});

test('a game is won by touch, with two-finger turns', async () => {
  const id = figureNamed('Triangle');
  const page = await play(id, PHONE);
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
  for (const [index, goal] of solutionsOf(id)[0]) {
    const from = await onScreen(page, (await drawnPiece(page, index)).centre);
    if (goal.flipped) {
      await page.touchscreen.tap(from.x, from.y);
      await button(page, 'Flip').tap();
    }
    const to = await onScreen(page, goal.centre);
    const angle = ((goal.turn - (await drawnPiece(page, index)).turn) * Math.PI) / 4;
    const thumb = (turn) => ({ x: to.x + 30 * Math.cos(turn), y: to.y + 30 * Math.sin(turn) });
    await touch('touchStart', from);
    await touch('touchMove', to);
    await touch('touchStart', to, thumb(0));
    await touch('touchMove', to, thumb(angle));
    await touch('touchEnd');
    await expect.poll(async () => samePiece(await drawnPiece(page, index), goal)).toBe(true);
  }
  await seeText(page, 'Solved in');
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('a game is won by keyboard alone', async () => {
  const page = await play(SQUARE);
  await page.locator('.board').waitFor();
  await expect
    .poll(async () => {
      await page.keyboard.press('1');
      return page.locator('.board:focus').count();
    })
    .toBe(1);
  const before = (await drawnPiece(page, 0)).centre;
  await page.keyboard.press('Shift+ArrowDown');
  expect((await drawnPiece(page, 0)).centre[1]).toBeCloseTo(before[1] + 1, 3);
  await page.keyboard.press('Delete');
  for (const [index, goal] of solutionsOf(SQUARE)[3]) {
    await page.keyboard.press(String(index + 1));
    if (goal.flipped) await page.keyboard.press('f');
    while ((await drawnPiece(page, index)).turn !== goal.turn) await page.keyboard.press('r');
    for (let i = 0; i < 30 && !samePiece(await drawnPiece(page, index), goal); i++) await page.keyboard.press('Enter');
  }
  await seeText(page, 'Solved in');
});

test('hints, undo and redo work, and a reload keeps the game', async () => {
  const page = await play(SQUARE);
  await dragPiece(page, 5, [0, 0]);
  await button(page, 'Hint').click();
  await seeText(page, 'square cannot stay');
  await button(page, 'Hint').click();
  await placeByHints(page, 1);
  const hinted = await drawnPiece(page, 0);
  await button(page, 'Undo').click();
  await page.reload();
  expect(await drawnPiece(page, 0)).not.toEqual(hinted);
  await button(page, 'Redo').click();
  expect(await drawnPiece(page, 0)).toEqual(hinted);
  await showSolution(page);
  await seeText(page, 'That is one solution');
});

test('without the API, figures come from the browser and the choice arrives later', async () => {
  const page = await open('/tangram', {
    before: (page) => page.route('**/api/**', (route) => route.abort()),
    expectedErrors: /ERR_FAILED/,
  });
  await button(page, /^Figure 3/).click();
  await page.locator('.board').waitFor();
  const id = new URL(page.url()).searchParams.get('p').split('.')[0];
  await page.unrouteAll();
  const sent = page.waitForResponse('**/tangram/choices');
  await page.reload();
  const { shown, chosen } = (await sent).request().postDataJSON();
  expect([shown.length, shown[2], chosen]).toEqual([6, id, id]);
  expect((await sent).status()).toBe(200);
});

test('the study has ten rounds, and sends nothing once sharing is off', async () => {
  const page = await open('/tangram/study');
  const rounds = [];
  page.on('request', (request) => request.url().endsWith('/choices') && rounds.push(request.postDataJSON().studyRound));
  for (let round = 1; round <= 10; round++) {
    await seeText(page, `Round ${round} of 10`);
    if (round === 9) {
      await expect.poll(() => rounds.length).toBe(8);
      await page.getByLabel('Share my choices').uncheck();
    }
    await button(page, 'Figure 6').click();
  }
  await seeText(page, 'Thank you');
  expect(rounds.sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  await page.goto(`${inject('url')}/tangram/statistics`);
  await page.getByRole('table', { name: /first round/ }).waitFor();
});

test('a figure composed in the editor is kept, and can be played', async () => {
  const page = await open('/tangram/editor');
  const places = [
    [-2, -2],
    [2, -2],
    [-2, 0],
    [1, 0],
    [-2, 2],
    [0.5, 2],
    [3, 2.5],
  ];
  for (const [index, centre] of places.entries()) await dragPiece(page, index, centre);
  await page.reload();
  await hydrated(page);
  await button(page, 'Play it').click();
  await showSolution(page);
  await seeText(page, 'That is one solution');
});

test('the handle turns the selected piece, and all the turning and placing is one move', async () => {
  const page = await play(SQUARE);
  const { turn } = await drawnPiece(page, 2);
  await page.locator('.board > [data-piece="2"]').click();
  const knob = page.locator('.handle circle');
  await knob.click();
  const { x, y, width } = await knob.boundingBox();
  const centre = await onScreen(page, (await drawnPiece(page, 2)).centre);
  const [across, down] = [x + width / 2 - centre.x, y + width / 2 - centre.y];
  await page.mouse.move(centre.x + across, centre.y + down);
  await page.mouse.down();
  await page.mouse.move(centre.x - down, centre.y + across, { steps: 4 });
  await page.mouse.up();
  expect((await drawnPiece(page, 2)).turn).toBe((turn + 3) % 8);
  await dragPiece(page, 2, [0, 0]);
  await button(page, 'Turn right').click();
  await dragPiece(page, 2, [1, 1]);
  await seeText(page, /^1 move$/);
  await dragPiece(page, 2, [-1, -1]);
  await seeText(page, /^2 moves$/);
});

test('a turn never takes the place of a hint’s move', async () => {
  const page = await play(SQUARE);
  await page.locator('.board > [data-piece="6"]').click();
  await button(page, 'Turn right').click();
  await placeByHints(page, 1);
  const hinted = await drawnPiece(page, 0);
  await page.keyboard.press('7');
  await button(page, 'Turn right').click();
  await seeText(page, /^3 moves$/);
  expect(await drawnPiece(page, 0)).toEqual(hinted);
});

test('R turns the piece in hand at once', async () => {
  const page = await play(SQUARE);
  const { turn, centre } = await drawnPiece(page, 0);
  const { x, y } = await onScreen(page, centre);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 80, y + 30);
  await page.keyboard.press('r');
  await expect.poll(async () => (await drawnPiece(page, 0)).turn).toBe(turn + 1);
  await page.mouse.up();
  await seeText(page, /^1 move$/);
  expect((await drawnPiece(page, 0)).turn).toBe(turn + 1);
});

test('seven pieces that overlap or stick out are marked', async () => {
  const page = await play(SQUARE);
  await placeByHints(page, 6);
  expect(await page.locator('.faulty').count()).toBe(0);
  await dragPiece(page, 6, [2, 0]);
  await seeText(page, /Not yet: \d pieces overlap, and 1 piece sticks out/);
  expect(await page.locator('.faulty').count()).toBeGreaterThan(1);
});
