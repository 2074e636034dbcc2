import { useEffect, useState, type ReactNode } from 'react';

interface FileProps {
  onFile: (file: File) => void;
}

/** Takes a file dropped anywhere on the page, and says so while one is dragged over it. */
export function FileDrop({ onFile }: FileProps) {
  // Entering a child fires before leaving its parent, so the file has left when the count is back at 0.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listeners = new AbortController();
    function on(type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', handle?: (files: FileList) => void) {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle?.(event.dataTransfer.files);
      };
      window.addEventListener(type, listener, { signal: listeners.signal });
    }
    // Chromium offers a dragged product picture as a file.
    const holdPictures = (event: DragEvent) => {
      if (event.target instanceof HTMLImageElement) event.preventDefault();
    };
    window.addEventListener('dragstart', holdPictures, { signal: listeners.signal });
    on('dragenter', () => setDepth((count) => count + 1));
    on('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    on('dragover');
    on('drop', ([file]) => {
      setDepth(0);
      if (file) onFile(file);
    });
    return () => listeners.abort();
  }, [onFile]);

  return depth > 0 && <div className="page-drop">Drop the file to search it</div>;
}

export function FileButton({ onFile, children }: FileProps & { children: ReactNode }) {
  return (
    <label className="page-button">
      {children}
      <input
        className="page-file-input"
        type="file"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // So that the same file can be chosen again after an edit.
          target.value = '';
        }}
      />
    </label>
  );
}
