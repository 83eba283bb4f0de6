// Judges a line that documentation shows. A stand-in reads it, so none of the program's code runs and this machine plays no part.

import { everyNameOf, isUnder, remember } from '@argloom/base';
import type { ArgumentInfo, Diagnostic, DiagnosticCode, SchemaInfo } from 'argloom';
import { isRequest } from '../lines/declare';
import { type Line, plainWords } from '../lines/shell';
import { type StandIn, standInFor, type Trial } from '../lines/stand-in';
import { type Snapshot, scopedSchema } from '../load/snapshot';
import { scopeOf } from '../logic/scope';
import { searchIn, solutionsOf } from '../logic/search';
import { loadsByDefault } from '../schema/arguments';
import { argumentsUnder } from '../schema/commands';
import { comparedSides } from '../schema/relations';

/** The plugins that change how words are read, in ways that are allowed for here. */
const UNDERSTOOD = ['syntax', 'completion', 'argFiles'];

/**
 * The words after the program's name, unless the text holds shell syntax, `@file`, `%VARIABLE%`, `...` or a
 * remark in a second column. A backslash in a Windows path is an ordinary character on every system, but a line in
 * which one may be an escape is passed over.
 */
export function wordsAfterName(rest: string): string[] | undefined {
  return /\s\s|\t|\.\.\.(\s|$)|…/.test(rest.replace(/'[^']*'|"[^"]*"/g, "''")) ? undefined : plainWords(rest);
}

/** Whether variables, a config file or a prompt could give all that the line lacks. */
function mayBeSupplied(schema: SchemaInfo, { command, values, errors }: Trial, hooks: readonly string[]): boolean {
  if (!errors.every(({ code }) => code === 'missing-required' || code === 'missing-dependency')) return false;
  const search = searchIn(scopeOf(schema, command));
  const { active, isSet, isTyped, has, parents } = search.scope;
  const hasSource = ({ env, builtin, required }: ArgumentInfo) =>
    !builtin && (!!env || hooks.includes('values') || (required === true && hooks.includes('missing')));
  const open = new Set(active.filter((one) => hasSource(one) && values.get(one.key)?.source.kind === 'default'));
  const clauses = active.flatMap((one) => {
    const { isSet: isGiven, text } = values.get(one.key) ?? {};
    if (open.has(one)) return [];
    if (!isGiven) return [[-(parents.has(one.key) ? isTyped(one) : isSet(one))]];
    const named = [...(search.watched.get(one) ?? [])];
    return [[isSet(one)], ...named.map((value) => [(value === text ? 1 : -1) * has(one, value)])];
  });
  return !solutionsOf(search, [...clauses, [...open].map(isTyped)]).next().done;
}

/** A computed default may be the value that a relation asks for. */
function isAboutComputed({ argument: id }: Diagnostic, active: readonly ArgumentInfo[]): boolean {
  const byKey = new Map(active.map((one) => [one.key, one]));
  return active
    .filter((owner) => owner.id === id)
    .flatMap((owner) => owner.dependsOn.flatMap((relation) => comparedSides(owner, relation, byKey)))
    .some(({ argument }) => argument.computedDefault);
}

/** The mistakes that a further argument or command would mend. */
const UNDECLARED: readonly DiagnosticCode[] = ['unknown-option', 'unknown-command', 'missing-command', 'extra-operand'];

/** Whether a line is refused for a word that a module which it loads may declare. */
function mayNeedModule(schema: SchemaInfo, words: readonly string[], { errors, values }: Trial): boolean {
  // The words after an unknown command are not read, so the values alone do not tell.
  const isTyped = (name: string) =>
    words.some((word) => (name.startsWith('--') ? word.split('=', 1)[0] === name : word.startsWith(name)));
  const isInUse = (one: ArgumentInfo) =>
    values.get(one.key)?.isSet || (values.has(one.key) && loadsByDefault(one)) || everyNameOf(one).some(isTyped);
  return (
    errors.some(({ code }) => UNDECLARED.includes(code)) && schema.arguments.some((one) => one.loads && isInUse(one))
  );
}

/** What a line's user would be told, or why that cannot be known. */
type Verdict = readonly Diagnostic[] | 'unreadable' | 'needs-module';

export function judgeFor(snapshot: Snapshot, { mayLackRequired = false } = {}): (line: Line) => Verdict {
  const { plugins, keysUnder } = snapshot;
  const schema = scopedSchema(snapshot);
  const hooks = plugins.flatMap((plugin) => plugin.hooks);
  const hasOwnGrammar = plugins.some(
    ({ name = '', hooks: own }) =>
      !UNDERSTOOD.includes(name) && own.some((hook) => ['intercept', 'expand', 'read'].includes(hook)),
  );
  const standIns = new Map<string | undefined, StandIn | undefined>();
  // What one lazy command's module declares globally does not exist under the others.
  const only = (command: string) => {
    const active = new Set(argumentsUnder(schema, command));
    const isAbsent = (one: ArgumentInfo) => !active.has(one) && isUnder(command, one.command);
    return { ...schema, arguments: schema.arguments.filter((one) => !isAbsent(one)) };
  };
  const readUnder = (line: Line, command?: string) =>
    remember(standIns, command, () =>
      standInFor(command === undefined ? schema : only(command), undefined, { masksSecrets: true }),
    )?.(line);
  const sources = mayLackRequired ? [...hooks, 'missing'] : hooks;

  function objectionsTo(trial: Trial): readonly Diagnostic[] {
    const active = argumentsUnder(schema, trial.command);
    // A plugin's own option, such as `--completion`, may end the run before anything is found missing.
    const mayEndEarly = active.some((one) => one.builtin && !isRequest(one) && trial.values.get(one.key)?.isSet);
    const errors = trial.errors.filter(
      (error) => error.code !== 'missing-dependency' || !isAboutComputed(error, active),
    );
    const isExcused = mayEndEarly
      ? errors.every(({ code }) => code.startsWith('missing-') && code !== 'missing-value')
      : !errors.length || mayBeSupplied(schema, { ...trial, errors }, sources);
    return isExcused ? trial.warnings : [...errors, ...trial.warnings];
  }

  return (line) => {
    if (hasOwnGrammar || (hooks.includes('expand') && line.words.some((word) => word.startsWith('@'))))
      return 'unreadable';
    const first = readUnder(line);
    const trial = first && keysUnder ? readUnder(line, first.command) : first;
    if (!trial) return 'unreadable';
    return mayNeedModule(schema, line.words, trial) ? 'needs-module' : objectionsTo(trial);
  };
}
