import { expect, onTestFinished, test } from 'vitest';
import { listen } from '../../../../test/support/tools.js';
import { postFile } from './post-file.js';

async function grantAt(handler) {
  const { url, close } = await listen(handler);
  onTestFinished(close);
  return { url, fields: { key: 'a/å "b".csv' }, max_bytes: 1e12 };
}

const fileOf = (chunks, size, chunk = Buffer.from('abc')) => ({
  name: 'å "b".csv',
  size,
  async *read() {
    for (let i = 0; i < chunks; i++) yield chunk;
  },
});

test('posts the fields and then the file, and tells how far it has come', async () => {
  const [forms, progress] = [[], []];
  const grant = await grantAt(async (request, response) => {
    forms.push(await new Response(Buffer.concat(await request.toArray()), { headers: request.headers }).formData());
    response.writeHead(204).end();
  });
  await postFile(grant, fileOf(2, 6), ({ bytes, totalBytes }) => progress.push([bytes, totalBytes]));
  const [key, file] = forms[0].values();
  expect([key, file.name, await file.text()]).toEqual([grant.fields.key, 'å "b".csv', 'abcabc']);
  expect(progress.flat()).toEqual([3, 6, 6, 6]);
});

test('stops at an early refusal, and gives its reason', async () => {
  const grant = await grantAt((_, response) => response.writeHead(403).end('<Message>Policy expired</Message>'));
  const endless = fileOf(Number.POSITIVE_INFINITY, 1e12, Buffer.alloc(65_536));
  await expect(postFile(grant, endless)).rejects.toThrow('failed with 403: Policy expired');
});

test.each([5, 7])('never ends the form of a file that no longer has its %i bytes', async (size) => {
  const grant = await grantAt((request, response) => request.resume().on('end', () => response.end()));
  await expect(postFile(grant, fileOf(2, size))).rejects.toThrow('changed while it was being uploaded');
});
