import { setText } from '../../state/search-state.js';
import { useWaitForTouch } from '../provider/demand.js';
import { usePeek, useUpdateSearch } from '../provider/hooks.js';

/** The text of the search. Setting it searches at once, and replaces the history entry. */
export function useSearchBox() {
  const update = useUpdateSearch();
  useWaitForTouch();
  return {
    text: usePeek(({ state }) => state.text),
    setText: (text: string) => update((state) => setText(state, text), { replace: true }),
  };
}
