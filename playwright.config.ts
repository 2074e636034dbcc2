import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.mjs';

/** Kept out of `npm test`, which must stay quick enough to run before each commit. */
const FLOWS = ['algolia', 'cli', 'embed*', 'merchandising', 'offline', 'server*', 'split'].map(
  (name) => `${name}.spec.ts`,
);

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'pages', testMatch: '*.spec.ts', testIgnore: [...FLOWS, 'stories.spec.ts', 'install*.spec.ts'] },
    { name: 'flows', testMatch: FLOWS },
    // `npm run test:opensearch` starts a node for it.
    { name: 'opensearch', testMatch: 'server.spec.ts' },
    // These install from the registry.
    { name: 'installs', testMatch: 'install*.spec.ts' },
    // It needs `npm run build:site` first.
    { name: 'stories', testMatch: 'stories.spec.ts' },
  ],
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 20_000,
    viewport: { width: 1280, height: 900 },
    locale: 'en-US',
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findBrowser(),
      // No page, worker or service worker can reach past this machine.
      args: [
        '--no-proxy-server',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
      ],
    },
  },
});
