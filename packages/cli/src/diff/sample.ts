// Makes the line that a change leads to. It is shown only once the old program has accepted it, and the new one has not.

import { enumerate, isUnder, reachable, remember } from '@argloom/base';
import { type ArgumentInfo, printable, quote, type SchemaInfo } from 'argloom';
import { forShell, type Line } from '../lines/shell';
import { standInFor, type Trial } from '../lines/stand-in';
import { converted, isCustom, SOME_FILE, samplesFor } from '../lines/value-types';
import { mustFollow, type Scope, scopeOf } from '../logic/scope';
import { type Search, searchIn, solutionsOf } from '../logic/search';
import type { Holds } from '../logic/solver';
import { depthOf, wordsOf } from '../schema/commands';
import type { Lead } from './changes';
import { isNegation } from './match';

/** A line that the old program accepts, and what the new one does with it. */
export interface Sample extends Line {
  /** All of it, quoted for a shell. */
  readonly text: string;
  readonly outcome: 'refused' | 'changed';
  readonly reason: string;
  /** What the schemas cannot tell, and has to be true as well. */
  readonly assumes: readonly string[];
}

/** The files of the machine that the lines are tried on. Only `.` is there on every real one. */
const pathKind = (path: string) => (path === '.' ? 'directory' : path === SOME_FILE ? 'file' : undefined);

/** The value that the solution gives an argument, or else a text that no relation names. */
function textFor({ scope, watched }: Search, holds: Holds, argument: ArgumentInfo): string {
  const named = [...(watched.get(argument) ?? [])];
  if (argument.kind === 'flag') return '1';
  const fits = (text: string) => !named.includes(text) && converted(argument.type, text);
  return named.find((value) => holds(scope.has(argument, value))) ?? samplesFor(argument).find(fits) ?? 'VALUE';
}

function wordsFor(argument: ArgumentInfo, name: string, text: string): string[] {
  const { kind, takes, variadic, optionalValue } = argument;
  if (kind === 'positional') return takes === 'after-dashes' ? ['--', text] : [text];
  if (kind === 'flag' || isNegation(argument, name)) return [name];
  if (variadic && variadic.min > 1) return [name, ...Array.from({ length: variadic.min }, () => text)];
  if (name.startsWith('--')) return [`${name}=${text}`];
  return optionalValue || variadic ? [name + text] : [name, text];
}

function lineOf(search: Search, holds: Holds, { command, path, name, variable, ...lead }: Lead): Line {
  const { active, positionals, byKey, isTyped, isOff } = search.scope;
  const subject = lead.subject && byKey.get(lead.subject.key);
  const typed = (one: ArgumentInfo) => holds(isTyped(one)) || holds(isOff(one)) || one === subject;
  const waits = (one: ArgumentInfo) => reachable([one.key], (key) => mustFollow(byKey.get(key))).size;
  const options = active.filter(({ kind }) => kind !== 'positional').sort((a, b) => waits(a) - waits(b));
  const variables: Record<string, string> = {};
  const words = [...(path ?? wordsOf(command)), ...wordsOf(search.scope.command).slice(depthOf(command))];
  for (const one of [...options, ...positionals].filter(typed)) {
    const text = textFor(search, holds, one);
    const isNameless = one.kind !== 'positional' && !one.names.length;
    const giver = (one === subject && variable) || (isNameless && one.env);
    const spelling = (one === subject && name) || (holds(isOff(one)) && one.negations[0]) || one.label;
    if (giver) variables[giver] = text;
    else words.push(...wordsFor(one, spelling, text));
  }
  return { words, variables };
}

/** What must be true, beyond the schema, for the old program to accept the line. */
function assumptionsOf({ active }: Scope, { paths, values }: Trial): string[] {
  const isUnseen = (one: ArgumentInfo) =>
    !one.builtin &&
    (one.hasValidator || one.loads || (values.get(one.key)?.isSet && (one.secret || isCustom(one.type))));
  const unseen = active.filter(isUnseen).map(({ label }) => quote(label));
  return [
    ...(paths.includes(SOME_FILE) ? [`${quote(SOME_FILE)} is a file`] : []),
    ...(unseen.length ? [`the program's own checks of ${enumerate(unseen, String, 'and')} pass`] : []),
  ];
}

/** Returns what makes the sample for a lead, where there is one. */
export function sampler(before: SchemaInfo, after: SchemaInfo): (lead: Lead) => Sample | undefined {
  const [readOld, readNew] = [standInFor(before, pathKind), standInFor(after, pathKind)];
  const searches = new Map<string, Search>();
  return (lead) => {
    const { command, subject, name = '', goal } = lead;
    const end = before.commands.find((one) => one.runnable && one.loaded && isUnder(one.name, command));
    if (!readOld || !readNew || !end) return undefined;
    const search = goal?.search ?? remember(searches, end.name, () => searchIn(scopeOf(before, end.name)));
    const { scope } = search;
    const given = subject ? [[isNegation(subject, name) ? -scope.isSet(subject) : scope.isTyped(subject)]] : [];
    // Nothing tells what a plugin does with an argument of its own, or what a computed default comes to.
    const certain = scope.active.flatMap((one) => {
      if (one.builtin) return [[-scope.isSet(one)]];
      const values = one.computedDefault ? [...(search.watched.get(one) ?? [])] : [];
      return values.map((value) => [-scope.has(one, value), scope.isSet(one)]);
    });
    for (const holds of solutionsOf(search, [...(goal?.clauses ?? []), ...given, ...certain])) {
      const line = lineOf(search, holds, lead);
      const [was, is, text] = [readOld(line), readNew(line), forShell(before.name, line)];
      // An escape in the output would be another word in the shell.
      if (was.errors.length || printable(text) !== text) continue;
      const isLost = subject && was.values.get(subject.key)?.isSet && !is.values.get(subject.key)?.isSet;
      const reason = is.errors[0]?.message ?? (isLost && `'${subject.label}' is not set`);
      const outcome = is.errors.length ? 'refused' : 'changed';
      if (reason) return { text, ...line, outcome, reason, assumes: assumptionsOf(scope, was) };
    }
    return undefined;
  };
}
