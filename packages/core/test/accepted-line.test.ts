import { join } from 'node:path';
import { choice, integer, introspect, list, option } from 'argloom';
import { envFile } from 'argloom/config';
import { folderWith } from '../../../test/project';
import { program, text, withFields } from './harness';

function server() {
  const app = withFields({
    rate: option({ type: integer(), default: 10 }),
    burst: option({
      default: 20,
      validate(burst) {
        if (burst === 13) throw new Error('a bug');
        return burst > 99 ? 'too many' : undefined;
      },
    }),
  });
  app.configure({ extraOperands: 'keep' });
  for (const name of ['serve', 'stop']) app.command({ name, run() {} });
  return app;
}

const FAILING = ['stop --rate fast --burst 9', 'stop --burst 100', 'stop --burst 13', 'stop --help', 'nope'];

describe.each(['check', 'go'])('after an accepted line, with %s', (method) => {
  test.each(FAILING)('the fields and the queries come back from %j', async (line) => {
    const app = server();
    await app[method]('serve --rate 50 kept');
    app.values.burst = 60;
    for (const _ of [1, 2]) {
      await (async () => app[method](line))().catch(() => {});
      expect({ ...app.values }).toEqual({ rate: 50, burst: 60 });
      expect([app.selectedCommand(), app.isSet('rate'), app.isSet('burst'), app.rest()]).toEqual([
        'serve',
        true,
        false,
        ['kept'],
      ]);
      expect(app.toArgv()).toEqual(['serve', '--rate=50', '--burst=60']);
    }
  });
});

test('diagnostics say why, the stages stay stopped, and the next line starts from the defaults', () => {
  const app = server();
  app.check('serve --rate 50');
  expect(app.errors('serve --rate fast')).toEqual(['bad-value']);
  expect(app.validate).toThrow('did not succeed');
  expect(app.read('serve --burst 1')).toEqual({ rate: 10, burst: 1 });
});

test('a line that validate has refused is never gone back to', () => {
  const app = server();
  app.check('serve --burst 100');
  app.check('serve --rate fast');
  expect(app.values.burst).toBe(20);
});

test('a secret stays masked once later lines have replaced it', () => {
  const app = withFields({ token: text({ secret: true }) });
  for (const token of ['first-one', 'second-one', 'third-one']) app.check(`--token ${token}`);
  introspect(app).isolate({});
  app.check('--token fourth-one');
  expect(introspect(app).concealer()('first-one, second-one, third-one')).toBe('***, ***, ***');
});

test.each([choice(['hunter22', 'hunter33']), list(choice(['hunter22', 'hunter33']))])(
  "a secret's choices are in no help, schema or error (%#)",
  (type) => {
    const app = withFields({ key: option({ type, secret: true }) });
    expect(app.help() + JSON.stringify(app.schema()) + app.says('--key hunter23')).not.toContain('hunter');
    expect([app.errors('--key x'), `${app.read('--key HUNTER33').key}`]).toEqual([['bad-value'], 'hunter33']);
  },
);

test('one declaration under two prefixes cannot share its variable, but two declarations can', () => {
  const under = (fieldsFor, adjusted) => {
    const app = program();
    for (const prefix of ['db', 'replica']) app.define(fieldsFor(), { prefix });
    if (adjusted) app.adjust('replica-host', { env: 'REPLICA_HOST' });
    return app.schema;
  };
  const shared = { host: text({ env: 'DB_HOST' }) };
  expect(under(() => shared)).toThrow("'--db-host' and '--replica-host' both inherit the variable DB_HOST");
  expect(under(() => shared, true)).not.toThrow();
  expect(under(() => ({ region: text({ env: 'AWS_REGION' }) }))).not.toThrow();
});

describe('a field that is declared after parse', () => {
  function late(settings) {
    const app = program({ envPrefix: 'APP', ...settings });
    app.check('');
    const values = app.define({ poolSize: option({ default: 4 }) });
    return { read: () => values.poolSize, io: app.io };
  }

  test('cannot be read while its variable is set, in the environment or in a .env file', () => {
    const file = join(folderWith({ '.env': 'APP_POOL_SIZE=9' }), '.env');
    for (const settings of [{ host: { env: { APP_POOL_SIZE: '9' } } }, { plugins: [envFile({ paths: [file] })] }])
      expect(late(settings).read).toThrow('holds its default, though APP_POOL_SIZE is set');
  });

  test.each([{}, { earlyReads: 'warn', host: { env: { APP_POOL_SIZE: '9' } } }])(
    'is a warning given %j',
    (settings) => {
      const { read, io } = late(settings);
      expect([read(), io.stderr]).toEqual([4, expect.stringMatching(/^warning: /)]);
    },
  );
});

test('what validate refuses goes back past the lines that it has never seen', () => {
  const app = server();
  app.check('serve --burst 5');
  for (const _ of [1, 2]) app.parse(['serve', '--burst=100']);
  expect([app.validate(), app.values.burst]).toEqual([false, 5]);
});
