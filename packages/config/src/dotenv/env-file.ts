// Which lines of a .env file give the program's variables.

import { bare, bareOffer, groupBy, placeIn, sayOfEnv, sayShared } from '@argloom/base';
import { introspect, type PluginContext } from 'argloom';
import { envSource, FileError, reporting } from '../files/file-error';
import { oddSpaceTip } from '../files/odd-spaces';
import { hasBadBytes, notText, readText } from '../files/read-text';
import { fold } from '../keys/key-names';
import { type Assignment, cutEnvFile, type Stray } from './env-lines';
import type { EnvVariable } from './env-references';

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
  if (lost && hasBadBytes(lost.text)) throw notText(lost.line);
  if (lost) throw new FileError(sayOfEnv('envNotAssignment'), { line: lost.line, tip: oddSpaceTip(lost.text) });
}

/** The names of a variable's assignments may be in different case styles. */
function checkGivenOnce(name: string, [first, second]: readonly Assignment[]): void {
  if (!first || !second) return;
  throw first.name === second.name
    ? new FileError(sayOfEnv('envTwice', { variable: bare(first.name), line: first.line }), { line: second.line })
    : new FileError(sayOfEnv('envTwiceAs', { variable: name, other: bare(second.name), line: second.line }), {
        line: first.line,
      });
}

/** Whether a name whose words break elsewhere counts for a variable. Only under `envPrefix` is it surely the program's. */
function takesOtherBreaks(context: PluginContext, variable: string, { name, file, line }: Assignment): boolean {
  const prefix = context.variablePrefix();
  if (prefix && variable.startsWith(prefix)) return true;
  if (introspect(context).schema().nearMisses !== 'allow') {
    context.report({
      code: 'near-miss',
      severity: 'warning',
      message: sayOfEnv('envLineNotRead', { variable: placeIn({ name: bare(name), file, line }) }),
      tip: sayShared('didYouMean', { name: bareOffer(variable) }),
      source: envSource(file, name, line),
    });
  }
  return false;
}

/** The assignments of a .env file. `origin` is the variable that named the file, if one did. */
export function readEnvFile(file: string, context: PluginContext, origin?: string): readonly Assignment[] {
  const source = envSource(file);
  const { assignments = [], strays = [] } =
    reporting(context, source, () => cutEnvFile(readText(file, context, { keepsBadBytes: true }), file), origin) ?? {};
  reporting(context, source, () => checkLost(assignments, strays, context.variableNames()));
  return assignments;
}

/** The variables that one file's assignments give. */
export function variablesIn(
  assignments: readonly Assignment[],
  variableOf: (assignment: Assignment) => EnvVariable,
  context: PluginContext,
): Map<string, EnvVariable> {
  // The file may be shared with other tools, so only the program's own variables are looked into.
  const names = context.variableNames();
  const variables = new Map<string, EnvVariable>();
  for (const [name, closest] of closestTo(names, assignments)) {
    const [first] = closest.assignments;
    const filled = closest.assignments.find(({ written }) => written);
    if (!first || (closest.hasOtherBreaks && !(filled && takesOtherBreaks(context, name, filled)))) continue;
    reporting(context, envSource(first.file, name), () => {
      checkGivenOnce(name, closest.assignments);
      const variable = variableOf(first);
      if (variable.text) variables.set(name, variable);
    });
  }
  // Nothing reads the others, but the core looks among their names for misspelt ones.
  const known = new Set([...names].map(fold));
  for (const { name, written, file, line } of assignments)
    if (!known.has(fold(name))) variables.set(name, { text: written, file, line });
  return variables;
}
