// How two programs read one line differently, and what has to be taken on trust for that.

import { enumerate, isUnder } from '@argloom/base';
import { type ArgumentInfo, type ArgumentValue, type Diagnostic, quote } from 'argloom';
import { isRequest } from '../lines/declare';
import { hidesValues } from '../lines/fields';
import type { Trial } from '../lines/stand-in';
import { isCustom, SOME_FILE } from '../lines/value-types';
import type { Scope } from '../logic/scope';
import { loadsByDefault } from '../schema/arguments';
import { endOf, wordsOf } from '../schema/commands';
import { comparedSides, relationsOf } from '../schema/relations';
import { commandFor, type Successors } from './match';

/** One side's reading of a line, and the arguments of the command that it chose. */
export interface Side {
  readonly scope: Scope;
  readonly trial: Trial;
}

export type Difference =
  | { readonly kind: 'refusal'; readonly text: string; readonly error: Diagnostic }
  | { readonly kind: 'value' | 'default'; readonly text: string; readonly argument: ArgumentInfo }
  | { readonly kind: 'command' | 'name' | 'rest'; readonly text: string };

/** The files of the machine that the lines are tried on. Only `.` is there on every real one. */
export const pathKind = (path: string) => (path === '.' ? 'directory' : path === SOME_FILE ? 'file' : undefined);

/** A value as texts, so that it is the same in a wider type, and as the only item of an array. */
function itemsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(itemsOf);
  if (value instanceof Map) return [...value].map(([key, item]) => `${key} => ${itemsOf(item)}`);
  if (Object.prototype.toString.call(value) === '[object Object]') return [JSON.stringify(value)];
  return value === undefined ? [] : [value instanceof Date ? value.toISOString() : String(value)];
}

const isGiven = ({ source }: ArgumentValue) => source.kind !== 'default';

/** In words; `undefined` where only the program knows. */
function stateOf(argument: ArgumentInfo, value: ArgumentValue, isAmongFlags: boolean): string | undefined {
  if (hidesValues(argument) || (argument.computedDefault && !isGiven(value))) return undefined;
  // A count of one is what a plain flag calls true.
  const items = itemsOf(
    isAmongFlags && typeof value.value === 'number' && value.value < 2 ? !!value.value : value.value,
  );
  return items.length ? enumerate(items, quote) : 'empty';
}

function valueDifference(argument: ArgumentInfo, old: Side, now: Side, successors: Successors): Difference[] {
  const { key, id, label, kind } = argument;
  // A positional that has moved is still the same field to the program.
  const moved = kind === 'positional' ? now.scope.positionals.find((one) => one.id === id) : undefined;
  const successor = moved ?? successors.get(argument);
  const [was, is] = [old.trial.values.get(key), successor && now.trial.values.get(successor.key)];
  if (!was) return [];
  const say = (text: string): Difference[] => [
    { kind: isGiven(was) || (is && isGiven(is)) ? 'value' : 'default', argument, text: `'${label}' ${text}` },
  ];
  if (!is || !successor) return was.isSet ? say('is not set') : [];
  const areFlags = kind === 'flag' && successor.kind === 'flag';
  const [before, after] = [stateOf(argument, was, areFlags), stateOf(successor, is, areFlags)];
  if (was.isSet !== is.isSet) return say(is.isSet ? 'is set' : 'is not set');
  return before && after && before !== after ? say(`is ${after}, not ${before}`) : [];
}

/** `old` must have accepted the line. */
export function differencesOf(old: Side, now: Side, successors: Successors): Difference[] {
  const [was, is] = [old.trial, now.trial];
  const found = is.errors.map((error): Difference => ({ kind: 'refusal', error, text: error.message }));
  if (is.isAnswered && !was.isAnswered) return [{ kind: 'command', text: 'it only prints help or the version' }];
  if (!is.isParsed) return found;
  const heir = commandFor(now.scope.schema, wordsOf(was.command));
  if (was.isAnswered || !heir || endOf(now.scope.schema, heir).name !== is.command)
    return [
      ...found,
      { kind: 'command', text: `it runs ${is.command ? `the command '${is.command}'` : 'the program itself'}` },
    ];
  found.push(...old.scope.active.flatMap((argument) => valueDifference(argument, old, now, successors)));
  const listed = (words: readonly string[]) => (words.length ? enumerate(words, quote) : 'empty');
  if (JSON.stringify(was.rest) !== JSON.stringify(is.rest))
    found.push({ kind: 'rest', text: `rest() is ${listed(is.rest)}, not ${listed(was.rest)}` });
  if (was.command !== is.command) found.push({ kind: 'name', text: `the command is '${is.command}'` });
  return found;
}

/** Whether the schema tells too little for any claim about the line. */
export function isUnknowable({ scope, trial }: Side): boolean {
  const held = ({ key }: ArgumentInfo) => trial.values.get(key) as ArgumentValue;
  const isComputed = (one: ArgumentInfo) => one.computedDefault && !isGiven(held(one));
  const comparesComputed = (owner: ArgumentInfo) =>
    relationsOf(owner)
      .filter(({ when }) => when === 'always' || (when === 'unset' ? !held(owner).isSet : held(owner).isSet))
      .some((relation) => comparedSides(owner, relation, scope.byKey).some(({ argument }) => isComputed(argument)));
  return (
    scope.schema.commands.some(({ name, loaded }) => !loaded && isUnder(scope.command, name)) ||
    // A plugin may do anything with an argument of its own.
    scope.active.some((one) => (one.builtin && !isRequest(one) && held(one).isSet) || comparesComputed(one))
  );
}

/** What must be true, beyond the schemas, for the old program to accept the line and the new one to read it as found. */
export function assumptionsOf({ scope, trial }: Side, now: Side): string[] {
  const paths = [...new Set([...trial.paths, ...now.trial.paths])]
    .filter((path) => path !== '.')
    .map((path) => `${quote(path)} ${pathKind(path) ? 'is a file' : 'does not exist'}`);
  if (trial.isAnswered) return paths;
  const types = scope.active.flatMap(({ key, type, label }) => {
    const value = trial.values.get(key);
    return isCustom(type) && value?.isSet ? `the type of '${label}' accepts ${quote(value.text ?? '')}` : [];
  });
  // The `onParse` of `--completion` refuses nothing on a line without that option.
  const mayRefuse = ({ hasValidator, builtin, id }: ArgumentInfo) => hasValidator && !(builtin && id === 'completion');
  const comparesHidden = (owner: ArgumentInfo) =>
    relationsOf(owner).some((relation) =>
      comparedSides(owner, relation, scope.byKey).some(({ argument }) => hidesValues(argument)),
    );
  const checking = scope.active.filter((one) => mayRefuse(one) || comparesHidden(one));
  const checks = `the program's own checks of ${enumerate(checking, ({ label }) => `'${label}'`, 'and')} pass`;
  const modules = scope.active
    .filter((one) => one.loads && (loadsByDefault(one) || trial.values.get(one.key)?.isSet))
    .map(({ label }) => `what '${label}' names can be loaded, and has no bearing on the line`);
  return [...paths, ...types, ...modules, ...(checking.length ? [checks] : [])];
}
