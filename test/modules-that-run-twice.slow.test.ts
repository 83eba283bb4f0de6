// Modules that run twice, in real processes. The toolchain run has jest, vitest and the hot reloaders.

import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { node, project, root } from './project';

const NAMES = 'Action, adjust, Command, command, configure, define, flag, Group, get, Option, option, parse, ref, run';
const HEAD = `import { ${NAMES} } from 'argloom'; import { reportOption } from 'argloom/report';\n`;
const compiled = (code, format) => transformSync(HEAD + code, { loader: 'ts', target: 'es2022', format }).code;

/** Runs `main`, in which `save(n)` writes the nth version of one module and runs it, as a hot reloader does. */
function outputOf(main, versions = [], files = {}) {
  const save = `import { writeFileSync } from 'node:fs';
    let saves = 0;
    const save = (n) => {
      writeFileSync('module.js', ${JSON.stringify(versions.map((code) => compiled(code)))}[n]);
      return import('./module.js?t=' + saves++);
    };
    process.on('uncaughtException', (error) => console.log(error.message));`;
  const { stdout, stderr } = node(project({ ...files, 'main.js': `${HEAD}${save}\n${main}` }), ['main.js']);
  return stdout + stderr;
}

const PORT = 'export const web = define({ port: option({ default: 80 }) });';
const ABOVE = 'export const inserted = 1;\n';

describe('a module that runs again', () => {
  test('is one declaration, and every copy is filled', () => {
    const main = `const [a, b] = [await save(0), await save(0)]; parse(['--port=1']); console.log(a.web, b.web);`;
    expect(outputOf(main, [PORT])).toBe('{ port: 1 } { port: 1 }\n');
  });

  test('after a parse may have moved, and its latest spec counts', () => {
    const main = `const a = await save(0); parse([]); const b = await save(1); parse([]); console.log(a.web.port, b.web.port);`;
    const before = PORT.replace('port:', 'old: flag(), port:');
    expect(outputOf(`${main} parse(['--old']);`, [before, ABOVE + PORT.replace('80', '90')])).toMatch(
      /^90 90\nerror: .*'--old'/,
    );
  });

  test('has only its latest methods called, though they were renamed or added to', () => {
    const checks = (...names) =>
      `class Checks { ${names.map((name) => `@Action('port') static ${name}() { console.log('${name}'); }`).join(' ')} }`;
    const main = `${PORT} await save(0); await save(0); await run(['--port=1']); await save(1); await run(['--port=1']);`;
    expect(outputOf(main, [checks('a'), ABOVE + checks('b', 'c')])).toBe('a\nb\nc\n');
  });

  test('has only its latest command class asked of a container', () => {
    const main = `await save(0); parse(['go']); const { Go } = await save(0);
      configure({ instanceFor: (Class) => void console.log(Class === Go) }); await run(['go']);`;
    expect(outputOf(main, [`@Command({ name: 'go' }) export class Go { run() {} }`])).toBe('true\n');
  });

  test('adjusts its own copy again', () => {
    const main = `const a = await save(0); parse([]); const b = await save(0); parse(['--listen=1']); console.log(a.web, b.web);`;
    const module = `${PORT} adjust(ref(web, 'port'), { long: 'listen' });`;
    expect(outputOf(main, [module])).toBe('{ port: 1 } { port: 1 }\n');
  });

  test.each([
    ['with arguments', 'reportOption(), ', ABOVE],
    ['without arguments', '', ''],
  ])('replaces its plugins, %s', (_, other, above) => {
    const module = (name) => `configure({ plugins: [${other}{ parsed: () => console.log('${name}') }] });`;
    const main = 'await save(0); parse([]); await save(1); parse([]);';
    expect(outputOf(main, [module('old'), above + module('new')])).toBe('old\nnew\n');
  });
});

