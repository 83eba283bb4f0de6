import { isUnder, parentName, trimmed, unbroken, unpainted } from '@argloom/base';
import { type ArgumentInfo, type CommandInfo, type HelpEntry, type HelpPage, printable } from 'argloom';
import type { Snapshot } from '../load/snapshot';
import { shownVariablesOf } from '../schema/arguments';
import { argumentsUnder } from '../schema/commands';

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

/** An entry's text with its notes. */
export const descriptionOf = ({ text, notes }: HelpEntry): string =>
  [text, ...notes.map((note) => `[${note}]`)].join(' ');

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

const wordsOfTerm = ({ term }: HelpEntry) => term.split(/[, [=]|\.{3}/);

const remarksOn = ({ default: isDefault, deprecated }: CommandInfo): string[] => [
  ...(isDefault ? ['This is the default command: its name may be left out.'] : []),
  ...(deprecated === undefined ? [] : [deprecated ? `Deprecated: ${deprecated}` : 'Deprecated.']),
];

/** Help names only the first variable of a list, and a manual has room for them all. */
function withAllVariables(page: HelpPage, active: readonly ArgumentInfo[]): HelpPage {
  const listing = active.filter((one) => shownVariablesOf(one).length > 1);
  function completed(entry: HelpEntry): HelpEntry {
    const words = wordsOfTerm(entry);
    // A positional's term is its placeholder in one kind of brackets or another.
    const isNamed = ({ names, label }: ArgumentInfo) =>
      names.length ? names.some((name) => words.includes(name)) : entry.term.includes(label.slice(1, -1));
    const notes = entry.notes.map((note) => {
      const argument = listing.find((one) => note === `env: ${one.env}` && isNamed(one));
      return argument ? `env: ${shownVariablesOf(argument).join(', ')}` : note;
    });
    return { ...entry, notes };
  }
  return { ...page, sections: page.sections.map(({ title, entries }) => ({ title, entries: entries.map(completed) })) };
}

export function manualOf(snapshot: Snapshot): Manual {
  const { schema, pages } = snapshot;
  const visible = visibleCommands(snapshot);
  const byName = new Map(
    schema.commands.map(({ name }, at) => [
      name,
      withAllVariables(pages[at] as HelpPage, argumentsUnder(schema, name)),
    ]),
  );
  const program = byName.get('') as HelpPage;
  const commands = schema.commands.flatMap((command) => {
    const { name } = command;
    const page = byName.get(name) as HelpPage;
    if (!name || !visible.has(name)) return [];
    const parent = byName.get(parentName(name));
    const keyOf = (title: string, { term, text }: HelpEntry) => JSON.stringify([title, term, text]);
    const inherited = new Set(
      parent?.sections.flatMap(({ title, entries }) => entries.map((entry) => keyOf(title, entry))),
    );
    // An argument that shadows another may look just like it.
    const shadows = schema.arguments.filter((one) => one.shadows && one.command === name).map(({ label }) => label);
    const isOwn = (title: string, entry: HelpEntry) =>
      !inherited.has(keyOf(title, entry)) || wordsOfTerm(entry).some((word) => shadows.includes(word));
    const sections = page.sections
      .map(({ title, entries }) => ({ title, entries: entries.filter((entry) => isOwn(title, entry)) }))
      .filter(({ entries }) => entries.length);
    const description = [page.description, ...remarksOn(command)].filter(Boolean).join('\n\n');
    return {
      name,
      page: { ...page, description, sections, footer: page.footer === program.footer ? '' : page.footer },
    };
  });
  return { name: schema.name, version: schema.version, program, commands };
}
