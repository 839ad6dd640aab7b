import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { button, seeText, useBrowser } from '../support/browser.ts';
import { figureNamed } from '../support/tangram-play.ts';

const open = useBrowser();
const SQUARE = figureNamed('Square');

// Another origin, which shows whatever markup its address holds.
const host = createServer((request, response) => {
  const markup = new URL(request.url, 'http://localhost').searchParams.get('markup');
  const listen = `window.seen=[];for(const n of['ready','move','solved','error'])addEventListener('figurate:'+n,e=>seen.push([n,e.target.id,e.detail]))`;
  response.setHeader('content-type', 'text/html');
  response.end(
    `<!doctype html><title>Host</title><style>iframe{display:none}</style><script>${listen}</script><p>Words</p>${markup}<div style="height:3000px"></div>`,
  );
});
beforeAll(() => new Promise((resolve) => host.listen(0, '127.0.0.1', resolve)));
afterAll(() => void host.close());

const hostPage = (markup, options) =>
  open(`http://localhost:${host.address().port}/?markup=${encodeURIComponent(markup)}`, options);
const withScript = (markup, options) =>
  hostPage(`<script type="module" src="${inject('url')}/embed.js"></script>${markup}`, options);
const seen = (page, name) =>
  page.evaluate(
    (wanted) => window.seen.filter(([event]) => event === wanted).map(([, id, detail]) => ({ id, ...detail })),
    name,
  );
const frameOf = (page, id) => page.frameLocator(`#${id} iframe`);

test('the script is under 5 KB gzipped', () =>
  expect(gzipSync(readFileSync('dist/site/embed.js')).length).toBeLessThan(5000));

test('several puzzles load as they near the viewport, fit their frames and report their own events, with storage blocked', async () => {
  const blockStorage = () =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('blocked', 'SecurityError');
      },
    });
  const page = await withScript(
    `<figurate-puzzle id="t" kind="tangram" puzzle="${SQUARE}"></figurate-puzzle><div style="height:4000px"></div>
     <figurate-puzzle id="c" kind="construction" puzzle="alpha-02"></figurate-puzzle><figurate-puzzle id="p" kind="pyraminx"></figurate-puzzle>`,
    { before: (blank) => blank.addInitScript(blockStorage) },
  );
  await expect.poll(() => seen(page, 'ready')).toMatchObject([{ id: 't', kind: 'tangram', puzzle: SQUARE }]);
  expect(page.frames().filter((frame) => frame.url().includes('/embed/'))).toHaveLength(1);
  for (let i = 0; i < 7; i++) await button(frameOf(page, 't'), 'Hint').click();
  await expect.poll(() => seen(page, 'solved')).toMatchObject([{ id: 't', moves: 7, hints: 7 }]);
  expect(await seen(page, 'move')).toHaveLength(7);

  await page.locator('#p').scrollIntoViewIfNeeded();
  await expect.poll(async () => (await seen(page, 'ready')).map(({ id }) => id).sort()).toEqual(['c', 'p', 't']);
  for (const id of ['t', 'c', 'p']) {
    await page.locator(`#${id}`).scrollIntoViewIfNeeded();
    await expect
      .poll(() =>
        frameOf(page, id)
          .locator('html')
          .evaluate((root) => Math.abs(root.getBoundingClientRect().height - innerHeight)),
      )
      .toBeLessThan(2);
  }
});

test('theme and hints follow their attributes, the wheel scrolls the host, and forged messages are ignored', async () => {
  const page = await withScript(
    '<figurate-puzzle id="c" kind="construction" puzzle="alpha-05" theme="dark" hints="off"></figurate-puzzle>',
  );
  const frame = frameOf(page, 'c');
  await frame.getByRole('application').hover();
  expect(await frame.locator('html').getAttribute('data-theme')).toBe('dark');
  expect(await button(frame, /Hint|Show solution|Suggest/).count()).toBe(0);
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

  await page.evaluate(() => postMessage({ figurate: 'solved', detail: {} }, '*'));
  await page.locator('#c').evaluate((element) => element.removeAttribute('hints'));
  await button(frame, 'Hint').waitFor();
  expect(await seen(page, 'solved')).toEqual([]);
});

test('a wrong kind or a damaged id says so', async () => {
  const page = await withScript(
    '<figurate-puzzle id="a" kind="chess"></figurate-puzzle><figurate-puzzle id="b" puzzle="1x"></figurate-puzzle>',
  );
  await seeText(page, 'kind must be one of');
  await seeText(frameOf(page, 'b'), 'link is damaged');
  await expect.poll(async () => (await seen(page, 'error')).map(({ id }) => id).sort()).toEqual(['a', 'b']);
});

test('both pieces of markup from the share dialog work in another page', async () => {
  const game = await open(`/tangram?p=${SQUARE}`);
  await button(game, 'Share and embed').click();
  await game.frameLocator('.embed-preview').locator('.board').waitFor();
  for (const label of ['For your page', 'For a site that allows no scripts']) {
    const page = await hostPage(
      `<style>iframe{display:block}</style>${await game.getByRole('textbox', { name: label }).inputValue()}`,
    );
    await seeText(page.frameLocator('iframe'), 'Square');
  }
});
