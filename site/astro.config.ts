import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';

export default defineConfig({
  outDir: '../dist/site',
  cacheDir: '../.cache/astro',
  trailingSlash: 'never',
  build: { format: 'file' },
  devToolbar: { enabled: false },
  integrations: [preact()],
  vite: { cacheDir: '../.cache/vite', logLevel: 'warn', worker: { format: 'es' } },
});
