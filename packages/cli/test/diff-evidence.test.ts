import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bigInteger, choice, flag, integer, option, path, positional } from 'argloom';
import { describeWith, execute, folderWith, root } from '../../../test/project';
import { text } from '../../core/test/harness';
import { CODES } from '../src/diff/codes';
import { forShell } from '../src/lines/shell';
import { argloom } from './tool';
import { build, expectTrueLines } from './true-lines';

const found = (old, now, severity = 'breaking') =>
  expectTrueLines(old, now).changes.filter((one) => one.severity === severity);
const linesOf = (old, now) => found(old, now).map(({ line }) => line?.text);
const file = positional({ type: String });
const run = () => {};
const withGone = (fields) => [{ ...fields, gone: flag() }, fields];

describe('the line for a break', () => {
  test.each([
    [
      'copes with bounds that are not whole',
      { n: option({ type: bigInteger({ min: 1.5, max: Infinity }), required: true }) },
      'app --n=2 --gone',
    ],
    ['gives what is required', { n: option({ type: integer({ min: 70 }), required: true }) }, 'app --n=70 --gone'],
    [
      'is quoted for a shell',
      { m: option({ type: choice(["it's $x"]), required: true }) },
      "app '--m=it'\\''s $x' --gone",
    ],
    [
      'keeps the order that is demanded',
      { a: flag({ required: true, dependsOn: [{ arg: 'b', when: 'parse' }] }), b: flag() },
      'app --b --gone --a',
    ],
    [
      'gives the value that a relation asks for',
      {
        a: flag({ required: true, dependsOn: [{ arg: 'm', hasValue: 'y' }] }),
        m: option({ type: choice(['x', 'y']) }),
      },
      'app --a --m=y --gone',
    ],
    [
      'sets a variable for an argument without a name',
      { t: text({ long: false, env: 'T', required: true }) },
      'T=T app --gone',
    ],
    [
      'avoids a custom type where it can',
      { a: option({ type: (word) => word, exactlyOneOf: 't' }), b: flag({ exactlyOneOf: 't' }) },
      'app --b --gone',
    ],
    [
      'names a command',
      { commands: { 'tag add': { fields: { f: positional({ type: String, required: true }) } } } },
      'app tag add --gone F',
    ],
  ])('%s', (_, fields, line) => expect(linesOf(...withGone(fields))).toEqual([line]));

  test('sets the variable that is no longer read', () =>
    expect(linesOf({ a: text({ env: 'APP_A' }) }, { a: text() })).toEqual(['APP_A=A app']));

  test('shows its own break, where there are several', () => {
    const old = { n: option({ type: integer(), short: 'n' }) };
    const now = { n: option({ type: integer({ min: 0, max: 9 }) }), k: flag({ required: true }) };
    expect(linesOf(old, now)).toEqual(['app -n 1', undefined, 'app']);
  });

  test('is found for a group under several commands', () => {
    const withGroup = (spec) => {
      const { app } = build({ commands: { a: {}, b: {} } });
      app.define({ x: flag({ dependsOn: ['y'] }), y: flag(spec) }, { command: ['a', 'b'] });
      return { app, schema: app.schema() };
    };
    expect(linesOf(withGroup({ short: 'y' }), withGroup({}))).toEqual(['app a -y', 'app b -y']);
  });

  test.each([
    [{ f: positional({ type: path({ kind: 'file' }), required: true }) }, ["'FILE' is a file"]],
    [{ f: positional({ type: path({ kind: 'directory' }), required: true }) }, []],
    [{ c: option({ type: (word) => word, required: true }) }, ["the program's own checks of '--c' pass"]],
    [{ v: flag({ validate() {}, validateWhen: 'unset' }) }, ["the program's own checks of '--v' pass"]],
    [{ s: text({ secret: true, required: true }) }, ["the program's own checks of '--s' pass"]],
  ])('says what the schema cannot tell %#', (fields, assumes) =>
    expect(found(...withGone(fields))[0].line.assumes).toEqual(assumes),
  );

  test("is not offered for a plugin's own grammar, or where nothing was valid", () => {
    expect(linesOf(...withGone({ $: { plugins: [{ traits: { toolchain: true } }] } }))).toEqual([undefined]);
    const barred = {
      a: flag({ required: true, dependsOn: [{ arg: 'm', hasValue: 'x' }] }),
      m: text({ conflictsWith: ['b'] }),
    };
    expect(
      linesOf(
        { ...barred, b: flag({ required: true, subsets: ['m2'] }), m2: flag(), gone: flag({ dependsOn: ['a', 'b'] }) },
        { ...barred, b: flag({ required: true, subsets: ['m2'] }), m2: flag() },
      ),
    ).toEqual([undefined]);
  });

  test('never leans on a computed default', () => {
    const fields = {
      a: flag({ required: true, dependsOn: [{ arg: 'm', hasValue: 'x' }] }),
      m: text({ defaultFrom: () => 'y' }),
    };
    expect(linesOf(...withGone(fields))).toEqual(['app --a --m=x --gone']);
  });
});

