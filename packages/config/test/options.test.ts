import { pathToFileURL } from 'node:url';
import { SchemaError, StageError } from 'argloom';
import { argFiles, configFile, envFile, jsModule, secretFiles } from 'argloom/config';
import { yaml } from 'argloom/yaml';
import { text, withFields } from '../../core/test/harness';
import { reading } from './formats';
import { inFolder } from './saved';

test.each([
  [envFile, [['a', 'b']]],
  [envFile, ['a', 'b']],
  [envFile, [{ path: 'a' }]],
  [envFile, [null]],
  [envFile, [{ expand: 'no' }]],
  [envFile, [{ paths: 'a' }]],
  [envFile, [{ option: 1 }]],
  [envFile, [{ paths: [{ file: 'a', section: 'b' }] }]],
  [configFile, [{ paths: [{ in: 'parents' }] }]],
  [configFile, [{ paths: [{ file: 'a', in: 'home' }] }]],
  [configFile, [{ paths: [{ file: 'a', key: 'b' }] }]],
  [configFile, [{ paths: [{ file: '/a', in: 'parents' }] }]],
  [configFile, [{ paths: [{ file: '~/a', in: 'user' }] }]],
  [configFile, [{ paths: [{ file: 'a', section: 'tool..app' }] }]],
  [configFile, [{ paths: [{ file: 'a', section: [] }] }]],
  [configFile, [{ flat: 'yes' }]],
  [configFile, [{ merge: 1 }]],
  [configFile, [{ extends: 'base.json' }]],
  [configFile, [{ unknownKeys: 'ignore' }]],
  [configFile, [{ strict: true }]],
  [configFile, [null]],
  [configFile, ['a.json']],
  [configFile, [[]]],
  [configFile, [{ paths: [['a']] }]],
  [configFile, [{ paths: [undefined] }]],
  [configFile, [{ option: ['a'] }]],
  [configFile, [{ parsers: yaml }]],
  [configFile, [{ parsers: [yaml] }]],
  [configFile, [{ parsers: { yaml: { parse: yaml } } }]],
  [argFiles, [{ prefix: '+' }]],
  [secretFiles, ['_PATH']],
])("%p with %j is the programmer's mistake", (make, given) => expect(() => make(...given)).toThrow(SchemaError));

test('so is a parser that returns a promise to parse(), or one that is called without a text', () => {
  expect(() => reading(async () => ({}), 'a').check('')).toThrow(StageError);
  expect(() => jsModule('')).toThrow('without calling it');
  expect(() => yaml()).toThrow('without calling it');
});

test('a path may be a file URL, and envFile may be given to map', () => {
  inFolder({ a: 'A=1', b: 'A=2\nB=2', 'c.json': '{"c": 3}' });
  const plugins = [...['a', pathToFileURL('b')].map(envFile), configFile({ paths: [pathToFileURL('c.json')] })];
  const app = withFields({ a: text({ env: 'A' }), b: text({ env: 'B' }), c: text() }, { plugins });
  expect(app.read('')).toEqual({ a: '1', b: '2', c: '3' });
});

test('configFile tells tools all that decides which files are read', () => {
  const settingsOf = (options) => withFields({}, { plugins: [configFile(options)] }).schema().plugins[0].settings;
  const paths = [{ file: 'app.json', section: [] }];
  expect(settingsOf({ paths: ['app.json'], flat: undefined, merge: false })).toEqual({ paths, parsers: [] });
  const given = { flat: true, extends: true, unknownKeys: 'warn', relativePaths: 'file' };
  expect(settingsOf({ ...given, parsers: { yml() {} } })).toEqual({ ...given, paths: [], parsers: ['.yml'] });
});
