import { readText } from '@argloom/config/read-text';
import {
  type ArgumentInfo,
  type CommandInfo,
  quote,
  type RelationInfo,
  type SchemaInfo,
  type TypeInfo,
  UsageError,
} from 'argloom';
import type { Policies } from '../schema/commands';
import { because, type FieldTable } from '../schema/tables';

/** Returns the path of the first part of a value that does not fit. */
type Check = (value: unknown, path: string) => string | undefined;

const passing =
  (test: (value: unknown) => boolean): Check =>
  (value, path) =>
    test(value) ? undefined : path;
const oneOf = (...allowed: unknown[]) => passing((value) => allowed.includes(value));
const optional =
  (check: Check): Check =>
  (value, path) =>
    value === undefined ? undefined : check(value, path);
const listOf =
  (check: Check): Check =>
  (value, path) =>
    Array.isArray(value) ? value.map((item, at) => check(item, `${path}[${at}]`)).find(Boolean) : path;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value;

function objectOf<Info>(table: FieldTable<Info, Check>): Check {
  const rows = Object.entries<Check | string>(table);
  return (value, path) => {
    if (!isObject(value)) return path;
    const pathTo = (field: string) => (path ? `${path}.${field}` : field);
    return rows
      .map(([field, check]) => (typeof check === 'string' ? undefined : check(value[field], pathTo(field))))
      .find(Boolean);
  };
}

const STRING = passing((value) => typeof value === 'string');
const NUMBER = passing((value) => typeof value === 'number');
const BOOLEAN = oneOf(true, false);
const STRINGS = listOf(STRING);

const isTrait = (value: unknown) => typeof value === 'string' || typeof value === 'boolean';
const TRAITS = passing((value) => isObject(value) && !Array.isArray(value) && Object.values(value).every(isTrait));

const UNREAD = 'Nothing that opens a stored schema reads it.';
const ANY_VALUE = 'It is only compared, or handed to the stand-in, whose registry checks it.';

const TYPE_FIELDS: FieldTable<Omit<TypeInfo, 'item'>, Check> = {
  // Any name will do here, as for a set's rule, since a later argloom may have more of them.
  name: STRING,
  choices: optional(STRINGS),
  values: optional(listOf(passing((value) => typeof value === 'string' || typeof value === 'number'))),
  ...because(ANY_VALUE, 'min', 'max', 'radix', 'kind', 'dash', 'home', 'separator', 'zone'),
};

const ITEM = objectOf<TypeInfo>({ ...TYPE_FIELDS, item: ANY_VALUE });

const RELATION = objectOf<RelationInfo>({
  arg: STRING,
  when: STRING,
  ifValue: optional(STRINGS),
  hasValue: optional(STRINGS),
});

const ARGUMENT = objectOf<ArgumentInfo>({
  key: STRING,
  id: STRING,
  kind: oneOf('flag', 'option', 'positional'),
  command: STRING,
  label: STRING,
  names: STRINGS,
  negations: STRINGS,
  type: objectOf<TypeInfo>({ ...TYPE_FIELDS, item: optional(ITEM) }),
  placeholder: optional(STRING),
  env: optional(STRING),
  default: optional(STRING),
  defaultValue: optional(STRING),
  defaultText: optional(STRING),
  defaultLiteral: optional(STRING),
  implicitLiteral: optional(STRING),
  validatesUnset: optional(BOOLEAN),
  computedDefault: optional(BOOLEAN),
  twins: optional(STRINGS),
  implicitValue: optional(STRING),
  variadic: optional(objectOf<NonNullable<ArgumentInfo['variadic']>>({ min: NUMBER, max: optional(NUMBER) })),
  takes: optional(oneOf('after-dashes', 'remainder')),
  threeStates: optional(BOOLEAN),
  shadows: optional(BOOLEAN),
  dependsOn: listOf(RELATION),
  conflictsWith: listOf(RELATION),
  subsets: listOf(
    objectOf<ArgumentInfo['subsets'][number]>({ arg: STRING, value: optional(STRING), turnsOff: ANY_VALUE }),
  ),
  sets: listOf(objectOf<ArgumentInfo['sets'][number]>({ rule: STRING, tag: STRING })),
  ...because(ANY_VALUE, 'position', 'required', 'multiple', 'repeats', 'optionalValue', 'deprecated'),
  ...because(ANY_VALUE, 'secret', 'hidden', 'advanced', 'builtin', 'hasValidator'),
  ...because(UNREAD, 'help', 'title', 'prefix', 'defaultIsFunction'),
});

const POLICIES: FieldTable<Policies, Check> = {
  extraOperands: optional(oneOf('error', 'warn', 'keep', 'ignore')),
  unknownOptions: optional(oneOf('error', 'keep')),
  stopAtOperand: optional(BOOLEAN),
  abbreviations: optional(BOOLEAN),
  optionAsValue: optional(oneOf('warn', 'error', 'allow')),
};

const COMMAND = objectOf<CommandInfo>({
  name: STRING,
  aliases: STRINGS,
  runnable: BOOLEAN,
  loaded: BOOLEAN,
  default: optional(BOOLEAN),
  deprecated: optional(STRING),
  policies: optional(objectOf<Policies>(POLICIES)),
  hidden: ANY_VALUE,
  ...because(UNREAD, 'help', 'description'),
});

const FORMAT_1 = objectOf<SchemaInfo>({
  formatVersion: 'It is checked before the rest, as it says which format that has.',
  name: STRING,
  ...POLICIES,
  nearMisses: optional(oneOf('warn', 'error', 'allow')),
  syntax: optional(TRAITS),
  plugins: optional(listOf(objectOf<NonNullable<SchemaInfo['plugins']>[number]>({ name: ANY_VALUE, hooks: STRINGS }))),
  commands: listOf(COMMAND),
  arguments: listOf(ARGUMENT),
  ...because(UNREAD, 'version', 'description', 'order'),
});

/** Reads what `argloom docs --format json` or `schema()` wrote, however a shell's redirection encoded it. */
export function readSchema(file: string): SchemaInfo {
  const tip = "make one with 'argloom docs ENTRY --format json'";
  let data: { formatVersion?: unknown } | null;
  try {
    data = JSON.parse(readText(file));
  } catch (error) {
    throw new UsageError(`${quote(file)} cannot be read as JSON: ${(error as Error).message}`, { tip });
  }
  const version = data?.formatVersion;
  if (typeof version === 'number' && version > 1) {
    throw new UsageError(`${quote(file)} has formatVersion ${version}, and this argloom reads only 1`, {
      tip: 'update argloom',
    });
  }
  const wrong = version === 1 ? FORMAT_1(data, '') : 'formatVersion';
  if (wrong) throw new UsageError(`${quote(file)} is not a schema: '${wrong}' is missing or wrong`, { tip });
  return data as SchemaInfo;
}
