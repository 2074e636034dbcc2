import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import { useSession, type Notice } from './session.js';

/** A notice that a layout knows it shows. A server runs no effect, and would render its stand-in too. */
export const KnownNotice = /* @__PURE__ */ createContext<Notice | undefined>(undefined);

/** Says that this widget shows a notice, so that its stand-in need not. */
export function useShowNotice(notice: Notice, isShown = true): void {
  const { notices } = useSession().session;
  useCommitEffect(() => {
    if (!isShown) return;
    const add = (change: number) => notices.setState((counts) => ({ [notice]: counts[notice] + change }));
    add(1);
    return () => add(-1);
  }, [notices, notice, isShown]);
}

export function useIsNoticeShown(notice: Notice): boolean {
  const isKnown = useContext(KnownNotice) === notice;
  return useStore(useSession().session.notices, (counts) => counts[notice] > 0) || isKnown;
}
