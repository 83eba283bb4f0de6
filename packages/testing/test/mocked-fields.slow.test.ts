// A field that is watched for early reads must not look like an accessor to jest, which refuses or skips those.
import { join } from 'node:path';
import { node, project, root } from '../../../test/project';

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

test('jest replaces and automocks fields before any parse', () => {
  const cwd = project(MOCKING);
  const { status, stderr } = node(cwd, [join(root, 'node_modules/jest/bin/jest.js'), '--runInBand']);
  expect(stderr).toMatch(/Tests: +2 passed, 2 total/);
  expect(status).toBe(0);
});
