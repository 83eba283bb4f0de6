import { sayOfArgFile } from '@argloom/base';
import type { FileWord } from 'argloom';
import { FileError } from '../files/file-error';
import { MOST_WORDS } from '../files/limits';
import { endOfLine, lineAt } from '../files/read-text';

/** A word of an argument file. */
export interface SplitWord extends FileWord {
  /** Whether it names another argument file: it starts with an `@` that is not in quotes. */
  readonly isInclude: boolean;
}

const isBlank = (character: string | undefined) => character === undefined || ' \t\n\f\v'.includes(character);

const isQuote = (character: string | undefined) => character === '"' || character === "'";

export const tooManyWords = (): FileError => new FileError(sayOfArgFile('argFilesTooManyWords'), { code: 'limit' });

/** Whether the `\"` before `at + 1` closes a word such as `"C:\dir\"`: a blank follows, and the line's next quote opens another. */
function endsPath(text: string, at: number): boolean {
  if (!isBlank(text[at + 1])) return false;
  const [rest = ''] = text.slice(at + 1, at + 200).split('\n', 1);
  const next = rest.indexOf('"');
  return next < 0 || isBlank(rest[next - 1]) || '=#'.includes(rest[next - 1] as string) || rest.includes(' #');
}

/** Reads from the quote at `start` to its partner. */
function readQuoted(text: string, start: number): { readonly content: string; readonly end: number } | undefined {
  const quote = text[start] as string;
  const parts: string[] = [];
  let from = start + 1;
  let isInnerOpen = false;
  for (let at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, from)) {
    const isEscaped = quote === '"' && at > from && text[at - 1] === '\\' && (isInnerOpen || !endsPath(text, at));
    if (!isEscaped) return { content: parts.concat(text.slice(from, at)).join('"'), end: at + 1 };
    parts.push(text.slice(from, at - 1));
    isInnerOpen = !isInnerOpen;
    from = at + 1;
  }
  return undefined;
}

/** Reads the word at `start`, which is made of bare and quoted stretches. */
function readWord(text: string, start: number): { readonly word: string; readonly end: number } {
  // An array, as a string grown by millions of small steps takes many times its size.
  const parts: string[] = [];
  let bare = start;
  let at = start;
  while (!isBlank(text[at])) {
    const character = text[at] as string;
    const opensValue = at === start || text[at - 1] === '=';
    if (opensValue && '“„‘'.includes(character)) {
      throw new FileError(sayOfArgFile('argFileTypographicQuote'), {
        line: lineAt(text, at),
        tip: sayOfArgFile('argFileStraightQuoteTip'),
      });
    }
    if (!isQuote(character)) {
      at++;
      continue;
    }
    const quoted = readQuoted(text, at);
    const startsValue = opensValue || isQuote(text[at - 1]);
    const endsValue = quoted && (isBlank(text[quoted.end]) || isQuote(text[quoted.end]));
    // Only a whole value may span lines. Otherwise two stray apostrophes would swallow all that lies between them.
    if (!quoted || (quoted.content.includes('\n') && !(startsValue && endsValue))) {
      const tip = character === "'" ? sayOfArgFile('argFileApostropheTip') : undefined;
      throw new FileError(sayOfArgFile('argFileOpenQuote', { mark: character }), { line: lineAt(text, at), tip });
    }
    parts.push(text.slice(bare, at) + quoted.content);
    at = bare = quoted.end;
  }
  return { word: parts.join('') + text.slice(bare, at), end: at };
}

/** Splits an argument file as a shell would, but expands nothing and leaves backslashes alone. */
export function splitWords(text: string, file: string): SplitWord[] {
  const words: SplitWord[] = [];
  let line = 1;
  for (let at = 0; at < text.length; ) {
    const first = text[at];
    if (isBlank(first)) {
      if (first === '\n') line++;
      at++;
    } else if (first === '#') at = endOfLine(text, at);
    else if (first === '\\' && text[at + 1] === '\n') at++;
    else {
      const { word, end } = readWord(text, at);
      if (words.push({ text: word, file, line, isInclude: first === '@' }) > MOST_WORDS) throw tooManyWords();
      line += lineAt(word, word.length) - 1;
      at = end;
    }
  }
  return words;
}
