import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { plural, size } from '../parts.js';

/** The files in what was dropped, with those inside folders named by their paths. */
async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const child of batch) files.push(...(await filesIn(child)));
  }
}

const SHOWN = 5;

export function DropZone({ files, onFiles }: { files: File[]; onFiles(files: File[]): void }): JSX.Element {
  const [isOver, setOver] = useState(false);
  const hover = (value: boolean) => (event: DragEvent) => {
    event.preventDefault();
    setOver(value);
  };
  const drop = async (event: DragEvent): Promise<void> => {
    hover(false)(event);
    const { items, files: plain } = event.dataTransfer!;
    const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    onFiles(
      entries.some(({ isDirectory }) => isDirectory) ? (await Promise.all(entries.map(filesIn))).flat() : [...plain],
    );
  };
  const names =
    files
      .slice(0, SHOWN)
      .map(({ name }) => name)
      .join(', ') + (files.length > SHOWN ? ', …' : '');
  return (
    <label class={isOver ? 'drop over' : 'drop'} onDragOver={hover(true)} onDragLeave={hover(false)} onDrop={drop}>
      <input
        type="file"
        multiple
        aria-label="Files to check"
        onChange={(event) => onFiles([...event.currentTarget.files!])}
      />
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M12 16V4m-5 5 5-5 5 5M4 15v5h16v-5" />
      </svg>
      <strong>{files.length > 0 ? names : 'Drop files or a zip here, or choose them'}</strong>
      <span class="quiet">
        {files.length > 0
          ? `${plural(files.length, 'file')}, ${size(files.reduce((sum, file) => sum + file.size, 0))}`
          : 'NeTEx, XML, JSON, CSV or CXIO'}
      </span>
    </label>
  );
}
