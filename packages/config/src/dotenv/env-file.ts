import { describeSource, groupBy } from '@argloom/base';
import { introspect, type PluginContext, type Variable } from 'argloom';
import { FileError, reporting } from '../files/file-error';
import { oddSpaceTip } from '../files/odd-spaces';
import { hasBadBytes, notUtf8, readText } from '../files/read-text';
import { fold } from '../keys/key-names';
import { type Assignment, cutEnvFile, type Stray } from './env-lines';

/** The assignments of a .env file whose names come closest to a variable's. */
interface Closest {
  readonly assignments: readonly Assignment[];
  /** Whether their words break elsewhere, as in `PGHOST` for `PG_HOST`. Such a name may be another tool's. */
  readonly hasOtherBreaks: boolean;
}

/** The ways to divide a name into words: at its marks alone, and at its capitals too. */
const wordsOf = (name: string): string[] =>
  [/[-_.]/, /[-_.]|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/].map((gap) => name.split(gap).join().toLowerCase());

const hasSameWords = (a: string, b: string) => wordsOf(a).some((words) => wordsOf(b).includes(words));

/** For each of `names`: its exact name, or else its words in another case style, or else its letters alone. */
function closestTo(names: ReadonlySet<string>, all: readonly Assignment[]): Map<string, Closest> {
  const assignmentsByLetters = groupBy(all, ({ name }) => [fold(name)]);
  const namesByLetters = groupBy([...names], (name) => [fold(name)]);
  const closest = (name: string): Closest => {
    const alike = assignmentsByLetters.get(fold(name)) ?? [];
    const exact = alike.filter((one) => one.name === name);
    if (exact.length) return { assignments: exact, hasOtherBreaks: false };
    // A line that suits another of the program's variables better is that one's.
    const free = alike.filter((one) => !names.has(one.name));
    const restyled = free.filter((one) => hasSameWords(one.name, name));
    if (restyled.length) return { assignments: restyled, hasOtherBreaks: false };
    const others = namesByLetters.get(fold(name)) ?? [];
    const assignments = free.filter((one) => !others.some((other) => hasSameWords(one.name, other)));
    return { assignments, hasOtherBreaks: true };
  };
  return new Map(Array.from(names, (name) => [name, closest(name)]));
}

