import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { cli, root } from './machine.js';

/** A new folder that holds `files`, and is removed when the test file ends. */
export function folder(files = {}) {
  const path = mkdtempSync(join(process.env.TEST_SCRATCH, 'folder-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

export async function run(command, args, { input = '', env = {}, cwd = root } = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0', ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => undefined).end(input);
  const [code] = await once(child, 'close');
  return { code, ...output };
}

export const rulegate = (args, options) => run(process.execPath, [cli, ...args], options);

export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, close, server };
}

export async function eventually(probe, milliseconds = 30_000) {
  for (const end = Date.now() + milliseconds; ; ) {
    const value = await probe();
    if (value) return value;
    if (Date.now() > end) throw new Error(`This never held: ${probe}`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

/** Starts a program, and waits until its output matches `ready`. */
export async function start(command, args, ready, { env = {}, cwd = root } = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text;
    });
  }
  const exited = once(child, 'exit');
  const match = await eventually(() => {
    if (child.exitCode !== null) throw new Error(`${args[0]} ended: ${output}`);
    return ready.exec(output);
  }, 60_000);
  const stop = () => {
    child.kill('SIGKILL');
    return exited;
  };
  return { match, stop, pid: child.pid, output: () => output };
}

export async function serve({ data = folder(), env = {}, args = [], cwd = root } = {}) {
  const ready = /at (http:\S+)[\s\S]*curl.*\n/;
  const server = await start(process.execPath, [cli, 'serve', '--port', '0', '--data', data, ...args], ready, {
    env,
    cwd,
  });
  return { ...server, url: server.match[1], data };
}

export function form(fields) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  return body;
}

export const finished = (url, id, headers = {}) =>
  eventually(async () => {
    const job = await (await fetch(`${url}/api/validations/${id}`, { headers })).json();
    return job.user_status !== 'pending' && job;
  }, 60_000);

/** Waits for the report of a file that was dropped into the inbox of `serve`. */
export function reportAt(data, name) {
  const path = join(data, 'reports', name);
  return eventually(() => existsSync(path) && JSON.parse(readFileSync(path, 'utf8')));
}

/** A seeded generator of whole numbers below a bound. */
export function seeded(seed) {
  let state = seed >>> 0;
  return (bound) => {
    state = (state + 0x6d2b79f5) >>> 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) % bound;
  };
}
