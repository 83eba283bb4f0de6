import { remember } from '@argloom/base';
import { REQUEST } from '@argloom/completion/shell';
import type { HelpEntry } from 'argloom';
import type { RecordedArgument } from './record-argument';
import type { RecordedCommand } from './record-settings';
import type { PackedSchema, RecordedPage, RecordedSchema, RecordedSections, Recording } from './recording';

/** A list that holds equal items once. */
class Pool<Item> {
  readonly items: Item[] = [];
  readonly #places = new Map<string, number>();

  readonly placeOf = (item: Item): number =>
    remember(this.#places, JSON.stringify(item), () => this.items.push(item) - 1);
}

export function pack(start: RecordedSchema, argloom: string): Recording {
  const all = new Pool<RecordedArgument>();
  const commands = new Pool<RecordedCommand>();
  const entries = new Pool<HelpEntry>();
  const packSections = (sections: RecordedSections): RecordedSections<number> =>
    sections.map((section) => ({ ...section, entries: section.entries.map(entries.placeOf) }));
  const packPage = (page: RecordedPage): RecordedPage<number> => ({ ...page, sections: packSections(page.sections) });
  const packSchema = (schema: RecordedSchema): PackedSchema => ({
    ...schema,
    commands: schema.commands.map(commands.placeOf),
    arguments: schema.arguments.map(all.placeOf),
    help: schema.help.map(({ command, plain, whole, below }) => ({
      command,
      plain: plain && packPage(plain),
      whole: typeof whole === 'object' ? packPage(whole) : whole,
      below: below && packSections(below),
    })),
    afterLoading: schema.afterLoading.map(([command, next]) => [command, packSchema(next)]),
  });
  return { argloom, start: packSchema(start), arguments: all.items, commands: commands.items, entries: entries.items };
}

/** A line is worth reading only if one of its words is among these, up to an `=`. */
export function triggersOf(schema: RecordedSchema): string[] {
  const words = [
    ...schema.arguments.flatMap(({ asks, names }) => (asks ? names : [])),
    ...(schema.commands.length > 1 && schema.help.length ? ['help'] : []),
    ...(schema.completion === 'recorded' ? REQUEST.split('=', 1) : []),
    ...schema.afterLoading.flatMap(([, next]) => triggersOf(next)),
  ];
  return [...new Set(words)];
}
