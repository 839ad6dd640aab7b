import { defineConfig } from 'vitest/config';

const server = 'test/support/global-server.ts';
/** These draw and read hundreds of pictures, which would double the time of the engines' tests. */
const pictures = ['test/shared/picture/*.test.ts', 'test/shared/tangram/{finding,pictures,verdicts}.test.ts'];

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    testTimeout: 90_000,
    hookTimeout: 90_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 20_000, interval: 50 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'engines',
          include: ['test/{shared,models,project}/**/*.test.ts'],
          exclude: pictures,
          isolate: false,
        },
      },
      { extends: true, test: { name: 'pictures', include: pictures, isolate: false } },
      { extends: true, test: { name: 'api', include: ['test/{functions,cli}/**/*.test.ts'], globalSetup: [server] } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: [server, 'test/support/global-browser.ts'],
        },
      },
    ],
  },
});
