import { choiceItem, isUnder, trimmed, unbroken, unpainted } from '@argloom/base';
import { type CommandInfo, type HelpEntry, type HelpPage, printable } from 'argloom';
import type { Snapshot } from '../load/snapshot';

/** A program's help, whole, for any format to lay out. */
export interface Manual {
  readonly name: string;
  readonly version: string | undefined;
  readonly program: HelpPage;
  /** The visible commands. Each lists only the entries that it adds to its ancestors', and only a footer of its own. */
  readonly commands: readonly { readonly name: string; readonly page: HelpPage }[];
}

/** The lines of a programmer's text with their indent, without colours, control characters or blanks at their ends. */
export const linesOf = (text: string): string[] =>
  trimmed(unpainted(text))
    .split(/\r?\n/)
    .map((line) => printable(line.replaceAll('\t', ' ')).trimEnd());

/** The same on one line, for a title or a name. */
export const oneLineOf = (text: string): string =>
  linesOf(text)
    .map((line) => line.trimStart())
    .join(' ');

/** The lines of all the examples, each of which may be indented under the one before. */
export const exampleLinesOf = ({ examples }: HelpPage): string[] =>
  examples.length ? linesOf(examples.join('\n')) : [];

/** Makes the spaces that indent or align no-break ones, which filling and rendering leave alone. */
export const keepSpaces = (line: string): string => line.replace(/^ +| {2,}/g, unbroken);

/** An entry's text with its notes, and a line for each choice that it describes. */
export const descriptionOf = ({ text, notes, choices = [] }: HelpEntry): string =>
  [
    [text, ...notes.map((note) => `[${note}]`)].join(' ').replace(/^ (?=\[)/, ''),
    ...choices.map((one) => choiceItem(one)),
  ].join('\n');

export function visibleCommands({ schema }: Snapshot): Set<string> {
  const hidden = schema.commands.filter((command) => command.hidden);
  const shown = schema.commands.filter(
    ({ name }) => !name || !hidden.some((other) => other.name && isUnder(name, other.name)),
  );
  // A command that exists only as the parent of hidden ones is hidden too.
  const hasContent = (name: string) =>
    shown.some((other) => isUnder(other.name, name) && (other.runnable || other.help !== undefined));
  return new Set(shown.map(({ name }) => name).filter((name) => !name || hasContent(name)));
}

const remarksOn = ({ default: isDefault, deprecated }: CommandInfo): string[] => [
  ...(isDefault ? ['This is the default command: its name may be left out.'] : []),
  ...(deprecated === undefined ? [] : [deprecated ? `Deprecated: ${deprecated}` : 'Deprecated.']),
];

export function manualOf(snapshot: Snapshot): Manual {
  const { schema, pages } = snapshot;
  const visible = visibleCommands(snapshot);
  const program = pages[schema.commands.findIndex(({ name }) => !name)] as HelpPage;
  const commands = schema.commands.flatMap((command, at) => {
    const { name } = command;
    const page = pages[at] as HelpPage;
    if (!name || !visible.has(name)) return [];
    const description = [page.description, ...remarksOn(command)].filter(Boolean).join('\n\n');
    return {
      name,
      page: { ...page, description, footer: page.footer === program.footer ? '' : page.footer },
    };
  });
  return { name: schema.name, version: schema.version, program, commands };
}
