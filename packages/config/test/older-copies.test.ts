import { SchemaError } from 'argloom';
import { configFile, envFile } from 'argloom/config';
import { text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

/** A plugin whose hook gets the context of a release that had no `fallbackOf`, `variablePrefix` or `memory`. */
const underOlderCopy = (plugin, hook) => ({
  [hook]: (context) =>
    plugin[hook](Object.assign(context, { fallbackOf: undefined, variablePrefix: undefined, memory: undefined })),
});

test("under an older copy, the files of an option's default are found from help's text", () => {
  inFolder({ 'a.json': '{"one": 1}', 'b.json': '{"two": 2}' });
  const fields = { config: text({ multiple: true, default: ['a.json', 'b.json'] }), one: text(), two: text() };
  const plugins = [underOlderCopy(configFile({ option: 'config' }), 'values')];
  expect(withFields(fields, { plugins }).read('')).toMatchObject({ one: '1', two: '2' });
});

test('under an older copy, a name with other word breaks is still read, and a warning says so', () => {
  inFolder({ '.env': 'PGHOST=a' });
  const app = withFields({ host: text({ env: 'PG_HOST' }) }, { plugins: [underOlderCopy(envFile(), 'variables')] });
  expect([app.check('').stderr, app.values.host]).toEqual([expect.stringContaining('is read as PG_HOST'), 'a']);
});

test.each(['merge', 'extends'])(
  '%s is refused under an older copy, which would make one layer of all files',
  (name) => {
    const plugins = [underOlderCopy(configFile({ [name]: true }), 'values')];
    expect(() => withFields({}, { plugins }).check('')).toThrow(SchemaError);
  },
);
