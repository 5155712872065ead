import { Engine } from '../../dist/index.js';
import { inFrame } from '../support/datasets.js';
import { race, row, seconds } from './measure.js';

const [FEW, MANY] = [4000, 32_000];
const profile = { scripts: [{ name: 'codesAreInExternalList', config: { codes: ['OP1'] } }] };

/** Each rule's faulty example, many times over. Real sets also repeat ids, which is where a look-up turns quadratic. */
const SHAPES = {
  'new ids': (text, copy) => text.replace(/ (id|ref)="/g, ` $1="c${copy}`),
  'the same ids': (text) => text,
};

export default async function rules() {
  const engine = new Engine();
  for (const { name, examples } of await engine.rules()) {
    const growths = [];
    for (const [shape, copy] of Object.entries(SHAPES)) {
      const checks = [FEW, MANY].map((count) => {
        const data = Buffer.from(inFrame(Array.from({ length: count }, (_, i) => copy(examples.bad, i)).join('\n')));
        return async () => {
          const { status, counts } = await engine.validate(data, { schema: 'none', rules: name, profile });
          if (status === 'incomplete' || counts[0]?.rule !== name) throw new Error(`${name} did not fire`);
        };
      });
      const [few, many] = await race(5, ...checks);
      growths.push({ growth: many / MANY / (few / FEW), detail: `${seconds(many)}, ${seconds(few)}, with ${shape}` });
    }
    const [{ growth, detail }] = growths.sort((a, b) => b.growth - a.growth);
    // A quadratic rule would show 8.
    row(`${name}, time per byte at 8 times`, growth, 'x', detail, ['<=', 2]);
  }
}
