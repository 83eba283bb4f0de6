const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|`(?:[^`\\]|\\[\s\S])*`|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

const IMPORT =
  /\b(?:import|const|let|var)\s+(?!type\b)(\{[^{}]*\}|(?:\*\s*as\s+)?[\w$]+)\s*(?:from|=\s*(?:[\w$]+\()?(?:require|await\s+import)\s*\()\s*'(own|argloom)'/g;

const DECORATORS = ['Flag', 'Option', 'Positional', 'Command', 'Validate', 'Action'];
const FIELDS = ['flag', 'option', 'positional'];

/** Drops comments, and reduces each string to what it would import: argloom, a module of the project's, or neither. */
function codeOf(source: string): string {
  return source.replace(COMMENT_OR_STRING, (text) => {
    if (text[0] === '/') return ' ';
    if (/^.argloom(\/reflect)?.$/.test(text)) return "'argloom'";
    // A module of the project's may hand on argloom's exports, or a private registry's.
    return /^.([.#~]|@\/)/.test(text) ? "'own'" : "''";
  });
}

/**
 * Whether a file's text declares arguments, a command or a callback. It goes by what the file imports and calls, so
 * mentions in comments and strings, and functions of the same names from other packages, do not count.
 */
export function declaresArguments(source: string): boolean {
  const code = codeOf(source);
  // By local name: the name it was exported under, and from where. The empty name is a whole module.
  const imports = new Map<string, { name: string; from: string | undefined }>();
  for (const [, bound = '', from] of code.matchAll(IMPORT)) {
    if (bound[0] !== '{') imports.set(bound.replace(/^\*\s*as\s+/, ''), { name: '', from });
    for (const binding of bound[0] === '{' ? bound.slice(1, -1).split(',') : []) {
      const [name = '', local = name] = binding.trim().split(/\s+as\s+|\s*:\s*/);
      imports.set(local, { name, from });
    }
  }
  const decorated = new Set<string>();
  const called = new Set<string>();
  const calledOnArgloom = new Set<string>();
  // `(0, argloom.Flag)(` is how a compiler writes the call.
  for (const [, at, first = '', member] of code.matchAll(/(?<![\w$.])(@?)([\w$]+)(?:\.([\w$]+))?\)?\(/g)) {
    const imported = imports.get(first);
    if (!imported) continue;
    const name = member ?? imported.name;
    (at ? decorated : called).add(name);
    if (imported.from === 'argloom') calledOnArgloom.add(name);
  }
  return (
    DECORATORS.some((name) => decorated.has(name)) ||
    [...DECORATORS, 'define', 'command'].some((name) => calledOnArgloom.has(name)) ||
    (called.has('define') && FIELDS.some((name) => called.has(name)))
  );
}
