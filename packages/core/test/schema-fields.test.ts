import { flag, integer, option, positional } from 'argloom';
import { SHAPES } from '../src/stages/build/shapes';
import { program, text } from './harness';
import { ARGUMENT_FIELDS, COMMAND_FIELDS } from './shown';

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
