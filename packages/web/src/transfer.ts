import { ApiError, failureOf } from './api.js';

export type OnProgress = (label: string, share?: number) => void;

/** Where a file may be posted, with no token. */
export interface Grant {
  url: string;
  fields: Record<string, string>;
  max_bytes: number;
}

/** Only XMLHttpRequest tells how far an upload has come. */
export function post(
  url: string,
  form: FormData,
  headers: Record<string, string>,
  onProgress: OnProgress,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const upload = new XMLHttpRequest();
    upload.open('POST', url);
    for (const [name, value] of Object.entries(headers)) upload.setRequestHeader(name, value);
    upload.upload.onprogress = ({ loaded, total }) => onProgress('Uploading', loaded / total);
    upload.onerror = () => reject(new ApiError(0, 'The connection was lost.'));
    upload.onload = () =>
      upload.status < 300 ? resolve(upload.responseText) : reject(failureOf(upload.status, upload.responseText));
    upload.send(form);
  });
}

export function formOf(fields: [string, string | File][]): FormData {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  return form;
}

export async function postFile(
  { url, fields, max_bytes: max }: Grant,
  file: File,
  onProgress: OnProgress,
): Promise<void> {
  if (file.size > max) throw new Error(`This service takes files of up to ${Math.floor(max / 1e6)} MB.`);
  await post(url, formOf([...Object.entries(fields), ['file', file]]), {}, onProgress);
}

/** A link cannot carry the token, so a download is fetched first, and then saved with this. */
export function saveAs(blob: Blob, download: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
