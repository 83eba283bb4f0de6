import { choice, date, duration, flag, integer, list, option } from 'argloom';
import { problemsOf, text, withFields } from './harness';

const pair = (own, other = {}, settings = {}) =>
  withFields({ aa: option({ type: integer(), ...own }), bb: option({ type: integer(), ...other }) }, settings);
const needs = (more) => ({ dependsOn: [{ arg: 'bb', ...more }] });
const refuses = (more) => ({ conflictsWith: [{ arg: 'bb', ...more }] });

test.each([
  [needs({ ifValue: ['1', '0x2'] }), {}, ['', '--aa 3', '--aa 1 --bb 1'], ['--aa 1', '--aa 2']],
  [{ ...needs({ ifValue: '1' }), default: 1 }, {}, [''], ['--aa 1']],
  [{ ...needs({ ifValue: '1', when: 'always' }), default: 1 }, {}, ['--aa 2', '--bb 1'], ['', '--aa 1']],
  [{ ...needs({ ifValue: '1', when: 'unset' }), default: 1 }, {}, ['--aa 1'], ['']],
  [needs({ hasValue: '1' }), { default: 1 }, ['--aa 1', '--bb 2'], ['--aa 1 --bb 2']],
  [needs({ hasValue: '1' }), {}, ['--aa 1 --bb 1'], ['--aa 1']],
  [refuses({ ifValue: '1' }), {}, ['--aa 2 --bb 1', '--aa 1'], ['--aa 1 --bb 1']],
  [refuses({ hasValue: '1' }), { default: 1 }, ['', '--aa 1 --bb 2'], ['--aa 1']],
  [refuses({ ifValue: '1', hasValue: '2' }), {}, ['--aa 1 --bb 1', '--aa 2 --bb 2'], ['--aa 1 --bb 2']],
  [needs({ hasValue: 'false' }), { negatable: true }, ['--aa 1 --no-bb'], ['--aa 1', '--aa 1 --bb 1']],
  [needs({ hasValue: 'true' }), { implicitValue: true }, ['--aa 1 --bb'], ['--aa 1 --bb=1']],
  [needs({ hasValue: '1m' }), { type: duration() }, ['--aa 1 --bb 60s'], ['--aa 1 --bb 1s']],
  [needs({ hasValue: '2024-01-01' }), { type: date() }, ['--aa 1 --bb 2024-01-01'], ['--aa 1 --bb 2024-01-02']],
])('%j, with %j, accepts %j and refuses %j', (own, other, accepted, refused) => {
  const app = pair(own, other);
  const code = own.dependsOn ? 'missing-dependency' : 'conflict';
  expect([...accepted, ...refused].map(app.errors)).toEqual([...accepted.map(() => []), ...refused.map(() => [code])]);
});

test('the messages name the values', () => {
  const app = withFields({
    mode: option({ type: choice(['plain', 'tls']), dependsOn: [{ arg: 'key', ifValue: 'tls' }] }),
    key: text(),
    format: text(),
    pretty: flag({ dependsOn: [{ arg: 'format', hasValue: ['json', 'xml'] }] }),
  });
  expect(app.says('--mode tls')).toContain("'--mode=tls' requires '--key'");
  expect(app.says('--pretty')).toMatch(/'--pretty' requires '--format' to be .*json.*xml/);
  expect(app.help()).toMatch(/tls.*--key.*json.*xml/s);
});

test('a secret value is in no message and no help', () => {
  for (const relation of [needs, refuses]) {
    const secret = { type: String, secret: true };
    const app = pair({ ...secret, ...relation({ ifValue: 'hunter22', hasValue: 'swordfish' }) }, secret);
    const said = ['swordfish', 'opensesame'].map((value) => app.says(`--aa hunter22 --bb ${value}`));
    expect(said.join() + app.help()).not.toMatch(/hunter22|swordfish|opensesame/);
  }
});

test('such a conflict excuses no required argument and drops no lower value', () => {
  expect(pair(refuses({ ifValue: '1' }), { required: true }).errors('--aa 1')).toEqual(['missing-required']);
  const app = pair(refuses({ ifValue: '1' }), {}, { envPrefix: 'APP', host: { env: { APP_BB: '5' } } });
  expect(app.read('--aa 2').bb).toBe(5);
  expect(app.says('--aa 1')).toContain('APP_BB');
});

test('one argument may depend on another for one value, and conflict with it for another', () => {
  const app = pair({ ...needs({ ifValue: '1' }), ...refuses({ ifValue: '2' }) });
  expect(['--aa 1', '--aa 2 --bb 1', '--aa 1 --bb 1'].map(app.errors)).toEqual([
    ['missing-dependency'],
    ['conflict'],
    [],
  ]);
});

test.each([
  [{ ...needs({ ifValue: '1' }), multiple: true }, {}],
  [needs({ hasValue: '1' }), { multiple: true }],
  [needs({ hasValue: '1' }), { type: list(integer()) }],
  [needs({ hasValue: '1', when: 'parse' }), {}],
  [refuses({ ifValue: 'x' }), {}],
  [refuses({ hasValue: ['1', 'x'] }), {}],
  [needs({ hasValue: 'a' }), { type: (word) => new Set([word]) }],
  [needs({ hasValue: 'a' }), { type: (word) => () => word }],
  [needs({ hasValue: 1 }), {}],
  [needs({ hasValue: [] }), {}],
])('%j, with %j, is a schema error', (own, other) => {
  expect(problemsOf(pair(own, other))).toHaveLength(1);
});

test('a broken relation on values and a conflict between set arguments are both told', () => {
  const app = withFields({
    a: flag({ dependsOn: [{ arg: 'mode', hasValue: 'x' }] }),
    b: flag({ conflictsWith: ['a'] }),
    mode: text(),
  });
  expect(app.errors('--a --b')).toEqual(['missing-dependency', 'conflict']);
});
