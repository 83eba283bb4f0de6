import { remember } from '@argloom/base';
import { REQUEST } from '@argloom/completion/shell';
import type { HelpEntry } from 'argloom';
import type { PackedStage, RecordedArgument, RecordedCommand, RecordedPage, Recording, Stage } from './recording';

/** A list that holds equal items once. */
class Pool<Item> {
  readonly items: Item[] = [];
  readonly #places = new Map<string, number>();

  readonly placeOf = (item: Item): number =>
    remember(this.#places, JSON.stringify(item), () => this.items.push(item) - 1);
}

export function pack(start: Stage, argloom: string): Recording {
  const all = new Pool<RecordedArgument>();
  const commands = new Pool<RecordedCommand>();
  const entries = new Pool<HelpEntry>();
  const packPage = (page: RecordedPage): RecordedPage<number> => ({
    ...page,
    sections: page.sections.map((section) => ({ ...section, entries: section.entries.map(entries.placeOf) })),
  });
  const packStage = (stage: Stage): PackedStage => ({
    ...stage,
    commands: stage.commands.map(commands.placeOf),
    arguments: stage.arguments.map(all.placeOf),
    help: stage.help.map(({ command, plain, whole }) => ({
      command,
      plain: plain && packPage(plain),
      whole: typeof whole === 'object' ? packPage(whole) : whole,
    })),
    next: stage.next.map(([command, next]) => [command, packStage(next)]),
  });
  return { argloom, start: packStage(start), arguments: all.items, commands: commands.items, entries: entries.items };
}

/** A line is worth reading only if one of its words is among these, up to an `=`. */
export function triggersOf(stage: Stage): string[] {
  const words = [
    ...stage.arguments.flatMap(({ asks, names }) => (asks ? names : [])),
    ...(stage.commands.length > 1 && stage.help.length ? ['help'] : []),
    ...(stage.completion === 'recorded' ? REQUEST.split('=', 1) : []),
    ...stage.next.flatMap(([, next]) => triggersOf(next)),
  ];
  return [...new Set(words)];
}
