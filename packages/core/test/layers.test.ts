import { flag, integer, list, option, positional } from 'argloom';
import { text, withFields } from './harness';

const fields = {
  port: option({ type: integer(), default: 80 }),
  socket: text({ conflictsWith: ['port'] }),
  dryRun: flag(),
  color: flag({ default: true }),
  plain: flag({ conflictsWith: ['color'] }),
  verbose: flag({ count: true }),
  tls: flag({ negatable: true, subsets: [{ arg: 'port', value: '443' }] }),
  user: text({ env: 'LOGNAME' }),
  token: text({ env: false, dependsOn: [{ arg: 'user', when: 'parse' }] }),
  json: flag({ atMostOneOf: 'format' }),
  yaml: flag({ atMostOneOf: 'format' }),
  tags: option({ type: list() }),
  file: positional({ type: String }),
};

/** A third party's source, on the public interface alone. */
const vault = (stored) => ({
  values: () => Object.entries(stored).map(([key, text]) => ({ argument: key, text, file: 'vault', key })),
});

const layered = (env, stored = {}) => withFields(fields, { envPrefix: 'APP', host: { env }, plugins: [vault(stored)] });

test.each([
  ['the line beats a variable', { APP_PORT: '2' }, { port: '3' }, '--port 1', { port: 1 }],
  ['a variable beats a file', { APP_PORT: '2' }, { port: '3' }, '', { port: 2 }],
  ['an empty variable is unset', { APP_PORT: '' }, { port: '3' }, '', { port: 3 }],
  ['a variable turns a flag off', { APP_DRY_RUN: 'False' }, { 'dry-run': 'true' }, '', { dryRun: false }],
  ['a variable gives a count', { APP_VERBOSE: '3' }, {}, '', { verbose: 3 }],
  [
    'layers do not add up',
    { APP_VERBOSE: '3', APP_TAGS: 'a,b' },
    {},
    '--verbose --tags c',
    { verbose: 1, tags: ['c'] },
  ],
  ['env names a variable', { LOGNAME: 'kim', APP_USER: 'no' }, {}, '', { user: 'kim' }],
  [
    'env: false and positionals get none',
    { APP_TOKEN: 'x', APP_FILE: 'x', APP_HELP: '1' },
    {},
    '',
    { token: undefined, file: undefined },
  ],
  ['a conflicting lower value is dropped', { APP_PORT: '2' }, { port: '3' }, '--socket s', { port: 80 }],
  ['so is one that a variable conflicts with', { APP_PORT: '2' }, { socket: 's' }, '', { socket: undefined }],
  ['so is one in an exclusive set', { APP_JSON: '1' }, {}, '--yaml', { json: false, yaml: true }],
  ['so is a subset', { APP_TLS: '1' }, {}, '--socket s', { tls: true, port: 80 }],
  ['a flag that is off conflicts with nothing', { APP_COLOR: '0' }, {}, '--plain', { color: false }],
  ['a subset beats a lower layer', { APP_PORT: '2' }, {}, '--tls', { port: 443 }],
  ['within a layer, given beats subset', { APP_TLS: '1', APP_PORT: '2' }, {}, '', { port: 2 }],
  ['an overridden parent sets nothing', { APP_TLS: '1' }, { port: '3' }, '--no-tls', { port: 3 }],
  ['an overridden value is not read', { APP_PORT: 'http' }, {}, '--port 1', { port: 1 }],
  ['lower layers come before the first word', {}, { user: 'kim' }, '--token t --user lee', { token: 't', user: 'lee' }],
])('%s', (_, env, stored, line, expected) => expect(layered(env, stored).read(line)).toMatchObject(expected));

test.each([
  [{ APP_PORT: 'http' }, {}, "invalid value 'http' for '--port' (from APP_PORT): expected an integer"],
  [
    { APP_DRY_RUN: 'maybe' },
    {},
    "invalid value 'maybe' for '--dry-run' (from APP_DRY_RUN): expected true/false, yes/no, on/off or 1/0",
  ],
  [{}, { port: 'x' }, "invalid value 'x' for '--port' (from key 'port' in vault): expected an integer"],
  [
    { APP_TLS: 'on', APP_SOCKET: 's' },
    {},
    "'--port' (set by '--tls' from APP_TLS) conflicts with '--socket' (from APP_SOCKET)",
  ],
  [{}, { token: 't' }, "'--token' (from key 'token' in vault) requires '--user' before it"],
])('a message says where a value came from: %j %j', (env, stored, message) =>
  expect(layered(env, stored).says('')).toBe(`error: ${message}`),
);

