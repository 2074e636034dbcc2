import { useRef, type FocusEvent } from 'react';
import { useCommitEffect } from './use-commit-effect.js';

const listControls = (root: HTMLElement) => [...root.querySelectorAll<HTMLElement>('a[href],button,input')];

/**
 * Props for a root whose controls can vanish when used, as a removed chip does. Focus then passes to the
 * control that took its place, or to the root, and not to the top of the page.
 */
export function useFocusRescue() {
  const focused = useRef<{ root: HTMLElement; control: HTMLElement; index: number } | undefined>(undefined);

  useCommitEffect(() => {
    if (!focused.current) return;
    const { root, control, index } = focused.current;
    if (control.isConnected) return;
    focused.current = undefined;
    if (document.activeElement !== document.body) return;
    const controls = listControls(root);
    if (controls.length === 0) root.tabIndex = -1;
    (controls[index] ?? controls.at(-1) ?? root).focus({ preventScroll: true });
  });

  return {
    onFocusCapture({ currentTarget: root, target: control }: FocusEvent<HTMLElement>) {
      focused.current = { root, control, index: listControls(root).indexOf(control) };
    },
    onBlurCapture({ target }: FocusEvent<HTMLElement>) {
      // A browser may blur a control as it removes it, which is the very case to rescue.
      queueMicrotask(() => {
        if (target.isConnected && focused.current?.control === target) focused.current = undefined;
      });
    },
  };
}
