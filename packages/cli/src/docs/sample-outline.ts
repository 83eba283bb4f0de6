// What every sample has in common: which arguments it lists, in what order, and the comments around them.

import { choiceItem, describedChoices, groupBy, isUnder } from '@argloom/base';
import { type ArgumentInfo, type HelpPage, printable, type TypeInfo } from 'argloom';
import { type Snapshot, scopedSchema } from '../load/snapshot';
import { withoutLimits } from './config-types';
import { linesOf, oneLineOf, visibleCommands } from './manual';

/** A command, or the program, with the arguments that it adds to its ancestors', under help's headings. */
export interface Chapter {
  readonly name: string;
  readonly help: string | undefined;
  readonly groups: readonly (readonly [heading: string, listed: readonly ArgumentInfo[]])[];
}

/** How a format gives one argument. Without a `value`, it has no line to uncomment. */
export interface Setting {
  /** All that stands before the value, such as `port: `. */
  readonly start: string;
  readonly value: string | undefined;
}

/** The names in a help entry's term. All positionals have the same one, since their order is known without help. */
const namesIn = (term: string) =>
  /^(<|\[|-- )/.test(term) ? [''] : term.replace(/(\[|(?<!,) |\.\.\.$).*/s, '').split(', ');

function underHeadings(listed: readonly ArgumentInfo[], { sections }: HelpPage): Chapter['groups'] {
  const rows = sections.flatMap(({ title, entries }) =>
    entries.flatMap(({ term }) => namesIn(term).map((name) => ({ name, title }))),
  );
  const places = groupBy([...rows.entries()], ([, { name }]) => [name]);
  const placed = listed.map((argument) => {
    const [at = rows.length, row] = places.get(argument.kind === 'positional' ? '' : argument.label)?.[0] ?? [];
    // An option that only a config file can give is on no page.
    return { argument, at, title: row?.title ?? (argument.title || 'Other settings') };
  });
  placed.sort((a, b) => a.at - b.at || (a.argument.position ?? 0) - (b.argument.position ?? 0));
  return Array.from(
    groupBy(placed, ({ title }) => [title]),
    ([title, all]) => [title, all.map(({ argument }) => argument)],
  );
}

/** Each command comes before those under it. */
export function chaptersOf(snapshot: Snapshot): Chapter[] {
  const { commands, plugins = [], order, arguments: all } = scopedSchema(snapshot);
  const visible = visibleCommands(snapshot);
  const retired = commands.filter(({ deprecated }) => deprecated !== undefined);
  // The .env files are read before any file could name them.
  const tooLate = plugins.map(({ name, settings }) => name === 'envFile' && settings?.option);
  const ranks = new Map(order.help.map((key, at) => [key, at]));
  const shown = all
    .filter(
      ({ key, hidden, builtin, deprecated }) =>
        !hidden && !builtin && deprecated === undefined && !tooLate.includes(key),
    )
    .sort((a, b) => (ranks.get(a.key) ?? 0) - (ranks.get(b.key) ?? 0));
  // An argument that only some lazy commands declare is unknown outside their sections.
  const byCommand = groupBy(shown, ({ command, onlyUnder = [command] }) => {
    const under = onlyUnder.filter((name) => isUnder(name, command));
    return under.filter((name) => !under.some((other) => other !== name && isUnder(name, other)));
  });
  return commands.flatMap(({ name, help }, at) =>
    visible.has(name) && !retired.some((one) => isUnder(name, one.name))
      ? { name, help, groups: underHeadings(byCommand.get(name) ?? [], snapshot.pages[at] as HelpPage) }
      : [],
  );
}

function typeText({ name, item, choices, min, max, radix }: TypeInfo): string {
  if (item) return `${name} of ${typeText(item)}`;
  const limits = Object.entries({
    'at least': min?.toString(radix),
    'at most': max?.toString(radix),
    'in base': radix,
  });
  return [
    choices ? choices.join(' | ') : name === 'custom' ? 'string' : name,
    ...limits.flatMap(([words, limit]) => (limit ? `${words} ${limit}` : [])),
  ].join(', ');
}

function commentOn(argument: ArgumentInfo, hasValue: boolean): string {
  const { help, secret, multiple, required, defaultText = argument.default } = argument;
  const type = secret ? withoutLimits(argument.type) : argument.type;
  const notes = [
    `type: ${multiple ? 'array of ' : ''}${typeText(type)}`,
    required === true && 'required',
    secret ? 'secret' : !hasValue && required !== true && defaultText && `default: ${defaultText}`,
  ];
  const choices = describedChoices(type.item ?? type).map((one) => choiceItem(one));
  return [help, notes.flatMap((note) => (note ? `[${printable(note)}]` : [])).join(' '), ...choices]
    .filter(Boolean)
    .join('\n');
}

/** Prose has a space after the comment's `mark`, which tells it from a line to uncomment. */
export const comment = (text: string, mark: string): string[] =>
  linesOf(text).map((line) => `${mark} ${line}`.trimEnd());

export const preface = (subject: string, mark: string): string[] =>
  comment(
    `${printable(subject)}\nA line with no space after its ${mark} holds a default. Remove the ${mark} to set it.`,
    mark,
  );

export const titleOf = ({ name, help }: Chapter): string => oneLineOf(`=== ${name}${help ? `: ${help}` : ''} ===`);

/** The lines of a chapter's arguments, but for those to which `settingOf` gives nothing. */
export function linesIn(
  { groups }: Chapter,
  mark: string,
  settingOf: (argument: ArgumentInfo) => Setting | undefined,
): string[] {
  return groups.flatMap(([heading, listed]) => {
    const lines = listed.flatMap((argument) => {
      const setting = settingOf(argument);
      if (!setting) return [];
      const { start, value } = setting;
      const last = value === undefined ? `${mark} ${start}`.trimEnd() : mark + start + value;
      return ['', ...comment(commentOn(argument, value !== undefined), mark), last];
    });
    return lines.length ? ['', ...comment(`--- ${oneLineOf(heading)} ---`, mark), ...lines] : [];
  });
}
