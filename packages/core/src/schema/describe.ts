import type { Kind, List, Phase, SetRule } from '../declare/spec';
import { MASK } from '../output/secrets';
import { compareText } from '../output/text';
import { defaultText, itemText } from '../output/values';
import type { TypeInfo } from '../types/value-type';
import {
  type Argument,
  type Command,
  isRunnable,
  keyOf,
  programName,
  type Relation,
  type Schema,
  turnsOn,
} from './model';
import { labelOf, namesOf, placeholderOf } from './names';

/** A dependency or a conflict. `arg` is the other argument's key. */
export interface RelationInfo {
  readonly arg: string;
  readonly when: Phase;
}

/** One argument, as `schema()` describes it. */
export interface ArgumentInfo {
  /** Unique across commands: the id, after the command's name if there is one. It works as a ref. */
  readonly key: string;
  readonly id: string;
  readonly kind: Kind;
  /** The name of its command; empty for a global argument. */
  readonly command: string;
  /** How messages name it: `--port`, `-n` or `<FILE>`. */
  readonly label: string;
  /** Every word that names it, with dashes, its negations included. */
  readonly names: readonly string[];
  /** The names that turn it off. */
  readonly negations: readonly string[];
  /** Such as `<PORT>`. Flags have none. */
  readonly placeholder?: string;
  /** A positional's place among its command's own. */
  readonly position?: number;
  readonly help?: string;
  /** Its group's title and prefix. */
  readonly title?: string;
  readonly prefix?: string;
  readonly type: TypeInfo;
  /** As help shows it. Absent for a secret. */
  readonly default?: string;
  readonly required: boolean | 'sometimes';
  readonly multiple: boolean;
  /** What a repeat does: add to the value, replace it, or get the error `repeated`. */
  readonly repeats: 'collect' | 'last' | 'error';
  readonly optionalValue: boolean;
  /** What it gives without a value, as text. Absent for a secret. */
  readonly implicitValue?: string;
  readonly env?: string;
  readonly secret: boolean;
  readonly hidden: boolean;
  readonly deprecated?: string;
  /** Declared by argloom or a plugin. */
  readonly builtin: boolean;
  /** Whether `onParse` or a validator may refuse what the rest of this description allows. */
  readonly hasValidator: boolean;
  readonly dependsOn: readonly RelationInfo[];
  readonly conflictsWith: readonly RelationInfo[];
  /** A secret's `value` is masked. */
  readonly subsets: readonly { readonly arg: string; readonly value?: string; readonly turnsOff?: true }[];
  readonly sets: readonly { readonly rule: SetRule; readonly tag: string }[];
}

/** The program (with the empty name) or one of its commands, as `schema()` describes it. */
export interface CommandInfo {
  readonly name: string;
  readonly help?: string;
  readonly aliases: readonly string[];
  readonly hidden: boolean;
  /** Whether a line may end at it, without a further command. */
  readonly runnable: boolean;
  /** `false` until a lazy command's module is loaded: its arguments are missing till then. */
  readonly loaded: boolean;
}

/** The whole interface of a program as frozen, JSON-ready data. */
export interface SchemaInfo {
  readonly formatVersion: 1;
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  readonly extraOperands: 'error' | 'warn' | 'keep' | 'ignore';
  readonly unknownOptions: 'error' | 'keep';
  readonly stopAtOperand: boolean;
  readonly abbreviations: boolean;
  readonly optionAsValue: 'warn' | 'error' | 'allow';
  /** Sorted by name, so the program comes first. */
  readonly commands: readonly CommandInfo[];
  /** In default order. */
  readonly arguments: readonly ArgumentInfo[];
  /** The keys in each of the three lists. */
  readonly order: { readonly [list in List]: readonly string[] };
}

/** The same, before JSON drops what is `undefined`. */
type Loose<T> = { [K in keyof T]: T[K] | (object extends Pick<T, K> ? undefined : never) };

const describeRelation = ({ other, when }: Relation): RelationInfo => ({ arg: keyOf(other), when });

function describeArgument(argument: Argument, places: Map<Argument, number>): Loose<ArgumentInfo> {
  const { id, kind, spec, links, group } = argument;
  return {
    key: keyOf(argument),
    id,
    kind,
    command: argument.command.name,
    label: labelOf(argument),
    names: namesOf(argument),
    negations: argument.negations,
    placeholder: kind === 'flag' ? undefined : placeholderOf(argument),
    position: places.get(argument),
    help: argument.help,
    title: group.options.title,
    prefix: group.options.prefix,
    type: argument.type.info,
    default: defaultText(argument),
    required: spec.required ?? false,
    multiple: !!spec.multiple,
    repeats: argument.collects ? 'collect' : kind === 'flag' || spec.lastWins ? 'last' : 'error',
    optionalValue: spec.implicitValue !== undefined,
    implicitValue: argument.secret ? undefined : itemText(argument.type, spec.implicitValue),
    env: argument.env,
    secret: argument.secret,
    hidden: argument.hidden,
    deprecated: spec.deprecated,
    builtin: !!group.builtin,
    hasValidator: !!spec.onParse || links.validate.length > 0,
    dependsOn: links.dependsOn.map(describeRelation),
    conflictsWith: links.conflictsWith.map(describeRelation),
    subsets: links.subsets.map(({ other, value }) => ({
      arg: keyOf(other),
      ...(value !== undefined && { value: other.secret ? MASK : value }),
      ...(!turnsOn(other, value) && { turnsOff: true }),
    })),
    sets: links.sets.map(({ rule, tag }) => ({ rule, tag })),
  };
}

function describeCommand(command: Command): Loose<CommandInfo> {
  const { name, help, aliases = [], hidden = false } = command;
  return { name, help, aliases, hidden, runnable: isRunnable(command), loaded: !command.unloaded };
}

export function describe(schema: Schema): SchemaInfo {
  if (schema.info) return schema.info;
  const { settings, lists } = schema;
  const commands = [...schema.commands.values()].sort((a, b) => compareText(a.name, b.name));
  const places = new Map(commands.flatMap(({ positionals }) => positionals.map((one, at) => [one, at] as const)));
  const info = {
    formatVersion: 1,
    name: programName(schema),
    version: settings.version,
    description: settings.description,
    extraOperands: settings.extraOperands ?? 'error',
    unknownOptions: settings.unknownOptions ?? 'error',
    stopAtOperand: !!settings.stopAtOperand,
    abbreviations: !!settings.abbreviations,
    optionAsValue: settings.optionAsValue ?? 'warn',
    commands: commands.map(describeCommand),
    arguments: schema.arguments.map((argument) => describeArgument(argument, places)),
    order: { help: lists.help.map(keyOf), validate: lists.validate.map(keyOf), action: lists.action.map(keyOf) },
  } satisfies Record<keyof SchemaInfo, unknown>;
  // JSON has no infinity, and an infinite bound is the same as none.
  const text = JSON.stringify(info, (_, value) => (value === Infinity || value === -Infinity ? undefined : value));
  schema.info = JSON.parse(text, (_, value) => Object.freeze(value)) as SchemaInfo;
  return schema.info;
}
