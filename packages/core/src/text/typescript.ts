// Pieces of TypeScript source, for the declarations that `rulegate types` prints.

export const ONE_OF = `type KeysOf<T> = T extends unknown ? keyof T : never;

/** Exactly one of the shapes in T: each forbids the fields of the others. */
type OneOf<T, All extends PropertyKey = KeysOf<T>> = T extends unknown
  ? T & { [Key in Exclude<All, keyof T>]?: never }
  : never;`;

const RESERVED =
  `any await bigint boolean break case catch class const continue debugger declare default delete do else enum export
  extends false finally for function if implements import in infer instanceof interface intrinsic keyof let never new null number
  object package private protected public readonly return static string super switch symbol this throw true try type typeof
  undefined unique unknown var void while with yield as OneOf KeysOf Exclude PropertyKey Record XmlNode Marks Elements`.split(
    /\s+/,
  );

/** Hands out names for types, each once. */
export class TypeNames {
  private readonly taken = new Set(RESERVED);

  take(wanted: string, suffix = ''): string {
    const legal = wanted.replace(/[^\p{ID_Continue}]/gu, '_').replace(/^(?!\p{ID_Start}|_)/u, '_');
    let name = this.taken.has(legal) ? legal + (suffix || '_') : legal;
    for (let n = 2; this.taken.has(name); n++) name = `${legal}${suffix}${n}`;
    this.taken.add(name);
    return name;
  }
}

export const literal = (text: string): string => JSON.stringify(text);

export const property = (name: string, isOptional: boolean, type: string): string =>
  `${/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : literal(name)}${isOptional ? '?' : ''}: ${type}`;

export const arrayOf = (type: string): string => (/^[\p{ID_Continue}]+$/u.test(type) ? `${type}[]` : `(${type})[]`);

export const indented = (text: string): string => text.replaceAll('\n', '\n  ');

export const objectType = (properties: string[]): string =>
  properties.length === 0 ? '{}' : `{\n${properties.map((each) => `  ${indented(each)};\n`).join('')}}`;

export const oneOf = (branches: string[]): string =>
  `OneOf<${branches.map((branch) => `\n  | ${indented(branch)}`).join('')}\n>`;
