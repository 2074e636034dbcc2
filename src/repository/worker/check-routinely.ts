const INTERVAL_MS = 5 * 60 * 1000;

/** Calls `check` when the page comes online or into view, and every few minutes while it is in view. */
export function checkRoutinely(check: () => void, signal: AbortSignal): void {
  if (signal.aborted) return;
  const page = globalThis.document as Document | undefined;
  const checkIfSeen = () => page?.visibilityState !== 'hidden' && check();
  const timer = setInterval(checkIfSeen, INTERVAL_MS);
  // In Node, this alone must not keep the process running.
  (timer as unknown as { unref?(): void }).unref?.();
  globalThis.addEventListener?.('online', check);
  page?.addEventListener('visibilitychange', checkIfSeen);
  signal.addEventListener('abort', () => {
    clearInterval(timer);
    globalThis.removeEventListener?.('online', check);
    page?.removeEventListener('visibilitychange', checkIfSeen);
  });
}
