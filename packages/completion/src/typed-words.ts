/** A word as it stands in the shell's editor, which may be unfinished. */
export interface TypedWord {
  /** Without its quotes and escapes. */
  text: string;
  /** The quote that is still open at its end, or the empty text. */
  openQuote: string;
  /** How much of `text` comes before the open quote. */
  beforeQuote: number;
  /** How much of `text` comes before the part that bash takes for a word of its own. */
  beforeBreak: number;
  /** The places in `text` of each `~` and `$` that the shell will expand. */
  expanded: number[];
  /** Whether it follows an operator such as `2>`, and so is the shell's and not the program's. */
  isRedirected: boolean;
}

const emptyWord = (): TypedWord => ({
  text: '',
  openQuote: '',
  beforeQuote: 0,
  beforeBreak: 0,
  expanded: [],
  isRedirected: false,
});

/** An operator that redirects. Before a parenthesis, `<` and `>` make a word instead. */
const REDIRECTION = /^(?:&>>?|<<<|<<-?|<[>&]?|>>?[&|?]?)(?!\()/;

/** How one shell differs from the others. */
interface Dialect {
  /** The characters at which bash starts a word of its own. */
  readonly breaks?: string;
  /** Fish lets a backslash escape inside single quotes. */
  readonly isFish?: boolean;
}

/** Splits a line and removes its quotes, expanding nothing. The last word is empty if the line ends in a blank. */
export function typedWords(line: string, { breaks = '', isFish }: Dialect = {}): [TypedWord, ...TypedWord[]] {
  let word = emptyWord();
  const words: [TypedWord, ...TypedWord[]] = [word];
  let isBetween = true;
  let depth = 0;
  for (let at = 0; at < line.length; at++) {
    const character = line[at] as string;
    const next = line[at + 1] ?? '';
    const isBare = !word.openQuote && !depth;
    const operator = isBare && REDIRECTION.exec(line.slice(at, at + 4))?.[0];
    if (operator) {
      const isDescriptor = /(^|\s)\d+$/.test(line.slice(0, at)) && /^\d+$/.test(word.text);
      if (isDescriptor || isBetween) words.pop();
      word = { ...emptyWord(), isRedirected: true };
      words.push(word);
      isBetween = true;
      at += operator.length - 1;
      continue;
    }
    if (character === '\\' && next === '\n' && word.openQuote !== "'") {
      at++;
      continue;
    }
    if (isBare && ' \t\n'.includes(character)) {
      if (!isBetween) words.push(emptyWord());
      word = words.at(-1) as TypedWord;
      isBetween = true;
      continue;
    }
    const isHome = character === '~' && isBetween;
    const isVariable = character === '$' && word.openQuote !== "'";
    if (isHome || isVariable) word.expanded.push(word.text.length);
    if (!word.openQuote) depth = Math.max(0, depth + Number(character === '(') - Number(character === ')'));
    const escapable = word.openQuote === '"' ? '$`"\\' : isFish ? "'\\" : undefined;
    isBetween = false;
    if (character === word.openQuote) word.openQuote = '';
    else if (character === '\\' && (!word.openQuote || escapable?.includes(next))) {
      word.text += line[++at] ?? '';
    } else if (word.openQuote) word.text += character;
    else if (character === '"' || character === "'")
      Object.assign(word, { openQuote: character, beforeQuote: word.text.length });
    else {
      // Bash starts a new word after a break character, except that `@` and `$` stay at the start of the new word.
      if (breaks.includes(character)) word.beforeBreak = word.text.length + Number(!'@$'.includes(character));
      word.text += character;
    }
  }
  return words;
}

/** The words that the program would get, of those between its name and the last. */
export function wordsBefore(words: readonly TypedWord[]): string[] {
  const texts = words
    .slice(0, -1)
    .filter(({ isRedirected }) => !isRedirected)
    .map(({ text }) => text);
  // Assignments such as `DEBUG=1` may come before the program's name.
  const nameAt = texts.findIndex((text) => !/^\w+=/.test(text));
  return texts.slice(nameAt + 1);
}

/** Reads what the shell has found to be one word. */
export function oneWord(word: string, dialect?: Dialect): TypedWord {
  const parts = typedWords(word, dialect);
  return { ...parts[0], text: parts.map(({ text }) => text).join(' ') };
}
