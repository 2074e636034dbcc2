import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

// Some widgets wait for an import(), which a busy machine may take over the default second to compile.
configure({ asyncUtilTimeout: 10_000 });

// jsdom's cascade takes half of a test's time, and with no stylesheet it has little to add to inline styles.
window.getComputedStyle = (element) => (element as HTMLElement).style;

// jsdom has a dialog but cannot open it. Focus and inertness are tested in a real browser.
Object.assign(HTMLDialogElement.prototype, {
  showModal(this: HTMLDialogElement) {
    this.open = true;
  },
  close(this: HTMLDialogElement) {
    this.open = false;
  },
});

beforeEach(() => void vi.spyOn(console, 'error'));

afterEach(() => {
  cleanup();
  localStorage.clear();
  history.replaceState(null, '', '/');
  const errors = vi.mocked(console.error).mock.calls.slice();
  vi.restoreAllMocks();
  vi.useRealTimers();
  expect(errors, 'React’s warnings').toEqual([]);
});
