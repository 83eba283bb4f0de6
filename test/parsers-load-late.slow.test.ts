import { node, project } from './project';

const cwd = project({
  'a.json': '{ "port": 80 }',
  'a.yaml': 'port: 80',
  'a.toml': 'port = 80',
  'main.js': `
    import { statSync } from 'node:fs';
    import { createRequire } from 'node:module';
    import { basename } from 'node:path';
    const require = createRequire(import.meta.url);
    const get = process.env.LOAD === 'require' ? require : (name) => import(name);
    const { configure, define, integer, option, parse } = await get('argloom');
    const { configFile } = await get('argloom/config');
    const parsers = { ...(await get('argloom/yaml')), ...(await get('argloom/toml')) };
    const values = define({ config: option({ type: String }), port: option({ type: integer() }) });
    configure({ plugins: [configFile({ option: 'config', parsers })] });
    parse();
    const loaded = Object.keys(require.cache).map((file) => [basename(file), statSync(file).size]);
    console.log(JSON.stringify({ port: values.port, loaded }));`,
});

/** The entries themselves are smaller than this, and any parser is far larger. */
const SMALL = 2000;

describe.each(['import', 'require'])('with YAML and TOML on offer through %s', (LOAD) => {
  test.each([
    ['a.json', 'neither parser', []],
    ['a.yaml', "only YAML's parser", ['yaml-reader.cjs']],
    ['a.toml', "only TOML's parser", ['toml-reader.cjs']],
  ])('reading %s loads %s', (file, _what, expected) => {
    const { port, loaded } = JSON.parse(node(cwd, ['main.js', '--config', file], { env: { LOAD } }).stdout);
    const large = loaded.filter(([name, size]) => size > SMALL && !['index.cjs', 'config.cjs'].includes(name));
    expect({ port, parsers: large.map(([name]) => name) }).toEqual({ port: 80, parsers: expected });
  });
});
