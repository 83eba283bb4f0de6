interface Vm {
  createContext(): object;
  runInContext(code: string, context: object): unknown;
}

type Globals = { process?: { getBuiltinModule?(name: 'node:vm'): Vm } };

let context: object | undefined;

/**
 * Keeps Node from printing the line of source that threw `error`, which in a minified bundle is most of the program.
 * Node attaches that line to an error only once, and `node:vm` attaches it to the stack, which can be put back.
 * Node's marker comment would not do: a minifier drops it, or moves it to another line.
 */
export function hideSourceLine(error: Error): void {
  let stack: string | undefined;
  try {
    const vm = (globalThis as Globals).process?.getBuiltinModule?.('node:vm');
    stack = error.stack;
    context ??= vm?.createContext();
    vm?.runInContext('throw error', Object.assign(context as object, { error }));
  } catch {
    if (stack) error.stack = stack;
  }
}
