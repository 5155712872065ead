import { createReadStream } from 'node:fs';
import { FetchError, isUrl, publicForm } from '../fetch/fetch-error.js';
import type { UrlCache } from '../fetch/url-cache.js';
import { decodeText } from '../input/encoding.js';
import { collect } from '../input/source.js';
import { isSound } from '../languages/documents.js';
import type { Language, Resolver, Rule, RuleDocument } from '../languages/language.js';
import type { Limits } from '../limits.js';
import type { Pins } from '../options.js';
import { CheckFault, InputFault, reasonOf } from '../report/faults.js';
import type { Finding } from '../report/report.js';
import { Recent } from '../store/recent.js';
import type { RuleFiles } from '../store/revisions.js';
import { type RulesetFields, type RulesetRefused, RulesetStore } from '../store/ruleset-store.js';
import type { Store } from '../store/store.js';
import { compileDocument } from './compile-document.js';
import { follow, type Origin } from './origin.js';
import { faultsInFiles, storedFile } from './stored-files.js';
import { StoredRules } from './stored-rules.js';

class FaultyRules extends Error {
  constructor(readonly document: RuleDocument) {
    super('The rules do not compile');
  }
}

/** Finds rules by text, file, slug or URL, and compiles each text once. Its methods throw `CheckFault`. */
export class RuleResolver implements Resolver {
  readonly rulesets: RulesetStore;
  private readonly compiled = new Recent<{ document: RuleDocument; reads: Map<string, string | undefined> }>(8_000_000);
  private stored: StoredRules;
  private urls: Promise<UrlCache<RuleDocument>> | undefined;

  private texts: Promise<UrlCache<string>> | undefined;

  constructor(
    private readonly languages: readonly Language[],
    private readonly store: Store,
    readonly limits: Limits,
    private readonly allowHosts: readonly string[],
  ) {
    this.rulesets = new RulesetStore(
      store,
      (fields) => this.faultsOf(fields),
      () => this.forgetStored(),
    );
    this.stored = this.freshlyStored();
  }

  /** The next check reads stored rules afresh. */
  forgetStored(): void {
    this.stored = this.freshlyStored();
  }

  fromText(name: string, text: string, files?: RuleFiles): Promise<RuleDocument> {
    return this.compile(name, text, undefined, files);
  }

  /** What `fromText` would give, if that is compiled already and refers to nothing that could have changed. */
  settled(name: string, text: string): RuleDocument | undefined {
    const known = this.compiled.get(text);
    return known?.reads.size === 0 && known.document.name === name && known.document.text === text
      ? known.document
      : undefined;
  }

  async fromFile(path: string): Promise<RuleDocument> {
    try {
      // Reading a little past the limit is enough for the compiler to refuse it, in the widest encoding too.
      const bytes = await collect(createReadStream(path, { end: 4 * this.limits.ruleBytes + 8 }));
      return await this.compile(path, decodeText(bytes).text, { location: path, trusted: true });
    } catch (error) {
      throw new CheckFault(
        error instanceof InputFault ? 'bad-rule' : 'rule-not-found',
        `Could not read ${path}: ${reasonOf(error)}`,
      );
    }
  }

  fromStore(reference: string, pins?: Pins): Promise<RuleDocument | undefined> {
    return this.stored.get(reference, pins);
  }

  pin(references: readonly string[]): Promise<Pins> {
    return this.stored.pin(references);
  }

  /** `URL#name` picks one rule. What is wrong with a fetched document is told only with `reveal`. */
  async fromUrl(address: string, trusted: boolean, reveal = false): Promise<RuleDocument> {
    const [url = '', fragment] = address.split('#', 2);
    try {
      const { value, stale } = await (await this.urlCache()).get(url, trusted);
      return { ...(fragment ? partOf(value, fragment) : value), stale };
    } catch (error) {
      if (error instanceof FetchError) throw error.fault(url, 'rule', this.limits);
      if (error instanceof InputFault) throw new CheckFault('bad-rule', `${publicForm(url)}: ${error.message}`);
      if (!(error instanceof FaultyRules)) throw error;
      return reveal ? error.document : { ...error.document, findings: [concealed(error.document)] };
    }
  }

  async readText(reference: string, trusted: boolean): Promise<string> {
    const { store, limits, allowHosts } = this;
    try {
      if (!isUrl(reference)) {
        if (!trusted) throw new Error('only a URL can be named here');
        return decodeText(await collect(createReadStream(reference), limits.messageBytes)).text;
      }
      const kind = {
        folder: 'cache/rules/texts',
        digest: async ({ body }: { body: Uint8Array }) => decodeText(body).text,
        revive: async (text: string) => text,
      };
      const options = { allowHosts, maxBytes: limits.ruleBytes, milliseconds: limits.fetchMilliseconds };
      this.texts ??= import('../fetch/url-cache.js').then(({ UrlCache }) => new UrlCache(store, kind, options));
      return (await (await this.texts).get(reference, trusted)).value;
    } catch (error) {
      if (error instanceof FetchError) throw error.fault(reference, 'rule', limits);
      throw new CheckFault('rule-not-found', `Could not read ${reference}: ${reasonOf(error)}`);
    }
  }

