import { expect } from '@playwright/test';

/** Waits until the service worker holds the page, and IndexedDB the index. */
export async function waitUntilStored(page) {
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const countStored = async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    let count = 0;
    for (const { name } of await indexedDB.databases()) {
      const database = await done(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        count += await done(database.transaction(store).objectStore(store).count());
      database.close();
    }
    return count;
  };
  await expect.poll(() => page.evaluate(countStored)).toBeGreaterThan(0);
}
