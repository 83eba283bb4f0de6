// What the first release allowed, and the second took for a module that ran twice or hid behind an accessor.
import { join } from 'node:path';
import { node, project, root } from '../project';
import { buildOf } from './releases';

const BUILDS = [
  ['2f9f635', () => buildOf('2f9f635')],
  ['today', () => root],
];

const PLUGINS = `import { configure, parse } from 'argloom';
const use = (plugin) => configure({ plugins: [plugin] });
use({ parsed: () => console.log('first') });
parse([]);
use({ parsed: () => console.log('second') });
parse([]);`;

test.each(BUILDS)('with %s, two plugins that one function adds around a parse both stay', (_, build) => {
  const cwd = project({ 'main.js': PLUGINS }, [], { argloom: build() });
  expect(node(cwd, ['main.js'])).toEqual({ status: 0, stdout: 'first\nfirst\nsecond\n', stderr: '' });
});

const MOCKING = {
  'package.json': '{ "jest": { "transform": {} } }',
  'options.js': `const { createRegistry, define, Option, option } = require('argloom');
    exports.options = define({ port: option({ default: 80 }) });
    exports.make = () => createRegistry().define({ size: option({ default: 4 }) });
    exports.own = exports.make();
    exports.Server = class Server { static host = 'localhost' };
    Option()(exports.Server, 'host');`,
  'replace.test.js': `let made;
    beforeEach(() => { made = require('./options').make(); });
    test('replace', () => {
      const { options, own, Server } = require('./options');
      for (const [target, field] of [[options, 'port'], [own, 'size'], [made, 'size'], [Server, 'host']]) {
        const before = target[field];
        const replaced = jest.replaceProperty(target, field, 1);
        expect(target[field]).toBe(1);
        replaced.restore();
        expect(target[field]).toBe(before);
      }
    });`,
  'automock.test.js': `jest.mock('./options');
    test('automock', () => {
      const { options, own, Server } = require('./options');
      expect([options.port, own.size, Server.host]).toEqual([80, 4, 'localhost']);
    });`,
};

test.each(BUILDS)('with %s, jest replaces and automocks fields before any parse', (_, build) => {
  const cwd = project(MOCKING, [], { argloom: build() });
  const { status, stderr } = node(cwd, [join(root, 'node_modules/jest/bin/jest.js'), '--runInBand']);
  expect(stderr).toMatch(/Tests: +2 passed, 2 total/);
  expect(status).toBe(0);
});
