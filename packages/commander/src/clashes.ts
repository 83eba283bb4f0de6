// Commander lets a command and its subcommand use one name, and gives the word to the upper one in silence.

import { quote, remember } from '@argloom/base';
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

/** One of commander's own options, with its key in `opts()` and the keys that its `conflicts()` and `implies()` name. */
interface Rival {
  readonly command: Command;
  readonly option: Option;
  readonly attribute: string;
  readonly tied: readonly string[];
}

/** What may stand on one line with a command's options. */
interface Surroundings {
  readonly above: readonly Command[];
  readonly rivals: readonly Rival[];
  readonly helpNames: ReadonlySet<string | undefined>;
}

function surroundingsOf(owner: Command, own: ReadonlySet<Option>): Surroundings {
  const above = pathTo(owner).slice(0, -1);
  const below = treeOf(owner);
  const rivals = [...above, ...below].flatMap((command) =>
    command.options
      .filter((option) => !own.has(option))
      .map((option) => ({
        command,
        option,
        attribute: option.attributeName(),
        tied: [...option.conflictsWith, ...Object.keys(option.implied ?? {})],
      })),
  );
  // As with commander's own options, `-h` may be taken while `--help` is left.
  const helpNames = below.map((command) => command._getHelpOption()).map((help) => help?.long ?? help?.short);
  return { above, rivals, helpNames: new Set(helpNames) };
}

const describeRival = ({ option, command }: Rival) => `commander's ${quote(option.flags)} of ${placeOf(command)}`;

function clashWith(names: readonly string[], attributes: readonly string[], rival: Rival): string | undefined {
  const { option, attribute, tied } = rival;
  if (names.some((name) => name === option.short || name === option.long) || attributes.includes(attribute))
    return `clashes with ${describeRival(rival)}: ${CURE}`;
  if (tied.some((key) => attributes.includes(key)))
    return `is named in conflicts() or implies() of ${describeRival(rival)}, which cannot see it: move that option to argloom too`;
  return undefined;
}

function clashesOf(one: Mounted, all: readonly Mounted[], { above, rivals, helpNames }: Surroundings): string[] {
  const attributes = attributesOf(one.names);
  const withCommander = rivals.flatMap((rival) => clashWith(one.names, attributes, rival) ?? []);
  const takesHelp = one.names.some((name) => helpNames.has(name));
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
  const known = new Map<Command, Surroundings>();
  const around = (command: Command) => remember(known, command, () => surroundingsOf(command, own));
  const problems = mounted.flatMap((one) =>
    clashesOf(one, mounted, around(one.command)).map(
      (problem) => `${quote(one.argument.label)} ${problem}\n    ${inside.declaredAt(one.argument.key)}`,
    ),
  );
  return [...new Set(problems)];
}
