import { bigInteger, choice, flag, integer, list, option, path, positional } from 'argloom';
import { folderWith } from '../../../test/project';
import { operands, program, text, withFields } from '../../core/test/harness';
import { argloom } from './tool';
import { breaksOf, expectTrueLines } from './true-lines';

const typed = (type) => ({ a: option({ type }) });
const one = (spec = {}) => positional({ type: String, ...spec });
const two = (spec = {}, other = {}) => ({ a: flag(spec), b: flag(other) });
const breaking = (before, after) => [...breaksOf(before.schema(), after.schema())];

test.each([
  [{ a: flag() }, { b: flag() }, "'--a' was removed"],
  [{ a: flag({ short: 'x' }) }, { a: flag() }, "'--a' lost the name '-x'"],
  [two({ short: 'x' }), two({}, { short: 'x' }), "'--a' lost the name '-x', which now means '--b'"],
  [{ a: flag({ default: true }) }, { a: flag() }, "'--a' lost the name '--no-a'"],
  [{ a: flag() }, { a: text() }, "'--a' changed from a flag to an option"],
  [{ a: text() }, { a: text({ implicitValue: '' }) }, "'--a' may now stand without a value"],
  [{ a: text({ multiple: true }) }, { a: text({ lastWins: true }) }, "'--a' no longer collects several values"],
  [{ a: text({ lastWins: true }) }, { a: text() }, "'--a' can no longer be repeated"],
  [{ a: text({ env: 'A' }) }, { a: text() }, "'--a' no longer reads the variable A"],
  [typed(Number), typed(integer()), "'--a' changed its type from float to integer"],
  [typed(integer()), typed(integer({ min: 1 })), "'--a' must now be at least 1"],
  [
    typed(bigInteger({ max: 2n ** 64n })),
    typed(bigInteger({ max: 2n ** 64n - 1n })),
    "'--a' must now be at most 18446744073709551615",
  ],
  [typed(list(choice(['x', 'y']))), typed(list(choice(['x']))), "'--a' no longer accepts 'y'"],
  [typed(path()), typed(path({ kind: 'file' })), "'--a' must now be an existing file"],
  [typed(path({ home: true })), typed(path()), "'--a' no longer expands '~'"],
  [{}, { a: text({ required: true }) }, "'--a' is required"],
  [two({ required: true, conflictsWith: ['b'] }), two({ required: true }), "'--a' is required"],
  [two(), two({ dependsOn: ['b'] }), "'--a' requires '--b'"],
  [{ a: flag() }, two({ dependsOn: ['b'] }), "'--a' requires '--b'"],
  [two(), two({ conflictsWith: ['b'] }), "'--a' conflicts with '--b'"],
  [two({ dependsOn: ['b'] }), two({ dependsOn: [{ arg: 'b', when: 'parse' }] }), "'--a' must now come after '--b'"],
  [two(), two({ atMostOneOf: 't' }, { atMostOneOf: 't' }), expect.stringContaining('only one of')],
  [
    { a: flag({ allOrNoneOf: 't' }) },
    two({ allOrNoneOf: 't' }, { allOrNoneOf: 't' }),
    expect.stringContaining('all or none of'),
  ],
  [two({ subsets: ['b'] }), two({ subsets: [{ arg: 'b', value: 'no' }] }), "'--a' now turns '--b' off"],
  [two({ subsets: ['b'] }), two(), "'--a' no longer sets '--b'"],
  [
    { ...two(), c: flag({ conflictsWith: ['b'] }) },
    { ...two({ subsets: ['b'] }), c: flag({ conflictsWith: ['b'] }) },
    "'--c' conflicts with '--b'",
  ],
  [{ a: one(), b: one() }, { a: one() }, "'<B>' was removed"],
  [{ a: one() }, { b: one(), a: one() }, "'<A>' moved: its operand now goes to '<B>'"],
  [{ a: operands() }, { a: operands(), b: one() }, "'<B>' takes words that other arguments got"],
  [typed(list()), { a: text({ multiple: true }) }, "'--a' changed its type from list to string"],
  [{ a: text({ implicitValue: 'x' }) }, { a: text({ implicitValue: 'y' }) }, "'--a' now means 'y' without a value"],
  [{ a: operands() }, { a: one() }, "'<A>' no longer collects several values"],
])('breaking %#: %j to %j', (before, after, change) => {
  expect(breaking(withFields(before), withFields(after))).toEqual([change]);
  expect(expectTrueLines(before, after).unshown).toEqual([]);
});

