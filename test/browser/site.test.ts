import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { dailyPyraminx } from '../../shared/pyraminx/scramble.ts';
import { button, DESKTOP, PHONE, seeText, useBrowser } from '../support/browser.ts';
import { startTestServer } from '../support/server.ts';
import { figureNamed } from '../support/tangram-play.ts';

const open = useBrowser();
const SQUARE = figureNamed('Square');
const PAGES = readdirSync('dist/site', { recursive: true })
  .filter((file) => file.endsWith('.html'))
  .map((file) => `/${file.replace(/(index)?\.html$/, '')}`);

test.each(PAGES)('%s is accessible, quiet and fits, on a light desktop and a dark phone', async (path) => {
  for (const device of [DESKTOP, { ...PHONE, colorScheme: 'dark' }]) {
    const page = await open(path, device);
    await page.locator('h1').first().waitFor();
    await expect.poll(() => page.locator('progress').count(), { timeout: 60_000 }).toBe(0);
    const { violations } = await new AxeBuilder({ page }).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(device.viewport.width);
    await page.close();
  }
});

test.each(['/', `/tangram?p=${SQUARE}`])(
  '%s loads under 60 KB of gzipped script, and no model or 3D code',
  async (path) => {
    const responses = [];
    const page = await open(path, {
      before: (blank) => blank.context().on('response', (response) => responses.push(response.url())),
    });
    await button(page, 'Hint').click();
    const scripts = [...new Set(responses)].filter((url) => /\.(js|wasm|onnx)$/.test(url));
    const sizes = await Promise.all(scripts.map(async (url) => gzipSync(await (await fetch(url)).bytes()).length));
    expect(scripts.length).toBeGreaterThan(3);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(60_000);
  },
);

test.each([`/tangram?p=${SQUARE}`, '/construction?p=alpha-09', `/pyraminx?p=${dailyPyraminx('2027-01-01')}`])(
  '%s works offline once opened',
  async (path) => {
    const server = await startTestServer();
    let page = null;
    try {
      page = await open(server.url + path, { serviceWorkers: 'allow', expectedErrors: /Failed to load|net::ERR/ });
      await expect.poll(() => page.evaluate(async () => Boolean(await caches.match(location.pathname)))).toBe(true);
    } finally {
      await server.stop();
    }
    await page.reload();
    await button(page, 'Show solution').click();
    await seeText(page, 'That is one solution');
  },
);

test('a damaged save is set aside and wipes nothing else', async () => {
  const saves = {
    [`figurate:game:tangram:${SQUARE}`]: '{"version":1,"moves":[{"index":99}]',
    'figurate:game:tangram:other': 'kept',
  };
  const page = await open(`/tangram?p=${SQUARE}`, {
    before: (blank) => blank.addInitScript((items) => Object.assign(localStorage, items), saves),
  });
  await seeText(page, 'could not be read');
  await button(page, 'Hint').click();
  expect(Object.values(await page.evaluate(() => ({ ...localStorage })))).toEqual(
    expect.arrayContaining(Object.values(saves)),
  );
});

test('the reference page runs an example', async () => {
  const page = await open('/reference');
  const route = page.locator('#postConstructionSuggest');
  await button(route, 'Run it').click();
  expect(await route.getByLabel('The answer').inputValue()).toMatch(/^200\n\{"suggestions":\[\{/);
});
