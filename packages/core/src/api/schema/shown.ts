// Where `schema()` shows what a programmer declares. The compiler demands a row for each new field, and a test that each
// row is true: a change of the field has to change what the row names.

import type { ArgumentInfo, CommandInfo } from '../../records/info';
import type { CommandSpec, Policies, Spec } from '../../records/spec';

/** The field of the description that shows a spec's field, or why tools can do without it. */
type ShownAs<Info> = keyof Info | `not shown: ${string}`;

export const ARGUMENT_FIELDS: Record<keyof Spec, ShownAs<ArgumentInfo> | 'order'> = {
  help: 'help',
  default: 'default',
  defaultFrom: 'computedDefault',
  defaultText: 'defaultText',
  required: 'required',
  hidden: 'hidden',
  advanced: 'advanced',
  deprecated: 'deprecated',
  secret: 'secret',
  shadows: 'shadows',
  env: 'env',
  short: 'names',
  long: 'names',
  aliases: 'names',
  formerly: 'formerly',
  load: 'loads',
  negatable: 'negations',
  type: 'type',
  count: 'type',
  multiple: 'multiple',
  lastWins: 'repeats',
  valueName: 'placeholder',
  implicitValue: 'implicitValue',
  variadic: 'variadic',
  index: 'position',
  takes: 'takes',
  dependsOn: 'dependsOn',
  conflictsWith: 'conflictsWith',
  subsets: 'subsets',
  exactlyOneOf: 'sets',
  atMostOneOf: 'sets',
  atLeastOneOf: 'sets',
  allOrNoneOf: 'sets',
  onParse: 'hasValidator',
  validate: 'hasValidator',
  order: 'order',
  validateWhen: 'checks',
  action: 'not shown: it runs once the line has been accepted',
  actionWhen: 'not shown: it only says when the action runs',
  complete: 'not shown: it is a function, which completion calls through introspect()',
};

export const COMMAND_FIELDS: Record<Exclude<keyof CommandSpec, keyof Policies>, ShownAs<CommandInfo>> = {
  name: 'name',
  help: 'help',
  description: 'description',
  deprecated: 'deprecated',
  default: 'default',
  aliases: 'aliases',
  hidden: 'hidden',
  run: 'runnable',
  load: 'loaded',
  title: "not shown: tools read it from the help page of the command's parent",
  examples: "not shown: tools read them from the command's help page",
  footer: "not shown: tools read it from the command's help page",
  key: 'not shown: it only tells copies of a declaration from duplicates',
};
