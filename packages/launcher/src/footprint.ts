// What a program's declarations were made from, and whether all of that is still the same.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { andAbove, escapeRegExp } from '@argloom/base';
import { packageFolder } from './installed';

/** What a program has asked of a path: what it holds, or only whether something is there. */
export type Interest = 'content' | 'presence';

/** A path with forward slashes, and the stamp that it had. */
export type Stamped = readonly [path: string, interest: Interest, stamp: string];

/** The program's own files, or those of a package that it loads. */
export interface Origin {
  readonly files: readonly Stamped[];
  /** The packages that are found from here, by the names that they are installed under. */
  readonly libraries: readonly Library[];
}

export interface Library extends Origin {
  readonly name: string;
  readonly version: unknown;
}

/** The folders that differ for each user. `parents` is the working folder and each above it. */
export type UserFolder = 'work' | 'parents' | 'home' | 'temporary';

/** The paths of its own files start from the entry's folder. */
export interface Footprint extends Origin {
  /** What it looked for in the user's folders, which were empty while it was recorded. */
  readonly sought: readonly (readonly [folder: UserFolder, path: string])[];
  /** The variables that it read, none of which was set. */
  readonly variables: readonly string[];
  /** Whether it listed the variables, after which it can read any of them unseen. */
  readonly listsVariables: boolean;
  /** What it asked of `process`. */
  readonly system: { readonly platform?: string; readonly arch?: string };
  /** The launcher's own name, which the listing of a folder leaves out. */
  readonly launcher: string;
}

/** A prime of 64 bits. */
const MODULUS = 0xffffffffffffffc5n;

/** The text as one number, modulo a prime. Loading `node:crypto`, or a loop that V8 has to optimise, would take longer. */
const hashOf = (text: string): string => (BigInt(`0x1${Buffer.from(text).toString('hex')}`) % MODULUS).toString(36);

/** A file's text, or the names in a folder. */
function contentOf(path: string, launcher: string): string | undefined {
  try {
    const text = readFileSync(path, 'utf8');
    // Git may change the line endings of code, which mean nothing there.
    if (/\.([cm]?[jt]s|json)$/.test(path)) return text.replaceAll('\r\n', '\n');
    // Decoding makes all the bytes that are no UTF-8 alike.
    return text.includes('\uFFFD') ? readFileSync(path, 'latin1') : text;
  } catch {
    if (kindOf(path) !== 'folder') return undefined;
    const names = readdirSync(path).filter((name) => name !== launcher);
    return names.sort().join('/');
  }
}

function kindOf(path: string): 'file' | 'folder' | typeof ABSENT {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    return !found ? ABSENT : found.isDirectory() ? 'folder' : 'file';
  } catch {
    return ABSENT;
  }
}

export const ABSENT = '';

/** Stays the same when a file is copied, packed or installed. `texts` gets the content that was read. */
export function stampOf(path: string, interest: Interest, launcher: string, texts: string[] = []): string {
  if (interest === 'presence') return kindOf(path);
  const content = contentOf(path, launcher);
  if (content === undefined) return ABSENT;
  texts.push(content);
  return hashOf(content);
}

/** Trimming removes a byte-order mark, which Node and npm accept. */
export const manifestIn = (folder: string): Record<string, unknown> =>
  Object(JSON.parse(readFileSync(`${folder}/package.json`, 'utf8').trim()));

/** `resolve` would also normalise each path, which only adds to the wait for help. */
const pathIn = (folder: string, path: string): string => (isAbsolute(path) ? path : `${folder}/${path}`);

const USER_FOLDERS: Record<UserFolder, () => string[]> = {
  work: () => [process.cwd()],
  parents: () => andAbove(process.cwd(), dirname),
  home: () => [process.getBuiltinModule('node:os').homedir()],
  temporary: () => [process.getBuiltinModule('node:os').tmpdir()],
};

/** Whether code spells the name of a variable that is set, or quotes a start of one, as in `startsWith('APP_')`. */
function namesSetVariable(texts: readonly string[]): boolean {
  const names = Object.keys(process.env).filter((name) => /^_*[a-z]\w*$/i.test(name));
  const starts = names.flatMap((name) => Array.from(name.matchAll(/(?<=[^_])_/g), ({ index }) => name.slice(0, index)));
  const anyOf = (words: readonly string[]) => [...new Set(words)].map(escapeRegExp).join('|') || '(?!)';
  const whole = new RegExp(`\\b(?:${anyOf(names)})\\b`);
  const start = new RegExp(`['"\`^](?:${anyOf(starts)})_*['"\`/$(]`, 'i');
  return texts.some((text) => whole.test(text) || start.test(text));
}

/** Whether the program would meet what it met when it was recorded. */
export function isUnchanged(footprint: Footprint, entry: string): boolean {
  const { sought, variables, listsVariables, system, launcher } = footprint;
  const texts: string[] = [];

  function isSameIn(folder: string, { files, libraries }: Origin): boolean {
    const hasSameFiles = files.every(
      ([path, interest, stamp]) => stampOf(pathIn(folder, path), interest, launcher, texts) === stamp,
    );
    // As for Node, a linked package finds its own libraries from where it really is.
    const real = libraries.length ? realpathSync.native(folder) : folder;
    return (
      hasSameFiles &&
      libraries.every((library) => {
        const found = packageFolder(real, library.name);
        return !!found && manifestIn(found).version === library.version && isSameIn(found, library);
      })
    );
  }

  return (
    variables.every((name) => process.env[name] === undefined) &&
    Object.entries(system).every(([fact, value]) => Reflect.get(process, fact) === value) &&
    sought.every(([folder, path]) => USER_FOLDERS[folder]().every((one) => kindOf(join(one, path)) === ABSENT)) &&
    isSameIn(dirname(entry), footprint) &&
    !(listsVariables && namesSetVariable(texts))
  );
}
