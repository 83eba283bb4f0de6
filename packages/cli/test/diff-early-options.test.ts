import { flag } from 'argloom';
import { text } from '../../core/test/harness';
import { compare } from '../src/diff/compare';
import { standInFor } from '../src/lines/stand-in';
import { build } from './true-lines';

const get = { fields: { output: text() } };
const early = (commands) => ({ $: { optionsBeforeCommand: true }, commands });
const load = async () => {};

test.each([
  ['losing the policy', early({ get }), { commands: { get } }, ['policy-changed']],
  ['gaining it', { commands: { get } }, early({ get }), ['reading-changed']],
  [
    'a flag of the same name',
    early({ get, put: {} }),
    early({ get, put: { fields: { output: flag() } } }),
    ['early-option-lost'],
  ],
  ['an option of the same name', early({ get, put: {} }), early({ get, put: get }), []],
  ['a new command, whose name was a value', early({ get }), early({ get, put: get }), ['routing-changed']],
])('under optionsBeforeCommand, diff judges %s', (_, old, now, codes) => {
  const changes = compare(build(old).schema, build(now).schema).filter(({ severity }) => severity !== 'note');
  expect(changes.map(({ code }) => code)).toEqual(codes);
});

test('a command that becomes lazy loses its early options, and the stand-in knows that', async () => {
  const { app } = build(early({ get: { ...get, load } }));
  await app.go('get');
  const schema = app.schema();
  expect(compare(build(early({ get })).schema, schema).map(({ code }) => code)).toEqual(['early-option-lost']);
  const errorsOf = (line) => standInFor(schema)({ words: line.split(' '), variables: {} }).errors.length;
  expect(['--output x get', '--output=x get'].map(errorsOf)).toEqual([1, 0]);
});

test('the stand-in has a policy that the command with the empty name sets', () => {
  const { schema } = build({ commands: { '': { optionsBeforeCommand: true }, get } });
  expect(standInFor(schema)({ words: ['--output', 'x', 'get'], variables: {} }).errors).toEqual([]);
});
