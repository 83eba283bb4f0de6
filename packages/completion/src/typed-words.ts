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
}

const emptyWord = (): TypedWord => ({ text: '', openQuote: '', beforeQuote: 0, beforeBreak: 0 });

/** Splits a line and removes its quotes, expanding nothing. The last word is empty if the line ends in a blank. */
export function typedWords(line: string, breaks = ''): [TypedWord, ...TypedWord[]] {
  let word = emptyWord();
  const words: [TypedWord, ...TypedWord[]] = [word];
  let isBetween = true;
  for (let at = 0; at < line.length; at++) {
    const character = line[at] as string;
    const next = line[at + 1] ?? '';
    if (!word.openQuote && ' \t\n'.includes(character)) {
      if (!isBetween) words.push(emptyWord());
      word = words.at(-1) as TypedWord;
      isBetween = true;
      continue;
    }
    isBetween = false;
    if (character === word.openQuote) word.openQuote = '';
    else if (character === '\\' && (!word.openQuote || (word.openQuote === '"' && '$`"\\'.includes(next)))) {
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

export const unquote = (word: string): string =>
  typedWords(word)
    .map(({ text }) => text)
    .join(' ');
