// `npm run fuzz -- MINUTES [NAME…]` fuzzes each parser for that long, and prints each kind of fault once.
import { fuzz, TARGETS } from './targets.js';

const [minutes = '1', ...named] = process.argv.slice(2);

for (const name of named.length > 0 ? named : Object.keys(TARGETS)) {
  const [first, kinds] = [Date.now() % 1e9, new Set()];
  let [seed, slowest] = [first, 0];
  for (const end = Date.now() + minutes * 60_000; Date.now() < end; seed++) {
    const started = Date.now();
    await fuzz(name, seed).catch(({ message, cause }) => {
      const kind = cause.message.slice(0, 40);
      if (!kinds.has(kind)) console.log(message);
      kinds.add(kind);
      process.exitCode = 1;
    });
    slowest = Math.max(slowest, Date.now() - started);
  }
  console.log(
    `${name}: ${seed - first} cases from seed ${first}, ${kinds.size} kinds of fault, the slowest ${slowest} ms`,
  );
}
