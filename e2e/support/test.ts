import { test as base, expect } from '@playwright/test';
import { serve } from './serve.js';
import { startDemo } from './start-demo.js';

export { expect };

export const test = base.extend({
  /** Fails any test whose page throws. */
  page: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await use(page);
    expect(errors, 'uncaught errors').toEqual([]);
  },

  /** `serve(folder, routes?)`, closed after the test. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  serve: async ({}, use) => {
    const servers = [];
    await use(async (folder, routes) => {
      servers.push(await serve(folder, routes));
      return servers.at(-1);
    });
    for (const server of servers) server.close();
  },

  /** The address of the demo, which starts when a test first asks for it. */
  demoUrl: [
    // eslint-disable-next-line no-empty-pattern -- as above
    async ({}, use) => {
      const demo = await startDemo();
      await use(demo.url);
      demo.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});
