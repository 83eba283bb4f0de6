// What a `${NAME}` in a .env file stands for: what the program itself would get for that variable.

import { bare, groupBy, remember, sayOfEnv, variablesOf } from '@argloom/base';
import { type ArgumentInfo, introspect, type PluginContext, type Variable } from 'argloom';
import { envSource, FileError } from '../files/file-error';
import { type Expanded, expand, namesIn, realVariable } from '../files/references';
import { fold } from '../keys/key-names';
import type { Assignment } from './env-lines';
import { textOf } from './env-values';

/** What a line gives. One whose references cannot be replaced is a mistake only if the program uses it. */
export interface EnvVariable extends Variable {
  readonly failure?: FileError;
}

const isPath = ({ type }: ArgumentInfo) => (type.item ?? type).name === 'path';

const isNameOf = (context: PluginContext, name: string, test: (argument: ArgumentInfo) => unknown) =>
  introspect(context)
    .schema()
    .arguments.some((one) => test(one) && variablesOf(one).some((variable) => fold(variable) === fold(name)));

/** Makes the function that tells, of a variable's value, whether it is a secret's. */
export function secretMarker(context: PluginContext): (name: string, value: Expanded) => Expanded {
  const known = new Map<string, boolean>();
  return (name, value) =>
    value.text && remember(known, name, () => isNameOf(context, name, ({ secret }) => secret))
      ? { text: value.text, secrets: [value.text] }
      : value;
}

const hasReferences = ({ written }: Assignment) => written[0] !== "'" && written.includes('${');

/** The last of some assignments that stands above a line. A name may be set a million times, so this searches by halves. */
function lastAbove(assignments: readonly Assignment[], line: number): Assignment | undefined {
  let [low, high] = [0, assignments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((assignments[middle] as Assignment).line < line) low = middle + 1;
    else high = middle;
  }
  return assignments[low - 1];
}

/**
 * Makes the function that reads a line of `files`, which has the assignments of each file, the one that wins first.
 * That function throws a `FileError` for a line that is badly written itself.
 */
export function lineReader(
  files: readonly (readonly Assignment[])[],
  context: PluginContext,
  expands: boolean,
): (assignment: Assignment) => EnvVariable {
  const plainText = (one: Assignment) => textOf(one, () => isNameOf(context, one.name, isPath));
  const marked = secretMarker(context);
  let tables: Map<string, Assignment[]>[] | undefined;
  const outcomes = new Map<Assignment, Expanded | FileError>();
  const begun = new Set<Assignment>();

  /** The lines that may give a name to `user`, the one that wins first. In its own file, only those above it count. */
  function linesFor(name: string, user: Assignment): Assignment[] {
    tables ??= files.map((assignments) => groupBy(assignments, (one) => [one.name]));
    const linesOf = (table: Map<string, Assignment[]>, of: string) => table.get(of) ?? [];
    const own = tables.findIndex((table) => lastAbove(linesOf(table, user.name), user.line + 1) === user);
    // `OPTS=${OPTS} -v` builds on what lies beneath it, and not on a higher file that builds on it in turn.
    return tables.flatMap((table, at) =>
      at < own && name === user.name ? [] : (lastAbove(linesOf(table, name), at === own ? user.line : Infinity) ?? []),
    );
  }

  /** As for the program's own variables, an empty one gives way to those beneath it. */
  function lookUp(name: string, user: Assignment): Expanded | undefined {
    const real = realVariable(name, context);
    let found: Expanded | undefined = real === undefined ? undefined : { text: real };
    for (const line of linesFor(name, user)) if (!found?.text) found = settled(line);
    return found && marked(name, found);
  }

  function settled(one: Assignment): Expanded {
    const { name, file, line } = one;
    // A line that has no outcome yet is waiting for the one that needs it.
    const outcome =
      outcomes.get(one) ??
      new FileError(sayOfEnv('referenceCycle', { variable: bare(name) }), { elsewhere: envSource(file, name), line });
    if (outcome instanceof FileError) throw outcome;
    return outcome;
  }

  function outcomeOf(one: Assignment): Expanded | FileError {
    try {
      const text = plainText(one);
      return hasReferences(one) ? expand(text, (name) => lookUp(name, one), one) : { text };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const { reason, details } = error;
      return details.elsewhere
        ? error
        : new FileError(reason, { ...details, elsewhere: envSource(one.file, one.name) });
    }
  }

  /** Works out a line after those that it refers to. A chain of them may be longer than the call stack is deep. */
  function settle(wanted: Assignment): void {
    const waiting = [wanted];
    for (let one = waiting.at(-1); one; one = waiting.at(-1)) {
      if (begun.has(one)) {
        if (!outcomes.has(one)) outcomes.set(one, outcomeOf(one));
        waiting.pop();
        continue;
      }
      begun.add(one);
      for (const name of hasReferences(one) ? namesIn(one.written) : [])
        waiting.push(...linesFor(name, one).filter((line) => !begun.has(line)));
    }
  }

  return (one) => {
    const variable = { text: plainText(one), file: one.file, line: one.line };
    if (!expands || !hasReferences(one)) return variable;
    settle(one);
    const outcome = outcomes.get(one);
    return outcome instanceof FileError ? { ...variable, failure: outcome } : { ...variable, ...outcome };
  };
}
