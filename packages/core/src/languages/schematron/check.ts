import type { Findings } from '../../report/findings.js';
import type { Finding, SchematronDetail } from '../../report/report.js';
import { spend } from '../../text/deadline.js';
import { shorten } from '../../text/wording.js';
import type { Branch } from '../../xpath/compile/patterns.js';
import { indexFrom, Sieve } from '../../xpath/tree/axes.js';
import { pathOf, placeOf } from '../../xpath/tree/locate.js';
import { serialize } from '../../xpath/tree/serialize.js';
import { fail, XPathError } from '../../xpath/values/error.js';
import { stringOf } from '../../xpath/values/items.js';
import type { Assertion, Checking, Pattern, Rule } from './program.js';

interface Candidate {
  pattern: Pattern;
  rule: Rule;
  branch: Branch;
  sieve: Sieve;
}

const MAX_COPY = 100_000;

function reasonFor(error: unknown): string {
  if (error instanceof XPathError) return error.message;
  if (error instanceof RangeError) return 'It goes too deep, or makes too large a value';
  throw error;
}

/** Runs one Schematron on one document. All patterns share one walk, and a node meets only the rules that name it. */
export class Check {
  hasFired = false;
  private readonly siblings = new Map<number, number[]>();
  /** The address of the other document that is being walked, if one is. */
  private address: string | undefined;

  constructor(
    private readonly environment: Checking,
    private readonly of: { rule: string; file: string },
    private readonly findings: Findings,
    private readonly options: { details?: boolean; strict?: boolean },
  ) {}

  run(): void {
    const { environment } = this;
    const { patterns } = environment.phase;
    this.walk(
      0,
      patterns.filter(({ documents }) => !documents),
    );
    for (const pattern of patterns) {
      try {
        environment.current = 0;
        const items = pattern.documents?.run(0, environment) ?? [];
        for (const address of items.map((item) => stringOf(environment.tree, item))) {
          this.address = address;
          const opened = environment.open(this.address);
          this.walk(typeof opened === 'number' ? opened : fail(opened), [pattern]);
        }
      } catch (error) {
        this.failed(`The documents of the pattern ${pattern.id ?? ''}`.trim(), 0, error);
      }
    }
  }

  private walk(root: number, patterns: Pattern[]): void {
    const { tree } = this.environment;
    const all = patterns.flatMap((pattern) =>
      pattern.rules.flatMap((rule) =>
        rule.branches.map((branch) => ({ pattern, rule, branch, sieve: new Sieve(branch.test) })),
      ),
    );
    const byLocal = new Map<string | undefined, number[]>();
    for (const [i, { sieve }] of all.entries())
      if (!byLocal.get(sieve.test.local)?.push(i)) byLocal.set(sieve.test.local, [i]);
    const byCode: (Candidate[] | undefined)[] = new Array(tree.names.length).fill(undefined);
    const fitting = (node: number): Candidate[] => {
      const indexes = [...(byLocal.get(tree.nameOf(node).local) ?? []), ...(byLocal.get(undefined) ?? [])];
      spend(indexes.length);
      return indexes
        .sort((a, b) => a - b)
        .map((i) => all[i]!)
        .filter(({ sieve }) => sieve.takes(tree, node));
    };
    for (let node = root, end = tree.ends[root]!; node < end; node++) {
      const code = tree.codes[node]!;
      byCode[code] ??= fitting(node);
      let done: Pattern | undefined;
      for (const candidate of byCode[code]!) {
        // Within a pattern, only the first rule that matches fires.
        if (candidate.pattern === done || !this.matches(candidate, node)) continue;
        done = candidate.pattern;
        this.fire(candidate.rule, node);
      }
      tree.release();
    }
  }

  private matches({ rule, branch }: Candidate, node: number): boolean {
    this.environment.current = node;
    spend(2);
    try {
      return branch.matches(node, this.environment);
    } catch (error) {
      // XSLT takes this for no match.
      const topic = `The context ${shorten(rule.context, 100)} could not be worked out, so its rule was passed over`;
      const code = this.options.strict ? 'not-checked' : 'xpath-error';
      this.findings.add(
        { ...this.about(node, code), severity: 'warning', message: `${topic}. ${reasonFor(error)}` },
        topic,
      );
      return false;
    }
  }

