import { quote } from '../output/text';
import { complain, type Draft } from './draft';
import { type Argument, type Command, lookUp } from './model';

/** `dryRun` and `dry_run` give `dry-run`, `maxHTTPConns` gives `max-http-conns`, and `userIDs` gives `user-ids`. */
export function kebabCase(field: string): string {
  if (field === field.toLowerCase() && !field.includes('_')) return field;
  return field
    .replace(/[a-z\d](?=[A-Z])|[A-Z](?=[A-Z](?!s(?![a-z]))[a-z])/g, '$&-')
    .replace(/_+/g, (run, at) => (at && at + run.length < field.length ? '-' : ''))
    .toLowerCase();
}

/** Whether a name can be typed as one word and told apart from its value. */
export const isWellFormed = (name: unknown): boolean =>
  typeof name === 'string' && !/^-|^$|[\0- =\x7f-\xa0]/.test(name);

export const withPrefix = (prefix: string | undefined, name: string): string => (prefix ? `${prefix}-${name}` : name);

/** Its long name and aliases, without dashes. */
export function longNames({ long, spec, group }: Argument): string[] {
  const aliases = spec.aliases?.map((alias) => withPrefix(group.options.prefix, alias)) ?? [];
  return long === undefined ? aliases : [long, ...aliases];
}

/** The words that name it under `command`, short first. A command may have taken some from a built-in. */
export function namesOf(argument: Argument, command = argument.command): string[] {
  const names = [...longNames(argument).map((name) => `--${name}`), ...argument.negations];
  if (argument.short) names.unshift(`-${argument.short}`);
  return names.filter((name) => lookUp(command, 'names', name) === argument);
}

export const placeholderOf = ({ spec, id }: Argument): string =>
  `<${spec.valueName ?? id.toUpperCase().replaceAll('-', '_')}>`;

/** How messages name it: `--port`, `-n` or `<FILE>`. */
export function labelOf(argument: Argument): string {
  const [long] = longNames(argument);
  return long ? `--${long}` : argument.short ? `-${argument.short}` : placeholderOf(argument);
}

export const quotedLabel = (argument: Argument): string => quote(labelOf(argument));

function claim(draft: Draft, argument: Argument, table: 'names' | 'ids', key: string): boolean {
  const holder = lookUp(argument.command, table, key);
  // A command may take a name from a built-in: `install --version 2` is the command's own option.
  if (!holder || (holder.group.builtin && holder.command !== argument.command)) {
    argument.command[table].set(key, argument);
    return true;
  }
  const cure = argument === draft.helpFlag ? 'configure({ help: false })' : 'adjust() or a group prefix';
  const name = table === 'ids' && argument.long === key ? `--${key}` : key;
  complain(draft, `${quote(name)} is declared twice; rename one, or use ${cure}`, [holder, argument]);
  return false;
}

function checkName(draft: Draft, argument: Argument, name: string, isShort: boolean): boolean {
  if (isWellFormed(name) && !(isShort && name.length > 1 && [...name].length > 1)) return true;
  const rule = isShort
    ? "a short name is one character, such as 'p'"
    : "write it without leading dashes, spaces or '='";
  complain(draft, `the name ${quote(String(name))} is malformed: ${rule}`, [argument]);
  return false;
}

function claimMoreNames(draft: Draft, argument: Argument, negatable: boolean): void {
  const { spec, group } = argument;
  for (const alias of spec.aliases ?? []) {
    if (checkName(draft, argument, alias, false))
      claim(draft, argument, 'names', `--${withPrefix(group.options.prefix, alias)}`);
  }
  if (!negatable) return;
  argument.negations = longNames(argument).map((name) => `--no-${name}`);
  if (spec.negatable && !argument.negations.length) complain(draft, "'negatable' needs a long name", [argument]);
  for (const negation of argument.negations) claim(draft, argument, 'names', negation);
}

/** Enters an argument in its command's tables. Its ancestors' arguments must be in theirs already. */
export function claimNames(draft: Draft, argument: Argument): void {
  const { id, long, short, spec, kind } = argument;
  if (!checkName(draft, argument, id, false) || !claim(draft, argument, 'ids', id)) return;
  if (long !== undefined) claim(draft, argument, 'names', `--${long}`);
  const yields = argument === draft.helpFlag && draft.root.names.has(`-${short}`);
  if (yields) argument.short = undefined;
  else if (short !== undefined && checkName(draft, argument, short, true)) claim(draft, argument, 'names', `-${short}`);
  const negatable = kind === 'flag' && (spec.negatable ?? argument.initial === true);
  if (negatable || spec.aliases) claimMoreNames(draft, argument, negatable);
  if (kind !== 'positional' && !long && short === undefined && !spec.aliases?.length && !argument.env) {
    complain(draft, `${quote(id)} has neither a long nor a short name, so nothing can set it`, [argument]);
  }
}

/** The names of a command's and its ancestors' arguments, without the hidden ones. */
export function visibleNames(command: Command | undefined): string[] {
  if (!command) return [];
  const own = [...command.names].filter(([, argument]) => !argument.hidden).map(([name]) => name);
  return own.concat(visibleNames(command.parent));
}
