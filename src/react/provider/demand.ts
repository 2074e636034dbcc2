import { useCommitEffect } from '../shared/use-commit-effect.js';
import { useSession, type Session } from './session.js';

/** Says that this widget needs no catalog until it is touched. Returns what to call then. */
export function useWaitForTouch(): () => void {
  const { demand, wake } = useSession().session;
  useCommitEffect(() => {
    const add = (change: number) => demand.setState(({ boxCount }) => ({ boxCount: boxCount + change }));
    add(1);
    return () => add(-1);
  }, [demand]);
  return wake;
}

/** Calls `start` at once, unless boxes are all that is mounted and none has been used. Returns the way to stop. */
export function whenWanted({ demand, store, wake }: Session, start: () => () => void): () => void {
  if (demand.getState().boxCount === 0 || store.getState().state.text) wake();
  if (demand.getState().isWanted) return start();
  const stops = [
    store.subscribe(({ state }, before) => {
      // The page's own `?page=2` is no reason to search.
      if (state !== before.state && (state.text || !store.followsUrl())) wake();
    }),
    demand.subscribe(({ isWanted }, before) => isWanted && !before.isWanted && stops.push(start())),
  ];
  return () => stops.forEach((stop) => stop());
}
