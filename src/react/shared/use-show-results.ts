import { useSession } from '../provider/session.js';

/** Returns a function that takes the eye and the focus to the top of the hits. */
export function useShowResults(): () => void {
  const { results } = useSession().session;
  return () => {
    const [list] = results;
    if (!list) return;
    list.focus({ preventScroll: true });
    if (list.getBoundingClientRect().top < 0) list.scrollIntoView();
  };
}
