import { gzipSync } from 'node:zlib';
import { launchChromium } from '../support/chromium.ts';
import { startTestServer } from '../support/server.ts';
import { drawnPiece, figureNamed, onScreen, placeByHints } from '../support/tangram-play.ts';
import { ms, quantile, report } from './report.ts';

const FRAMES = 300;

/** Moves the held piece once in each frame, from inside the page, so that the driver's own delay is not measured. */
function dragInCircles({ x, y, frames }) {
  const board = document.querySelector('.board');
  const gaps = [];
  return new Promise((resolve) => {
    const step = (before) => (now) => {
      if (before) gaps.push(now - before);
      const [clientX, clientY] = [x + 90 * Math.cos(gaps.length / 15), y + 90 * Math.sin(gaps.length / 15)];
      board.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX, clientY }));
      if (gaps.length < frames) requestAnimationFrame(step(now));
      else resolve(gaps);
    };
    requestAnimationFrame(step());
  });
}

export default async function run() {
  const [server, browser] = [await startTestServer(), await launchChromium()];
  const context = await browser.newContext({ viewport: { width: 360, height: 740 }, serviceWorkers: 'block' });
  const page = await context.newPage();
  const scripts = [];
  context.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto(`${server.url}/tangram?p=${figureNamed('Sitting cat')}`);
  await placeByHints(page, 5);
  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  report('script of the tangram game, gzipped', `${(bytes / 1000).toFixed(1)} KB`);

  await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const start = await onScreen(page, (await drawnPiece(page, 6)).centre);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  const gaps = await page.evaluate(dragInCircles, { ...(await onScreen(page, [0, 0])), frames: FRAMES });
  if ((await page.locator('.held').count()) === 0) throw new Error('No piece was dragged.');
  const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
  report(
    'dragging, CPU slowed four times',
    `${rate.toFixed(1)} frames a second; p99 of a frame ${ms(quantile(gaps, 0.99))}`,
  );
  await browser.close();
  await server.stop();
}
