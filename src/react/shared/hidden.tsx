import type { ReactNode } from 'react';

/** Inline, so that it stays out of sight on a page with no stylesheet too. */
export const HIDDEN = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
} as const;

/** Text for screen readers only. */
export function Hidden({ children }: { children: ReactNode }) {
  return <span style={HIDDEN}>{children}</span>;
}
