import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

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

export function DropZone({ hasFiles, onFiles }: { hasFiles: boolean; onFiles(files: File[]): void }): JSX.Element {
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
  const pick = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    onFiles([...input.files!]);
    // Otherwise a file that was removed could not be picked again.
    input.value = '';
  };
  return (
    <label class={isOver ? 'drop over' : 'drop'} onDragOver={hover(true)} onDragLeave={hover(false)} onDrop={drop}>
      <input type="file" multiple aria-label="Files to check" onChange={pick} />
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M12 16V4m-5 5 5-5 5 5M4 15v5h16v-5" />
      </svg>
      <strong>{hasFiles ? 'Drop more files here, or choose them' : 'Drop files or a zip here, or choose them'}</strong>
      <span class="quiet">
        {hasFiles ? 'They are checked together, as one dataset' : 'NeTEx, XML, JSON, CSV or CXIO'}
      </span>
    </label>
  );
}