describeWith('bash zsh', 'a quoted line', () => {
  test.each(['bash', 'zsh'])('gives %s the words and the variables back', (shell) => {
    const words = ['', 'a b', "it's", '$HOME', '*', '~', '=ls', '#', '\\', '!', '{a,b}', '—x'];
    for (const name of ['A', 'A-B']) {
      const script = `console.log(JSON.stringify([process.env['${name}'], ...process.argv.slice(1)]))`;
      const line = forShell('node', { words: ['-e', script, '--', ...words], variables: { [name]: '~ $x' } });
      expect(JSON.parse(execute(shell, ['-c', line], {}).stdout)).toEqual(['~ $x', ...words]);
    }
  });
});

describe('a warning', () => {
  const short = { $: { abbreviations: true }, verbose: flag() };
  const keeping = { $: { unknownOptions: 'keep' } };
  test.each([
    ['default-changed', { n: option({ default: 1 }) }, { n: option({ default: 2 }) }],
    ['default-changed', { n: text({ default: 'x' }) }, { n: text({ defaultFrom: () => 'y' }) }],
    ['command-takes-operand', { file }, { file, commands: { '': { run }, init: {} } }],
    [
      'command-takes-operand',
      { commands: { a: { default: true, fields: { file } }, b: {} } },
      { commands: { a: { default: true, fields: { file } }, b: { aliases: ['c'] } } },
    ],
    [
      'command-takes-operand',
      { commands: { a: { run, extraOperands: 'keep' }, 'a c': {} } },
      { commands: { a: { run, extraOperands: 'keep' }, 'a b': {}, 'a c': {} } },
    ],
    ['abbreviation-lost', short, { ...short, version: flag() }],
    ['abbreviation-lost', short, { ...short, verb: flag() }],
    ['abbreviation-lost', short, { ...short, verbose: flag({ hidden: true }) }],
    ['unknown-option-claimed', keeping, { ...keeping, x: flag() }],
  ])('%s, case %#, breaks nothing', (code, old, now) => {
    expect(found(old, now)).toEqual([]);
    expect(found(old, now, 'warning').map((one) => one.code)).toEqual([code]);
  });

  test.each([
    ['a command where no operand could stand', { commands: { a: {} } }, { commands: { a: {}, b: {} } }],
    ['a like name without abbreviations', { verbose: flag() }, { verbose: flag(), version: flag() }],
    ['a like alias of the same argument', short, { ...short, verbose: flag({ aliases: ['verbosity'] }) }],
    ['an option without a default that becomes secret', { a: text() }, { a: text({ secret: true }) }],
  ])('is not given for %s', (_, old, now) => expect(found(old, now, 'warning')).toEqual([]));
});

test('the manual has every code', () => {
  const manual = readFileSync(join(root, 'docs/reference/check-and-diff-codes.md'), 'utf8');
  expect(
    Object.values(CODES)
      .flat()
      .filter((code) => !manual.includes(`\`${code}\``)),
  ).toEqual([]);
});

describe('the command', () => {
  const saved = (fields) => JSON.stringify(build(fields).schema);
  const cwd = folderWith({
    one: saved({ n: option({ default: 1 }) }),
    two: saved({ n: option({ default: 2 }) }),
    impossible: saved({ n: option({ type: integer({ min: 1, max: 2 }) }), x: flag() }).replace('"min":1', '"min":3'),
  });

  test('counts a warning, and fails on it only with --strict', () => {
    const stdout = "warning: '--n' changed its default from 1 to 2\nNo breaking change. 1 warning.\n";
    expect(argloom(cwd, 'diff', 'one', 'two')).toEqual({ status: 0, stdout, stderr: '' });
    expect(argloom(cwd, 'diff', 'one', 'two', '--strict')).toEqual({ status: 1, stdout, stderr: '' });
    expect(argloom(cwd, 'diff', 'one', 'two', '--strict', '--format=json').status).toBe(1);
    expect(argloom(cwd, 'diff', 'one', 'one', '--strict').status).toBe(0);
  });

  test('still names the breaks of a schema that no program could have', () =>
    expect(argloom(cwd, 'diff', 'impossible', 'one')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("'--x' was removed\n"),
      stderr: '',
    }));
});