test('sourceOf tells the layer', () => {
  const app = layered({ APP_PORT: '2', APP_COLOR: 'no' }, { user: 'kim' });
  app.read('');
  expect(['port', 'color', 'user'].map(app.sourceOf)).toEqual([
    { kind: 'env', variable: 'APP_PORT' },
    { kind: 'env', variable: 'APP_COLOR' },
    { kind: 'config', file: 'vault', key: 'user' },
  ]);
  expect([app.isSet('port'), app.isSet('color'), app.occurrences()]).toEqual([true, false, []]);
});

test("help shows a variable's name, never its value", () => {
  const help = layered({ APP_PORT: '31337' }).check('--help').stdout;
  expect(help).toContain('[default: 80] [env: APP_PORT]');
  expect(help).not.toContain('31337');
});

test('a variable satisfies required, and the tip offers it', () => {
  const required = (env) => withFields({ key: text({ required: true, env: 'toString' }) }, { host: { env } });
  expect(required({ toString: 'k' }).read('').key).toBe('k');
  expect(required({}).says('')).toContain('you can set toString instead');
});

test('a plugin can report, look at higher layers and add arguments', () => {
  const parsed = jest.fn();
  const plugin = {
    arguments: { profile: text() },
    values(context) {
      const profile = context.given('profile')[0]?.text;
      if (profile === 'old') context.report({ code: 'bad-value', message: 'too old\x07', argument: 'profile' });
      return profile ? [{ argument: 'user', text: profile, file: 'profiles', key: profile }] : undefined;
    },
    parsed,
  };
  const app = withFields({ user: text() }, { plugins: [plugin] });
  app.configure({ plugins: [plugin] });
  expect(app.read('--profile kim').user).toBe('kim');
  expect(app.says('--profile old')).toBe('error: too old\\u0007');
  expect([app.diagnostics()[0].argument, parsed.mock.calls.length]).toEqual(['profile', 1]);
});

describe('when a higher layer drops a value', () => {
  const login = (more, stored, env = {}) =>
    withFields(
      { user: text(), password: text({ dependsOn: ['user'] }), token: text({ conflictsWith: ['user'] }), ...more },
      { envPrefix: 'APP', host: { env }, plugins: [vault(stored)] },
    );
  const both = { user: 'kim', password: 'p' };

  test.each([
    ['a dependency', {}, both],
    ['a tagged set', { user: text({ allOrNoneOf: 'login' }), password: text({ allOrNoneOf: 'login' }) }, both],
    ['a chain', { otp: text({ dependsOn: ['password'] }) }, { ...both, otp: '1' }],
    ['a subset', { password: text({ dependsOn: ['user'], subsets: ['otp'] }), otp: text() }, both],
    [
      'a dropped parent',
      { token: text(), profile: text({ subsets: ['user'], conflictsWith: ['token'] }) },
      { profile: 'kim', password: 'p' },
    ],
    ['a variable', {}, { user: 'kim' }, { APP_PASSWORD: 'p' }],
  ])('what needs it goes too: %s', (_, more, stored, env = {}) => {
    const app = login(more, stored, env);
    expect(app.read('')).toMatchObject(both);
    expect(app.read('--token t')).toEqual({ token: 't' });
  });

  test('what needs it stays if a lower layer gives it anew', () => {
    const more = { token: text(), profile: text({ subsets: ['user'], conflictsWith: ['token'] }) };
    const app = login(more, { user: 'kim' }, { APP_PROFILE: 'lee', APP_PASSWORD: 'p' });
    expect(app.read('--token t')).toEqual({ ...both, token: 't' });
  });

  test('what needs it is still refused in the layer that drops it, or in a file that never had it', () => {
    const refused = [
      login({}, both).errors('--token t --password p'),
      login({}, { user: 'kim' }, { APP_TOKEN: 't', APP_PASSWORD: 'p' }).errors(''),
      login({}, { password: 'p' }).errors('--token t'),
    ];
    expect(refused.map(String)).toEqual(Array(3).fill('missing-dependency'));
  });
});
