// `--help=WORD`.

import { quote, unpainted } from '@argloom/base';
import type { HelpPage, HelpSection } from '../../records/help-page';
import type { Command, Schema } from '../../records/schema';
import type { State } from '../../records/state';
import { commandsUnder, defaultsUnder, entryOf, liftedArguments, ownArguments } from './entries';

/** What each visible command further down has of its own, under its name. Only one that is not loaded has an empty section. */
export function sectionsBelow(state: State, schema: Schema, asked: Command, parent = asked): HelpSection[] {
  return commandsUnder(state, schema, parent).flatMap(({ command }) => {
    if (!command) return [];
    if (command.unloaded) return { title: command.name, entries: [] };
    const members = new Map<object, string>();
    const onPage = defaultsUnder(asked).includes(command) ? liftedArguments(schema, command) : [];
    const own = ownArguments(schema, command).filter((one) => !onPage.includes(one));
    const entries = [
      ...commandsUnder(state, schema, command).flatMap((listed) => (listed.command ? listed.entry : [])),
      ...own.map((argument) => entryOf(argument, command, members, true)),
    ];
    return entries.length ? [{ title: command.name, entries }, ...sectionsBelow(state, schema, asked, command)] : [];
  });
}

/**
 * What is left of a page, and of the sections `below` it. Only if none of its entries holds the word do its headings count.
 * The footer says what could not be searched, so that nobody takes it for missing.
 */
export function matching(page: HelpPage, word: string, below: readonly HelpSection[], note = ''): HelpPage {
  const holdsWord = (text: string) => unpainted(text).toLowerCase().includes(word.toLowerCase());
  const byEntry = (all: readonly HelpSection[]) =>
    all
      .map(({ title, entries }) => ({
        title,
        entries: entries.filter(({ term, text }) => holdsWord(term) || holdsWord(text)),
      }))
      .filter(({ entries }) => entries.length);
  const own = byEntry(page.sections);
  const sections = [...(own.length ? own : page.sections.filter(({ title }) => holdsWord(title))), ...byEntry(below)];
  const description = sections.length ? '' : `No entry matches ${quote(word)}.`;
  const isPartial = below.some(({ entries }) => !entries.length);
  const footer = `${isPartial ? 'Some commands are searched only by their own help.' : ''} ${note}`.trim();
  return { usage: page.usage, description, sections, examples: [], footer };
}
