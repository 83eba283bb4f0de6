import { everyNameOf, isUnder } from '@argloom/base';
import type { ArgumentInfo, Introspection, SchemaInfo } from 'argloom';

/** `true` for a field that completion reads, or else why it has no use for it. */
type Uses<Table extends Record<keyof ArgumentInfo, true | string>> = Table;

type ByPreview = 'the preview has taken it into account in what may come next';
type NotShown = 'a candidate is shown with its help and nothing else';
type NotTyped = 'it has no bearing on which words may be typed';

type ArgumentUses = Uses<{
  key: true;
  kind: true;
  command: true;
  names: true;
  negations: true;
  formerly: true;
  help: true;
  hidden: true;
  type: true;
  position: ByPreview;
  required: ByPreview;
  multiple: ByPreview;
  repeats: ByPreview;
  optionalValue: ByPreview;
  variadic: ByPreview;
  takes: ByPreview;
  conflictsWith: ByPreview;
  subsets: ByPreview;
  sets: ByPreview;
  id: NotShown;
  label: NotShown;
  placeholder: NotShown;
  title: NotShown;
  default: NotShown;
  defaultText: NotShown;
  defaultValue: NotShown;
  computedDefault: NotShown;
  defaultIsFunction: NotShown;
  defaultLiteral: NotShown;
  implicitValue: NotShown;
  implicitLiteral: NotShown;
  env: NotTyped;
  variables: NotTyped;
  loads: 'Tab loads no module';
  builtin: NotTyped;
  threeStates: 'the negation that it brings is among the names';
  prefix: 'the names hold it already';
  shadows: 'the names and the command tell which argument a name means';
  twins: 'the argument is offered under each of its commands by itself';
  dependsOn: 'what an argument depends on may still be typed after it';
  advanced: 'only plain help leaves such an argument out';
  deprecated: 'such an argument still works, so it is still offered';
  secret: 'completion shows no value that was given, and no default';
  hasValidator: 'Tab runs no validator';
  checks: 'Tab runs no validator';
}>;

type ReadField = {
  [Field in keyof ArgumentUses]: ArgumentUses[Field] extends true ? Field : never;
}[keyof ArgumentUses];

/** What completion reads of an argument. */
export type Completable = Pick<ArgumentInfo, ReadField>;

export interface Completables extends Pick<SchemaInfo, 'syntax'> {
  readonly arguments: readonly Completable[];
}

/** What completion asks of a program. A launcher answers it from its recording. */
export interface Program extends Pick<Introspection, 'preview'> {
  schema(): Completables;
  complete(key: string, prefix: string): ReturnType<Introspection['complete']>;
}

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
