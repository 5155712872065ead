import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { example } from '../support/datasets.js';
import { finished, serve } from '../support/tools.js';
import { median, row, scratch, seconds } from './measure.js';

const [REQUESTS, AT_ONCE] = [100_000, 50];
const RULE = 'rule r item a int ends';
const NETEX = example('netex/faulty/line.xml');
const faults = (i) => Array(i % 5).fill('x');
const hasErrors = (count) => (answer) => answer.totals.error === count;

/** Each kind gives a method, a path, a body, and what must hold of the answer. */
const KINDS = [
  (i) => [
    'POST',
    'validate',
    `${RULE} info m uses rule r ${faults(i)
      .map((x) => `a: "${x}"`)
      .join(' ')} n${i}: 1 ends`,
    hasErrors(i % 5),
  ],
  (i) => ['POST', 'validate?rules=r', JSON.stringify({ a: faults(i), [`n${i}`]: 1 }), hasErrors(i % 5)],
  (i) => [
    'POST',
    'validate?rules=r',
    `<m n${i}="1">${faults(i)
      .map((x) => `<a>${x}</a>`)
      .join('')}</m>`,
    hasErrors(i % 5),
  ],
  (i) => [
    'POST',
    'validate',
    `rule r${i} item a once ends info m uses rule r${i} ends`,
    ({ findings }) => findings[0].rule === `r${i}`,
  ],
  (i) => ['POST', 'validate', `{"cut${i}": `, ({ findings }) => findings[0].code === 'syntax'],
  (i) => ['GET', `rulesets/gone${i}`, '', ({ status }) => status === 404],
  (i) =>
    i % 10
      ? ['GET', 'rulesets/r', '', ({ slug }) => slug === 'r']
      : ['POST', 'validate?schema=none', NETEX, hasErrors(2)],
];

export default async function load() {
  const server = await serve({ data: `${scratch}/served`, env: { RULEGATE_HOME: `${scratch}/served` } });
  const agent = new Agent({ keepAlive: true });
  const send = (method, path, body, headers) =>
    new Promise((resolve, reject) => {
      const receive = async (answer) => resolve(JSON.parse(Buffer.concat(await answer.toArray())));
      request(`${server.url}/api/${path}`, { method, agent, headers }, receive).on('error', reject).end(body);
    });
  const megabytes = () => /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1] / 1024;
  try {
    await send('POST', 'scripts', RULE);
    const [memory, jobs, started] = [[], [], performance.now()];
    const upload = '--b\r\nContent-Disposition: form-data; name="file"; filename="m"\r\n\r\n{"cut": \r\n--b--\r\n';
    let [next, wrong] = [0, 0];
    const client = async () => {
      for (let i = next++; i < REQUESTS; i = next++) {
        if (i % 1000 === 0) memory.push(megabytes());
        if (i % 500 === 0)
          jobs.push(await send('POST', 'validations', upload, { 'content-type': 'multipart/form-data; boundary=b' }));
        const [method, path, body, isRight] = KINDS[i % KINDS.length](i);
        if (
          !(await send(method, path, body)
            .then(isRight)
            .catch(() => false))
        )
          wrong++;
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, client));
    const time = seconds((performance.now() - started) / 1000);
    for (const { id } of jobs) if ((await finished(server.url, id)).status !== 'invalid') wrong++;
    row('serve, 100,000 mixed requests and 200 jobs, wrong or lost', wrong, '', time, ['<=', 0]);
    const [early, late] = [median(memory.slice(25, 50)), median(memory.slice(75))];
    row(
      'serve, memory in the last quarter over that in the second',
      late / early,
      'x',
      `${late.toFixed(0)} MB, ${early.toFixed(0)} MB`,
      ['<=', 1.15],
    );

    const [begun, waits] = [performance.now(), []];
    let took = 0;
    void send('POST', 'validate?rules=r', Buffer.from(`info m ${'line l a: 1 ends '.repeat(1.5e6)} ends`)).then(() => {
      took = performance.now() - begun;
    });
    while (took === 0) {
      const sent = performance.now();
      await send('POST', 'validate?rules=r', '{}');
      waits.push(performance.now() - sent);
    }
    const longest = waits.reduce((a, b) => Math.max(a, b));
    row(
      'serve, the longest wait of a small check over a 25 MB one',
      longest / took,
      'x',
      `${seconds(longest / 1000)}, ${seconds(took / 1000)}`,
      ['<=', 0.1],
    );
  } finally {
    agent.destroy();
    await server.stop();
  }
}
