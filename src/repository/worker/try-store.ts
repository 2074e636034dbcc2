const READ_PATIENCE_MS = 5000;
export const WRITE_PATIENCE_MS = 30_000;

/** A store that is full, forbidden or slow is as good as none: the work then gives undefined. */
export async function tryStore<T>(
  work: () => Promise<T>,
  patienceMs = READ_PATIENCE_MS,
): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const timeout = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, patienceMs, undefined)));
    return await Promise.race([work(), timeout]);
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}
