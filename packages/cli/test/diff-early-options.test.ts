import { flag } from 'argloom';
import { syntax } from 'argloom/syntax';
import { text } from '../../core/test/harness';
import { compare } from '../src/diff/compare';
import { standInFor } from '../src/lines/stand-in';
import { build, expectTrueLines } from './true-lines';

const get = { fields: { output: text() } };
const early = (commands, settings = {}) => ({ $: { optionsBeforeCommand: true, ...settings }, commands });
const load = async () => {};

/** The code of each break and warning, with the line that shows it. */
const shown = (old, now) =>
  expectTrueLines(old, now)
    .changes.filter(({ severity }) => severity !== 'note')
    .map(({ code, line }) => [code, line?.words.join(' ')]);

test('losing the policy is a break', () => {
  expect(shown(early({ get }), { commands: { get } })).toEqual([
    ['policy-changed', expect.stringMatching(/^--output \S+ get$/)],
  ]);
});

test('gaining it is harmless, unless an option before a command had another meaning', () => {
  expect(shown({ commands: { get } }, early({ get }))).toEqual([]);
  const commands = { get, put: {} };
  const settings = { unknownOptions: 'keep', extraOperands: 'keep' };
  const [old, now] = [{ $: settings, commands }, early(commands, settings)].map((one) => build(one).schema);
  expect(compare(old, now).all.map(({ code }) => code)).toEqual(['reading-changed']);
});

test("another command's flag of the same name keeps an option from coming early", () => {
  expect(shown(early({ get }), early({ get, put: { fields: { output: flag() } } }))).toContainEqual([
    'early-option-lost',
    expect.stringMatching(/^--output \S+ get$/),
  ]);
});

test('a new command takes its name from the separate values before it', () => {
  expect(shown(early({ get }), early({ get, put: get }))).toEqual([['routing-changed', '--output put get']]);
});

test('a command that becomes lazy loses its early options, and the stand-in knows that', async () => {
  const { app } = build(early({ get: { ...get, load } }));
  await app.go('get');
  const schema = app.schema();
  expect(compare(build(early({ get })).schema, schema).all.map(({ code }) => code)).toEqual(['early-option-lost']);
  const errorsOf = (line) => standInFor(schema)({ words: line.split(' '), variables: {} }).errors.length;
  expect(['--output x get', '--output=x get'].map(errorsOf)).toEqual([1, 0]);
});

test('the stand-in has a policy that the command with the empty name sets', () => {
  const { schema } = build({ commands: { '': { optionsBeforeCommand: true }, get } });
  expect(standInFor(schema)({ words: ['--output', 'x', 'get'], variables: {} }).errors).toEqual([]);
});

test("a change to or from pflag's optional values breaks the lines with a short name", () => {
  const color = text({ short: 'c', implicitValue: 'auto', lastWins: true });
  const [plain, pflag] = [{ color }, { $: { plugins: [syntax({ optionalValues: 'equals' })] }, color }];
  expect(shown(plain, pflag)).toEqual([['syntax-changed', expect.stringMatching(/^-c./)]]);
  expect(shown(pflag, plain)).toEqual([['syntax-changed', '-cc']]);
});