  private freshlyStored(): StoredRules {
    return new StoredRules(this.rulesets, (slug, { definition, files }) =>
      this.compile(slug, definition, undefined, files),
    );
  }

  private async compile(
    name: string,
    text: string,
    origin: Origin | undefined,
    files?: RuleFiles,
  ): Promise<RuleDocument> {
    // Rules may read other documents when they run, with the trust of where they came from.
    const key = origin
      ? `${origin.trusted} ${origin.location}\0${text}`
      : files
        ? `${JSON.stringify(files)}\0${text}`
        : text;
    const read = async (reference: string): Promise<string> => {
      if (files && !isUrl(reference)) return storedFile(files, reference);
      const { location, trusted } = follow(reference, origin);
      return this.readText(location, trusted);
    };
    const own = text.replace(/^\uFEFF/, '');
    const known = this.compiled.get(key);
    if (known?.document.name === name && known.document.text.length === own.length) {
      // What a text refers to may change while the text does not.
      const same = [...known.reads].map(
        async ([reference, was]) => was === (await read(reference).catch(() => undefined)),
      );
      if (same.length === 0 || (await Promise.all(same)).every(Boolean)) return known.document;
    }
    const reads = new Map<string, string | undefined>();
    let isCompiling = true;
    const noting = async (reference: string): Promise<string> => {
      if (!isCompiling) return read(reference);
      reads.set(reference, undefined);
      return reads.set(reference, await read(reference)).get(reference)!;
    };
    const document = await compileDocument(this.languages, { name, text: own, limits: this.limits, read: noting });
    isCompiling = false;
    this.compiled.set(
      key,
      { document, reads },
      [...reads.values()].reduce((size, each) => size + (each?.length ?? 0), text.length + 20_000),
    );
    return document;
  }

  private urlCache(): Promise<UrlCache<RuleDocument>> {
    const { store, limits, allowHosts } = this;
    this.urls ??= import('../fetch/url-cache.js').then(({ UrlCache }) => {
      const revive = async (text: string, location: string, trusted: boolean): Promise<RuleDocument> => {
        const document = await this.compile(publicForm(location), text, { location, trusted });
        if (!isSound(document)) throw new FaultyRules(document);
        return document;
      };
      const options = { allowHosts, maxBytes: limits.ruleBytes, milliseconds: limits.fetchMilliseconds };
      return new UrlCache(
        store,
        { folder: 'cache/rules', digest: async ({ body }) => decodeText(body).text, revive },
        options,
      );
    });
    return this.urls;
  }

  private async faultsOf({
    slug = 'definition',
    definition,
    files,
  }: Partial<RulesetFields>): Promise<RulesetRefused['errors']> {
    if (definition === undefined) return {};
    const faults = files ? faultsInFiles(files, this.limits) : [];
    if (faults.length > 0) return { files: faults };
    const errors = (await this.compile(slug, definition, undefined, files)).findings.filter(
      ({ severity }) => severity === 'error',
    );
    const describe = ({ file, line, column, message, hint }: Finding): string =>
      `${file && file !== slug ? `${file}: ` : ''}${line ? `line ${line}, column ${column}: ` : ''}${message}${hint ? `. ${hint}` : ''}`;
    return errors.length > 0 ? { definition: errors.slice(0, 100).map(describe) } : {};
  }
}

/**
 * What `SOURCE#fragment` stands for: one rule, a part of a schema, or a phase.
 * @throws CheckFault
 */
export function partOf(document: RuleDocument, fragment: string): RuleDocument {
  if (!isSound(document)) return document;
  const pick = (name: string): Rule[] => document.language.syntax?.pick?.(document.rules, name) ?? [];
  const asWritten = pick(fragment);
  const rules = asWritten.length > 0 ? asWritten : pick(safelyDecoded(fragment));
  if (rules.length > 0)
    return { ...document, rules, findings: rules[0]!.findings ? [...rules[0]!.findings] : document.findings };
  const kind = document.language.syntax?.partsAre ?? 'rule';
  throw new CheckFault('rule-not-found', `${document.name} has no ${kind} named ${fragment}`);
}

/** A fetched body may be anything that the server can reach, so none of it goes into a report. */
function concealed({ name, findings }: RuleDocument): Finding {
  const { code, line, column } = findings.find(({ severity }) => severity === 'error')!;
  const hint = 'Run `rulegate lint` on the URL to see why.';
  return {
    rule: name,
    code,
    severity: 'error',
    message: 'This URL does not hold sound rules',
    hint,
    file: name,
    line,
    column,
  };
}

function safelyDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
