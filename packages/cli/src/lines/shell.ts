// Command lines as a POSIX shell reads and writes them.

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

const PIECE = /'[^']*'|"[^"$`\\!]*"|[^\s'"$`\\!|&;<>()*?[\]{}~#]/g;

/** The words of a line that holds nothing but words and plain quotes. */
export function plainWords(line: string): string[] | undefined {
  const word = new RegExp(`(?:${PIECE.source})+`, 'g');
  if (line.replace(word, '').trim()) return undefined;
  return (line.match(word) ?? []).map((one) => one.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}
