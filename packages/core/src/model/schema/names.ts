import { quote, unpainted } from '@argloom/base';
import type { FieldDeclaration } from '../../records/declarations';
import type { Argument, Command } from '../../records/schema';
import type { GroupOptions } from '../../records/spec';
import { argumentFor } from './commands';

/** `dryRun` and `dry_run` give `dry-run`, `maxHTTPConns` gives `max-http-conns`, and `userIDs` gives `user-ids`. */
export function kebabCase(field: string): string {
  if (/^[a-z\d]*$/.test(field)) return field;
  return field
    .replace(/[a-z\d](?=[A-Z])|[A-Z](?=[A-Z](?!s(?![a-z]))[a-z])/g, '$&-')
    .replace(/_+/g, (run, at) => (at && at + run.length < field.length ? '-' : ''))
    .toLowerCase();
}

/** A declaration's name, before any prefix or adjustment. */
const ownNameOf = (options: GroupOptions, { spec, field }: Pick<FieldDeclaration, 'spec' | 'field'>): string =>
  typeof spec.long === 'string' ? spec.long : options.case === 'camel' ? field : kebabCase(field);

/** A declaration's id in a group with these options. */
export const idIn = (options: GroupOptions, declaration: Pick<FieldDeclaration, 'spec' | 'field'>): string =>
  withPrefix(options, ownNameOf(options, declaration));

export function withPrefix({ prefix = '', case: style }: GroupOptions, name: string): string {
  if (!prefix || prefix.endsWith('.')) return prefix + name;
  return style === 'camel' ? prefix + name.replace(/./u, (first) => first.toUpperCase()) : `${prefix}-${name}`;
}

/** What the variables under an `envPrefix` start with: `APP_`, for both `APP` and `APP_`. */
export const variablePrefix = (envPrefix: string): string => `${envPrefix.replace(/_$/, '')}_`;

/** The variable of a long name under an `envPrefix`. */
export const variableFor = (envPrefix: string, name: string): string =>
  variablePrefix(envPrefix) + name.toUpperCase().replace(/[-.]/g, '_');

/** Matches a word that starts with a hyphen, or with a dash that a word processor has put in its place. */
export const ANY_DASH = /^[-\u2010-\u2015\u2212]/;

/** Its long name and aliases, without dashes. */
export function longNames({ long, spec, group }: Argument): string[] {
  const own = long === undefined ? [] : [long];
  return spec.aliases ? own.concat(spec.aliases.map((alias) => withPrefix(group.options, alias))) : own;
}

/** The words that name it today under `command`, short first. A command may have taken some from a built-in. */
export function namesOf(argument: Argument, command = argument.command): string[] {
  const { short, negations, formerly } = argument;
  const names = longNames(argument).map((name) => `--${name}`);
  if (short) names.unshift(`-${short}`);
  const all = negations.length ? names.concat(negations) : names;
  return all.filter((name) => argumentFor(command, name) === argument && !formerly.includes(name));
}

export function placeholderOf({ spec, id, group }: Argument): string {
  const words = group.options.case === 'camel' ? kebabCase(id) : id;
  return `<${unpainted(spec.valueName ?? words.toUpperCase().replaceAll('-', '_'))}>`;
}

/** An option without a name is called by what gives it. */
const namelessLabel = (argument: Argument): string =>
  argument.kind === 'positional' ? placeholderOf(argument) : (argument.env ?? argument.id);

/** How messages name it: `--port`, `-n` or `<FILE>`. */
export function labelOf(argument: Argument): string {
  const [long] = longNames(argument);
  return long ? `--${long}` : argument.short ? `-${argument.short}` : namelessLabel(argument);
}

/** An option with a value attached, such as `--out=x` or `-ox`. */
export function withValue(argument: Argument, text: string): string {
  const label = labelOf(argument);
  return label + (label.startsWith('--') ? '=' : '') + text;
}

export const quotedLabel = (argument: Argument): string => quote(labelOf(argument));

/** Whether it is a flag or an option that has a variable, and no name. */
export const isVariableOnly = (argument: Argument): boolean =>
  !!argument.env && argument.kind !== 'positional' && !namesOf(argument).length;

/** The names of a command's and its ancestors' arguments. */
export const allNames = (command: Command | undefined): string[] =>
  command ? [...command.names.keys(), ...allNames(command.parent)] : [];

export const visibleNames = (command: Command): string[] =>
  allNames(command).filter((name) => !argumentFor(command, name)?.hidden);

/** Whether the arguments of `command` have taken every name of this one, which an ancestor declares. */
export const isShadowed = (argument: Argument, command: Command): boolean =>
  !namesOf(argument, command).length && namesOf(argument).length > 0;

/** A positional is part of the usage line, so it always shows. */
export const isMarkedAdvanced = ({ kind, spec, group }: Argument): boolean =>
  kind !== 'positional' && !!(spec.advanced ?? group.options.advanced);

/** Whether plain help leaves it out, and `--help-all` shows it. */
export const isAdvanced = (argument: Argument): boolean => !argument.hidden && isMarkedAdvanced(argument);
