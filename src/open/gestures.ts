import { useEffect, useState } from 'react';
import { toast } from '../ui/index.ts';
import type * as Opener from './opener.ts';

export function withOpener(use: (opener: typeof Opener) => unknown): void {
  import('./opener.ts').then(use, () =>
    toast('A part of Beanscope could not be loaded. Check the connection, and reload the page.', { tone: 'error' }),
  );
}

/** Opens files that are dropped anywhere. It says whether some are over the page. */
export function useDrop(): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    // Entering an element comes before leaving the last, so the count is zero only outside the page.
    let depth = 0;
    function on(type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle: (data: DataTransfer) => void): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event.dataTransfer);
        setDragging(depth > 0);
      };
      // In the capture phase, because the editor would take a drop for text.
      addEventListener(type, listener, { capture: true, signal: listening.signal });
    }
    on('dragenter', () => depth++);
    on('dragleave', () => (depth = Math.max(0, depth - 1)));
    on('dragover', (data) => (data.dropEffect = 'copy'));
    on('drop', (data) => {
      depth = 0;
      receiveFrom(data);
    });
    return () => listening.abort();
  }, []);
  return isDragging;
}

/** Opens what is pasted where nothing else takes it. */
export function usePaste(): void {
  useEffect(() => {
    function onPaste(event: ClipboardEvent): void {
      const { target, clipboardData } = event;
      const takers = 'input, textarea, [contenteditable], .monaco-editor, [role="dialog"]';
      if (!clipboardData || event.defaultPrevented || (target instanceof Element && target.closest(takers))) return;
      const text = clipboardData.getData('text/plain');
      // A file manager gives the names of its files as text too, and a word processor a picture of its text.
      if ([...clipboardData.files].some(({ type }) => !type.startsWith('image/'))) receiveFrom(clipboardData);
      else if (text.trim() !== '') withOpener(({ receiveText }) => receiveText(text));
    }
    addEventListener('paste', onPaste);
    return () => removeEventListener('paste', onPaste);
  }, []);
}

/** The items can be read only while their event lasts. */
function receiveFrom({ items }: DataTransfer): void {
  const given = [...items].flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    return (entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : item.getAsFile()) ?? [];
  });
  if (given.length > 0) withOpener(({ receive }) => receive(given, 'open'));
}
