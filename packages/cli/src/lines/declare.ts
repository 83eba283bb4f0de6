// Declares the program that a schema describes, less what only its own code knows.

import { remember } from '@argloom/base';
import type { ArgumentInfo, Field, Plugin, Ref, Registry, RelationInfo, SchemaInfo } from 'argloom';
import { flag, option, positional, ref } from 'argloom';
import { syntax } from 'argloom/syntax';
import { identityOf, onceEach } from '../schema/commands';
import { converted, isCustom, samplesFor, typeOf } from './value-types';

/** Whether it is argloom's own flag for help or the version. */
export const isRequest = ({ builtin, kind, id }: ArgumentInfo): boolean =>
  builtin && kind === 'flag' && ['help', 'help-all', 'version'].includes(id);

/** Whether the schema tells too little of an argument's values to compare them. */
export const hidesValues = ({ secret, type }: ArgumentInfo): boolean => secret || isCustom(type);

/** The value behind a text in the schema. A negation and a value left out give booleans, whatever the type. */
function valueBehind({ type }: ArgumentInfo, text: string): unknown {
  return converted(type, text)?.value ?? (text === 'true' || text === 'false' ? text === 'true' : text);
}

function defaultOf(argument: ArgumentInfo): unknown {
  const { kind, type, multiple, threeStates, negations, default: shown, defaultValue = shown } = argument;
  if (kind === 'flag') return type.name === 'count' ? Number(shown ?? 0) : threeStates ? null : shown === 'true';
  if (defaultValue === undefined) return undefined;
  if (defaultValue === 'false' && negations.length) return false;
  return multiple
    ? defaultValue.split(', ').map((text) => valueBehind(argument, text))
    : valueBehind(argument, defaultValue);
}

function namingOf({ id, names, negations, kind, position }: ArgumentInfo) {
  if (kind === 'positional') return { index: position };
  const long = names.filter((name) => name.startsWith('--') && !negations.includes(name)).map((name) => name.slice(2));
  return {
    long: long.includes(id) && id,
    short: names.find((name) => !name.startsWith('--'))?.slice(1),
    aliases: long.filter((name) => name !== id),
    negatable: negations.length > 0,
  };
}

function valueSpecOf(argument: ArgumentInfo, checksPaths: boolean) {
  const { kind, type, multiple, placeholder, takes, variadic, repeats, optionalValue, implicitValue } = argument;
  if (kind === 'flag') return { count: type.name === 'count' };
  const common = { type: typeOf(type, checksPaths), multiple, valueName: placeholder?.slice(1, -1) };
  if (kind === 'positional') return { ...common, takes };
  const implicit = implicitValue === undefined ? true : valueBehind(argument, implicitValue);
  return { ...common, variadic, lastWins: repeats === 'last', implicitValue: optionalValue ? implicit : undefined };
}

/** Finds an argument by its key, and the ref that will lead to it. */
type Lookup = (key: string) => { readonly other: ArgumentInfo; readonly arg: Ref } | undefined;

function linksOf(argument: ArgumentInfo, lookUp: Lookup) {
  // A link to an argument under several commands is listed once for each of them, and declared once.
  const resolved = <T extends { arg: string }>(links: readonly T[]) =>
    links.flatMap((link) => {
      const found = lookUp(link.arg);
      const isRepeat = (one: T) => one.arg !== link.arg && found?.other.twins?.includes(one.arg);
      return found && !(found.other.twins && links.slice(0, links.indexOf(link)).some(isRepeat))
        ? { ...link, ...found }
        : [];
    });
  const relations = (all: readonly RelationInfo[]) =>
    resolved(all)
      .filter(
        ({ other, ifValue, hasValue }) => !(ifValue && hidesValues(argument)) && !(hasValue && hidesValues(other)),
      )
      .map(({ arg, when, ifValue, hasValue }) => ({ arg, when, ifValue, hasValue }));
  const tags: Record<string, string[]> = {};
  for (const { rule, tag } of argument.sets) tags[rule] = [...(tags[rule] ?? []), tag];
  return {
    ...tags,
    dependsOn: relations(argument.dependsOn),
    conflictsWith: relations(argument.conflictsWith),
    subsets: resolved(argument.subsets).map(({ arg, other, value, turnsOff }) => {
      if (!other.secret || value === undefined) return { arg, value };
      return { arg, value: turnsOff ? 'false' : samplesFor(other).find((text) => converted(other.type, text)) };
    }),
  };
}

function fieldOf(argument: ArgumentInfo, lookUp: Lookup, checksPaths: boolean): Field {
  const { kind, required, hidden, env, deprecated, shadows, advanced } = argument;
  // The compiler cannot follow a spec that is made from data, but the registry checks it.
  const declare = { flag, option, positional }[kind] as (spec: object) => Field;
  return declare({
    ...{ required, hidden, env, deprecated, shadows, advanced, default: defaultOf(argument) },
    ...namingOf(argument),
    ...valueSpecOf(argument, checksPaths),
    ...linksOf(argument, lookUp),
  });
}

/** Throws `SchemaError`, now or when the registry is first used, if the schema has what cannot be declared. */
export function declareProgram(registry: Registry, schema: SchemaInfo, checksPaths: boolean): void {
  const { name, extraOperands, unknownOptions, stopAtOperand, abbreviations, optionAsValue, nearMisses } = schema;
  const byKey = new Map(schema.arguments.map((argument) => [argument.key, argument]));
  const groups = new Map<string, Record<string, unknown>>();
  const refs = new Map<string, Ref>();
  const lookUp: Lookup = (key) => {
    const other = byKey.get(key);
    const refTo = (one: ArgumentInfo) => (one.builtin ? key : ref(() => groups.get(identityOf(one)) ?? {}, one.id));
    return other && { other, arg: remember(refs, identityOf(other), () => refTo(other)) };
  };
  const requests = schema.arguments.filter(isRequest);
  const has = (wanted: string) => requests.some(({ id }) => id === wanted);
  const plugins: Plugin[] = schema.syntax ? [syntax(schema.syntax)] : [];
  for (const argument of onceEach(schema.arguments).filter((one) => !isRequest(one))) {
    const fields = { [argument.id]: fieldOf(argument, lookUp, checksPaths) };
    const command = argument.twins?.flatMap((key) => byKey.get(key)?.command ?? []) ?? argument.command;
    if (argument.builtin) plugins.push({ arguments: fields });
    else groups.set(identityOf(argument), registry.define(fields, { command }));
  }
  registry.configure({
    ...{ name, extraOperands, unknownOptions, stopAtOperand, abbreviations, optionAsValue, nearMisses, plugins },
    version: has('version') ? '0' : undefined,
    help: has('help') && {},
  });
  for (const { key, names } of requests) {
    const short = names.find((one) => !one.startsWith('--'))?.slice(1) ?? false;
    if (short !== (key === 'help' && 'h')) registry.adjust(key, { short });
  }
  for (const command of schema.commands.length > 1 ? schema.commands : []) {
    const { aliases, hidden, deprecated, policies, runnable } = command;
    const own = command.name && { aliases, hidden, deprecated, default: command.default, ...policies };
    if (own || runnable) registry.command({ name: command.name, ...own, run: runnable ? () => {} : undefined });
  }
}
