// Parses the examples in help. A stand-in reads them, so none of the program's code runs and this machine plays no part.

import { everyNameOf, isUnder, remember, unpainted } from '@argloom/base';
import { type ArgumentInfo, type Diagnostic, type DiagnosticCode, quote, type SchemaInfo } from 'argloom';
import { isRequest } from '../lines/declare';
import { plainWords } from '../lines/shell';
import { type StandIn, standInFor, type Trial } from '../lines/stand-in';
import { type Snapshot, scopedSchema } from '../load/snapshot';
import { scopeOf } from '../logic/scope';
import { searchIn, solutionsOf } from '../logic/search';
import { loadsByDefault } from '../schema/arguments';
import { argumentsUnder } from '../schema/commands';
import { comparedSides } from '../schema/relations';
import type { Warning } from './warnings';

/** The plugins that change how words are read, in ways that are allowed for here. */
const UNDERSTOOD = ['syntax', 'completion', 'argFiles'];

/**
 * The words of an example, unless it is another program's, or holds shell syntax, `@file`, `%VARIABLE%`, `...` or a
 * remark in a second column. A backslash in a Windows path is an ordinary character on every system, but an example in
 * which one may be an escape is passed over.
 */
function wordsOfExample(example: string, program: string): string[] | undefined {
  if (!`${example} `.startsWith(`${program} `)) return undefined;
  const rest = example.slice(program.length);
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

interface CheckedExamples {
  parsed: number;
  skipped: number;
  /** Those of the skipped ones that only a module could tell right from wrong. */
  readonly needingModules: string[];
  readonly warnings: Warning[];
}

export function checkExamples(snapshot: Snapshot): CheckedExamples {
  const { pages, plugins, keysUnder } = snapshot;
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
  const readUnder = (words: readonly string[], command?: string) =>
    remember(standIns, command, () => standInFor(command === undefined ? schema : only(command)))?.({
      words,
      variables: {},
    });

  const result: CheckedExamples = { parsed: 0, skipped: 0, needingModules: [], warnings: [] };

  function read(example: string): Trial | undefined {
    const words = hasOwnGrammar ? undefined : wordsOfExample(example, schema.name);
    if (!words || (hooks.includes('expand') && words.some((word) => word.startsWith('@')))) return undefined;
    const first = readUnder(words);
    const trial = first && keysUnder ? readUnder(words, first.command) : first;
    if (!trial || !mayNeedModule(schema, words, trial)) return trial;
    result.needingModules.push(example);
    return undefined;
  }

  function objectionsTo(trial: Trial): readonly Diagnostic[] {
    const active = argumentsUnder(schema, trial.command);
    // A plugin's own option, such as `--completion`, may end the run before anything is found missing.
    const mayEndEarly = active.some((one) => one.builtin && !isRequest(one) && trial.values.get(one.key)?.isSet);
    const errors = trial.errors.filter(
      (error) => error.code !== 'missing-dependency' || !isAboutComputed(error, active),
    );
    const isExcused = mayEndEarly
      ? errors.every(({ code }) => code.startsWith('missing-') && code !== 'missing-value')
      : !errors.length || mayBeSupplied(schema, { ...trial, errors }, hooks);
    return isExcused ? trial.warnings : errors;
  }

  for (const [at, { name: command }] of schema.commands.entries()) {
    const examples = (pages[at]?.examples ?? []).flatMap((text) =>
      unpainted(text).replaceAll('\\\n', '\\ ').split('\n'),
    );
    for (const example of examples.map((line) => line.trim()).filter(Boolean)) {
      const trial = read(example);
      result[trial ? 'parsed' : 'skipped']++;
      const subject = `the example ${quote(example)}${command && ` of ${quote(command)}`}`;
      for (const { severity, message, tip } of trial ? objectionsTo(trial) : []) {
        const [code, verb] =
          severity === 'error'
            ? (['example-refused', 'is refused'] as const)
            : (['example-warns', 'gets a warning'] as const);
        result.warnings.push({
          code,
          message: `${subject} ${verb}: ${message}`,
          command: command || undefined,
          example,
          tip,
        });
      }
    }
  }
  return result;
}
