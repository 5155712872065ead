import { digestOf } from '../../packages/functions/src/gates/message.js';
import { Quarantine } from '../../packages/functions/src/gates/quarantine.js';
import { row } from './measure.js';

/** Only the oldest items are rare, so a listing that sifts from the newest would have to read all the rest. */
const RARE = 100;
const FILTERS = {
  'not filtered': '',
  'by sender': 'sender=rare',
  'by code': 'code=rare',
  'by sender and code': 'sender=rare&code=rare',
};

/** The gate's own code writes the items, but straight into the bucket: 600,000 requests would take minutes. */
function fillerOf(bucket, name, body) {
  const store = { get: async (key) => bucket.get(key), put: async (key, bytes) => bucket.put(key, Buffer.from(bytes)) };
  const quarantine = new Quarantine(store, { name, keepDays: 30 });
  let size = 0;
  return async (wanted, report) => {
    for (; size < wanted; size++) {
      const [sender, code] = size < RARE ? ['rare', 'rare'] : [`sender-${size % 20}`, `code-${size % 7}`];
      const counts = [{ ...report.counts[0], code }];
      const message = { id: digestOf(`${size}`), body, attributes: {}, sender };
      await quarantine.keep(message, { outcome: 'rejected', report: { ...report, counts } });
    }
  };
}

/** Counts the requests that the packaged API makes for a first page, at 1,000 items and at 100,000. */
export async function firstPages({ cloud, data, http }, gate, body) {
  const { report } = (await http('POST', `/api/gates/${gate}/check`, { body })).body;
  const fill = fillerOf(data, gate, body);
  const requestsAt = async (size) => {
    await fill(size, report);
    const requests = [];
    for (const query of Object.values(FILTERS)) {
      cloud.calls.length = 0;
      const page = await http('GET', `/api/gates/${gate}/quarantine?${query}`);
      if (page.body.items?.length !== 50) throw new Error(`The page for "${query}" is not full: ${page.bytes}`);
      requests.push(cloud.calls.filter(({ caller }) => caller === 'Api').length);
    }
    return requests;
  };
  const [few, many] = [await requestsAt(1000), await requestsAt(100_000)];
  for (const [i, what] of Object.keys(FILTERS).entries()) {
    const detail = `${many[i]} requests, ${few[i]}`;
    row(`A page of quarantine, ${what}: 100,000 items over 1,000`, many[i] / few[i], 'x', detail, ['<=', 1]);
  }
}
