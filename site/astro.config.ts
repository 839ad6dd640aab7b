import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import { finishSite } from './build/finish.ts';

export default defineConfig({
  outDir: '../dist/site',
  cacheDir: '../.cache/astro',
  trailingSlash: 'never',
  build: { format: 'file' },
  devToolbar: { enabled: false },
  integrations: [preact(), finishSite],
  vite: { cacheDir: '../.cache/vite', logLevel: 'warn', build: { assetsInlineLimit: 0 }, worker: { format: 'es' } },
});
