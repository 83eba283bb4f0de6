// Each break here comes with a line that the real parser reads otherwise, so the diff cannot claim one that is none.
import { choice, flag, option, positional } from 'argloom';
import { syntax } from 'argloom/syntax';
import { folderWith } from '../../../test/project';
import { operands, text } from '../../core/test/harness';
import { compare } from '../src/diff/compare';
import { readSchema } from '../src/schema/stored';
import { breaksOf, build, expectTrueLines } from './true-lines';

const file = positional({ type: String });
const many = (variadic) => text({ multiple: true, variadic });
const using = (traits, more, policies) => ({ $: { ...policies, plugins: [syntax(traits)] }, ...more });
const lenient = { nearMisses: 'allow' };
const keeping = { extraOperands: 'keep' };
const run = () => {};
const modes = (spec) => option({ type: choice(['x', 'y']), ...spec });
const needsX = flag({ dependsOn: [{ arg: 'm', hasValue: 'x' }] });
const shadowing = { v: flag(), commands: { a: { fields: { v: flag({ shadows: true }) } } } };

test.each([
  [
    { commands: { a: keeping } },
    { commands: { a: {} } },
    'a x',
    "the policy extraOperands changed from keep to error (under 'a')",
  ],
  [
    { $: keeping, commands: { a: {} } },
    { $: keeping, commands: { a: { stopAtOperand: true } } },
    'a x -- y',
    "the policy stopAtOperand changed from false to true (under 'a')",
  ],
  [
    { $: { unknownOptions: 'keep' }, commands: { a: {} } },
    { commands: { a: { unknownOptions: 'keep' } } },
    '--x=1 a',
    'the setting unknownOptions changed from keep to error',
  ],
  [
    { $: { nearMisses: 'warn' }, file },
    { $: { nearMisses: 'error' }, file },
    '—help',
    'the setting nearMisses changed from warn to error',
  ],
  [{ commands: { a: { default: true } } }, { commands: { a: {} } }, '', "the command 'a' is no longer the default"],
  [
    { commands: { a: { default: true }, b: {} } },
    { commands: { a: {}, b: { default: true } } },
    '',
    "the command 'a' is no longer the default",
  ],
  [
    { commands: { a: { default: true } } },
    { commands: { '': { run }, a: {} } },
    '',
    "the command 'a' is no longer the default",
  ],
  [{ a: many(false), file }, { a: many(true), file }, '--a x y', "'--a' now takes 1 or more values at a time"],
  [{ a: many(true) }, { a: many({ max: 2 }) }, '--a x y z', "'--a' now takes 1 to 2 values at a time"],
  [{ a: many(true) }, { a: many(false) }, '--a x y', "'--a' now takes one value at a time"],
  [{ a: many(true) }, { a: many({ min: 2 }) }, '--a x', "'--a' now takes 2 or more values at a time"],
  [{ a: many({ min: 0 }) }, { a: many(true) }, '--a', "'--a' now takes 1 or more values at a time"],
  [
    { a: operands() },
    { a: operands({ takes: 'after-dashes' }) },
    'x',
    "'<A>' changed the words that it takes from operands to after-dashes",
  ],
  [
    { a: operands({ takes: 'remainder' }) },
    { a: operands() },
    'x -y',
    "'<A>' changed the words that it takes from remainder to operands",
  ],
  [{ file }, { file, b: operands({ takes: 'after-dashes' }) }, '-- x', "'<B>' takes words that other arguments got"],
  [
    { file, v: flag() },
    { file, v: flag(), b: operands({ takes: 'remainder' }) },
    'x --v',
    "'<B>' takes words that other arguments got",
  ],
  [{ a: text({ negatable: true }) }, { a: text() }, '--no-a', "'--a' lost the name '--no-a'"],
  [{ v: flag(), commands: { a: {} } }, shadowing, 'a --v', "'--v' lost the name '--v', which now means '--v' of 'a'"],
  [shadowing, { v: flag(), commands: { a: {} } }, 'a --v', "'--v' of 'a' was removed"],
  [{ m: modes(), p: flag() }, { m: modes(), p: needsX }, '--p', "'--p' requires '--m=x'"],
  [
    { m: modes({ default: 'x' }), p: needsX },
    { m: modes({ default: 'y' }), p: needsX },
    '--p',
    "'--p' requires '--m=x'",
  ],
  [
    using({ flagValues: 'attached' }, { a: flag() }),
    { a: flag() },
    '--a=no',
    'the syntax trait flagValues changed from attached to false',
  ],
  [
    { $: lenient, a: flag(), file },
    using({ flagValues: 'separate' }, { a: flag(), file }, lenient),
    '--a true',
    'the syntax trait flagValues changed from false to separate',
  ],
  [
    { $: lenient, a: text({ short: 'a' }) },
    using({ shortEquals: true }, { a: text({ short: 'a' }) }, lenient),
    '-a=x',
    'the syntax trait shortEquals changed from false to true',
  ],
  [
    { $: lenient, a: text({ short: 'a' }), all: flag() },
    using({ dashes: 'any' }, { a: text({ short: 'a' }), all: flag() }, lenient),
    '-all',
    'the syntax trait dashes changed from exact to any',
  ],
  [
    { a: text({ short: 'a' }) },
    using({ clusters: false }, { a: text({ short: 'a' }) }),
    '-ax',
    'the syntax trait clusters changed from true to false',
  ],
  [
    using({ nameCase: 'camel' }, { aB: flag() }),
    { aB: flag() },
    '--aB',
    'the syntax trait nameCase changed from camel to exact',
  ],
  [
    using({ negations: 'all' }, { a: flag() }),
    { a: flag() },
    '--no-a',
    'the syntax trait negations changed from all to declared',
  ],
  [
    { a: many(true), file },
    using({ greedyValues: true }, { a: many(true), file }),
    '--a=x y',
    'the syntax trait greedyValues changed from false to true',
  ],
])('break %#', (old, now, line, change) => {
  const [before, after] = [old, now].map(build);
  expect(before.read(line)).not.toBe(false);
  expect(after.read(line)).not.toBe(before.read(line));
  expect(breaksOf(before.schema, after.schema)).toEqual([change]);
  expect(expectTrueLines(old, now).unshown).toEqual([]);
  for (const { schema } of [before, after]) expect(breaksOf(schema, schema)).toEqual([]);
});

