import { useMemo } from 'react';
import type { ClickSource } from '../../state/reporter.js';
import { useSession } from '../provider/session.js';

/** Tells the provider's `onEvent` of conversions, and of clicks in a list that you draw yourself. */
export function useSearchEvents() {
  const { session, reporter } = useSession();
  return useMemo(
    () => ({
      /** `position` counts from 1, across pages. */
      reportClick: (id: string, position: number, source: ClickSource = 'hits') =>
        reporter.click(session.store, id, position, source),
      /** `name` says which kind it was, such as `add-to-cart`. */
      reportConversion: (id: string, name?: string) => reporter.convert(session.store, id, name),
    }),
    [session, reporter],
  );
}
