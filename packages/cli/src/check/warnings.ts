import { quote } from 'argloom';
import { relativePaths } from '../load/entry';
import type { Snapshot } from '../load/snapshot';
import { onceEach } from '../schema/commands';

/** What is probably a mistake, but may be meant. Only `--strict` fails on it. */
export interface Warning {
  readonly message: string;
  readonly place: string | undefined;
  readonly tip: string;
}

/** A custom type may well give functions. */
const uncalledDefaults = ({ schema, places }: Snapshot): Warning[] =>
  onceEach(schema.arguments)
    .filter(({ defaultIsFunction, type }) => defaultIsFunction && type.name !== 'custom')
    .map((argument) => ({
      message: `the default of ${quote(argument.label)} is a function, which nothing calls`,
      place: places[schema.arguments.indexOf(argument)],
      tip: "give it as 'defaultFrom'",
    }));

const idleCommands = ({ idle }: Snapshot): Warning[] =>
  idle.map(({ name, place }) => ({
    message: `the command ${quote(name)} has nothing to run`,
    place,
    tip: "give it a function or method called 'run', unless the program acts on selectedCommand()",
  }));

const earlyReads = (snapshot: Snapshot): Warning[] =>
  snapshot.earlyReads.map(({ declaredAt, readAt }) => ({
    message: `${relativePaths(declaredAt)} is read before parse() has filled it`,
    place: readAt,
    tip: 'read it in an action, or in a function that is called after parse()',
  }));

export const findWarnings = (snapshot: Snapshot): Warning[] => [
  ...idleCommands(snapshot),
  ...uncalledDefaults(snapshot),
  ...earlyReads(snapshot),
];

export const describeWarning = ({ message, place, tip }: Warning): string[] => [
  `warning: ${message}${place ? ` (${relativePaths(place)})` : ''}`,
  `  tip: ${tip}`,
  '',
];