  private fire({ assertions, countsSiblings }: Rule, node: number): void {
    const { environment } = this;
    this.hasFired = true;
    environment.ruleNode = node;
    if (countsSiblings) this.countSiblings(node);
    if (environment.ruleValues.length > 0) environment.ruleValues = [];
    spend(assertions.length * 4);
    for (const assertion of assertions) {
      environment.position = environment.rulePosition;
      environment.size = environment.ruleSize;
      try {
        if (assertion.test.test(node, environment) === assertion.firesOn) this.report(assertion, node);
      } catch (error) {
        const { kind, test } = assertion.detail;
        this.failed(assertion.code === kind ? `The test ${shorten(test, 100)}` : assertion.code, node, error);
      }
    }
  }

  private countSiblings(node: number): void {
    const { environment } = this;
    const { parents, ends, kinds } = environment.tree;
    const parent = parents[node]!;
    const key = parent * 8 + kinds[node]!;
    if (!this.siblings.has(key)) {
      const alike = parent < 0 ? [node] : [];
      for (let n = parent + 1; parent >= 0 && n < ends[parent]!; n = ends[n]!)
        if (kinds[n] === kinds[node]) alike.push(n);
      if (this.siblings.size > 1000) this.siblings.clear();
      this.siblings.set(key, alike);
      spend(alike.length);
    }
    const alike = this.siblings.get(key)!;
    environment.rulePosition = indexFrom(alike, node) + 1;
    environment.ruleSize = alike.length;
  }

  private failed(what: string, node: number, error: unknown): void {
    this.findings.fail(
      { ...this.about(node, 'xpath-error'), message: `${what} could not be checked. ${reasonFor(error)}` },
      this.of.file,
    );
  }

  private about(node: number, code: string): Omit<Finding, 'severity' | 'message'> {
    const { tree } = this.environment;
    const isOwn = tree.root(node) === 0;
    return {
      ...this.of,
      code,
      ...(isOwn && placeOf(tree, node)),
      path: `${isOwn ? '' : (this.address ?? '')}${pathOf(tree, node)}`,
    };
  }

  private report(assertion: Assertion, node: number): void {
    const { environment } = this;
    const { code, severity } = assertion;
    const topic = assertion.topic();
    // A fault in the wording must not hide that the test has fired.
    const worded = (text: Assertion['message'], otherwise: string): string => {
      try {
        return text(node, environment) || otherwise;
      } catch (error) {
        return `${otherwise} (${reasonFor(error)})`.trim();
      }
    };
    const [named] = assertion.subject?.run(node, environment) ?? [];
    const subject = typeof named === 'number' ? named : node;
    const diagnostics = assertion.diagnostics.map(({ id, language, text }) => ({
      id,
      language,
      text: worded(text, ''),
    }));
    const hint = diagnostics.map(({ text }) => text).join(' ');
    const schematron: SchematronDetail | false = this.options.details === true && {
      ...assertion.detail,
      test: shorten(assertion.detail.test, 2000),
      location: pathOf(environment.tree, subject, true),
      diagnostics,
      properties: assertion.properties.map(({ id, text, copies }) => ({
        id,
        text: worded(text, ''),
        xml: this.copied(copies.flatMap(({ run }) => run(node, environment))),
      })),
    };
    const message = worded(assertion.message, topic);
    spend(50);
    this.findings.add(
      { ...this.about(subject, code), severity, message, ...(hint && { hint }), ...(schematron && { schematron }) },
      topic,
      assertion,
    );
  }

  /** A copy that would be very long is left out whole, since a part of it would not be XML. */
  private copied(items: unknown[]): string {
    let xml = '';
    for (const node of items.filter((item) => typeof item === 'number'))
      for (const piece of serialize(this.environment.tree, node)) {
        xml += piece;
        if (xml.length > MAX_COPY) return '';
      }
    return xml;
  }
}
