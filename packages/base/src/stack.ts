// The only code that reads the text of a stack. V8 writes a frame as `at name (place)` or `at place`, and Firefox and
// Safari as `name@place`.

/** One call in a stack. */
export interface Frame {
  /** Such as `Array.map`; empty where the runtime gives none. */
  readonly name: string;
  /** The native path of the code, or a URL that names no file, with the query that a hot reloader may have added; empty for native code. */
  readonly file: string;
  /** Such as `:4:3`: the line and, where the runtime tells, the column. */
  readonly position: string;
  /** Whether it belongs to Node, Bun or Deno, rather than to the program or a library. */
  readonly isRuntime: boolean;
  /** Whether it is an `await` that waits for the frames above it, and did not call them. */
  readonly isAwait: boolean;
}

/** A program that has replaced `Error.prepareStackTrace` may give anything for a stack, often its list of frames. */
export function stackOf(error: unknown): string {
  try {
    return [Object(error).stack].flat().join('\n');
  } catch {
    return '';
  }
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    // A source map has put a name with a bare `%` behind the scheme.
    return url;
  }
}

/** A file's URL or path, as its system spells it. A drive or a server's name shows that to be Windows. */
export function pathOf(file: string): string {
  const path = file.startsWith('file://') ? decoded(file).replace(/^file:(\/\/\/(?=[a-z]:)|\/\/(?=\/))?/i, '') : file;
  return /^([a-z]:|\/)\//i.test(path) ? path.replaceAll('/', '\\') : path;
}

function frameOf(line: string): Frame {
  const [, isAwait, call = ''] = /^\s*(?:at )?(async )?(.*)$/.exec(line) ?? [];
  const [, name = '', place = call] = /^(.*?) \((.*)\)$/.exec(call) ?? /^([^@/]*)@(.*)$/.exec(call) ?? [];
  const [, file = '', position = ''] = /^(.*?)((?::\d+){1,2})$/.exec(place) ?? [];
  return { name, file: pathOf(file), position, isRuntime: /^(node:|ext:|native$)/.test(file), isAwait: !!isAwait };
}

/** The calls that led to an error, innermost first. */
export function framesOf(error: unknown): Frame[] {
  const lines = stackOf(error).split('\n');
  // V8 puts the message first, and that may end in a number as a frame does.
  const ofV8 = lines.filter((line) => /^\s+at /.test(line));
  return (ofV8.length ? ofV8 : lines.filter((line) => /(:\d+|>)\)?$/.test(line))).map(frameOf);
}

/** Whether a frame is code in a file of the program or of a library. */
export const isInFile = ({ file, isRuntime }: Frame): boolean => !!file && !isRuntime;

/** The frame's file, whichever time a hot reloader has imported it. */
export const fileWithoutQuery = ({ file }: Frame): string => file.replace(/\?.*/, '');

interface CallSite {
  getScriptHash?(): string;
}

const CALL_SITES = Symbol.for('argloom.call-sites');

/**
 * V8's own records of the frames, which know the text that each script had. It hands them over only until the stack is
 * first read, so they are kept on the error. Throwing them out leaves the stack to be written as it would have been.
 */
export function callSitesOf(error: Error & { [CALL_SITES]?: readonly CallSite[] }): readonly CallSite[] {
  if (error[CALL_SITES] || 'Bun' in globalThis || 'Deno' in globalThis) return error[CALL_SITES] ?? [];
  const before = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const value = (_: Error, sites: CallSite[]) => {
    error[CALL_SITES] = sites;
    throw error;
  };
  Reflect.defineProperty(Error, 'prepareStackTrace', { value, writable: true, configurable: true });
  stackOf(error);
  if (before) Reflect.defineProperty(Error, 'prepareStackTrace', before);
  else Reflect.deleteProperty(Error, 'prepareStackTrace');
  return error[CALL_SITES] ?? [];
}
