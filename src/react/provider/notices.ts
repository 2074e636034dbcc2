import { useStore } from 'zustand';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import { useSession, type Notice } from './session.js';

/** Says that this widget shows a notice, so that its stand-in need not. */
export function useShowNotice(notice: Notice): void {
  const { notices } = useSession().session;
  useCommitEffect(() => {
    const add = (change: number) => notices.setState((counts) => ({ [notice]: counts[notice] + change }));
    add(1);
    return () => add(-1);
  }, [notices, notice]);
}

export function useIsNoticeShown(notice: Notice): boolean {
  return useStore(useSession().session.notices, (counts) => counts[notice] > 0);
}
