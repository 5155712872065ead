import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from '@rulegate/core';
import { expect, test } from 'vitest';
import { netexSchema, validExamples } from '../support/datasets.js';
import { hasData, xmllint } from '../support/machine.js';
import { folder, run, seeded } from '../support/tools.js';

/** Where each element below the root starts, where its start tag ends, and where it ends. */
function elementsOf(xml) {
  const [all, open] = [[], []];
  for (const { 0: tag, index } of xml.matchAll(/<!\[CDATA\[[\s\S]*?\]\]>|<\/?[A-Za-z](?:[^>"']|"[^"]*"|'[^']*')*>/g)) {
    if (tag[1] === '!') continue;
    if (tag[1] !== '/') open.push({ start: index, inner: index + tag.length, tag, parent: open.at(-1) });
    if (tag[1] === '/' || tag.endsWith('/>'))
      all.push(Object.assign(open.pop(), { close: index, end: index + tag.length }));
  }
  return all.filter(({ parent }) => parent);
}

const VALUES = ['', 'x y', '-1', '1.5', '25:00:00', '2020-02-30', '2020-02-30T00:00:00', 'true', 'P1D', 'other'];
const splice = (xml, from, to, text) => xml.slice(0, from) + text + xml.slice(to);
const retag = (xml, { start, inner, tag }, ...change) => splice(xml, start, inner, tag.replace(...change));

const EDITS = {
  drop: (xml, pick) => pick(Boolean, ({ start, end }) => splice(xml, start, end, '')),
  repeat: (xml, pick) => pick(Boolean, ({ start, end }) => splice(xml, end, end, xml.slice(start, end))),
  swap: (xml, pick, all) =>
    pick(Boolean, (one) => {
      const next = all.find(({ parent, start }) => parent === one.parent && start >= one.end);
      return next && splice(xml, one.start, next.end, xml.slice(next.start, next.end) + xml.slice(one.start, one.end));
    }),
  value: (xml, pick, _, random) =>
    pick(
      ({ inner, close }) => close > inner && !xml.slice(inner, close).includes('<'),
      ({ inner, close }) => splice(xml, inner, close, VALUES[random(VALUES.length)]),
    ),
  attribute: (xml, pick) => pick(Boolean, (one) => retag(xml, one, /^<[\w:]+/, '$& stray="1"')),
  reference: (xml, pick) =>
    pick(
      ({ tag }) => /\sref="/.test(tag),
      (one) => retag(xml, one, /\sref="/, '$&gone'),
    ),
  id: (xml, pick, all) =>
    pick(
      ({ tag }) => /\sid="/.test(tag),
      (one) => {
        const name = /^<\S+\s/.exec(one.tag)[0];
        const id = all
          .map((each) => each !== one && each.tag.startsWith(name) && /\sid="[^"]*"/.exec(each.tag))
          .find(Boolean);
        return id && retag(xml, one, /\sid="[^"]*"/, () => id[0]);
      },
    ),
};

/** xmllint 2.9.14 can crash after many files. It is then started again on the rest. */
async function byXmllint(schema, cwd, names) {
  if (names.length === 0) return {};
  const { stderr } = await run(xmllint, ['--noout', '--nonet', '--schema', schema, ...names], { cwd });
  const verdicts = [...stderr.matchAll(/^(\S+) (validates|fails to validate)$/gm)].map(([, name, verdict]) => [
    name,
    verdict === 'validates' ? 'valid' : 'invalid',
  ]);
  if (verdicts.length === 0) throw new Error(`xmllint gives ${names[0]} no verdict: ${stderr}`);
  const known = Object.fromEntries(verdicts);

  return {
    ...known,
    ...(await byXmllint(
      schema,
      cwd,
      names.filter((name) => !known[name]),
    )),
  };
}

test.runIf(hasData && xmllint)(
  '2,100 small edits of valid NeTEx get the verdicts of xmllint',
  async () => {
    const random = seeded(4);
    const sources = validExamples('1.3')
      .filter((path) => statSync(path).size < 40_000)
      .map((path) => readFileSync(path, 'latin1').replace(/<!--[\s\S]*?-->/g, ''))
      // xmllint crashes on this one again and again, and each start takes it 20 seconds.
      .filter((xml) => !xml.includes('simple zonal pass fares'))
      .map((xml) => [xml, elementsOf(xml)]);
    const files = {};
    for (const [kind, edit] of Object.entries(EDITS)) {
      for (let made = 0; made < 300; ) {
        const [xml, all] = sources[random(sources.length)];
        const pick = (fits, make) => {
          const some = all.filter(fits);
          return some.length > 0 && make(some[random(some.length)]);
        };
        const edited = edit(xml, pick, all, random);
        if (edited) files[`${kind}-${made++}.xml`] = Buffer.from(edited, 'latin1');
      }
    }
    const [cwd, names, schema] = [folder(files), Object.keys(files), netexSchema('1.3')];
    const peer = byXmllint(schema, cwd, names);
    const [engine, ours] = [new Engine(), {}];
    for (const name of names)
      ours[name] = (await engine.validate({ path: join(cwd, name) }, { schema, rules: 'none' })).status;
    const theirs = await peer;
    expect(names.filter((name) => ours[name] !== theirs[name]).map((name) => `${name}: ${ours[name]}`)).toEqual([]);
    for (const verdict of ['valid', 'invalid'])
      expect(names.filter((name) => ours[name] === verdict).length).toBeGreaterThan(300);
  },
  900_000,
);
