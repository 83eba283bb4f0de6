import { compareText } from '@argloom/base';
import { describeRelations, mayBeCompared } from '../../features/relations/describe';
import { isRunnable, keyOf, programName } from '../../model/schema/commands';
import { isAdvanced, labelOf, namesOf, placeholderOf } from '../../model/schema/names';
import { ownPolicies, policiesOf } from '../../model/schema/policies';
import { argumentOfField } from '../../model/schema/refs';
import { arityOf, lastWins } from '../../model/schema/spec-rules';
import { defaultText, itemText, valueKey } from '../../model/schema/values';
import { takesEarlyOptions } from '../../model/schema/view';
import type { ArgumentInfo, CommandInfo, Complete, SchemaInfo } from '../../records/info';
import type { FieldRef } from '../../records/ref';
import type { Argument, Command, Schema } from '../../records/schema';
import type { Policies } from '../../records/spec';
import { literalOf } from './literal';

/** The hooks through which a plugin can change what a line gives. */
const HOOKS = ['intercept', 'expand', 'read', 'rehearse', 'variable', 'variables', 'values', 'missing'] as const;

function describeArgument(schema: Schema, argument: Argument, places: Map<Argument, number>): Complete<ArgumentInfo> {
  const { id, kind, spec, links, group, initial } = argument;
  const hasOneDefault = initial !== undefined && !spec.defaultFrom && !spec.multiple && !argument.type.collection;
  const showsDefaultValue = hasOneDefault && !argument.secret && mayBeCompared(argument);
  const checks = [...(spec.onParse ? ['parse' as const] : []), ...links.validate.map(({ when }) => when)];
  return {
    key: keyOf(argument),
    id,
    kind,
    command: argument.command.name,
    label: labelOf(argument),
    names: namesOf(argument),
    negations: argument.negations.filter((name) => !argument.formerly.includes(name)),
    formerly: argument.formerly.length ? argument.formerly : undefined,
    placeholder: kind === 'flag' ? undefined : placeholderOf(argument),
    position: places.get(argument),
    help: argument.help,
    title: group.options.title,
    prefix: group.options.prefix,
    type: argument.type.info,
    default: defaultText(argument),
    defaultText: spec.defaultText,
    computedDefault: spec.defaultFrom && true,
    defaultIsFunction: typeof argument.initial === 'function' || undefined,
    twins: argument.twins?.[1] && argument.twins.map(keyOf),
    advanced: isAdvanced(argument) || undefined,
    defaultValue: showsDefaultValue ? valueKey(argument, initial) : undefined,
    defaultLiteral: literalOf(initial, argument.secret),
    implicitLiteral: literalOf(spec.implicitValue, argument.secret),
    required: spec.required ?? false,
    multiple: !!spec.multiple,
    repeats: argument.collects ? 'collect' : lastWins(schema, argument) ? 'last' : 'error',
    optionalValue: spec.implicitValue !== undefined,
    implicitValue: argument.secret ? undefined : itemText(argument.type, spec.implicitValue),
    variadic: spec.variadic ? arityOf(spec) : undefined,
    takes: spec.takes,
    threeStates: (kind === 'flag' && initial === null) || undefined,
    shadows: spec.shadows || undefined,
    env: argument.env,
    variables: argument.variables[1] ? argument.variables : undefined,
    loads: spec.load && true,
    secret: argument.secret,
    hidden: argument.hidden,
    deprecated: spec.deprecated,
    builtin: group.builtin,
    hasValidator: checks.length > 0,
    checks: checks.length ? checks : undefined,
    ...describeRelations(argument),
  };
}

function describeCommand(schema: Schema, command: Command): Complete<CommandInfo> {
  const { name, help, aliases = [], hidden = false } = command;
  const { description, deprecated, default: isDefault, load } = command.declaration?.spec ?? {};
  const policies = ownPolicies(command);
  return {
    name,
    help,
    aliases,
    hidden,
    runnable: isRunnable(command),
    loaded: !command.unloaded,
    lazy: (load && takesEarlyOptions({ schema, command: command.parent as Command })) || undefined,
    default: isDefault || undefined,
    description,
    deprecated,
    policies: Object.keys(policies).length ? policies : undefined,
  };
}

/** A plugin's settings, with a key in the place of each ref to a field. */
function settingsOf(schema: Schema, settings: object): Record<string, unknown> {
  const told = (value: unknown) => {
    const { owner, field } = Object(value);
    if (Object(owner) !== owner || typeof field !== 'string') return value;
    const argument = argumentOfField(schema, value as FieldRef);
    return argument ? keyOf(argument) : field;
  };
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, told(value)]));
}

/** A frozen copy without what JSON cannot hold: `undefined`, and an infinite bound, which is the same as none. */
function asFrozenJson(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(asFrozenJson));
  const copy: Record<string, unknown> = {};
  for (const name in value) {
    const part = (value as Record<string, unknown>)[name];
    if (part !== undefined && part !== Infinity && part !== -Infinity) copy[name] = asFrozenJson(part);
  }
  return Object.freeze(copy);
}

/** The schema as data. Its `name` is a getter, as finding it may take the file system, and plugins seldom want it. */
export function describe(schema: Schema): SchemaInfo {
  if (schema.info) return schema.info;
  const { settings, lists } = schema;
  const commands = [...schema.commands.values()].sort((a, b) => compareText(a.name, b.name));
  const places = new Map(commands.flatMap(({ positionals }) => positionals.map((one, at) => [one, at] as const)));
  const traits = settings.plugins?.flatMap((plugin) => (plugin.traits ? [plugin.traits] : []));
  const policies = policiesOf(schema, undefined) as Complete<Pick<SchemaInfo, keyof Policies>>;
  const info: Complete<SchemaInfo> = {
    formatVersion: 1,
    name: '',
    version: settings.version,
    description: settings.description,
    ...policies,
    nearMisses: settings.nearMisses,
    syntax: traits?.length ? Object.assign({}, ...traits.toReversed()) : undefined,
    plugins: (settings.plugins ?? []).map((one) => ({
      name: one.name,
      hooks: HOOKS.filter((hook) => one[hook]),
      settings: one.settings && settingsOf(schema, one.settings),
    })),
    commands: commands.map((command) => describeCommand(schema, command)),
    arguments: schema.arguments.map((argument) => describeArgument(schema, argument, places)),
    order: { help: lists.help.map(keyOf), validate: lists.validate.map(keyOf), action: lists.action.map(keyOf) },
  };
  schema.info = Object.freeze({
    ...(asFrozenJson(info) as SchemaInfo),
    get name() {
      return programName(schema);
    },
  });
  return schema.info;
}