describe('the two builds of a package', () => {
  const builds = (key) => {
    const code = `export const web = define({ port: option({ default: 80, action: () => console.log('listen') }) }, { ${key} });
      @Group({ prefix: 'db', ${key.replace('web', 'db')} }) export class Db { @Option() host = 'localhost'; }
      @Group({ ${key.replace('web', 'checks')} }) class Checks { @Action('db-host') static go() { console.log('connect'); } }
      @Command({ name: 'go', ${key.replace('web', 'go')} }) class Go { run() { console.log('go'); } }`;
    return { 'lib.mjs': compiled(code), 'lib.cjs': compiled(code, 'cjs') };
  };
  const main = `import * as esm from './lib.mjs'; import cjs from './lib.cjs';
    adjust(ref(esm.web, 'port'), { long: 'listen' });
    await run(['--listen=1', '--db-host=h', 'go']);
    console.log(esm.web.port, cjs.web.port, get(esm.Db).host, get(cjs.Db).host);`;

  test('are one with a key', () =>
    expect(outputOf(main, [], builds("key: 'web'"))).toBe('connect\nlisten\ngo\n1 1 h h\n'));

  test('are told of key without one', () =>
    expect(outputOf(main, [], builds(''))).toMatch(
      /'go' is declared twice.*'key'.*'--db-host' is declared twice.*'key'/s,
    ));
});

describe('what is no copy:', () => {
  const MAKE = 'const make = (options) => define({ port: option({ default: 80 }) }, options);';

  test.each(['', 'parse([]);'])('the groups of one function, told apart by a prefix or adjust %s', (between) => {
    const main = `${MAKE} const a = make(); ${between} const b = make({ prefix: 'b' }); const c = make();
      adjust(ref(c, 'port'), { long: 'c' }); parse(['--port=1', '--b-port=2', '--c=3']); console.log(a.port, b.port, c.port);`;
    expect(outputOf(main)).toBe('1 2 3\n');
  });

  test('a second plugin of a kind, added between two parses', () => {
    const use = (name) =>
      `configure({ plugins: [{ name: 'log', parsed: () => console.log('${name}') }] }); parse([]);\n`;
    expect(outputOf(use('a') + use('b'))).toBe('a\na\nb\n');
  });

  test.each([
    ['two lines of a file', 'define({ port: flag() });\ndefine({ port: flag() });'],
    ['two files, with a parse between', 'define({ port: flag() }); parse([]); await save(0);'],
    ['two keys', `${MAKE} make({ key: 'a' }); make({ key: 'b' });`],
    ['two commands', `command({ name: 'go' });\ncommand({ name: 'go' });`],
    ['two plugins', `configure({ plugins: [reportOption()] });\nconfigure({ plugins: [reportOption()] });`],
  ])('%s', (_, main) => expect(outputOf(`${main} parse([]);`, [PORT])).toMatch('is declared twice'));
});

describe.each(['module', 'commonjs'])('in a program of the type %s, these are duplicates:', (type) => {
  const DB = 'const db = (env) => define({ url: option({ type: String, env }) });';
  const run = (main) => {
    const code = `const { ${NAMES} } = ${type === 'module' ? "await import('argloom')" : "require('argloom')"};\n${main}; parse([]);`;
    return node(project({ 'package.json': `{ "type": "${type}" }`, 'main.js': code }), ['main.js']);
  };

  test.each([
    ['two calls of one function', `${DB}\ndb('PRIMARY');\ndb('REPLICA')`],
    ['two calls of one function that say the same', `${DB}\ndb('URL');\ndb('URL')`],
    ['two calls with a parse between', `${DB}\ndb('PRIMARY'); parse([]);\ndb('REPLICA')`],
    ['a loop over other data', `${DB} for (const env of ['A', 'B']) { db(env); parse([]); }`],
    ['a map over other data', `${DB} ['A', 'B'].map(db)`],
    ['a loop that waits', `${DB} (async () => { for (const env of ['A', 'B']) { await 0; db(env); parse([]); } })()`],
    ['a loop over other functions', `for (const type of [(a) => a, (b) => b + b]) define({ url: option({ type }) })`],
    ['two listeners', `${DB} process.on('x', () => db('URL'));\nprocess.on('x', () => db('URL')); process.emit('x')`],
    [
      'two groups that share a short name, with a parse between',
      `define({ port: flag({ short: 'p' }) }); parse([]);\ndefine({ path: flag({ short: 'p' }) })`,
    ],
    ['two commands of one function', `const add = (help) => command({ name: 'go', help });\nadd('a');\nadd('a')`],
    ['two commands with a parse between', `command({ name: 'go' }); parse(['go']);\ncommand({ name: 'go' })`],
    [
      'two plugins with one argument',
      `for (const help of ['a', 'b']) { configure({ plugins: [{ arguments: { x: flag({ help }) } }] }); parse([]); }`,
    ],
  ])('%s', (_, main) => {
    expect(run(main)).toMatchObject({ status: 1, stderr: expect.stringContaining('is declared twice') });
  });

  test('and the error names both calls of the function', () => {
    expect(run(`${DB}\ndb('A');\ndb('B')`).stderr).toMatch(/called from \S*main\.js:3:1 and from \S*main\.js:4:1/);
  });

  test.each([
    ['two places', `use(log('a')); parse([]);\nuse(log('b'))`],
    ['a loop', `for (const name of ['a', 'b']) { use(log(name)); if (name === 'a') parse([]); }`],
  ])('but plugins that one function adds from %s are all kept', (_, main) => {
    const head = `const use = (plugin) => configure({ plugins: [plugin] });
      const log = (name) => ({ parsed: () => console.log(name) });\n`;
    expect(run(head + main).stdout).toBe('a\na\nb\n');
  });
});

