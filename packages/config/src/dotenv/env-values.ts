// The text that one line of a .env file gives, unless the tools that read such files would disagree on it.

import { bare, type Message, sayOfEnv } from '@argloom/base';
import { FileError } from '../files/file-error';
import { hasBadBytes, notText } from '../files/read-text';
import type { Assignment } from './env-lines';

/** A line that stands by itself. Any other, below a value without quotes, may be the rest of that value. */
const OWN_LINES = [
  // A blank, a comment of some kind, a ruler or a heading.
  /^(?:$|[#;]|\/\/|[-=*]{3,}$|\[[\w .-]+\]$)/,
  // An assignment, also to a name that only another tool accepts, or a bare name that Docker passes on.
  /^(?:[\w.-]+\s*=|[\w.-]+:(?:\s|$)|[^\s"'=/?]+=[^=]|[A-Z][A-Z\d_]*$)/,
  // A shell's statement, in a file that is also sourced.
  /^(?:export|unset|set|source|\.|declare|readonly|alias|echo|eval|if|elif|else|fi|esac)(?:\s|$)/,
];

/** The start of a PEM block or of JSON whose end is not on this line, or a shell's mark for a line that goes on. */
const LEFT_OPEN = /^-----BEGIN(?!.*-----END)|^[[{](?:.*[[{,])?$| \\$/;

/** A line of base64 may look like a comment or a name, and its last one like an assignment of nothing. */
function goesOnAsBase64(written: string, next: string): boolean {
  const [, digits = '', padding] = /^([\w+/-]+)(={0,2})$/.exec(next) ?? [];
  if (!written || !digits || next.length % 4) return false;
  if (padding === '==') return true;
  const isBase64 = /^[\w+/-]{8}$/.test(written.slice(-8)) && /[a-z]/.test(written) && /[A-Z]/.test(written);
  const isName = /^(?:[A-Z][A-Z\d_]*|[a-z][a-z\d_]*)$/.test(digits);
  // These are the widths at which `openssl` and `base64` break their lines.
  const isFullLine = [64, 76].includes(written.length);
  return isBase64 && (!isName || (isFullLine && !digits.includes('_')));
}

function goesOn({ written, after, next }: Assignment): boolean {
  if (LEFT_OPEN.test(written)) return true;
  if (after.includes('#')) return false;
  const isOption = /^--?\w/.test(next);
  const isOwnLine = !isOption && OWN_LINES.some((pattern) => pattern.test(next));
  return !isOwnLine || goesOnAsBase64(written, next);
}

/** Why the tools that read .env files would disagree on this value, if they would. */
function ambiguityOf(assignment: Assignment, quote: string | undefined) {
  const { written, after } = assignment;
  if (quote) return written.indexOf(quote, 1) === written.length - 1 ? undefined : 'envAfterQuote';
  if (after[0] === '#') return 'envHoldsHash';
  if (/^[\u201c\u201e\u2018]/.test(written)) return 'envTypographicQuote';
  return goesOn(assignment) ? 'envGoesOn' : undefined;
}

/** The value without its quotes. `isPath` is asked only about one that would hold a line break. */
export function textOf(assignment: Assignment, isPath: () => boolean): string {
  const { name, line, sign, written, after } = assignment;
  const variable = bare(name);
  // Single quotes would keep a reference as it is, and an apostrophe would end them.
  const unclear = (why: Message) =>
    new FileError(why, {
      line,
      tip: sayOfEnv(/\$\{|\w'\w/.test(written + after) ? 'envDoubleQuotesTip' : 'envSingleQuotesTip'),
    });
  if (hasBadBytes(written)) throw notText(line);
  if (sign[0] === ':' || sign.includes('\n')) throw new FileError(sayOfEnv('envNotAssignment'), { line });
  const [quote] = /^["'`]/.exec(written) ?? [];
  if (quote && !(written + after).includes(quote, 1))
    throw new FileError(sayOfEnv('envOpenQuote', { variable, mark: quote }), { line });
  const ambiguity = ambiguityOf(assignment, quote);
  if (ambiguity) throw unclear(sayOfEnv(ambiguity, { variable }));
  const text = quote ? written.slice(1, -1) : written;
  const [lineBreak] = (quote === '"' && /\\[nr]/.exec(text)) || [];
  if (!lineBreak) return text;
  if (/^([A-Za-z]:|\.{1,2}|\\)\\/.test(text) || isPath())
    throw unclear(sayOfEnv('envBrokenPath', { variable, sequence: `'${lineBreak}'` }));
  return text.replaceAll('\\n', '\n').replaceAll('\\r', '\r');
}