test.each([
  ['a new default without operands', { commands: { a: {}, b: {} } }, { commands: { a: { default: true }, b: {} } }],
  [
    'a default that is renamed, with an alias',
    { commands: { a: { default: true } } },
    { commands: { b: { default: true, aliases: ['a'] } } },
  ],
  ['words after the dashes, where there were no operands', {}, { a: operands({ takes: 'after-dashes' }) }],
  [
    'a negation and a third state',
    { a: text(), b: flag() },
    { a: text({ negatable: true }), b: flag({ default: null }) },
  ],
  [
    'a relation on a new value',
    { m: option({ type: choice(['x']) }), k: flag() },
    { m: modes({ dependsOn: [{ arg: 'k', ifValue: 'y' }] }), k: flag() },
  ],
  [
    'a command that takes the name of a built-in',
    { $: { version: '1' }, commands: { a: { fields: { version: text() } } } },
    { $: { version: '2' }, commands: { a: { fields: { version: text() } } } },
  ],
])('%s breaks nothing', (_, old, now) => expect(breaksOf(build(old).schema, build(now).schema)).toEqual([]));

test("any change of another plugin's trait is a break", () => {
  const { schema } = build({ $: { plugins: [{ traits: { toolchain: true } }] } });
  expect(breaksOf(schema, build({}).schema)).toEqual(['the syntax trait toolchain changed from true to none']);
});

test('a relation on a secret value gets a warning, as its values are masked', () => {
  const token = (spec) => build({ k: flag(), t: text({ secret: true, ...spec }) }).schema;
  expect(compare(token(), token({ dependsOn: [{ arg: 'k', ifValue: 'x' }] }))).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('a new relation on a secret value') },
  ]);
});

test.each([
  ['"hasValue":["x"]', '"hasValue":"x"', 'arguments[1].dependsOn[0].hasValue'],
  ['"min":1', '"min":"1"', 'arguments[2].variadic.min'],
  ['"takes":"remainder"', '"takes":"all"', 'arguments[3].takes'],
  ['"policies":{"extraOperands":"keep"}', '"policies":{"extraOperands":1}', 'commands[1].policies.extraOperands'],
  ['"clusters":true', '"clusters":null', 'syntax'],
])('a file with a wrong %s is refused', (right, wrong, path) => {
  const fields = { m: modes(), p: needsX, v: many(true), r: operands({ takes: 'remainder' }) };
  const { schema } = build({ $: { help: false, plugins: [syntax('yargs')] }, ...fields, commands: { a: keeping } });
  const folder = folderWith({ good: JSON.stringify(schema), bad: JSON.stringify(schema).replace(right, wrong) });
  expect(readSchema(`${folder}/good`)).toEqual(schema);
  expect(() => readSchema(`${folder}/bad`)).toThrow(`'${path}' is missing or wrong`);
});
