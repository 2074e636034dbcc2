import type { Progress } from '../status.js';

const INTERVAL_MS = 80;

/** Passes on each new step at once, and otherwise no more often than anyone could read. */
export function paceProgress(onProgress: (progress: Progress) => void) {
  let lastStep: Progress['step'] | undefined;
  let lastAt = 0;
  return (step: Progress['step'], fraction?: number): void => {
    if (step === lastStep && performance.now() - lastAt < INTERVAL_MS) return;
    lastStep = step;
    lastAt = performance.now();
    onProgress({ step, fraction });
  };
}
