import { boolean, choice, list, option, pairs, path, url } from 'argloom';
import { jsModule } from 'argloom/config';
import { yaml } from 'argloom/yaml';
import { load } from 'js-yaml';
import { parse as toml } from 'smol-toml';
import { text } from '../../core/test/harness';
import { configured } from './configured';

const fields = {
  out: option({ type: path() }),
  site: option({ type: url() }),
  dirs: option({ type: list(path()) }),
  lines: option({ type: list(path(), { separator: '\n' }) }),
  mounts: option({ type: pairs(path()) }),
  log: option({ type: path(), negatable: true, implicitValue: true }),
  tags: text({ multiple: true, negatable: true, implicitValue: true }),
  switches: option({ type: list(boolean()) }),
  mode: option({ type: choice(['auto', 'false']) }),
};
const parsers = { yaml, toml, cjs: jsModule, foreign: load };
const reading = (ending, content) =>
  configured({ [`app.${ending}`]: content }, { paths: [`app.${ending}`], parsers }, { fields });

test.each([
  ['json', { out: false }],
  ['json', { a: true }],
  ['json', { site: false }],
  ['json', { dirs: false }],
  ['json', { dirs: ['src', false] }],
  ['json', { mounts: { a: false } }],
  ['json', { tags: ['a', false] }],
  ['yaml', 'out: False'],
  ['yaml', 'a: false'],
  ['toml', 'out = false'],
  ['foreign', 'out: false'],
  ['cjs', "module.exports = { tags: ['src', false && 'vendor'] }"],
])('in %s, the boolean of %j is no text', async (ending, content) =>
  expect((await reading(ending, content).go('')).stderr).toMatch(/expected a text, not a boolean\n.*put it in quotes/),
);

test.each([
  ['json', { out: 'false', dirs: ['true'] }, { out: 'false', dirs: ['true'] }],
  ['json', { log: false, tags: ['a', true] }, { log: false, tags: ['a', true] }],
  ['json', { log: true, switches: [false], mode: false }, { log: true, switches: [false], mode: 'false' }],
  ['yaml', '%YAML 1.1\n---\nout: no\nlog: off', { out: 'no', log: false }],
  ['json', { out: 'logs\\new', a: 'logs\new', lines: 'a\nb' }, { out: 'logs\\new', a: 'logs\new', lines: ['a', 'b'] }],
])('in %s, %j keeps its meaning', (ending, content, expected) =>
  expect(reading(ending, content).read('')).toMatchObject(expected),
);

test.each([
  ['json', '{"out": "logs\\new"}'],
  ['json', '{"dirs": ["a", "src\\test"]}'],
  ['json', '{"dirs": "a,src\\build"}'],
  ['json', '{"mounts": {"a": "src\\files"}}'],
  ['json', '{"mounts": ["a=src\\release"]}'],
  ['toml', 'out = "logs\\new"'],
  ['yaml', 'out: "src\\Lib"'],
  ['yaml', 'out: "src\\New"'],
  ['foreign', 'out: "src\\app"'],
  ['cjs', "module.exports = { out: 'src\\vendor' }"],
])('in %s, the path of %j has lost a backslash', async (ending, content) =>
  expect((await reading(ending, content).go('')).stderr).toMatch(
    /holds a control character.*\n.*write each backslash twice/,
  ),
);
