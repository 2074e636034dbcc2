import type { AnchorHTMLAttributes } from 'react';
import type { Transition } from '../../state/store.js';
import { formatSearch } from '../../state/url.js';
import { useSearch, useUpdateSearch } from '../provider/hooks.js';
import { useSession } from '../provider/session.js';

/** The address of the search after a transition. */
export function useSearchHref(to: Transition): string {
  const { urlPrefix: prefix } = useSession();
  return useSearch(
    ({ state, profile, foreignSearch }) =>
      formatSearch(to(state), { profile, prefix, current: foreignSearch }) || '?',
  );
}

interface SearchLinkProps extends AnchorHTMLAttributes<HTMLAnchorElement> {
  to: Transition;
  /** Called in place of the plain transition. */
  onFollow?: () => void;
}

/** A real link, for crawlers and new tabs, that a plain click follows without loading the page. */
export function SearchLink({ to, onFollow, ...rest }: SearchLinkProps) {
  const update = useUpdateSearch();
  return (
    <a
      {...rest}
      href={useSearchHref(to)}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        if (onFollow) onFollow();
        else update(to);
      }}
    />
  );
}
