// Opens a schema that any release has stored: checks it, and brings it into today's terms where it says enough for that.
// What only a later argloom understands stays in it, as fields that `diff` compares without knowing their meaning.

import { SET_RULES } from '@argloom/base';
import { readText } from '@argloom/config/files/read-text';
import {
  type ArgumentInfo,
  type CommandInfo,
  quote,
  type RelationInfo,
  type SchemaInfo,
  type TypeInfo,
  UsageError,
} from 'argloom';
import type { Policies } from './commands';
import { because, type FieldTable } from './tables';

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
  descriptions: optional(STRINGS),
  values: optional(listOf(passing((value) => typeof value === 'string' || typeof value === 'number'))),
  ...because(ANY_VALUE, 'min', 'max', 'radix', 'kind', 'dash', 'home', 'separator', 'zone', 'isChecked'),
};

const TYPE: Check = objectOf<TypeInfo>({ ...TYPE_FIELDS, item: optional((...parts) => TYPE(...parts)) });

const RELATION_FIELDS = {
  arg: STRING,
  when: STRING,
  ifValue: optional(STRINGS),
  hasValue: optional(STRINGS),
};

const RELATION = objectOf<RelationInfo>(RELATION_FIELDS);

/** Whether a relation holds nothing of a later argloom. */
export const isKnownRelation = (relation: RelationInfo): boolean =>
  ['set', 'unset', 'always', 'parse'].includes(relation.when) &&
  Object.keys(relation).every((field) => field in RELATION_FIELDS);

const ARGUMENT = objectOf<ArgumentInfo>({
  key: STRING,
  id: STRING,
  kind: oneOf('flag', 'option', 'positional'),
  command: STRING,
  label: STRING,
  names: STRINGS,
  negations: STRINGS,
  formerly: optional(STRINGS),
  type: TYPE,
  placeholder: optional(STRING),
  env: optional(STRING),
  variables: optional(STRINGS),
  loads: optional(BOOLEAN),
  default: optional(STRING),
  defaultValue: optional(STRING),
  defaultText: optional(STRING),
  defaultLiteral: optional(STRING),
  implicitLiteral: optional(STRING),
  checks: optional(STRINGS),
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
  ...because(ANY_VALUE, 'required', 'repeats', 'position', 'multiple', 'optionalValue', 'deprecated'),
  ...because(ANY_VALUE, 'secret', 'hidden', 'advanced', 'builtin', 'hasValidator'),
  ...because(UNREAD, 'help', 'title', 'prefix', 'defaultIsFunction'),
});

const POLICIES: FieldTable<Policies, Check> = {
  extraOperands: optional(oneOf('error', 'warn', 'keep', 'ignore')),
  unknownOptions: optional(oneOf('error', 'keep')),
  stopAtOperand: optional(BOOLEAN),
  abbreviations: optional(BOOLEAN),
  optionAsValue: optional(oneOf('warn', 'error', 'allow')),
  optionsBeforeCommand: optional(BOOLEAN),
};

const COMMAND = objectOf<CommandInfo>({
  name: STRING,
  aliases: STRINGS,
  runnable: BOOLEAN,
  loaded: BOOLEAN,
  lazy: optional(BOOLEAN),
  default: optional(BOOLEAN),
  deprecated: optional(STRING),
  policies: optional(objectOf<Policies>(POLICIES)),
  hidden: ANY_VALUE,
  ...because(UNREAD, 'help', 'description'),
});

type PluginInfo = NonNullable<SchemaInfo['plugins']>[number];

const PLUGIN = objectOf<PluginInfo>({
  name: ANY_VALUE,
  hooks: STRINGS,
  settings: optional(passing(isObject)),
});

const SCHEMA_FIELDS: FieldTable<SchemaInfo, Check> = {
  formatVersion: 'It is checked before the rest, as it says which format that has.',
  name: STRING,
  ...POLICIES,
  nearMisses: optional(oneOf('warn', 'error', 'allow')),
  syntax: optional(TRAITS),
  plugins: optional(listOf(PLUGIN)),
  commands: listOf(COMMAND),
  arguments: listOf(ARGUMENT),
  order: objectOf<SchemaInfo['order']>({ validate: STRINGS, ...because(UNREAD, 'help', 'action') }),
  ...because(UNREAD, 'version', 'description'),
};