/** Why the tools that read .env files would disagree on this value, if they would. */
function ambiguityOf({ written, after }: Assignment, isBeforeStray: boolean): string | undefined {
  const [quote] = /^["'`]/.exec(written) ?? [];
  if (quote && written.indexOf(quote, 1) < written.length - 1) return 'goes on after its closing quote';
  if (!quote && after[0] === '#') return "holds a '#', which may or may not start a comment";
  if (!quote && isBeforeStray && /^-----BEGIN(?!.*-----END)| \\$/.test(written))
    return 'seems to go on in the next line';
  if (/^[“„‘]/.test(written)) return 'starts with a typographic quote';
  const isWindowsPath = /^"([A-Za-z]:|\.{1,2}|\\)\\/.test(written);
  const lineBreak = isWindowsPath ? /\\[nr]/.exec(written)?.[0] : undefined;
  return lineBreak && `is a path whose '${lineBreak}' would become a line break`;
}

function textOf(assignment: Assignment, isBeforeStray: boolean): string {
  const { name, line, sign, written, after } = assignment;
  if (hasBadBytes(written)) throw notUtf8(line);
  if (sign[0] === ':' || sign.includes('\n')) throw new FileError('expected NAME=value', { line });
  const [quote] = /^["'`]/.exec(written) ?? [];
  if (quote && !(written + after).includes(quote, 1))
    throw new FileError(`the ${quote} quote of ${name} is not closed`, { line });
  const isCutShort = quote && !written.includes(quote, 1);
  const ambiguity = isCutShort ? 'goes on after its closing quote' : ambiguityOf(assignment, isBeforeStray);
  if (ambiguity)
    throw new FileError(`the value of ${name} ${ambiguity}`, { line, tip: 'put the whole value in single quotes' });
  const text = quote ? written.slice(1, -1) : written;
  return quote === '"' ? text.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : text;
}

/** Whether a line is a failed attempt to set one of `names`, such as `set PORT=1` or `PORT 1`. */
function triesToSet(text: string, names: ReadonlySet<string>): boolean {
  const start = text.slice(0, 300);
  const [, first = ''] = /^(?:export\s+)?([\w.-]+)[^\w.-]+\S/.exec(start) ?? [];
  const [, assigned = ''] = /^(?!;|\/\/)[^=]*?(?<![\w.$-]|\$\{)([\w.-]+)[^\w=]*=/.exec(start) ?? [];
  return names.has(first) || names.has(assigned);
}

/** Refuses the lines that would leave one of the program's variables unset without a word. */
function checkLost(assignments: readonly Assignment[], strays: readonly Stray[], names: ReadonlySet<string>): void {
  // After `OTHER:` at the end of a line, the next line is taken for its value.
  const swallowed = assignments
    .filter(({ sign }) => sign.startsWith(':\n'))
    .map(({ written, line }) => ({ text: written, line }));
  const lost = [...strays, ...swallowed].find(({ text }) => triesToSet(text, names));
  if (lost && hasBadBytes(lost.text)) throw notUtf8(lost.line);
  if (lost) throw new FileError('expected NAME=value', { line: lost.line, tip: oddSpaceTip(lost.text) });
}

/** The one assignment to a variable. Its name may be in another case style. */
function onlyOne(name: string, [first, second]: readonly Assignment[]): Assignment | undefined {
  if (!first || !second) return first;
  throw first.name === second.name
    ? new FileError(`${first.name} is given twice, first on line ${first.line}`, { line: second.line })
    : new FileError(`${name} is given twice, also as ${second.name} on line ${second.line}`, { line: first.line });
}

/** Whether a name whose words break elsewhere counts for a variable. Only under `envPrefix` is it surely the program's. */
function takesOtherBreaks(context: PluginContext, file: string, variable: string, { name, line }: Assignment): boolean {
  const prefix = context.variablePrefix();
  if (prefix && variable.startsWith(prefix)) return true;
  if (introspect(context).schema().nearMisses !== 'allow') {
    const message = `the variable ${describeSource({ name, file, line })} is not read`;
    context.report({ code: 'near-miss', severity: 'warning', message, tip: `did you mean ${variable}?` });
  }
  return false;
}

/** The variables that a .env file gives. `origin` is the variable that named the file, if one did. */
export function variablesIn(file: string, context: PluginContext, origin?: string): Map<string, Variable> {
  // The file may be shared with other tools, so only the program's own variables are looked into.
  const names = context.variableNames();
  const { assignments = [], strays = [] } =
    reporting(context, file, () => cutEnvFile(readText(file, context, { keepsBadBytes: true })), origin) ?? {};
  reporting(context, file, () => checkLost(assignments, strays, names));
  const strayLines = new Set(strays.map(({ line }) => line));
  const variables = new Map<string, Variable>();
  for (const [name, closest] of closestTo(names, assignments)) {
    const filled = closest.assignments.find(({ written }) => written);
    if (closest.hasOtherBreaks && !(filled && takesOtherBreaks(context, file, name, filled))) continue;
    reporting(context, file, () => {
      const assignment = onlyOne(name, closest.assignments);
      const text = assignment && textOf(assignment, strayLines.has(assignment.lastLine + 1));
      if (text) variables.set(name, { text, file, line: assignment.line });
    });
  }
  // Nothing reads the others, but the core looks among their names for misspelt ones.
  const known = new Set([...names].map(fold));
  for (const { name, written, line } of assignments)
    if (!known.has(fold(name))) variables.set(name, { text: written, file, line });
  return variables;
}
