import { flag, integer, option, positional } from 'argloom';
import { SHAPES } from '../src/stages/build/shapes';
import { program, text } from './harness';

const nothing = () => {};
const operand = (spec) => positional({ type: String, ...spec });
const many = (spec) => text({ multiple: true, ...spec });

/** For each spec field: a value, and how to declare an argument that can take it, if not as a text option. */
const SPECS = {
  help: ['Some help'],
  default: ['x'],
  defaultFrom: [nothing],
  defaultText: ['none'],
  required: [true],
  hidden: [true],
  advanced: [true],
  deprecated: ['gone'],
  secret: [true],
  shadows: [true],
  env: ['SUBJECT'],
  short: ['s'],
  long: ['topic'],
  formerly: [['old']],
  load: [() => {}],
  aliases: [['topic']],
  negatable: [true],
  type: [integer(), (spec) => option({ type: String, ...spec })],
  count: [true, flag],
  multiple: [true],
  lastWins: [true],
  valueName: ['WHAT'],
  implicitValue: ['x'],
  variadic: [true, many],
  index: [2, operand],
  takes: ['after-dashes', (spec) => operand({ multiple: true, ...spec })],
  dependsOn: [['other']],
  conflictsWith: [['other']],
  subsets: [['other']],
  exactlyOneOf: ['tag'],
  atMostOneOf: ['tag'],
  atLeastOneOf: ['tag'],
  allOrNoneOf: ['tag'],
  onParse: [nothing],
  validate: [nothing],
  order: [{ help: 'last' }],
  validateWhen: ['always', (spec) => text({ validate: nothing, ...spec })],
  action: [nothing],
  actionWhen: ['always', (spec) => text({ action: nothing, ...spec })],
  complete: [() => []],
};

const COMMANDS = {
  name: 'jump',
  help: 'Some help',
  description: 'More help',
  deprecated: 'gone',
  default: true,
  aliases: ['g'],
  hidden: true,
  run: nothing,
  load: async () => {},
  examples: 'app go',
  footer: 'The end',
  key: 'library',
};

/** For each spec field: the field of the description that shows it, or why tools can do without it. */
const ARGUMENT_FIELDS = {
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

const COMMAND_FIELDS = {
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

test('every field that a spec may have is shown by schema(), or has a reason not to be', () => {
  const accepted = new Set(Object.values(SHAPES).flatMap(Object.keys));
  expect(Object.keys(ARGUMENT_FIELDS).sort()).toEqual([...accepted].sort());
});

function expectShown(row, before, after) {
  if (row.startsWith('not shown: ')) expect(after).toEqual(before);
  else expect(after[row]).not.toEqual(before[row]);
}

test.each(Object.entries(ARGUMENT_FIELDS))("schema() and a spec's %s: %s", (field, row) => {
  const [value, declare = text] = SPECS[field];
  const describe = (spec) => {
    const app = program();
    app.define({ subject: declare(spec), last: operand(), other: flag() });
    const schema = app.schema();
    return { ...schema.arguments[0], order: schema.order };
  };
  expectShown(row, describe({}), describe({ [field]: value }));
});

test.each(Object.entries(COMMAND_FIELDS))("schema() and a command's %s: %s", (field, row) => {
  const describe = (spec) => {
    const app = program();
    app.command({ name: 'go', ...spec });
    app.command({ name: `${spec.name ?? 'go'} on` });
    return app.schema().commands[1];
  };
  expectShown(row, describe({}), describe({ [field]: COMMANDS[field] }));
});
