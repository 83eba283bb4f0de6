// `--help=WORD`.

import { quote, unpainted } from '@argloom/base';
import type { HelpPage, HelpSection } from '../../records/help-page';
import type { Command, Schema } from '../../records/schema';
import type { State } from '../../records/state';
import { defaultsUnder, entryOf, listedUnder, ownArguments } from './entries';

/** What each visible, loaded command further down has of its own, under its name. */
export function sectionsBelow(state: State, schema: Schema, asked: Command, parent = asked): HelpSection[] {
  return listedUnder(state, schema, parent).flatMap(([, command]) => {
    if (!command || command.unloaded) return [];
    const members = new Map<object, string>();
    // The arguments of a default command are on the page itself.
    const own = defaultsUnder(asked).includes(command) ? [] : ownArguments(schema, command);
    const entries = [
      ...listedUnder(state, schema, command).flatMap(([entry, child]) => (child ? entry : [])),
      ...own.map((argument) => entryOf(argument, command, members)),
    ];
    return [{ title: command.name, entries }, ...sectionsBelow(state, schema, asked, command)];
  });
}

/** What is left of a page, and of the sections `below` it. Only if none of its entries holds the word do its headings count. */
export function matching(page: HelpPage, word: string, below: readonly HelpSection[] = []): HelpPage {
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
  return { usage: page.usage, description, sections, examples: [], footer: '' };
}
