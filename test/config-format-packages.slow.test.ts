import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { folderWith, node, project, root } from './project';

const files = {
  'a.yaml': 'since: 2024-03-31 14:30:00 +00:00\ntags: [1.10, 1.1]',
  'a.toml': 'since = 2024-03-31 14:30:00Z\ntags = [1.10, 1.1]',
  'a.js-yaml': 'since: 2024-03-31 14:30:00 +00:00\ntags: ["1.10", 1.1]',
  'bad.yaml': '\ntags: !x',
  'main.js': `
    import { createRequire } from 'node:module';
    import { configure, date, define, list, option, parse, path } from 'argloom';
    import { configFile } from 'argloom/config';
    import { load } from 'js-yaml';
    const get = process.env.FORMAT === 'cjs' ? createRequire(import.meta.url) : (name) => import(name);
    const parsers = { ...(await get('argloom/yaml')), ...(await get('argloom/toml')), 'js-yaml': load };
    const values = define({ config: option({ type: path({ home: true }) }), since: option({ type: date() }), tags: option({ type: list() }) });
    configure({ plugins: [configFile({ option: 'config', paths: ['~/none.json', 'a.yaml'], parsers })] });
    if (parse()) console.log(values.since.toJSON(), values.tags.join());`,
  'deno.cjs': `require('./homeless.cjs');
    const state = process.env.GRANT;
    const get = (name) => { if (state !== 'granted') throw new Error('NotCapable'); return process.env[name]; };
    globalThis.Deno = { env: { get }, permissions: { querySync: () => ({ state }) } };`,
  'homeless.cjs': "require('node:os').homedir = () => { throw new Error('uv_os_homedir returned ENOENT'); };",
};
const cwd = project(files, ['js-yaml']);
const read = { status: 0, stdout: '2024-03-31T14:30:00.000Z 1.10,1.1\n', stderr: '' };

describe.each([
  ['esm', 'America/New_York'],
  ['cjs', 'Asia/Kolkata'],
])('with the parsers loaded as %s, in %s', (FORMAT, TZ) => {
  const run = (file) => node(cwd, ['main.js', '--config', file], { env: { FORMAT, TZ } });
  test.each(['a.yaml', 'a.toml', 'a.js-yaml'])('%s keeps its instant and its spellings', (file) =>
    expect(run(file)).toEqual(read),
  );
  test('a refusal keeps its line and its tip', () =>
    expect(run('bad.yaml').stderr).toMatch(/bad.yaml:2: a tag.*\n {2}tip: put/));
});

test('without a home directory, a ~/ candidate is passed over and a ~/ value is refused', () => {
  const run = (...words) => node(cwd, ['-r', './homeless.cjs', 'main.js', ...words]);
  expect(run()).toEqual(read);
  expect(run('--config=~/a.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('there is no home directory'),
  });
});

const SAMPLES = [
  ['yaml', 'a: 1'],
  ['toml', 'a = 1'],
];

test.each(SAMPLES)('argloom/%s needs no other package installed', (name, text) => {
  const bare = folderWith({});
  for (const part of ['dist', 'package.json'])
    cpSync(join(root, part), join(bare, 'node_modules/argloom', part), { recursive: true });
  for (const load of ['import', 'require']) {
    const code = `Promise.resolve(${load}('argloom/${name}')).then(({ ${name} }) => console.log(${name}('${text}').a))`;
    expect(node(bare, ['-e', code]).stdout).toBe('1\n');
  }
});

describe.each([
  ['no banner', ''],
  [
    'a banner that defines require',
    "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
  ],
])('in an ESM bundle with %s', (_title, js) => {
  test.each(SAMPLES)('argloom/%s works', (name, text) => {
    const contents = `import { ${name} } from 'argloom/${name}'; console.log(${name}('${text}').a);`;
    const outfile = join(folderWith({}), 'out.mjs');
    const stdin = { contents, resolveDir: cwd };
    buildSync({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', banner: { js } });
    expect(node(cwd, [outfile]).stdout).toBe('1\n');
  });
});

describe('where Deno refuses to ask the system for the home directory', () => {
  const HOME = folderWith({ 'none.json': '{ "since": "2001-02-03", "tags": ["home"] }' });
  const run = (GRANT) => node(cwd, ['-r', './deno.cjs', 'main.js'], { env: { HOME, GRANT } });

  test('a ~/ candidate is found through HOME', () =>
    expect(run('granted').stdout).toBe('2001-02-03T00:00:00.000Z home\n'));

  test('and refuses HOME too, a warning says that the candidate is ignored', () =>
    expect(run('prompt')).toEqual({ ...read, stderr: expect.stringMatching(/^warning: ~\/none.json is ignored/) }));
});