const TYPE_NAMES: Record<TypeInfo['name'], true> = {
  string: true,
  float: true,
  integer: true,
  bigInteger: true,
  boolean: true,
  count: true,
  choice: true,
  list: true,
  pairs: true,
  path: true,
  url: true,
  date: true,
  duration: true,
  bytes: true,
  json: true,
  custom: true,
};

/** A type of a later argloom is as opaque as one of the program's own. */
function upgradeType(stored: TypeInfo): TypeInfo & { readonly laterName?: string } {
  const type = stored.item ? { ...stored, item: upgradeType(stored.item) } : stored;
  return Object.hasOwn(TYPE_NAMES, type.name) ? type : { ...type, name: 'custom', laterName: type.name };
}

/** A set whose rule is of a later argloom is put aside, as nothing is known of what it demands. */
function upgradeArgument(stored: ArgumentInfo): ArgumentInfo {
  const sets = stored.sets.filter(({ rule }) => Object.hasOwn(SET_RULES, rule));
  const laterSets = stored.sets.filter((set) => !sets.includes(set));
  return { ...stored, type: upgradeType(stored.type), sets, ...(laterSets.length > 0 && { laterSets }) };
}

/** Whether a set was put aside, so that no line can be known to be valid. */
export const hasLaterSets = (schema: SchemaInfo): boolean => schema.arguments.some((one) => 'laterSets' in one);

/** In 0.1.0, `secretFiles` had a `variables` hook that gave nothing, and `configFile` told of the settings that it was given. */
function upgradePlugin(stored: PluginInfo): PluginInfo {
  const { name, hooks, settings = {} } = stored;
  if (name === 'secretFiles') return { ...stored, hooks: hooks.filter((hook) => hook !== 'variables') };
  const isChosen = ([, value]: [string, unknown]) => value !== false && value !== 'error' && value !== 'cwd';
  return name === 'configFile'
    ? { ...stored, settings: Object.fromEntries(Object.entries(settings).filter(isChosen)) }
    : stored;
}

/** A missing `plugins` or `checks` stays missing, since `diff` has to say that the schema does not tell. */
const upgrade = (stored: SchemaInfo): SchemaInfo => ({
  ...stored,
  arguments: stored.arguments.map(upgradeArgument),
  ...(stored.plugins && { plugins: stored.plugins.map(upgradePlugin) }),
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
  const wrong = version === 1 ? objectOf<SchemaInfo>(SCHEMA_FIELDS)(data, '') : 'formatVersion';
  if (wrong) throw new UsageError(`${quote(file)} is not a schema: '${wrong}' is missing or wrong`, { tip });
  return upgrade(data as SchemaInfo);
}

/** What the first schemas lacked, and what those of 0.1.0 lacked of the plugins that read files. */
const SINCE_PLUGINS = ['plugins', 'defaultLiteral', 'implicitLiteral', 'checks', 'values'];
const SINCE_PATHS = ['paths', 'option', 'parsers', 'expand'];

const readsFiles = ({ name }: PluginInfo) => name === 'configFile' || name === 'envFile';

/** Two schemas without what only one of them is recent enough to tell, and the `gap` that this leaves. */
export function comparable(before: SchemaInfo, after: SchemaInfo) {
  const lacksPaths = ({ plugins }: SchemaInfo) => plugins?.some((one) => readsFiles(one) && !one.settings?.paths);
  const older = [before, after].find((one) => !one.plugins) ?? [before, after].find(lacksPaths);
  if (!older) return { before, after, gap: undefined };
  const lacking = older.plugins ? SINCE_PATHS : SINCE_PLUGINS;
  const without = (schema: SchemaInfo): SchemaInfo =>
    JSON.parse(JSON.stringify(schema, (key, value) => (lacking.includes(key) ? undefined : value)));
  const untold = older.plugins ? 'which files are read' : 'its plugins or exact defaults';
  const gap = {
    message: `the ${older === before ? 'old' : 'new'} schema does not tell ${untold}: write it again with this argloom`,
    /** Whether there is a plugin that may have changed unseen. */
    hidesPlugins: [before, after].some(({ plugins }) =>
      plugins?.some(({ name }) => name !== 'completion' && name !== 'syntax'),
    ),
  };
  return { before: without(before), after: without(after), gap };
}
