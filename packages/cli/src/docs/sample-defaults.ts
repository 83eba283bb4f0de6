// The default that a sample may offer to uncomment: one that, given in a file, leaves the program with the same values.

import { isBareName } from '@argloom/config/keys/supply';
import { type ArgumentInfo, createRegistry, option, printable, type SchemaInfo, type TypeInfo } from 'argloom';
import { converted, isCustom } from '../lines/value-types';
import { asValue, fromJson, isPairs } from './config-types';

/** A value as the schema's `defaultLiteral` would spell it. */
function literalOf(value: unknown): string | undefined {
  const registry = createRegistry();
  registry.define({ value: option({ type: (text): unknown => text, default: value }) });
  return registry.schema().arguments.find(({ builtin }) => !builtin)?.defaultLiteral;
}

/** The values of some texts, unless a file's reader would refuse one of them or take it for the option's name alone. */
function readBack(texts: readonly string[], type: TypeInfo, argument: ArgumentInfo): unknown[] | undefined {
  const values = texts.flatMap((text) => {
    const isRefused = /\p{Cs}/u.test(text) || (type.name === 'path' && printable(text) !== text);
    return (!isRefused && !isBareName(argument, text) && converted(type, text)) || [];
  });
  // A stand-in's choice gives its word, where the program's may give a number.
  const own = ({ value }: { value: unknown }) => type.values?.[type.choices?.indexOf(String(value)) ?? -1] ?? value;
  return values.length === texts.length ? values.map(own) : undefined;
}

/** The default as a file's data, in which a `Map` is a table. Help's text of it counts only if it reads back the same. */
function dataOf(argument: ArgumentInfo): unknown {
  const { type, kind, multiple, variadic, default: shown = '', defaultLiteral: literal = '' } = argument;
  const item = type.item ?? type;
  const plain = fromJson(literal.replace(/^Map/, ''));
  const parts: unknown[] = Array.isArray(plain) ? plain : [];
  const spell = (texts: string[], gather: (items: unknown[]) => unknown) => {
    const values = readBack(texts, item, argument);
    const isSame = values && literalOf(gather(values)) === literal;
    return isSame ? gather(texts.map((text) => asValue(text, item))) : undefined;
  };
  if (kind === 'flag' || (typeof plain === 'boolean' && isBareName(argument, literal))) return plain ?? undefined;
  if (literal === '[]' && (multiple || type.separator)) return [];
  // Only the program knows what its own types make of a text, and a path of some `kind` has to exist once it is given.
  if (isCustom(type) || item.kind || item.item || (multiple && type.item)) return undefined;
  if (!multiple && !type.item) return spell([shown], ([value]) => value) ?? undefined;
  if (item.name === 'json' || (variadic && (variadic.min > 1 || !multiple))) return undefined;
  if (!isPairs(type))
    return spell(shown.split(type.separator ?? ', '), Array.from) ?? spell(parts.map(String), Array.from);
  const entries = new Map(parts.filter(Array.isArray).map(([key, value]) => [String(key), String(value)]));
  return spell([...entries.values()], (items) => new Map([...entries.keys()].map((key, at) => [key, items[at]])));
}

/** Makes the function that gives an argument's default as a file's data, or `undefined` where a file should not repeat it. */
export function defaultsIn(schema: SchemaInfo): (argument: ArgumentInfo) => unknown {
  const opposed = new Set(schema.arguments.flatMap(({ conflictsWith }) => conflictsWith.map(({ arg }) => arg)));
  const fileOptions = new Set(schema.plugins?.map(({ settings }) => settings?.option));
  return (argument) => {
    const { key, secret, computedDefault, defaultText, required, loads } = argument;
    const isUntold = secret || computedDefault || defaultText !== undefined || argument.defaultLiteral === undefined;
    // A given value sets off relations and checks that a default does not, and a file or a module that it names has to be found.
    const isRelated =
      opposed.has(key) ||
      argument.hasValidator ||
      [argument.dependsOn, argument.conflictsWith, argument.subsets, argument.sets].flat().length;
    return isUntold || isRelated || required || loads || fileOptions.has(key) ? undefined : dataOf(argument);
  };
}