test.each([
  [
    'a new option with relations of its own',
    { a: flag() },
    { a: flag(), b: flag({ dependsOn: ['c'], conflictsWith: ['a'] }), c: flag() },
  ],
  ['a conflict with a new option', { a: flag() }, two({ conflictsWith: ['b'] })],
  ['a new member of a choice', { a: flag({ exactlyOneOf: 't' }) }, two({ exactlyOneOf: 't' }, { exactlyOneOf: 't' })],
  ['a conflict that moves to the other side', two({ conflictsWith: ['b'] }), two({}, { conflictsWith: ['a'] })],
  ['a rename that keeps an alias', { a: flag() }, { b: flag({ aliases: ['a'], short: 'b' }) }],
  ['a renamed positional, and a further one', { a: one({ required: true }) }, { b: one({ required: true }), c: one() }],
  ['more choices', typed(choice(['x'])), typed(choice(['x', 'y']))],
  ['a wider type', typed(integer({ min: 1 })), typed(Number)],
  ['fewer demands', two({ required: true, dependsOn: ['b'] }), two({ help: 'new', hidden: true })],
  ['repeats', { a: text() }, { a: text({ multiple: true }) }],
])('%s breaks nothing', (_, before, after) => expect(breaking(withFields(before), withFields(after))).toEqual([]));

test('commands and settings', () => {
  const withCommands = (commands, settings = {}) => {
    const app = program(settings);
    for (const [name, aliases, fields = {}] of commands) {
      app.command({ name, aliases });
      app.define(fields, { command: name });
    }
    return app;
  };
  const before = withCommands(
    [
      ['push', ['up'], { a: flag() }],
      ['get', []],
      ['old a', []],
      ['old b', []],
      ['tag', []],
    ],
    { abbreviations: true },
  );
  const after = withCommands([
    ['push', []],
    ['pull', ['get']],
    ['tag add', []],
    ['new', [], { a: flag({ required: true }) }],
  ]);
  after.define({ a: flag() }, { command: 'push' });
  expect(breaking(before, after)).toEqual([
    'the setting abbreviations changed from true to false',
    "the command 'old' was removed",
    "the command 'push' lost the alias 'up'",
    "the command 'tag' now needs a command after it",
  ]);
});

describe('the command', () => {
  const saved = (fields) => JSON.stringify(withFields(fields).schema());
  const cwd = folderWith({
    old: Buffer.from(`\ufeff${saved({ a: flag() })}`, 'utf16le'),
    new: saved(two()),
    broken: '{',
    future: '{"formatVersion": 2}',
    partial: saved({ a: flag() }).replace('"names":["--a"]', '"names":5'),
  });

  test('exits 1 only on a break', () => {
    expect(argloom(cwd, 'diff', 'old', 'new')).toEqual({
      status: 0,
      stdout: "note: '--b' was added\nExisting command lines keep working.\n",
      stderr: '',
    });
    expect(argloom(cwd, 'diff', 'new', 'old')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("breaking: '--b' was removed"),
    });
  });

  test.each([
    ['broken', 'cannot be read as JSON'],
    ['future', 'has formatVersion 2'],
    ['partial', "'arguments[0].names' is missing or wrong"],
  ])('refuses a %s file', (file, message) =>
    expect(argloom(cwd, 'diff', file, 'new')).toMatchObject({ status: 2, stderr: expect.stringContaining(message) }),
  );
});
