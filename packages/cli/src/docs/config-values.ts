// The values that a config file may give to an argument, as JSON Schema. Where that cannot say what a type accepts, it allows more.

import { unpainted } from '@argloom/base';
import { anyCase } from '@argloom/config/key-patterns';
import { isBareName } from '@argloom/config/supply';
import type { ArgumentInfo, TypeInfo } from 'argloom';

export type JsonSchema = Readonly<Record<string, unknown>>;

const TEXT = { type: 'string' };
const SCALARS = [TEXT, { type: 'number' }, { type: 'boolean' }];
const SWITCH_WORDS = ['true', 'false', 'yes', 'no', 'on', 'off'].map(anyCase).join('|');

/** Strict validators refuse a list of types, so alternatives always go in `anyOf`. */
export const anyOf = (forms: readonly JsonSchema[]): JsonSchema => (forms.length === 1 && forms[0]) || { anyOf: forms };

const matching = (source: string): JsonSchema => ({ ...TEXT, pattern: `^(?:${source})$` });

function ranged(type: 'number' | 'integer', { min, max }: TypeInfo): JsonSchema {
  const bound = (limit: TypeInfo['min']) => (Number.isFinite(Number(limit)) ? Number(limit) : undefined);
  return { type, minimum: bound(min), maximum: bound(max) };
}

/** A choice is matched by its spelling, which a file may leave unquoted where it is a number or a boolean. */
function choiceForms(choices: readonly string[]): JsonSchema[] {
  const unquoted = choices.flatMap((word): unknown[] => {
    const number = word.trim() ? Number(word.replaceAll('_', '')) : Number.NaN;
    return /^(true|false)$/i.test(word) ? [/^t/i.test(word)] : Number.isFinite(number) ? [number] : [];
  });
  return [{ enum: [...new Set([...choices, ...unquoted])] }, matching(choices.map(anyCase).join('|'))];
}

function scalarForms(type: TypeInfo): JsonSchema[] {
  switch (type.name) {
    case 'float':
      return [ranged('number', type), matching('[+-]?[0-9.]+(?:[eE][+-]?[0-9]+)?')];
    case 'integer':
    case 'bigInteger':
      // In another base the digits count, and not the decimal number that a validator takes them for.
      return type.radix ? SCALARS : [ranged('integer', type), matching('[+-]?(?:[0-9_]+|0[xXoObB][0-9a-fA-F_]+)')];
    case 'boolean':
      return [{ type: 'boolean' }, { type: 'integer', minimum: 0, maximum: 1 }, matching(`${SWITCH_WORDS}|0+|1`)];
    case 'count':
      return [{ type: 'integer', minimum: 0 }, { type: 'boolean' }, matching(`${SWITCH_WORDS}|[0-9]+`)];
    case 'choice':
      return type.choices ? choiceForms(type.choices) : SCALARS;
    case 'bytes':
      return [{ type: 'integer', minimum: 0 }, matching('[0-9.]+ ?[a-zA-Z]*')];
    case 'duration':
      return [matching('0|(?:[0-9.]+ ?(?:ms|[smhdw]) ?)+'), { const: 0 }];
    default:
      return SCALARS;
  }
}

/** What one repeat of an option may be. */
function occurrenceForms(type: TypeInfo, bare: readonly JsonSchema[]): JsonSchema[] {
  if (!type.item) return scalarForms(type);
  const items = scalarForms(type.item);
  if (type.name === 'pairs') {
    const pair = { ...TEXT, pattern: '^[^=]+=' };
    return [
      { type: 'object', additionalProperties: anyOf(items) },
      { type: 'array', items: anyOf([pair, ...bare]) },
      pair,
    ];
  }
  // A single value is split at the separator, which may also stand inside a number.
  const joined = /[\w.+-]/.test(type.separator ?? '')
    ? SCALARS
    : [TEXT, ...items.filter((form) => form.type !== 'string')];
  return [{ type: 'array', items: anyOf(items) }, ...joined];
}

/** A secret's choices and range would tell too much of it. */
const withoutLimits = ({ name, radix, separator, item }: TypeInfo): TypeInfo => ({
  name,
  radix,
  separator,
  item: item && withoutLimits(item),
});

function bareForms(argument: ArgumentInfo): JsonSchema[] {
  // The description of a secret leaves out which value its name alone gives.
  const mayBeBare = (value: boolean) =>
    isBareName(argument, String(value)) || (value && argument.secret && argument.optionalValue);
  const values = [true, false].filter(mayBeBare);
  return values.length ? [{ enum: [...values, ...values.map(String)] }] : [];
}

/** A text as a file would give it. */
function asValue(text: string, type: TypeInfo): unknown {
  if (type.name === 'boolean') return text === 'true';
  const isNumeric = ['float', 'integer', 'bigInteger', 'count'].includes(type.name) && !type.radix;
  return isNumeric && String(Number(text)) === text ? Number(text) : text;
}

function defaultOf(argument: ArgumentInfo): unknown {
  const { default: text, type, kind, multiple, threeStates, secret, computedDefault, defaultText } = argument;
  // Help joins several values into one text, which would not read back as them.
  if (secret || computedDefault || defaultText !== undefined || multiple || type.name === 'pairs') return undefined;
  if (text === undefined)
    return threeStates ? null : kind === 'flag' ? asValue(type.name === 'count' ? '0' : 'false', type) : undefined;
  const { item, separator } = type;
  if (isBareName(argument, text)) return text === 'true';
  return item && separator ? text.split(separator).map((part) => asValue(part, item)) : asValue(text, type);
}

/** The values of an argument, with what an editor shows about it. */
export function valueSchema(argument: ArgumentInfo): JsonSchema {
  const { secret, hidden, type, multiple, help, deprecated } = argument;
  const bare = bareForms(argument);
  const one = [...occurrenceForms(secret ? withoutLimits(type) : type, bare), ...bare];
  const forms = [...(multiple ? [{ type: 'array', items: anyOf(one) }] : []), ...one, { type: 'null' }];
  if (hidden) return anyOf(forms);
  const value = defaultOf(argument);
  const told = value === undefined && !secret ? (argument.defaultText ?? argument.default) : undefined;
  const notes = [
    help,
    told && `Default: ${told}`,
    deprecated !== undefined && `Deprecated${deprecated && `: ${deprecated}`}`,
  ];
  return {
    title: argument.label,
    description: unpainted(notes.filter(Boolean).join('\n\n')) || undefined,
    default: value,
    deprecated: deprecated !== undefined || undefined,
    ...anyOf(forms),
  };
}
