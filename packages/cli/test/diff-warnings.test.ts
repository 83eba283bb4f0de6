// Each warning here comes with a line that the real programs read differently, and each harmless change passes `--strict`.
import { inspect } from 'node:util';
import { choice, flag, integer, list, option, path, positional } from 'argloom';
import { completion } from 'argloom/completion';
import { argFiles, configFile, envFile } from 'argloom/config';
import { promptMissing } from 'argloom/prompt';
import { explainOption } from 'argloom/report';
import { syntax } from 'argloom/syntax';
import { folderWith } from '../../../test/project';
import { operands, text } from '../../core/test/harness';
import { compare } from '../src/diff/compare';
import { argloom } from './tool';
import { build } from './true-lines';

const folder = folderWith({ words: 'x', variables: 'A=x', config: '{ "a": "x" }' });
const run = () => {};
const one = (spec) => positional({ type: String, ...spec });
const typed = (type) => ({ a: option({ type }) });
const valued = (value, spec) => ({ a: option({ type: (word) => word, default: value, ...spec }) });
const using = (plugin, fields) => ({ $: { plugins: [plugin] }, ...fields });
const set = (settings, fields) => ({ $: settings, ...fields });
const fromVariable = (spec) => ({ a: text({ env: 'SET', ...spec }), b: flag() });
const loudCodes = (old, now) =>
  compare(build(old).schema, build(now).schema).flatMap(({ severity, code }) => (severity === 'note' ? [] : code));

function outcomeOf(fields, line) {
  const { app, groups } = build({ ...fields, $: { ...fields.$, host: { env: { SET: 'false', HOME: '/home/user' } } } });
  const { ok, errors } = app.check(line);
  if (!ok) return !errors.length && 'help';
  return inspect([groups, app.rest(), app.selectedCommand()], { depth: null });
}

test.each([
  ['subset-added', { yes: flag(), force: flag() }, { yes: flag({ subsets: ['force'] }), force: flag() }, '--yes'],
  [
    'subset-value-changed',
    ...['x', 'y'].map((value) => ({ a: flag({ subsets: [{ arg: 'b', value }] }), b: text() })),
    '--a',
  ],
  ['operands-redealt', { src: operands(), dest: one({ required: true }) }, { src: operands(), dest: one() }, 'x'],
  ['operands-redealt', set({ extraOperands: 'keep' }), set({ extraOperands: 'keep' }, { a: one() }), 'x'],
  ['value-changed', { a: text({ multiple: true }) }, typed(list()), '--a x,y'],
  ['value-changed', typed(integer()), typed(BigInt), '--a 1'],
  ['value-changed', typed(list(integer())), typed(list()), '--a 1'],
  ['value-changed', typed(choice(['x'])), typed(String), '--a X'],
  ['value-changed', typed(choice(['x'])), typed(choice(['x', 'X'])), '--a X'],
  ['value-changed', typed(choice({ x: 0 })), typed(choice({ x: 1 })), '--a x'],
  ['value-changed', typed(path()), typed(path({ home: true })), '--a ~/x'],
  ['value-changed', { a: text({ implicitValue: true }) }, { a: text({ implicitValue: 'true' }) }, '--a'],
  ['number-format-changed', typed(integer()), typed(Number), '--a 0x1'],
  ['default-changed', { a: text({ default: 'none' }) }, { a: text() }, ''],
  ['default-changed', { a: text({ default: '' }) }, { a: text() }, ''],
  ['default-changed', valued(1), valued('1'), ''],
  ['default-changed', valued({ size: 1 }), valued({ size: 2 }), ''],
  ['default-changed', valued(['a, b'], { multiple: true }), valued(['a', 'b'], { multiple: true }), ''],
  ['default-changed', valued('x'), valued('y', { secret: true }), ''],
  ['default-changed', valued('x', { secret: true }), valued(undefined, { secret: true }), ''],
  ['plugin-changed', { a: one() }, using(argFiles(), { a: one() }), `@${folder}/words`],
  ['plugin-changed', using(argFiles(), { a: one() }), { a: one() }, `@${folder}/words`],
  ['plugin-changed', { a: text({ env: 'A' }) }, using(envFile(`${folder}/variables`), { a: text({ env: 'A' }) }), ''],
  ['plugin-changed', using(configFile({ paths: [`${folder}/config`] }), typed(String)), typed(String), ''],
  ['precedence-changed', fromVariable({ conflictsWith: ['b'] }), fromVariable(), '--b'],
  [
    'constraint-added',
    ...[undefined, 't'].map((atLeastOneOf) => ({
      a: operands({ atLeastOneOf }),
      b: one({ env: 'SET' }),
      c: flag({ dependsOn: [{ arg: 'b', when: 'always' }] }),
    })),
    '',
  ],
  ['variable-added', fromVariable({ env: false }), fromVariable(), ''],
  ['lower-layers-changed', fromVariable(), fromVariable({ negatable: true }), ''],
  ['arguments-merged', { a: flag(), b: flag() }, { a: flag({ aliases: ['b'] }) }, '--b'],
  ['opaque-check-added', valued('x', { validate: run }), valued('x', { validate: run, onParse: () => 'no' }), '--a x'],
  ['opaque-check-added', {}, { a: flag({ validate: () => 'no', validateWhen: 'unset' }) }, ''],
  ['reading-changed', set({ extraOperands: 'ignore' }), set({ extraOperands: 'keep' }), 'x'],
  ['routing-changed', { commands: { a: {} } }, { commands: { a: {}, help: {} } }, 'help'],
  ['command-renamed', { commands: { a: {} } }, { commands: { b: { aliases: ['a'] } } }, 'a'],
  ['routing-changed', { commands: { a: {} } }, { commands: { '': { run }, a: {} } }, '-- a'],
  [
    'word-claimed',
    using(syntax('yargs'), { a: flag() }),
    using(syntax('yargs'), { a: flag(), noA: flag() }),
    '--a --no-a',
  ],
])('%s, case %#, is told of a change that alters a line', (code, old, now, line) => {
  expect(outcomeOf(old, line)).not.toBe(false);
  expect(outcomeOf(now, line)).not.toBe(outcomeOf(old, line));
  expect([...new Set(loudCodes(old, now))]).toEqual([code]);
});

