import { quote } from 'argloom';
import { relativePaths } from '../load/entry';
import type { Snapshot } from '../load/snapshot';

/** What is probably a mistake, but may be meant. Only `--strict` fails on it. */
export interface Warning {
  readonly message: string;
  readonly place: string | undefined;
  readonly tip: string;
}

const idleCommands = ({ idle }: Snapshot): Warning[] =>
  idle.map(({ name, place }) => ({
    message: `the command ${quote(name)} has nothing to run`,
    place,
    tip: "give it a function or method called 'run', unless the program acts on selectedCommand()",
  }));

export const findWarnings = (snapshot: Snapshot): Warning[] => idleCommands(snapshot);

export const describeWarning = ({ message, place, tip }: Warning): string[] => [
  `warning: ${message}${place ? ` (${relativePaths(place)})` : ''}`,
  `  tip: ${tip}`,
  '',
];
