// Command lines as a POSIX shell reads and writes them, and the paths of Windows in them.

/** The words after the program's name, and the variables that are set for it. */
export interface Line {
  readonly words: readonly string[];
  readonly variables: Readonly<Record<string, string>>;
}

/** A leading `=` is quoted for zsh, which would expand it. */
const quoted = (word: string) => (/^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export function forShell(program: string, { words, variables }: Line): string {
  const entries = Object.entries(variables);
  const assignments = entries.every(([name]) => /^[A-Za-z_]\w*$/.test(name))
    ? entries.map(([name, text]) => `${name}=${quoted(text)}`)
    : ['env', ...entries.map(([name, text]) => quoted(`${name}=${text}`))];
  // A name such as `git lfs` is typed as several words.
  return [...assignments, ...[...program.split(' '), ...words].map(quoted)].join(' ');
}

/** What a word is made of. A backslash counts only where it is no shell's escape, but a part of a Windows path. */
const PIECES = [
  /'[^']*'/,
  /"(?:[^"$`\\!]|\\(?!["$`]))*"/,
  /[^\s'"$`\\!|&;<>()*?[\]{}~#]/,
  // Before a name, as in `src\app`, and doubled before a server's.
  /(?:(?<![^\s=])\\)?\\(?=[\p{L}\p{N}_.@])/u,
  // At the end of what is a Windows path already, as in `C:\`, `.\` and `src\app\`.
  /(?<=[\s=](?:[A-Za-z]:|\.\.?)|\\[^\s\\]+)\\(?=\s)/,
  /(?<=[^\s\\])\\$/,
];

/** A variable as `cmd` expands it. One letter between the signs is more likely a format, such as `%Y%m`. */
export const CMD_VARIABLE = /%\w{2,}%/;

/** The words of a line that holds nothing but words and plain quotes. */
export function plainWords(line: string): string[] | undefined {
  const word = new RegExp(`(?:${PIECES.map(({ source }) => source).join('|')})+`, 'gu');
  if (CMD_VARIABLE.test(line) || line.replace(word, '').trim()) return undefined;
  return (line.match(word) ?? []).map((one) => one.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}
