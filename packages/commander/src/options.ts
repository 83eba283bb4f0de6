// Makes commander's options for argloom's arguments. They only collect words, and hold no value.

import { choiceItem, groupBy, render, sayShared, type Voice } from '@argloom/base';
import type { ArgumentInfo, HelpEntry } from 'argloom';
import { type Command, commandsByName, type Option } from './commander';
import type { Target } from './commands';
import type { Giving } from './line';

/** One of commander's options that stands for an argument of argloom's. */
export interface Mounted {
  readonly argument: ArgumentInfo;
  readonly command: Command;
  readonly option: Option;
  /** Every word that names it. Commander's own options have at most two. */
  readonly names: readonly string[];
}

const isLong = (name: string) => name.startsWith('--');

function createOption(command: Command, names: readonly string[], description?: string): Option {
  const long = names.find(isLong);
  const option = command.createOption(long ?? names.join(), description);
  // Commander would give a negation the default `true` in `opts()`.
  return Object.assign(option, { short: names.find((name) => !isLong(name)), negate: false, hidden: true });
}

/** What argloom's help says of an argument. That has masked what is secret. */
function descriptionOf(
  { required, title }: ArgumentInfo,
  { text, notes, choices = [] }: HelpEntry,
  voice: Voice,
): string {
  // Without a title, argloom's help tells this by a heading.
  const all = required === true && !title ? [render(sayShared('requiredNote'), voice), ...notes] : notes;
  const first = [text, all.length && `(${all.join('; ')})`].filter(Boolean).join(' ');
  return [first, ...choices.map((one) => choiceItem(one))].join('\n');
}

function valueTerm({ placeholder, optionalValue, variadic }: ArgumentInfo): string {
  if (!placeholder) return '';
  const inner = placeholder.slice(1, -1) + (variadic ? '...' : '');
  return optionalValue ? ` [${inner}]` : ` <${inner}>`;
}

function mountedFor(
  argument: ArgumentInfo,
  command: Command,
  entriesByName: ReadonlyMap<string, HelpEntry[]>,
  voice: Voice,
): Mounted[] {
  const { kind, names: current, formerly = [], negations, optionalValue, title } = argument;
  const all = [...current, ...formerly];
  // An option's negation takes no value, so commander needs a second option for it.
  const isApart = (name: string) =>
    kind === 'option' && negations.length > 0 && name.startsWith('--no-') && all.includes(`--${name.slice(5)}`);
  const names = all.filter((name) => !isApart(name));
  const entry = entriesByName.get(names[0] ?? '')?.[0];
  const option = Object.assign(createOption(command, names, entry && descriptionOf(argument, entry, voice)), {
    flags: current.filter((name) => !isApart(name)).join(', ') + valueTerm(argument),
    required: kind === 'option' && !optionalValue,
    optional: optionalValue,
    variadic: !!argument.variadic,
    hidden: argument.hidden,
  });
  if (title) option.helpGroup(`${title}:`);
  const apart = all.filter(isApart);
  const negation = apart.length ? [{ argument, command, option: createOption(command, apart), names: apart }] : [];
  return [{ argument, command, option, names }, ...negation];
}

/** The options for all that the program has declared, in the order of argloom's help. */
export function createOptions({ inside }: Target, program: Command): Mounted[] {
  const schema = inside.schema();
  const places = new Map(schema.order.help.map((key, place) => [key, place]));
  const placeOf = ({ key }: ArgumentInfo) => places.get(key) ?? places.size;
  const commands = commandsByName(program);
  const declared = schema.arguments.filter((one) => !one.builtin && one.names.length);
  const byCommand = groupBy(declared, (one) => [one.command]);
  const voice = inside.speaker().voice();
  return schema.commands.flatMap(({ name }) => {
    const command = commands.get(name);
    const own = byCommand.get(name);
    if (!command || !own) return [];
    const entries = inside.helpPage(name).sections.flatMap((section) => section.entries);
    const byName = groupBy(entries, ({ term }) => term.split(/[ ,[]|\.{3}$/, 1));
    return own.sort((a, b) => placeOf(a) - placeOf(b)).flatMap((one) => mountedFor(one, command, byName, voice));
  });
}

/** Under `storeOptionsAsProperties`, `opts()` has a key for every option, given or not. */
function keepOutOfOpts(command: Command, mounted: readonly Mounted[]): void {
  const keys = mounted.filter((one) => one.command === command).map(({ option }) => option.attributeName());
  const opts = command.opts.bind(command);
  command.opts = () => Object.fromEntries(Object.entries(opts()).filter(([key]) => !keys.includes(key)));
}

/** The listeners that `addOptions` has added. Any other is the program's. */
export const collectors = new WeakSet<object>();

/** Adds the options to their commands. `note` hears of each naming, and the values of a variadic one follow into it. */
export function addOptions(mounted: readonly Mounted[], note: (giving: Giving) => void): void {
  // Commander's events tell neither which name was typed, nor `--tag a b` from `--tag a --tag b`. Its look-up tells both.
  let latest: { readonly giving: Giving; isNoted: boolean } | undefined;
  for (const { command, option, names } of mounted) {
    option.is = (name) => {
      if (!names.includes(name)) return false;
      latest = { giving: { command, option, name, values: [] }, isNoted: false };
      return true;
    };
    // `addOption` would also store the values.
    command.options.push(option);
    const collect = (value?: string | null) => {
      if (latest?.giving.option !== option) return;
      if (!latest.isNoted) note(latest.giving);
      latest.isNoted = true;
      if (typeof value === 'string') latest.giving.values.push(value);
    };
    collectors.add(collect);
    command.on(`option:${option.name()}`, collect);
  }
  for (const command of new Set(mounted.map((one) => one.command)))
    if (command._storeOptionsAsProperties) keepOutOfOpts(command, mounted);
}
