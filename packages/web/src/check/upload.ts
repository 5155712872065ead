import { authorization, type Job, json, withToken } from '../api.js';
import { formOf, type OnProgress, post, postFile } from '../transfer.js';

/** Several files are one dataset, so they travel as one zip. */
async function zipped(files: File[], onProgress: OnProgress): Promise<File> {
  const { Zip, ZipDeflate } = await import('fflate');
  const parts: Blob[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  });
  const total = files.reduce((sum, { size }) => sum + size, 0);
  if (total > 4e9) throw new Error('These files are too large to pack here. Put them in a zip, and drop that.');
  let done = 0;
  for (const file of files) {
    const entry = new ZipDeflate(file.name, { level: 1 });
    zip.add(entry);
    const reader = file.stream().getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      entry.push(next.value);
      done += next.value.length;
      onProgress('Packing the files', done / total);
    }
    entry.push(new Uint8Array(0), true);
  }
  zip.end();
  return new File(parts, `${files.length} files.zip`);
}

/** A file that is too large for the API goes straight to the address that the job hands out. */
export async function upload(files: File[], checks: Record<string, string>, onProgress: OnProgress): Promise<Job> {
  const file = files.length === 1 ? files[0]! : await zipped(files, onProgress);
  const { maxBodyBytes } = await json<{ maxBodyBytes: number }>('GET', 'health');
  onProgress('Uploading');
  if (file.size + 3 * JSON.stringify(checks).length + 10_000 < maxBodyBytes) {
    const form = formOf(Object.entries({ ...checks, file }).map(([name, value]) => [`validation[${name}]`, value]));
    return JSON.parse(await withToken((used) => post('api/validations', form, authorization(used), onProgress)));
  }
  const job = await json<Job>(
    'POST',
    'api/validations',
    JSON.stringify({ validation: { ...checks, filename: file.name } }),
  );
  await postFile(job.upload!, file, onProgress);
  return job;
}
