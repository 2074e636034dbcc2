import { clearFilters } from '../../state/search-state.js';
import { useSession } from '../provider/session.js';

/** Returns a function that removes every filter, the phrases of the text among them. */
export function useClearFilters(): () => void {
  const { store } = useSession().session;
  return () => store.update((state) => clearFilters(state, store.getState().answer?.phrases));
}
