import type { ReactNode } from 'react';
import { useUpdateSearch } from '../../react/index.js';
import { setText } from '../../state/search-state.js';

export function TrySearch({ text, children }: { text: string; children: ReactNode }) {
  const update = useUpdateSearch();
  function search() {
    update((state) => setText(state, text));
    // The results may be far above, or on a phone below the editors.
    const results = document.querySelector('.merch-results');
    const top = results?.getBoundingClientRect().top ?? 0;
    if (top < 0 || top > innerHeight / 2) results?.scrollIntoView();
  }
  return (
    <button type="button" className="aisle-link" onClick={search}>
      {children}
    </button>
  );
}
