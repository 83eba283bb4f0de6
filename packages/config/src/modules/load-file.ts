// Running a JavaScript file that the user names.

import { dirname, normalize } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fileWithoutQuery, framesOf, isInFile, type Message, sayOfModule, stackOf, type Text } from '@argloom/base';
import { type Loader, requireIn } from './resolve';

/**
 * Made from a text, since bundlers and compilers rewrite or refuse an `import()` whose name they cannot know. The text
 * is new each time, or V8 would reuse the code that it made for an earlier test file, whose loader jest has closed.
 */
const importUrl = async (url: string): Promise<object> =>
  new Function('url', `return import(url) // ${Math.random()}`)(url);

/** How modules can be loaded here. jest has no `import()` unless it is asked to, and a runtime may forbid `Function`. */
export const loaderHere = (): Promise<Loader> =>
  importUrl('node:path').then(
    () => 'import',
    () => 'require',
  );

/** An ES module comes wrapped if it was required, or compiled to CommonJS. */
const isWrapped = (exported: unknown) =>
  Object(exported).__esModule || Object(exported)[Symbol.toStringTag] === 'Module';

/** Runs a module, and gives its exports as `import()` does. */
export async function exportsOf(file: string, loader: Loader): Promise<object> {
  if (loader === 'import') return importUrl(pathToFileURL(file).href);
  const exported: unknown = requireIn(dirname(file))(file);
  return isWrapped(exported) ? Object(exported) : { ...Object(exported), default: exported };
}

/** Runs a module, and gives its default export, which for CommonJS is `module.exports`. A promise is not awaited. */
export async function loadFile(file: string, loader: Loader): Promise<{ readonly exported: unknown }> {
  const exported: unknown = Object(await exportsOf(file, loader)).default;
  return { exported: isWrapped(exported) ? Object(exported).default : exported };
}

/** Why a module failed, and where. That may be in another file, which it imports. */
export interface Failure {
  /** A string is what the module or the runtime has said. */
  readonly cause: Text;
  readonly file: string;
  readonly line: number | undefined;
  readonly tip?: Message | undefined;
}

/** Where Bun puts a syntax error's place. Several such errors come as one that holds them. */
interface Thrown {
  readonly name?: string;
  readonly message?: unknown;
  readonly position?: { readonly file: string; readonly line: number } | null;
  readonly errors?: readonly Thrown[];
}

export function failureOf(thrown: unknown, file: string): Failure {
  const outer: Thrown = Object(thrown);
  const { name, message = thrown, position } = outer.errors?.[0]?.position ? outer.errors[0] : outer;
  const text = typeof message === 'object' && message ? undefined : String(message);
  // Further lines quote the source, or list the modules that led to it.
  const cause = text?.trim().split('\n', 1)[0] ?? sayOfModule('moduleThrowsNoError');
  if (position) return { cause, file: position.file, line: position.line };
  // This is how tsx reports what it cannot compile.
  const [, source, sourceLine, problem] = /^(.+?):(\d+):\d+: ERROR: (.*)/m.exec(text ?? '') ?? [];
  if (source && problem) return { cause: problem, file: source, line: Number(sourceLine) };
  // Node heads the stack of some syntax errors with their place.
  const [, head, headLine] = /^((?:file:|\/|[A-Z]:\\).*):(\d+)\n/.exec(stackOf(thrown)) ?? [];
  if (head) return { cause, file: head.startsWith('file:') ? fileURLToPath(head) : head, line: Number(headLine) };
  const frames = framesOf(thrown);
  const isUsers = frames[0] && isInFile(frames[0]) && !frames[0].file.includes('node_modules');
  const frame = frames.find((one) => normalize(fileWithoutQuery(one)) === file) ?? (isUsers ? frames[0] : undefined);
  if (frame) return { cause, file: normalize(fileWithoutQuery(frame)), line: Number(frame.position.split(':')[1]) };
  const isNode = !process.versions.bun && !process.versions.deno;
  const tip = name === 'SyntaxError' && isNode ? sayOfModule('moduleCheckTip') : undefined;
  return { cause, file, line: undefined, tip };
}
