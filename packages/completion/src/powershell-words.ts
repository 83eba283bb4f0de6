// Reads and writes one word in PowerShell's syntax, in which typographic quotes count as quotes.

import { homedir } from 'node:os';
import { unicodePattern } from '@argloom/base';

const SINGLE = "'\u2018\u2019\u201a\u201b";
const DOUBLE = '"\u201c\u201d\u201e';

/** A stretch in single quotes, one in double quotes, one without quotes, or a comma. A quote may still be open. */
const piecesOf = (typed: string) =>
  typed.matchAll(
    new RegExp(
      [
        `[${SINGLE}](?<single>(?:[^${SINGLE}]|[${SINGLE}]{2})*)[${SINGLE}]?`,
        `[${DOUBLE}](?<double>(?:\`.|[^${DOUBLE}]|[${DOUBLE}]{2})*)[${DOUBLE}]?`,
        `(?<bare>(?:\`.|[^,${SINGLE}${DOUBLE}])+)`,
        ',',
      ].join('|'),
      'gs',
    ),
  );

/** The value of a variable that the program knows as well as the shell does. */
function variable(name: string): string | undefined {
  if (/^env:/i.test(name)) return process.env[name.slice('env:'.length)];
  if (name.toUpperCase() === 'HOME') return homedir();
  return name.toUpperCase() === 'PWD' ? process.cwd() : undefined;
}

/** Removes the escapes, and fills in the known variables. Any other variable, and `$(...)`, stays as it was typed. */
function expanded(text: string): string {
  const special = new RegExp(`[\`${DOUBLE}](.)|\\$([\\w:]+)|\\$\\{([\\w:]+)\\}`, 'gs');
  return text.replace(
    special,
    (typed, escaped?: string, name?: string, braced?: string) => escaped ?? variable(name ?? braced ?? '') ?? typed,
  );
}

interface PowerShellWord {
  /** What the program would get. */
  readonly text: string;
  /** How much of `text` a candidate cannot replace. PowerShell replaces only what follows a bare comma, or `-name:`. */
  readonly kept: number;
}

/** Reads a word, leaving out the items of a list that come after the cursor's. */
export function readWord(typed: string, cursor = typed.length): PowerShellWord {
  // A candidate has the home folder spelled out, since no `~` is expanded in quotes or by Windows PowerShell.
  const startsAtHome = /^~[/\\]/.test(typed);
  let text = '';
  let kept = /^-\w[\w=-]*:/.exec(typed)?.[0].length ?? 0;
  for (const { groups: { single, double, bare } = {}, index } of piecesOf(typed)) {
    const expandable = double ?? bare;
    if (single !== undefined) text += single.replace(new RegExp(`[${SINGLE}](.)`, 'g'), '$1');
    else if (expandable !== undefined) text += expanded(expandable);
    else if (index >= cursor) break;
    else {
      text += ',';
      kept = text.length;
    }
    if (startsAtHome && index === 0) text = homedir() + text.slice(1);
  }
  return { text, kept };
}

const quoted = (text: string): string => `'${text.replace(new RegExp(`[${SINGLE}]`, 'g'), '$&$&')}'`;

/** Whether a text reaches a program unchanged without quotes, even through a script such as npm's shim. */
function isSafeBare(text: string): boolean {
  if (text === '--') return false;
  // A word with one dash is split at a dot or a colon.
  return /^-[^-]/.test(text) ? /^[\w=-]+$/.test(text) : unicodePattern('^[\\p{L}\\p{M}\\w./\\\\:=+-]+$').test(text);
}

/** What to insert so that the program gets `text`, of which `kept` is on the line already, or `undefined` if nothing would do. */
export function written(text: string, kept: string): string | undefined {
  const rest = text.slice(kept.length);
  if (!rest) return undefined;
  if (isSafeBare(rest)) return rest;
  // A program gets a list without quotes around it as it was typed, with the quotes of its items still in it.
  return kept.endsWith(',') ? undefined : quoted(rest);
}
