// Copies of one build share the global registry, and two builds stop the program.

import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node, project, root } from './project';

const BUILD = readFileSync(join(root, 'dist/build.txt'), 'utf8');
const OTHER = BUILD.replace(/\+.*/, '+00000000');

/** A second installation of the package, under the given name of a build. */
function installation(build) {
  const folder = folderWith({ 'package.json': readFileSync(join(root, 'package.json')) });
  cpSync(join(root, 'dist'), join(folder, 'dist'), { recursive: true, filter: (path) => !path.endsWith('types') });
  for (const name of readdirSync(join(folder, 'dist')).filter((one) => one.includes('.'))) {
    const file = join(folder, 'dist', name);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(BUILD, build));
  }
  return folder;
}

/** Uses the global registry as 0.1.0 does: it takes whatever stands under the key for its state, and checks nothing. */
const unchecked = folderWith({
  'package.json': '{ "name": "argloom", "version": "0.1.0" }',
  'index.js': `const shared = (globalThis[Symbol.for('argloom.registry.v1')] ??= { groups: [], settings: {} });
    exports.flag = () => ({});
    exports.define = (fields) => { shared.groups.push(fields); shared.latest = new Error(); return {}; };
    exports.parse = () => { shared.run = { groups: shared.groups }; return true; };`,
});

const installations = { same: installation(BUILD), other: installation(OTHER), unchecked };

function outcomeOf(second, main) {
  const folder = project({ 'main.cjs': main }, [], { argloom: root, second: installations[second] });
  return node(folder, ['main.cjs', '--loud']);
}

const declare = (name) => `const values = require('${name}').define({ loud: require('${name}').flag() });`;
const parse = (name) => `require('${name}').parse(); console.log(values.loud);`;
const ORDERS = ['argloom', 'second'].flatMap((loadsFirst) => [
  [loadsFirst, 'argloom', 'second'],
  [loadsFirst, 'second', 'argloom'],
]);

test.each(ORDERS)('copies of one build work together: %s loads first, %s declares and %s parses', (first, a, b) => {
  const main = `require('${first}'); ${declare(a)} ${parse(b)}`;
  expect(outcomeOf('same', main)).toEqual({ status: 0, stdout: 'true\n', stderr: '' });
});

describe.each([
  ['other', OTHER],
  ['unchecked', '0.1.0'],
])('beside the %s build', (second, build) => {
  test.each(ORDERS)('the program stops if %s loads first, %s declares and %s parses', (first, a, b) => {
    const { status, stdout, stderr } = outcomeOf(second, `require('${first}'); ${declare(a)} ${parse(b)}`);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/SchemaError: two builds of argloom .*peer dependency.*'overrides'/);
    expect(stderr).toContain(`${BUILD} (${join(root, 'dist/index.cjs')})`);
    expect(stderr).toContain(`${build} (${installations[second]}`);
  });

  test.each([
    ['argloom', 'second'],
    ['second', 'argloom'],
  ])('%s does not parse once the error that %s met has been swallowed', (a, b) => {
    const main = `${declare(a)} try { require('${b}').define({}); } catch {} ${parse(a)}`;
    expect(outcomeOf(second, main)).toMatchObject({ status: 1, stdout: '' });
  });

  test('nothing is refused while that build is only loaded', () => {
    const main = `require('second'); ${declare('argloom')} ${parse('argloom')}`;
    expect(outcomeOf(second, main)).toEqual({ status: 0, stdout: 'true\n', stderr: '' });
  });

  test('a private registry is not refused, also under main and with plugins', () => {
    const main = `${declare('second')}
      const registry = require('argloom').createRegistry();
      const own = registry.define({ loud: require('argloom').flag() });
      registry.configure({ plugins: [require('argloom/config').envFile()] });
      registry.command({ name: '', run: () => console.log(own.loud) });
      require('argloom/main').main(undefined, { registry });`;
    expect(outcomeOf(second, main)).toEqual({ status: 0, stdout: 'true\n', stderr: '' });
  });

  test('the argloom command refuses a program that has that build installed', () => {
    const folder = project({ 'main.cjs': "require('argloom').parse();" }, [], { argloom: installations[second] });
    for (const words of [['check'], ['launcher', '--out', 'cli.js']]) {
      const { status, stderr } = node(folder, [join(root, 'dist/bin.mjs'), ...words, 'main.cjs']);
      expect(status).toBe(2);
      expect(stderr).toContain(`the program has argloom ${build}, but this command is of ${BUILD}`);
    }
  });

  test('the argloom command does not run a program that has that build under another name', () => {
    const main = "require('second').parse(); console.log('ran');";
    const folder = project({ 'main.cjs': main }, [], { second: installations[second] });
    const { status, stdout } = node(folder, [join(root, 'dist/bin.mjs'), 'check', 'main.cjs']);
    expect([status, stdout]).toEqual([1, expect.stringContaining('two builds of argloom')]);
  });
});

test("a plugin of another build is refused a private registry's state", () => {
  const main = `const registry = require('argloom').createRegistry();
    registry.configure({ plugins: [{ parsed: (context) => require('second').introspect(context).schema() }] });
    registry.parse([]);`;
  expect(outcomeOf('other', main).stderr).toContain('two builds of argloom');
});
