// What the program still does in commander under a moved option's name. Commander would let each of these pass in silence:
// it gives a shared name to the upper command, unless that reads its options positionally, and keeps a value where no field sees it.

import { groupBy, quote, remember } from '@argloom/base';
import { type Command, fullName, isPositional, type Option, pathTo, treeOf } from './commander';
import type { Target } from './commands';
import { collectors, type Mounted } from './options';

const CURE = 'remove one, or rename it with adjust()';

const placeOf = (command: Command) => (command.parent ? `the command ${quote(fullName(command))}` : 'the program');

/** Commander calls an option by its short name only if it has no long one. */
function chiefNames(names: readonly string[]): readonly string[] {
  const longs = names.filter((name) => name.startsWith('--'));
  return longs.length ? longs : names;
}

/** The keys that commander would give an option of these names in `opts()`. */
export function attributesOf(names: readonly string[]): string[] {
  return chiefNames(names).map((name) =>
    name.replace(/^--no-|^--?/, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
  );
}

/** One of commander's own options, with its key in `opts()` and the keys that its `conflicts()` and `implies()` name. */
interface Rival {
  readonly command: Command;
  readonly option: Option;
  readonly attribute: string;
  readonly tied: readonly string[];
  /** Whether commander reads it from another part of the line than the mounted option. */
  readonly isApart: boolean;
}

/** What may stand on one line with a command's options. */
interface Surroundings {
  readonly above: readonly Command[];
  readonly rivals: readonly Rival[];
  /** The commands that hold a value under each key. */
  readonly holders: ReadonlyMap<string, Command[]>;
  readonly helpNames: ReadonlySet<string | undefined>;
}

function surroundingsOf(owner: Command, own: ReadonlySet<Option>): Surroundings {
  const above = pathTo(owner).slice(0, -1);
  const below = treeOf(owner);
  const isApart = (command: Command) => command !== owner && isPositional(above.includes(command) ? command : owner);
  const optionsOf = (command: Command) => command.options.filter((option) => !own.has(option));
  /** A key that such a command has an option for means that option, and not the mounted one. */
  const foreignKeys = (command: Command, keys: string[]) =>
    keys.filter((key) => !isApart(command) || !optionsOf(command).some((option) => option.attributeName() === key));
  const rivals = [...above, ...below].flatMap((command) =>
    optionsOf(command).map((option) => ({
      command,
      option,
      attribute: option.attributeName(),
      tied: foreignKeys(command, [...option.conflictsWith, ...Object.keys(option.implied ?? {})]),
      isApart: isApart(command),
    })),
  );
  // As with commander's own options, `-h` may be taken while `--help` is left.
  const helpNames = below
    .filter((command) => !isApart(command))
    .map((command) => command._getHelpOption())
    .map((help) => help?.long ?? help?.short);
  const holders = groupBy([...above, ...below], (command) =>
    foreignKeys(command, Object.keys({ ...command._optionValues, ...command._optionValueSources })),
  );
  return { above, rivals, holders, helpNames: new Set(helpNames) };
}

const describeRival = ({ option, command }: Rival) => `commander's ${quote(option.flags)} of ${placeOf(command)}`;

function clashWith(names: readonly string[], attributes: readonly string[], rival: Rival): string | undefined {
  const { option, attribute, tied, isApart } = rival;
  const isShared =
    names.some((name) => name === option.short || name === option.long) || attributes.includes(attribute);
  if (isShared && !isApart) return `clashes with ${describeRival(rival)}: ${CURE}`;
  if (tied.some((key) => attributes.includes(key)))
    return `is named in conflicts() or implies() of ${describeRival(rival)}, which cannot see it: move that option to argloom too`;
  return undefined;
}

const lostValue = (holder: Command): string =>
  `is given a value in commander, by setOptionValue() or its kin on ${placeOf(holder)}, and its field would not get that: use configFile(), 'defaultFrom' or adjust(), or assign the field in a preAction hook`;

/** Such a listener would miss variables, take a negation for the name itself, and find nothing in `opts()`. */
function listenersFor({ command, names }: Mounted): string[] {
  return chiefNames(names)
    .flatMap((name) => ['option:', 'optionEnv:'].map((kind) => name.replace(/^--?/, kind)))
    .filter((event) => command.listeners(event).some((listener) => !collectors.has(listener)))
    .map((event) => `has a listener for commander's event ${quote(event)}: move that to its 'onParse' or 'action'`);
}

/** argloom gets a shadowed option just before the command's name, which an option with an open end would take as a value. */
const mayBeShadowed = ({ command, argument }: Mounted): boolean =>
  isPositional(command) && !argument.variadic && !argument.optionalValue;

function clashesOf(
  one: Mounted,
  all: readonly Mounted[],
  { above, rivals, holders, helpNames }: Surroundings,
): string[] {
  const attributes = attributesOf(one.names);
  const withCommander = rivals.flatMap((rival) => clashWith(one.names, attributes, rival) ?? []);
  const takesHelp = one.names.some((name) => helpNames.has(name));
  const shadowed = one.argument.shadows
    ? all.filter(({ command, names }) => above.includes(command) && names.some((name) => one.names.includes(name)))
    : [];
  return [
    // The default of one of commander's own options is a value too, and is part of that clash.
    ...(withCommander.length ? withCommander : attributes.flatMap((key) => holders.get(key) ?? []).map(lostValue)),
    ...listenersFor(one),
    ...(takesHelp ? [`clashes with commander's option for help: ${CURE}`] : []),
    ...shadowed
      .filter((upper) => !mayBeShadowed(upper))
      .map(
        ({ command }) =>
          `shadows an option of ${placeOf(command)}, which needs enablePositionalOptions() there, and that option to take a fixed number of values: ${CURE}`,
      ),
  ];
}

/** Each clash of a mounted option with another option, a value or a listener, on the lines that pass through `via`. */
export function clashes({ inside }: Target, mounted: readonly Mounted[], via: Command): string[] {
  const inReach = new Set([...pathTo(via), ...treeOf(via)]);
  const own = new Set(mounted.map(({ option }) => option));
  const known = new Map<Command, Surroundings>();
  const around = (command: Command) => remember(known, command, () => surroundingsOf(command, own));
  const problems = mounted
    .filter((one) => inReach.has(one.command))
    .flatMap((one) =>
      clashesOf(one, mounted, around(one.command)).map(
        (problem) => `${quote(one.argument.label)} ${problem}\n    ${inside.declaredAt(one.argument.key)}`,
      ),
    );
  return [...new Set(problems)];
}
