// Commander lets a command and its subcommand use one name, and gives the word to the upper one in silence.

import { quote } from '@argloom/base';
import { type Command, fullName, type Option, pathTo, treeOf } from './commander';
import type { Target } from './commands';
import type { Mounted } from './options';

const CURE = 'remove one, or rename it with adjust()';

const placeOf = (command: Command) => (command.parent ? `the command ${quote(fullName(command))}` : 'the program');

/** The keys that commander would give an option of these names in `opts()`. */
function attributesOf(names: readonly string[]): string[] {
  const longs = names.filter((name) => name.startsWith('--'));
  return (longs.length ? longs : names).map((name) =>
    name.replace(/^--no-|^--?/, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
  );
}

function clashWith({ names }: Mounted, other: Option, command: Command): string | undefined {
  const attributes = attributesOf(names);
  const theirs = `commander's ${quote(other.flags)} of ${placeOf(command)}`;
  if (names.some((name) => name === other.short || name === other.long) || attributes.includes(other.attributeName()))
    return `clashes with ${theirs}: ${CURE}`;
  if ([...other.conflictsWith, ...Object.keys(other.implied ?? {})].some((key) => attributes.includes(key)))
    return `is named in conflicts() or implies() of ${theirs}, which cannot see it: move that option to argloom too`;
  return undefined;
}

function clashesOf(one: Mounted, all: readonly Mounted[], own: ReadonlySet<Option>): string[] {
  const above = pathTo(one.command).slice(0, -1);
  const below = treeOf(one.command);
  const withCommander = [...above, ...below].flatMap((command) =>
    command.options.flatMap((other) => (own.has(other) ? [] : (clashWith(one, other, command) ?? []))),
  );
  // As with commander's own options, `-h` may be taken while `--help` is left.
  const takesHelp = below.some((command) => {
    const help = command._getHelpOption();
    return one.names.some((name) => name === (help?.long ?? help?.short));
  });
  const shadowed = one.argument.shadows
    ? all.filter(({ command, names }) => above.includes(command) && names.some((name) => one.names.includes(name)))
    : [];
  return [
    ...withCommander,
    ...(takesHelp ? [`clashes with commander's option for help: ${CURE}`] : []),
    ...shadowed.map(({ command }) => `shadows an option of ${placeOf(command)}, which commander cannot do: ${CURE}`),
  ];
}

/** Each clash of a mounted option with another on the same line. */
export function clashes({ inside }: Target, mounted: readonly Mounted[]): string[] {
  const own = new Set(mounted.map(({ option }) => option));
  const problems = mounted.flatMap((one) =>
    clashesOf(one, mounted, own).map(
      (problem) => `${quote(one.argument.label)} ${problem}\n    ${inside.declaredAt(one.argument.key)}`,
    ),
  );
  return [...new Set(problems)];
}
