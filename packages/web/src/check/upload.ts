import { authorization, type Job, json, withToken } from '../api.js';
import { rememberJob } from '../results/recent.js';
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
async function upload(files: File[], checks: Record<string, string>, onProgress: OnProgress): Promise<Job> {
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

/** The last job of this visit, with what it was made from, so that it can be run again with other checks. */
let last: { id: string; files: File[]; checks: Record<string, string> } | undefined;

/** What was asked of a job whose files were no longer at hand. The next job gets it. */
let wanted: Record<string, string> = {};

export async function startJob(files: File[], checks: Record<string, string>, onProgress: OnProgress): Promise<Job> {
  const all = { ...checks, ...wanted };
  const job = await upload(files, all, onProgress);
  [last, wanted] = [{ id: job.id, files, checks: all }, {}];
  rememberJob(job.id);
  return job;
}

/** Gives nothing if the job's files are no longer at hand, as after a reload. */
export function repeatJob(
  id: string,
  changes: Record<string, string>,
  onProgress: OnProgress,
): Promise<Job> | undefined {
  wanted = changes;
  return last?.id === id ? startJob(last.files, last.checks, onProgress) : undefined;
}
