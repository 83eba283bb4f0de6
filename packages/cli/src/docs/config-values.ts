// The values that a config file may give to an argument, as JSON Schema, with what an editor shows about it.

import { choiceItem, describedChoices, unpainted } from '@argloom/base';
import { isBareName } from '@argloom/config/keys/supply';
import type { ArgumentInfo } from 'argloom';
import { because, type FieldTable, workIn } from '../schema/tables';
import { anyOf, asValue, isPairs, type JsonSchema, occurrenceForms, withoutLimits } from './config-types';

function bareForms(argument: ArgumentInfo): JsonSchema[] {
  // The description of a secret leaves out which value its name alone gives.
  const mayBeBare = (value: boolean) =>
    isBareName(argument, String(value)) || (value && argument.secret && argument.optionalValue);
  const values = [true, false].filter(mayBeBare);
  return values.length ? [{ enum: [...values, ...values.map(String)] }] : [];
}

function defaultOf(argument: ArgumentInfo): unknown {
  const { default: text, type, kind, multiple, threeStates, secret, computedDefault, defaultText } = argument;
  if (secret || computedDefault || defaultText !== undefined) return undefined;
  // Help joins several values into one text, which would not read back as them.
  if (multiple || isPairs(type) || type.item?.name === 'json') return undefined;
  // Nor need a type of the program's read back the text that help makes of its value.
  if ((type.item ?? type).name === 'custom' && !isBareName(argument, text)) return undefined;
  if (text === undefined) {
    if (threeStates) return null;
    return kind === 'flag' ? asValue(type.name === 'count' ? '0' : 'false', type) : undefined;
  }
  const { item, separator } = type;
  if (isBareName(argument, text)) return text === 'true';
  return item && separator ? text.split(separator).map((part) => asValue(part, item)) : asValue(text, type);
}

/** What the rows so far have found out about an argument. */
interface Entry {
  readonly forms: readonly JsonSchema[];
  /** The paragraphs of its description. */
  readonly notes: readonly (string | undefined)[];
  readonly title?: string;
  readonly default?: unknown;
  readonly deprecated?: true;
}

type Step = (argument: ArgumentInfo, entry: Entry) => Partial<Entry>;

const STEPS = workIn<Step>({
  type(argument) {
    const bare = bareForms(argument);
    const { type, secret, variadic, multiple } = argument;
    return { forms: [...occurrenceForms(secret ? withoutLimits(type) : type, bare, !!variadic && !multiple), ...bare] };
  },
  multiple: ({ multiple }, { forms }) =>
    multiple ? { forms: [{ type: 'array', items: anyOf(forms) }, ...forms] } : {},
  label: ({ label }) => ({ title: label }),
  help({ help, type }, { notes }) {
    const choices = describedChoices(type.item ?? type).map((one) => choiceItem(one));
    return { notes: [...notes, help, choices.join('\n')] };
  },
  default: (argument) => ({ default: defaultOf(argument) }),
  defaultText({ secret, default: shown, defaultText = shown }, entry) {
    const isUntold = entry.default === undefined && !secret;
    return isUntold && defaultText ? { notes: [...entry.notes, `Default: ${defaultText}`] } : {};
  },
  deprecated: ({ deprecated }, { notes }) =>
    deprecated === undefined
      ? {}
      : { deprecated: true, notes: [...notes, `Deprecated${deprecated && `: ${deprecated}`}`] },
  ...because('They are read with `type`.', 'kind', 'negations', 'optionalValue', 'implicitValue', 'secret', 'variadic'),
  ...because('They are read with `default`.', 'computedDefault', 'threeStates'),
  ...because('They serve the checker, and `default` has what an editor needs.', 'defaultValue', 'defaultIsFunction'),
  hidden: 'A hidden argument keeps its forms, and `valueSchema` leaves out the rest.',
  ...because(
    'They decide its keys, and not its values.',
    'key',
    'id',
    'command',
    'names',
    'formerly',
    'loads',
    'prefix',
    'twins',
    'shadows',
    'builtin',
  ),
  ...because(
    'Another layer may satisfy them, so a file alone cannot be judged.',
    'required',
    'dependsOn',
    'conflictsWith',
    'subsets',
    'sets',
  ),
  ...because('They are about the line or the environment.', 'position', 'takes', 'repeats', 'env', 'variables'),
  ...because('They only lay out help.', 'placeholder', 'title', 'advanced'),
  ...because('They serve `diff`.', 'defaultLiteral', 'implicitLiteral', 'checks'),
  hasValidator: 'Only the program knows what its validator refuses.',
} satisfies FieldTable<ArgumentInfo, Step>);

const REFERENCE: JsonSchema = { type: 'string', pattern: '\\$\\{' };

/** Lets a reference to a variable stand for the value, and for any item of it. */
function withReferences(values: JsonSchema): JsonSchema {
  const inside = ([key, inner]: [string, unknown]) => [
    key,
    (key === 'items' || key === 'additionalProperties') && inner ? withReferences(inner as JsonSchema) : inner,
  ];
  const forms = (Object(values).anyOf ?? [values]) as JsonSchema[];
  return anyOf([...forms.map((form) => Object.fromEntries(Object.entries(form).map(inside))), REFERENCE]);
}

export function valueSchema(argument: ArgumentInfo, expands: boolean): JsonSchema {
  const entry: Entry = { forms: [], notes: [] };
  for (const step of STEPS) Object.assign(entry, step(argument, entry));
  const plain = anyOf([...entry.forms, { enum: [null, ''] }]);
  const values = expands ? withReferences(plain) : plain;
  if (argument.hidden) return values;
  const description = unpainted(entry.notes.filter(Boolean).join('\n\n')) || undefined;
  return { title: entry.title, description, default: entry.default, deprecated: entry.deprecated, ...values };
}
