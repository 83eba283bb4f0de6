import { parseEnv } from 'node:util';
import { introspect, type Plugin, type Variable } from 'argloom';
import { FileError, reporting } from './file-error';
import { fold } from './keys';
import { endOfLine, isMissing, lineAt, readText } from './read-text';

/** One `NAME=value` of a .env file. */
interface Assignment {
  readonly name: string;
  readonly line: number;
  /** The value as written, quotes included. */
  readonly written: string;
  /** What follows it on its line. */
  readonly after: string;
}

function readAssignment(text: string, start: number, line: number): Assignment & { readonly end: number } {
  const statement = text.slice(start, endOfLine(text, start));
  const equals = statement.indexOf('=');
  const name = statement
    .slice(0, Math.max(equals, 0))
    .trim()
    .replace(/^export\s+/, '');
  if (!/^[A-Za-z_][\w.-]*$/.test(name)) throw new FileError('expected NAME=value', { line });
  const rest = statement.slice(equals + 1);
  const opening = start + statement.length - rest.trimStart().length;
  const quote = text[opening] ?? '\n';
  if (!'"\'`'.includes(quote)) {
    const [value = ''] = rest.split('#', 1);
    const written = value.trim();
    return {
      name,
      line,
      written,
      after: rest.slice(written ? value.trimEnd().length : 0),
      end: start + statement.length,
    };
  }
  const closing = text.indexOf(quote, opening + 1);
  const end = endOfLine(text, closing);
  const written = text.slice(opening, closing + 1);
  const after = text.slice(closing + 1, end);
  // A value that ends lines later, in the middle of one, has swallowed other variables.
  if (closing < 0 || (written.includes('\n') && !/^\s*(#|$)/.test(after))) {
    throw new FileError(`the ${quote} quote of ${name} is not closed`, { line });
  }
  return { name, line, written, after, end };
}

/** Cuts the file into assignments. Node's `parseEnv` gives no line numbers, and ignores broken or repeated lines. */
function assignmentsOf(text: string): Map<string, Assignment> {
  const assignments = new Map<string, Assignment>();
  for (let at = 0, line = 1; at < text.length; at++, line++) {
    const end = endOfLine(text, at);
    const statement = text.slice(at, end).trim();
    if (!statement || /^#|^export\s+\w+$/.test(statement)) {
      at = end;
      continue;
    }
    const assignment = readAssignment(text, at, line);
    const earlier = assignments.get(assignment.name);
    if (earlier) throw new FileError(`${earlier.name} is given twice, first on line ${earlier.line}`, { line });
    assignments.set(assignment.name, assignment);
    line += lineAt(assignment.written, assignment.written.length) - 1;
    at = assignment.end;
  }
  return assignments;
}

/** Why the tools that read .env files would disagree on this value, if they would. */
function doubtOf({ written, after }: Assignment): string | undefined {
  const isQuoted = /^["'`]/.test(written);
  if (isQuoted && !/^\s*(#|$)/.test(after)) return 'goes on after its closing quote';
  if (!isQuoted && after[0] === '#') return "holds a '#', which may or may not start a comment";
  if (/^[“„‘]/.test(written)) return 'starts with a typographic quote';
  return /^"([A-Za-z]:|\.{1,2}|\\)\\/.test(written) && written.includes('\\n')
    ? "is a path whose '\\n' would become a line break"
    : undefined;
}

function textOf(assignment: Assignment): string {
  const { name, line, written } = assignment;
  const doubt = doubtOf(assignment);
  if (doubt)
    throw new FileError(`the value of ${name} ${doubt}`, { line, tip: 'put the whole value in single quotes' });
  return (parseEnv(`VALUE=${written}\n`) as { VALUE?: string }).VALUE ?? '';
}

/** Reads variables from a .env file, beneath the real environment, which it leaves untouched. The file may be missing. */
export function envFile(path = '.env'): Plugin {
  return {
    name: 'envFile',
    variables(context) {
      const assignments = isMissing(path) ? undefined : reporting(context, path, () => assignmentsOf(readText(path)));
      if (!assignments) return undefined;
      const spellings = new Map<string, Assignment[]>();
      for (const assignment of assignments.values()) {
        spellings.set(fold(assignment.name), [assignment, ...(spellings.get(fold(assignment.name)) ?? []).slice(0, 1)]);
      }
      // The file may be shared with other tools, so only the program's own variables are looked into.
      const names = new Set(
        introspect(context)
          .schema()
          .arguments.flatMap(({ env }) => env ?? []),
      );
      const variables = new Map<string, Variable>();
      for (const name of names) {
        const others = spellings.get(fold(name))?.filter((other) => !names.has(other.name)) ?? [];
        const assignment = assignments.get(name) ?? others[0];
        if (!assignment) continue;
        const text = reporting(context, path, () => {
          const twin = others.find((other) => other !== assignment);
          if (twin)
            throw new FileError(`${name} is given twice, also as ${twin.name} on line ${twin.line}`, {
              line: assignment.line,
            });
          return textOf(assignment);
        });
        if (text) variables.set(name, { text, file: path, line: assignment.line });
      }
      return variables;
    },
  };
}
