// The values that a config file may give to a type, as JSON Schema. Where that cannot say what a type accepts, it allows more.

import { escapeRegExp } from '@argloom/base';
import type { TypeInfo } from 'argloom';
import type { TypeTable } from '../schema/tables';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** Matches a text in any letter case. JSON Schema has no flag for that. */
const anyCase = (text: string): string =>
  Array.from(text, (character) => {
    const lower = character.toLowerCase();
    const forms = new Set(
      [character, lower, character.toUpperCase()].filter((one) => [...one].length === 1 && one.toLowerCase() === lower),
    );
    return forms.size > 1 ? `[${[...forms].join('')}]` : escapeRegExp(character);
  }).join('');

const TEXT = { type: 'string' };
const SPELLINGS = [TEXT, { type: 'number' }];
const SCALARS = [...SPELLINGS, { type: 'boolean' }];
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

interface InFile {
  /** What a single value may be. */
  forms(type: TypeInfo): JsonSchema[];
  /** A text as a file would give it, if not as a string. */
  value?(text: string, type: TypeInfo): unknown;
  /** Whether a file gives its items as a table, rather than an array. */
  readonly isTable?: true;
}

const asNumber = (text: string, { radix }: TypeInfo) => (!radix && String(Number(text)) === text ? Number(text) : text);

const WHOLE_NUMBER: InFile = {
  // In another base the digits count, and not the decimal number that a validator takes them for.
  forms: (type) =>
    type.radix ? SCALARS : [ranged('integer', type), matching('[+-]?(?:[0-9_]+|0[xXoObB][0-9a-fA-F_]+)')],
  value: asNumber,
};

/** It is given the spelling of any single value, and no pattern says which of those it accepts. */
const ANY_SCALAR: InFile = { forms: () => SCALARS };

/** It would take `false` for a name or a text, so a run refuses a boolean. */
const ANY_TEXT: InFile = { forms: () => SPELLINGS };

/** Help's text of a default is no JSON if the default is not data. */
export function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const TYPES: TypeTable<InFile> = {
  string: ANY_TEXT,
  float: { forms: (type) => [ranged('number', type), matching('[+-]?[0-9.]+(?:[eE][+-]?[0-9]+)?')], value: asNumber },
  integer: WHOLE_NUMBER,
  bigInteger: WHOLE_NUMBER,
  boolean: {
    forms: () => [{ type: 'boolean' }, { type: 'integer', minimum: 0, maximum: 1 }, matching(`${SWITCH_WORDS}|0+|1`)],
    value: (text) => text === 'true',
  },
  count: {
    forms: () => [{ type: 'integer', minimum: 0 }, { type: 'boolean' }, matching(`${SWITCH_WORDS}|[0-9]+`)],
    value: asNumber,
  },
  choice: { forms: ({ choices }) => (choices ? choiceForms(choices) : SCALARS) },
  list: ANY_SCALAR,
  pairs: { ...ANY_SCALAR, isTable: true },
  path: ANY_TEXT,
  url: ANY_TEXT,
  date: ANY_SCALAR,
  duration: { forms: () => [matching('0|(?:[0-9.]+ ?(?:ms|[smhdw]) ?)+'), { const: 0 }] },
  bytes: { forms: () => [{ type: 'integer', minimum: 0 }, matching('[0-9.]+ ?[a-zA-Z]*')] },
  // Only the program knows what its Standard Schema refuses.
  json: { forms: () => [{}], value: fromJson },
  custom: ANY_SCALAR,
};

const scalarForms = (type: TypeInfo) => TYPES[type.name].forms(type);

export const isPairs = (type: TypeInfo): boolean => !!TYPES[type.name].isTable;

/** A text as a file would give it. */
export function asValue(text: string, type: TypeInfo): unknown {
  const { value } = TYPES[type.name];
  return value ? value(text, type) : text;
}

/** What one repeat of an option may be. With `splitsItems`, each item of a list's array may hold several. */
export function occurrenceForms(type: TypeInfo, bare: readonly JsonSchema[], splitsItems: boolean): JsonSchema[] {
  if (!type.item) return scalarForms(type);
  const items = scalarForms(type.item);
  if (isPairs(type)) {
    const pair = { ...TEXT, pattern: '^[^=]+=' };
    return [
      { type: 'object', additionalProperties: anyOf(items) },
      { type: 'array', items: anyOf([pair, ...bare]) },
      pair,
    ];
  }
  // A single value is split at the separator, which may also stand inside a number. JSON is never split.
  const splitsNumbers = /[\w.+-]/.test(type.separator ?? '') && type.item.name !== 'json';
  const joined = [...(splitsNumbers ? SPELLINGS : [TEXT]), ...items.filter((form) => form.type !== 'string')];
  return [{ type: 'array', items: anyOf(splitsItems ? joined : items) }, ...joined];
}

/** What may be told of a secret's type. Its choices and range would tell too much of it, and no form depends on the rest. */
export const withoutLimits = ({ name, radix, separator, item }: TypeInfo): TypeInfo =>
  ({
    ...{ name, radix, separator, item: item && withoutLimits(item) },
    ...{ choices: undefined, descriptions: undefined, values: undefined, min: undefined, max: undefined },
    ...{ kind: undefined, dash: undefined, home: undefined, zone: undefined, isChecked: undefined },
  }) satisfies Record<keyof TypeInfo, unknown>;
