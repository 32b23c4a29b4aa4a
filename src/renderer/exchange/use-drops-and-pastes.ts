import { useEffect, useEffectEvent, useState } from 'react';

/** Hands on files dropped anywhere on the window, and pasted cells as a file. True while files hover over it. */
export function useDropsAndPastes(onFiles: (files: File[]) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  const receive = useEffectEvent(onFiles);

  useEffect(() => {
    function onDragOver(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    }
    function onDragLeave(event: DragEvent): void {
      if (event.relatedTarget === null) setDragging(false);
    }
    function take(event: Event, files: File[]): void {
      if (files.length === 0) return;
      event.preventDefault();
      receive(files);
    }
    function onDrop(event: DragEvent): void {
      setDragging(false);
      take(event, [...(event.dataTransfer?.files ?? [])]);
    }
    function onPaste(event: ClipboardEvent): void {
      const isTyping = event.target instanceof Element && event.target.closest('input, textarea');
      if (!isTyping && !event.defaultPrevented && event.clipboardData) take(event, pastedFiles(event.clipboardData));
    }

    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('dragover', onDragOver, { signal });
    window.addEventListener('dragleave', onDragLeave, { signal });
    window.addEventListener('drop', onDrop, { signal });
    window.addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);

  return isDragging;
}

/** A spreadsheet puts a picture of the cells on the clipboard too. */
function pastedFiles(clipboard: DataTransfer): File[] {
  const text = clipboard.getData('text/plain');
  const isTable = /[\t,;]/.test(text) && /[\r\n]/.test(text.trim());
  return isTable
    ? [new File([text], 'Pasted cells')]
    : [...clipboard.files].filter(({ type }) => !type.startsWith('image/'));
}
