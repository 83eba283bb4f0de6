import { everyNameOf, isUnder } from '@argloom/base';
import type { Completable, Completables } from './program';

/** What each name means once a line has named `command`. The innermost holder wins. */
export function holdersUnder(schema: Completables, command: string): Map<string, Completable> {
  const active = schema.arguments.filter((argument) => isUnder(command, argument.command));
  active.sort((a, b) => a.command.length - b.command.length);
  return new Map(active.flatMap((argument) => everyNameOf(argument).map((name) => [name, argument])));
}

/** The options, each with only the names that mean it here. A default command's have none that is taken already. */
export function withOwnNames(options: readonly Completable[], schema: Completables, command: string): Completable[] {
  const holders = holdersUnder(schema, command);
  return options.map((option) => ({
    ...option,
    names: option.names.filter((name) => (holders.get(name) ?? option) === option),
  }));
}
