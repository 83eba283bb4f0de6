import { flag } from 'argloom';
import { text } from '../../core/test/harness';
import { QUIET, withFile } from './keyed';

function named(content, settings = {}) {
  const app = withFile(content, { commands: ['push'], ...settings });
  return {
    ...app,
    top: app.define({
      servers: text({ aliases: ['server', 'backend', 'push-force', 'push-to'], formerly: ['host-list'], short: 's' }),
      color: flag({ negatable: true, formerly: ['colour'] }),
    }),
    db: app.define({ dataDir: text({ aliases: ['folder'] }) }, { prefix: 'db', case: 'camel' }),
    rest: app.define({ corsOrigin: text() }, { prefix: 'rest.', case: 'camel' }),
    push: app.define({ force: flag() }, { command: 'push' }),
  };
}

test.each([
  [{ server: 'a' }],
  [{ SERVER: 'a' }],
  [{ push: { server: 'a' } }],
  [{ 'push.to': 'a' }],
  [{ push: { to: 'a' } }],
])('an alias is a key, as in %j', (content) => {
  const app = named(content);
  expect([app.check('push'), app.top.servers]).toMatchObject([QUIET, 'a']);
});

test.each(['s', 'no-color', 'no-colour'])('the short name or negation %s is no key', (key) =>
  expect(named({ [key]: true }).check('push').errors).toEqual(['unknown-key']),
);

test("a former name works, with a warning that has today's name, the file and the line", () => {
  const app = named('{\n"hostList": "a"}');
  expect([app.check('push'), app.top.servers]).toMatchObject([{ ok: true, warnings: ['deprecated'] }, 'a']);
  expect(app.io.stderr).toContain("app.json:2: the key 'hostList' is deprecated: use 'servers'");
});

test.each(['server', 'host-list'])('an argument under its id and under %s in one table is an error', (key) => {
  const { errors, stderr } = named({ servers: 'a', [key]: 'b' }).check('push');
  expect([errors, stderr]).toEqual([['bad-file'], expect.stringContaining("given twice, first as 'servers'")]);
});

test("a key in a command's section comes before an alias with the same letters", () => {
  for (const content of [{ 'push.force': true }, { push: { force: true } }]) {
    const app = named(content);
    expect([app.check('push'), app.push.force, app.top.servers]).toMatchObject([QUIET, true, undefined]);
  }
});

test("a table under another command's id stays unread, although an alias starts with that word", () => {
  const app = named({ pull: { peer: { any: 1 } } }, { commands: ['push', 'pull'] });
  app.define({ peer: text({ aliases: ['peer-name'] }) }, { command: 'pull' });
  expect([app.check('push'), app.check('pull').errors]).toMatchObject([QUIET, ['unknown-key']]);
});

test('an id comes before a flat key, that before an alias, and that before a former name', () => {
  const winner = (...kinds) => {
    const app = withFile({ 'a-b': 'x' }, { commands: ['push'], flat: true });
    const declare = {
      id: () => app.define({ value: text({ long: 'a.b' }) }),
      flat: () => app.define({ value: text({ long: 'aB' }) }, { command: 'push' }),
      alias: () => app.define({ value: text({ long: 'one', aliases: ['a_b'] }) }),
      former: () => app.define({ value: text({ long: 'two', formerly: ['a-b'] }) }),
    };
    const groups = kinds.map((kind) => declare[kind]());
    app.check('push');
    return kinds.filter((_, at) => groups[at].value).join();
  };
  expect([winner('flat', 'id'), winner('alias', 'flat'), winner('former', 'alias')]).toEqual(['id', 'flat', 'alias']);
});

test('two aliases that a key spells equally well are an error that names both', () => {
  const run = (content) => {
    const app = withFile(content);
    const values = app.define({ one: text({ aliases: ['out-dir'] }), two: text({ aliases: ['outDir', 'outdir'] }) });
    return { ...app.check(''), values };
  };
  expect(run({ out_dir: 'x' })).toMatchObject({
    errors: ['bad-file'],
    stderr: expect.stringContaining("the key 'out_dir' is ambiguous: it may be 'one' or 'two'"),
  });
  expect(run({ outdir: 'x' })).toMatchObject({ ok: true, values: { one: undefined, two: 'x' } });
});

test('a YAML key that holds an anchor is not taken for an alias, and is refused where it could be one', () => {
  const table = named('backend: &base {force: true}\npush: *base', { file: 'app.yaml' });
  expect([table.check('push'), table.push.force]).toMatchObject([QUIET, true]);
  const both = named('backend: &name a\nservers: *name', { file: 'app.yaml' });
  expect([both.check('push'), both.top.servers]).toMatchObject([QUIET, 'a']);
  const alone = named('backend: &name a\ndbDataDir: *name', { file: 'app.yaml' });
  expect(alone.check('push').errors).toEqual(['near-miss']);
});

test.each([
  [{ db: { dataDir: 'a' }, rest: { corsOrigin: 'b' } }],
  [{ dbDataDir: 'a', 'rest.corsOrigin': 'b' }],
  [{ db: { folder: 'a' }, rest: { cors_origin: 'b' } }],
])('camel and dotted ids are given by %j', (content) => {
  const app = named(content);
  expect([app.check('push'), app.db.dataDir, app.rest.corsOrigin]).toMatchObject([QUIET, 'a', 'b']);
});

test.each([
  [{ db: { dataDri: 1 } }, 'dataDir'],
  [{ dbDataDri: 1 }, 'dbDataDir'],
  [{ 'rest.corsOrgin': 1 }, 'rest.corsOrigin'],
  [{ rets: {} }, 'rest'],
])('the tip for %j spells %s as the program does', (content, name) =>
  expect(named(content).check('push').stderr).toContain(`did you mean '${name}'?`),
);

test("messages and sources name a key with the file's section before it", () => {
  const paths = [{ file: 'app.json', section: 'tool.app' }];
  const app = named({ tool: { app: { $schema: 'x', colour: true } } }, { paths });
  expect([app.check('push').errors, app.sourceOf('color').key]).toEqual([[], 'tool.app.colour']);
  expect(app.io.stderr).toContain("the key 'tool.app.colour' is deprecated");
});

test('of two ids with the same words, a key gives the one that it spells exactly, and is otherwise ambiguous', () => {
  const read = (content) => {
    const app = withFile(content);
    const values = app.define({ dotted: text({ long: 'rest.port' }), camel: text({ long: 'restPort' }) });
    return [app.check('').errors, values.dotted, values.camel];
  };
  expect(read({ restPort: 'a', 'rest.port': 'b' })).toEqual([[], 'b', 'a']);
  expect(read({ rest: { port: 'b' } })).toEqual([[], 'b', undefined]);
  expect(read({ rest_port: 'b' })).toEqual([['bad-file'], undefined, undefined]);
});