test('a loop in an ES module whose callbacks close over other values makes duplicates', () => {
  const main = `for (const name of ['a', 'b']) define({ reset: flag({ action: () => console.log(name) }) }); parse([]);`;
  expect(outputOf(main)).toMatch('is declared twice');
});

describe('a CommonJS module that is required anew', () => {
  const OPTIONS = `const { define, option } = require('argloom');
    module.exports = define({ port: option({ default: Number(process.env.DEFAULT), action: () => console.log('listen') }) });`;
  const LOAD = `const { run } = require('argloom'); const fs = require('node:fs');
    const load = (port) => { process.env.DEFAULT = port; delete require.cache[require.resolve('./options.cjs')]; return require('./options.cjs'); };\n`;

  test.each([
    ['from two places, with another default', 'const all = [load(1),\nload(2)];'],
    ['later, with another default', 'const all = []; for (const port of [1, 2]) all.push(await load(port));'],
    [
      'after an edit',
      `const all = [1, 2].map((port) => { fs.appendFileSync('options.cjs', '// edited'); return load(port); });`,
    ],
  ])('%s is one declaration', (_, loading) => {
    const main = `${LOAD}(async () => { ${loading} await run([]); console.log(all); await run(['--port=3']); })();`;
    const { stdout, stderr } = node(project({ 'options.cjs': OPTIONS, 'main.cjs': main }), ['main.cjs']);
    expect(stdout + stderr).toBe('[ { port: 2 }, { port: 2 } ]\nlisten\n');
  });

  test('unchanged, from one place and with no wait between, cannot be told from a loop inside it', () => {
    const files = { 'options.cjs': OPTIONS, 'main.cjs': `${LOAD}[2, 2].map(load); run([]);` };
    expect(node(project(files), ['main.cjs']).stderr).toMatch(/is declared twice.*'key'/);
  });
});

test.each([
  ['', ["'--port'", "the command 'go'"]],
  ["key: 'web'", []],
])('check warns of each merge that no key vouches for, given { %s }', (key, merged) => {
  const files = {
    'module.js': `${HEAD}define({ port: option({ default: 80 }) }, { ${key} }); command({ name: 'go', run() {}, ${key} });`,
    'main.js': `import { run } from 'argloom'; import './module.js?a'; import './module.js?b'; await run();`,
  };
  const { stdout } = node(project(files), [join(root, 'dist/bin.mjs'), 'check', 'main.js', '--format', 'json']);
  const warnings = JSON.parse(stdout).findings.map(({ code, message }) => `${code}: ${message.split(' is ')[0]}`);
  expect(warnings.sort()).toEqual(merged.map((what) => `declared-again: ${what}`));
});

test.each(['app.cjs', 'main.cjs'])('a loop in a CommonJS module makes duplicates, when %s is started', (entry) => {
  const source = `const { define, option, parse } = require('argloom');
    for (const unit of [1000, 1]) define({ wait: option({ type: (text) => text * unit }) });
    parse([]);`;
  const files = { 'app.cjs': source, 'main.cjs': "require('./app.cjs');" };
  expect(node(project(files), [entry]).stderr).toMatch('is declared twice');
});
