import { quote } from 'argloom';
import { relativePaths } from '../load/paths';
import type { Snapshot } from '../load/snapshot';
import { onceEach } from '../schema/commands';

/** What is probably a mistake, but may be meant. Only `--strict` fails on it. */
export interface Warning {
  /** Users' scripts match it, so it is never renamed. */
  readonly code:
    | 'idle-command'
    | 'function-default'
    | 'early-read'
    | 'declared-again'
    | 'example-refused'
    | 'example-warns'
    | 'docs-warns';
  readonly message: string;
  readonly argument?: string;
  readonly command?: string | undefined;
  readonly example?: string;
  readonly place?: string | undefined;
  readonly file?: string;
  readonly line?: number;
  readonly tip?: string | undefined;
}

/** A custom type may well give functions. */
const uncalledDefaults = ({ schema, places }: Snapshot): Warning[] =>
  onceEach(schema.arguments)
    .filter(({ defaultIsFunction, type }) => defaultIsFunction && type.name !== 'custom')
    .map((argument) => ({
      code: 'function-default',
      argument: argument.key,
      message: `the default of ${quote(argument.label)} is a function, which nothing calls`,
      place: places[schema.arguments.indexOf(argument)],
      tip: "give it as 'defaultFrom'",
    }));

const idleCommands = ({ idle }: Snapshot): Warning[] =>
  idle.map(({ name, place }) => ({
    code: 'idle-command',
    command: name,
    message: `the command ${quote(name)} has nothing to run`,
    place,
    tip: "give it a function or method called 'run', unless the program acts on selectedCommand()",
  }));

const earlyReads = (snapshot: Snapshot): Warning[] =>
  snapshot.earlyReads.map(({ declaredAt, readAt }) => ({
    code: 'early-read',
    message: `${relativePaths(declaredAt)} is read before parse() has filled it`,
    place: readAt,
    tip: 'read it in an action, or in a function that is called after parse()',
  }));

const merges = (snapshot: Snapshot): Warning[] =>
  snapshot.merges.map(([what, place]) => ({
    code: 'declared-again',
    message: `${what} is declared again, and taken for a copy of the earlier declaration`,
    place,
    tip: "declare it once or, if its module is meant to run twice, give its group or command a 'key'",
  }));

export const findWarnings = (snapshot: Snapshot): Warning[] => [
  ...idleCommands(snapshot),
  ...uncalledDefaults(snapshot),
  ...earlyReads(snapshot),
  ...merges(snapshot),
];

export const describe = (
  severity: 'error' | 'warning',
  { message, place, tip }: Pick<Warning, 'message' | 'place' | 'tip'>,
): string[] => [
  `${severity}: ${message}${place ? ` (${relativePaths(place)})` : ''}`,
  ...(tip ? [`  tip: ${tip}`] : []),
  '',
];
