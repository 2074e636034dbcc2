/** Lets the host's router own the address. Only the query string passes through it. */
export interface RoutingAdapter {
  /** The current query string, with or without its `?`. */
  read(): string;
  /** Goes to `search` (`?q=coat`, or '') on the same page. It may take effect later. */
  write(search: string, options: { replace: boolean }): void;
  /** Reports outside changes. Not needed when they render the provider again, as a router's hooks do. */
  subscribe?(listener: () => void): () => void;
}

export const browserRouting: RoutingAdapter = {
  read: () => location.search,
  write(search, { replace }) {
    const url = location.pathname + search + location.hash;
    try {
      if (replace) history.replaceState(history.state, '', url);
      else history.pushState(null, '', url);
    } catch {
      // Safari rations history writes and sandboxed frames forbid them. The search itself goes on.
    }
  },
  subscribe(listener) {
    // Only the Navigation API reports a host's own pushState, which may come in the middle of its render.
    const { navigation } = window as { navigation?: EventTarget };
    const later = () => queueMicrotask(listener);
    window.addEventListener('popstate', listener);
    navigation?.addEventListener('currententrychange', later);
    return () => {
      window.removeEventListener('popstate', listener);
      navigation?.removeEventListener('currententrychange', later);
    };
  },
};
