/** Makes the page installable, and keeps its files for visits without a network. */
export function enableOffline(): void {
  const link = Object.assign(document.createElement('link'), {
    rel: 'manifest',
    href: 'manifest.webmanifest',
  });
  document.head.append(link);
  // Only secure origins have service workers. Elsewhere the page still works online.
  if (!('serviceWorker' in navigator)) return;
  navigator.serviceWorker.register('service-worker.js').catch((error: unknown) => {
    console.warn('Aisle: this page will not open offline.', error);
  });
}
