/** A module that says its name when it runs. */
const saying = (name) => `console.log('${name}');`;

const packageOf = (name, manifest, files) =>
  Object.fromEntries([
    [`node_modules/${name}/package.json`, JSON.stringify({ name, ...manifest })],
    ...files.map((file) => [`node_modules/${name}/${file}`, saying(`${name}/${file}`)]),
  ]);

/** Packages of each kind, and modules of a user's own. */
export const MODULES = {
  ...packageOf('modern', { type: 'module', exports: { import: './main.js' } }, ['main.js']),
  ...packageOf('required', { exports: { require: './main.js' } }, ['main.js']),
  ...packageOf('dual', { exports: { '.': { require: './main.cjs', import: './main.mjs' } } }, ['main.cjs', 'main.mjs']),
  ...packageOf('old', { main: 'lib' }, ['lib/index.js', 'extra.js']),
  ...packageOf(
    '@org/mapped',
    {
      exports: {
        '.': [
          { browser: './browser.mjs' },
          { node: { types: './main.d.ts', import: './node.mjs' }, default: './any.mjs' },
        ],
        './*': { import: './all/*.mjs' },
        './rules/*': { import: './rules/*/*.mjs' },
        './rules/*.js': { import: './rules/*.mjs' },
        './rules/exact': { custom: './any.mjs', import: './node.mjs' },
        './private/*': null,
      },
    },
    [
      'browser.mjs',
      'node.mjs',
      'any.mjs',
      'all/a.mjs',
      'all/b/c.mjs',
      'all/private/a.mjs',
      'rules/a/a.mjs',
      'rules/a.mjs',
    ],
  ),
  'mine.mjs': `await 0; ${saying('mine.mjs')}`,
  'mine.cjs': saying('mine.cjs'),
  'odd #1 %20.cjs': saying('odd'),
  'sub/mine.cjs': saying('sub/mine.cjs'),
  'sub/app.json': '{ "plugin": ["./mine.cjs", "old"] }',
  'sub/node_modules/old/index.js': saying('sub/old'),
};

const BODY = `
const values = define({
  plugin: option({ type: String, multiple: true, load: importModule }),
  config: option({ type: String }),
  name: option({ type: String }),
});
const parsers = { js: jsModule, mjs: jsModule, cjs: jsModule, ts: jsModule };
configure({ name: 'app', plugins: [configFile({ option: 'config', parsers, extends: true })] });
run().then((ok) => ok && values.name && console.log(values.name));
`;

/** One program with plugins and JavaScript configs, on each build of argloom. */
export const PROGRAMS = {
  'app.mjs': `import { configure, define, option, run } from 'argloom';
import { configFile, importModule, jsModule } from 'argloom/config';${BODY}`,
  'app.cjs': `const { configure, define, option, run } = require('argloom');
const { configFile, importModule, jsModule } = require('argloom/config');${BODY}`,
};
