import { toPixels } from '../../shared/construction/picture/layout.ts';
import { TOOL_TABLE } from '../../site/src/construction/board/tool-table.ts';
import { button } from './browser.ts';

export const board = (page) => page.getByRole('application');
export const viewOn = async (page) => JSON.parse(await board(page).getAttribute('data-view'));

/** Where a place of the puzzle is on the screen, to the whole pixel that a hand would hit. */
export async function screenPlace(page, place) {
  const [x, y] = toPixels(await viewOn(page), place);
  const box = await board(page).boundingBox();
  return { x: Math.round(box.x + x), y: Math.round(box.y + y) };
}

export async function useTool(page, tool, places, { touch = false } = {}) {
  await button(page, TOOL_TABLE[tool].label)[touch ? 'tap' : 'click']();
  for (const place of places) {
    const { x, y } = await screenPlace(page, place);
    await (touch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
  }
}

export async function dragOn(page, from, to) {
  const [start, end] = [await screenPlace(page, from), await screenPlace(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 6 });
  await page.mouse.up();
}
