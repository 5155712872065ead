import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Engine, FolderStore } from '@rulegate/core';
import { fieldOf, flagOf, writeOptions } from '@rulegate/core/internal';
import { eventually, finished, folder, reportAt, rulegate, serve } from './tools.js';

function place(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(join(dirname(path), '.part'), content);
  renameSync(join(dirname(path), '.part'), path);
}

const fieldsOf = (options) => writeOptions(options).map(([option, text]) => [fieldOf(option), text]);

const flagsOf = (options) =>
  writeOptions(options).flatMap(([option, text]) => {
    const flag = /--[\w-]+/.exec(flagOf(option))[0];
    return option.argument ? [`${flag}=${text}`] : text === 'true' ? [flag] : [];
  });

/** `serve` with some stored rules and schemas, and a function for each way of having `{ name, content }` checked there. */
export async function openDoors({ rulesets = {}, schemas = {}, env = {} }) {
  const data = folder();
  const engine = new Engine({ store: new FolderStore(data) });
  for (const [slug, definition] of Object.entries(rulesets))
    await engine.rulesets.create({ name: slug, slug, definition });
  for (const [name, text] of Object.entries(schemas)) await engine.schemas.add(name, Buffer.from(text));
  const { url, stop } = await serve({ data, env });
  const post = async (path, body) => (await fetch(`${url}/api/${path}`, { method: 'POST', body })).json();
  const formOf = (fields, fileField, { name, content }) => {
    const form = new FormData();
    for (const [field, text] of fields) form.append(field, text);
    form.append(fileField, new Blob([content]), name);
    return form;
  };
  const reportOfJob = async ({ id }) => {
    await finished(url, id);
    return (await fetch(`${url}/api/validations/${id}/report`)).json();
  };
  const command = async ({ name, content }, options, ...more) => {
    const cwd = folder({ [name]: content });
    const args = ['validate', name, ...flagsOf(options), '-o', 'json', ...more];
    return JSON.parse((await rulegate(args, { cwd, env: { RULEGATE_HOME: data } })).stdout);
  };

  function inbox(folders, { name, content }) {
    const path = [randomUUID(), ...folders, name].join('/');
    place(join(data, 'inbox', path), content);
    return reportAt(data, `${path}.json`);
  }

  async function queue(given, { content }) {
    const attributes = { ...given, id: randomUUID() };
    const folders = Object.entries(given).map((pair) => pair.map(encodeURIComponent).join('='));
    place(join(data, 'queues/input', ...folders, attributes.id), content);
    const results = join(data, 'queues/results');
    mkdirSync(results, { recursive: true });
    const verdict = await eventually(() =>
      readdirSync(results)
        .map((name) => JSON.parse(JSON.parse(readFileSync(join(results, name), 'utf8')).body))
        .find(({ source }) => source.reference === attributes.id),
    );
    return JSON.parse(readFileSync(verdict.report, 'utf8'));
  }

  const doors = {
    library: (file, options) => engine.validate(file, { ...options, definitions: 'nowhere' }),
    'command line': (file, options) => command(file, options),
    '--url': (file, options) => command(file, options, '--url', url),
    query: ({ name, content }, options) =>
      post(`validate?${new URLSearchParams([...fieldsOf(options), ['name', name]])}`, content),
    form: (file, options) => post('validate', formOf(fieldsOf(options), 'file', file)),
    async "a job's form"(file, options) {
      const fields = fieldsOf(options).map(([field, text]) => [`validation[${field}]`, text]);
      return reportOfJob(await post('validations', formOf(fields, 'validation[file]', file)));
    },
    async "a job's JSON"(file, options) {
      const fields = writeOptions(options).map(([option]) => [fieldOf(option), options[option.key]]);
      const validation = { ...Object.fromEntries(fields), filename: file.name };
      const job = await post('validations', JSON.stringify({ validation }));
      await fetch(job.upload.url, { method: 'POST', body: formOf([], 'file', file) });
      return reportOfJob(job);
    },
    inbox: (file, options) =>
      inbox(
        fieldsOf(options).map(([field, text]) => `${field}=${encodeURIComponent(text)}`),
        file,
      ),
    queue(file, options) {
      const attributes = {};
      for (const [field, text] of fieldsOf(options)) attributes[field] = [attributes[field] ?? [], text].flat().join();
      return queue(attributes, file);
    },
  };
  return { doors, inbox, queue, url, stop };
}
