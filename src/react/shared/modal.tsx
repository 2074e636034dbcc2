import { useRef, useState, type ReactNode } from 'react';
import { useCommitEffect } from './use-commit-effect.js';

export interface OpenProps {
  /** Makes the layer controlled. */
  open?: boolean;
  /** Whether an uncontrolled layer starts open. */
  defaultOpen?: boolean;
  /** Called when the shopper opens or closes it. */
  onOpenChange?: (open: boolean) => void;
}

export function useOpen({ open, defaultOpen = false, onOpenChange }: OpenProps) {
  const [isOpen, setIsOpen] = useState(defaultOpen);
  function setOpen(next: boolean) {
    setIsOpen(next);
    onOpenChange?.(next);
  }
  return [open ?? isOpen, setOpen] as const;
}

interface ModalProps {
  isOpen: boolean;
  onClose: () => void;
  label: string;
  className: string;
  /** Mounted only while open. */
  children: ReactNode;
}

/** The browser's own modal dialog, which traps focus, hands it back, and closes on Escape. */
export function Modal({ isOpen, onClose, label, className, children }: ModalProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const wasPressedOutside = useRef(false);

  useCommitEffect(() => {
    const dialog = ref.current;
    if (!dialog || dialog.open === isOpen) return;
    if (isOpen) dialog.showModal();
    else dialog.close();
  }, [isOpen]);

  return (
    <dialog
      ref={ref}
      className={`aisle aisle-modal ${className}`}
      aria-label={label}
      onClose={() => isOpen && onClose()}
      // The content fills the dialog, so only the backdrop is its own target. A drag that ends there is no click.
      onPointerDown={({ target }) => (wasPressedOutside.current = target === ref.current)}
      onClick={({ target }) => target === ref.current && wasPressedOutside.current && onClose()}
    >
      {isOpen && children}
    </dialog>
  );
}
