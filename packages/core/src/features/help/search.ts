// `--help=WORD`.

import { echo, type Message, render, sayInHelp, unpainted, type Voice } from '@argloom/base';
import type { HelpEntry, HelpPage, HelpSection } from '../../records/help-page';
import type { Command, Schema } from '../../records/schema';
import type { State } from '../../records/state';
import { commandsUnder, defaultsUnder, entryOf, liftedArguments, ownArguments, startWriting } from './entries';

/** What each visible command further down has of its own, under its name. Only one that is not loaded has an empty section. */
export function sectionsBelow(state: State, schema: Schema, asked: Command, parent = asked): HelpSection[] {
  return commandsUnder(state, schema, parent).flatMap(({ command }) => {
    if (!command) return [];
    if (command.unloaded) return { title: command.name, entries: [] };
    const writing = startWriting(state, 'whole');
    const onPage = defaultsUnder(asked).includes(command) ? liftedArguments(schema, command) : [];
    const own = ownArguments(schema, command).filter((one) => !onPage.includes(one));
    const entries = [
      ...commandsUnder(state, schema, command).flatMap((listed) => (listed.command ? listed.entry : [])),
      ...own.map((argument) => entryOf(argument, command, writing)),
    ];
    return entries.length ? [{ title: command.name, entries }, ...sectionsBelow(state, schema, asked, command)] : [];
  });
}

const textsOf = ({ term, text, notes, choices = [] }: HelpEntry) => [
  term,
  text,
  ...notes,
  ...choices.map(({ help }) => help),
];

interface Search {
  readonly word: string;
  readonly below: readonly HelpSection[];
  readonly voice: Voice;
  /** What else could not be searched. */
  readonly note?: Message | undefined;
}

/**
 * What is left of a page, and of the sections `below` it. Only if none of its entries holds the word do its headings count.
 * The footer says what could not be searched, so that nobody takes it for missing.
 */
export function matching(page: HelpPage, { word, below, voice, note }: Search): HelpPage {
  const holdsWord = (text: string) => unpainted(text).toLowerCase().includes(word.toLowerCase());
  const byEntry = (all: readonly HelpSection[]) =>
    all
      .map(({ title, entries }) => ({
        title,
        entries: entries.filter((entry) => textsOf(entry).some(holdsWord)),
      }))
      .filter(({ entries }) => entries.length);
  const own = byEntry(page.sections);
  const sections = [...(own.length ? own : page.sections.filter(({ title }) => holdsWord(title))), ...byEntry(below)];
  const description = sections.length ? '' : render(sayInHelp('noEntryMatches', { word: echo(word) }), voice);
  const isPartial = below.some(({ entries }) => !entries.length);
  const remarks = [isPartial && sayInHelp('partlySearched'), note];
  const footer = remarks.flatMap((one) => (one ? render(one, voice) : [])).join(' ');
  return { usage: page.usage, description, sections, examples: [], footer };
}