test.each([
  ['a new flag', { a: one() }, { a: one(), b: flag({ short: 'b' }) }],
  [
    'a new option with a variable and a validator',
    set({ envPrefix: 'APP' }),
    set({ envPrefix: 'APP' }, valued(1, { validate: run })),
  ],
  [
    'new texts',
    { a: text({ help: 'Old' }) },
    set({ description: 'New' }, { a: text({ help: 'New', valueName: 'NEW' }) }),
  ],
  ['a new alias', { a: flag() }, { a: flag({ aliases: ['all'], short: 'a' }) }],
  ['a rename that keeps an alias', { a: flag() }, { b: flag({ aliases: ['a'] }) }],
  ['a wider range', typed(integer({ min: 1, max: 2 })), typed(integer({ min: 0 }))],
  ['an option that becomes global', { commands: { a: { fields: { n: text() } } } }, { n: text(), commands: { a: {} } }],
  ['more choices', typed(choice([1, 2])), typed(choice([0, 1, 2]))],
  [
    'a new command',
    { commands: { a: { fields: { f: one() } } } },
    { commands: { a: { fields: { f: one() } }, b: {} } },
  ],
  ['a further positional', { a: one({ required: true }) }, { a: one(), b: one() }],
  ['a conflict that is gone', { a: flag({ conflictsWith: ['b'] }), b: flag() }, { a: flag(), b: flag() }],
  ['completion', {}, using(completion())],
  ['--explain', {}, using(explainOption())],
  ['a prompt', {}, using(promptMissing())],
])('%s passes --strict', (_, old, now) => expect(loudCodes(old, now)).toEqual([]));

test('the schema shows neither a secret default nor the fields of an object', () => {
  const { schema } = build({ ...valued({ password: 'hunter2' }), b: text({ secret: true, default: 'hunter2' }) });
  expect(JSON.stringify(schema)).not.toContain('hunter2');
});

describe('against a schema that lists no plugins', () => {
  const saved = (fields, ...lacking) =>
    JSON.stringify(build(fields).schema, (key, value) => (lacking.includes(key) ? undefined : value));
  const older = (fields) => saved(fields, 'plugins', 'defaultLiteral');
  const cwd = folderWith({
    older: older({ a: text({ default: 'none' }) }),
    same: saved({ a: text({ default: 'none' }) }),
    expanding: saved(using(argFiles(), { a: text({ default: 'none' }) })),
    bare: saved({ a: text() }),
  });
  function strictly(file) {
    const { status, stdout } = argloom(cwd, 'diff', 'older', file, '--strict', '--format=json');
    return [status, ...JSON.parse(stdout).changes.map(({ code }) => code)];
  }

  test('an unchanged program passes --strict, with a note', () =>
    expect(strictly('same')).toEqual([0, 'older-schema']));

  test('a plugin fails it, as it may be new', () => expect(strictly('expanding')).toEqual([1, 'not-recorded']));

  test("the default 'none' is missed", () => expect(strictly('bare')).toEqual([1, 'default-changed', 'older-schema']));
});
