import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchChromium } from './chromium.ts';

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/**
 * Gives a test file `open(path, options)`, which loads a page in a fresh profile. A test fails if its pages throw
 * or log an error that `options.expectedErrors` does not match.
 */
export function useBrowser(args = []) {
  let browser = null;
  let errors = [];
  beforeAll(async () => {
    browser = await launchChromium(args);
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const seen = errors;
    errors = [];
    expect(seen).toEqual([]);
  });
  afterAll(() => browser.close());

  return async function open(path, { before, expectedErrors, ...options } = {}) {
    const defaults = { ...DESKTOP, baseURL: inject('url'), reducedMotion: 'reduce', serviceWorkers: 'block' };
    const context = await browser.newContext({ ...defaults, ...options });
    context.setDefaultTimeout(30_000);
    const note = (text) => expectedErrors?.test(text) || errors.push(text);
    context.on('weberror', (error) => note(error.error().message));
    context.on('console', (message) => message.type() === 'error' && note(message.text()));
    const page = await context.newPage();
    await before?.(page);
    await page.goto(path);
    await hydrated(page);
    return page;
  };
}

export const hydrated = (page) =>
  page.locator('astro-island[ssr]:not([client=visible])').first().waitFor({ state: 'detached' });
export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const seeText = (page, text) => page.getByText(text).first().waitFor();

export async function fromMenu(page, name) {
  await button(page, 'Menu').click();
  await button(page.getByRole('dialog'), name).click();
}

export async function showSolution(page) {
  await fromMenu(page, 'Show solution');
  await button(page, 'Show it').click();
}

/** Presses Hint, and waits for what it does, until the game of any kind is won. */
export async function winByHints(page) {
  const words = () => page.locator('.game-status, .game-tally > :nth-child(2)').allTextContents().then(String);
  await page.locator('.game-board').waitFor();
  while ((await page.locator('.game.solved').count()) === 0) {
    const before = await words();
    await button(page, 'Hint').click();
    await expect
      .poll(async () => [await words()].some((now) => now !== before && !now.includes('Looking for')))
      .toBe(true);
  }
}

/** Options for `open` that start the profile with these entries of the site's storage. */
export const withStorage = (entries) => ({
  storageState: {
    cookies: [],
    origins: [
      { origin: inject('url'), localStorage: Object.entries(entries).map(([name, value]) => ({ name, value })) },
    ],
  },
});
