import { program } from '../../core/test/harness';
import { programs } from './programs';

describe.each(Object.entries(programs))('a port of %s', (_, { plugin, settings, fields, commands = {}, lines }) => {
  test.each(Object.entries(lines))('reads %s as the original does', (line, { rest = [], ...changed }) => {
    const app = program({ ...settings, plugins: [plugin] });
    const groups = [app.define(fields)];
    for (const [name, { fields: own = {}, ...spec }] of Object.entries(commands)) {
      app.command({ name, run() {}, ...spec });
      groups.push(app.define(own, { command: name }));
    }
    app.configure({ earlyReads: 'allow' });
    const defaults = Object.assign({}, ...groups);
    expect(app.check(line)).toMatchObject({ ok: true, stderr: '' });
    expect(Object.assign({}, ...groups)).toEqual({ ...defaults, ...changed });
    expect(app.rest()).toEqual(rest);
  });
});
