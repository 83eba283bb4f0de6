import { endOfLine, lineAt } from '../files/read-text';

/** One `NAME=value` of a .env file. */
export interface Assignment {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** What stands between the name and the value. */
  readonly sign: string;
  /** The value as written, quotes included. */
  readonly written: string;
  /** What follows it on its line. */
  readonly after: string;
  /** The line below it, without the blanks around that. */
  readonly next: string;
}

/** A line that is no assignment, comment or blank. */
export interface Stray {
  readonly text: string;
  readonly line: number;
}

const HEAD = /(?:export\s+)?([\w.-]+)(\s*=|:\s)/y;
const OPENING = /\s*["'`]/y;
const END_OF_VALUE = /[^\S\n]*(?:[#\n]|$)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where a quoted value ends: at the last quote that ends a line, looking no further than one without a backslash. */
function endOfQuoted(text: string, opening: number): number | undefined {
  const quote = text[opening] as string;
  let end: number | undefined;
  for (let at = text.indexOf(quote, opening + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (matchAt(END_OF_VALUE, text, at + 1)) end = at + 1;
    if (text[at - 1] !== '\\') break;
  }
  return end;
}

/** The start and the end of the value that follows a sign. One whose quote is not closed counts as bare. */
function extentOfValue(text: string, from: number): [start: number, end: number] {
  if (matchAt(OPENING, text, from)) {
    const opening = OPENING.lastIndex - 1;
    const end = endOfQuoted(text, opening);
    if (end !== undefined) return [opening, end];
  }
  const [bare = ''] = text.slice(from, endOfLine(text, from)).split('#', 1);
  return bare.trim() ? [from + bare.length - bare.trimStart().length, from + bare.trimEnd().length] : [from, from];
}

/** Cuts a .env file where the dotenv package does, and refuses nothing: most lines may belong to other tools. */
export function cutEnvFile(text: string, file: string): { assignments: Assignment[]; strays: Stray[] } {
  const assignments: Assignment[] = [];
  const strays: Stray[] = [];
  for (let at = 0, line = 1; at < text.length; at++, line++) {
    const statement = text.slice(at, endOfLine(text, at)).trimStart();
    at = endOfLine(text, at);
    if (!statement || statement[0] === '#') continue;
    const from = at - statement.length;
    const [head, name, sign] = matchAt(HEAD, text, from) ?? [];
    if (!head || !name || !sign) {
      strays.push({ text: statement.trimEnd(), line });
      continue;
    }
    const [start, end] = extentOfValue(text, from + head.length);
    at = endOfLine(text, end);
    const gap = text.slice(from + head.length, start);
    assignments.push({
      name,
      file,
      line,
      sign: sign + gap,
      written: text.slice(start, end),
      after: text.slice(end, at),
      next: text.slice(at + 1, endOfLine(text, at + 1)).trim(),
    });
    line += lineAt(text.slice(from, end), end) - 1;
  }
  return { assignments, strays };
}
