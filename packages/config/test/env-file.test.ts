import { writeFileSync } from 'node:fs';
import { flag, integer, option, path } from 'argloom';
import { configFile, envFile } from 'argloom/config';
import { parse as dotenv } from 'dotenv';
import fc from 'fast-check';
import { text, withFields } from '../../core/test/harness';
import { inFolder, NOT_TEXT, SAVINGS } from './saved';

function withFiles(files, env = {}) {
  inFolder(files);
  const fields = {
    user: text(),
    port: option({ type: integer() }),
    socket: text({ conflictsWith: ['port'] }),
    dry: flag(),
    config: text(),
  };
  return withFields(fields, {
    envPrefix: 'APP',
    host: { env },
    plugins: [configFile({ option: 'config' }), envFile()],
  });
}

test.each(SAVINGS)('a file saved %s reads the same', (_, save) => {
  const app = withFiles({
    '.env': save('# mine\nexport APP_USER=Zoë Lee # who\n  APP_PORT = "81"\nAPP_DRY=\'true\'\n'),
  });
  expect(app.read('')).toMatchObject({ user: 'Zoë Lee', port: 81, dry: true });
});

test.each([
  ['', undefined],
  ['APP_USER=', undefined],
  ['APP_USER= # none', undefined],
  ['APP_USER=a=b\t', 'a=b'],
  ['APP_USER="a # b" # c', 'a # b'],
  ["APP_USER='C:\\new'", 'C:\\new'],
  ['APP_USER=C:\\new', 'C:\\new'],
  ['APP_USER="a\\nb"', 'a\nb'],
  ['APP_USER="a\nAPP_PORT=1\n"', 'a\nAPP_PORT=1\n'],
  ['APP_USER=kim\nexport APP_USER', 'kim'],
  ['app_user=kim', 'kim'],
  ['APP_USER="x\\r\\ny"', 'x\r\ny'],
  ["APP_USER='C:\\dir\\'\nA='b'", 'C:\\dir\\'],
  ['2FA=1\nA=1\nA=2\n[section]\nsource ./more\nnaïve=1\nAPP_USER=kim\nunset B', 'kim'],
  ['A="open\nAPP_USER=kim\nB="b"', 'kim'],
  ['A="say \\"hi\\"\nAPP_PORT=1\n"\nAPP_USER=kim', 'kim'],
  ['; APP_PORT=1\necho $APP_PORT\nAPP_PORT\nAPP_USER=kim', 'kim'],
  ['__proto__=x\nOTHER=a#b\nAPP_USER=$HOME', '$HOME'],
])('%j gives %j', (content, user) =>
  expect(withFiles({ '.env': content }).read('')).toMatchObject({ user, port: undefined }),
);

test('it lies between the real environment and the config file, and may name that file', () => {
  const env = Object.freeze({ APP_SOCKET: 's', APP_USER: '' });
  const app = withFiles(
    { '.env': 'APP_CONFIG=c.json\nAPP_PORT=1\nAPP_USER=kim', 'c.json': '{"user": "lee", "dry": true}' },
    env,
  );
  expect(app.read('')).toMatchObject({ socket: 's', port: undefined, user: 'kim', dry: true });
  expect(app.sourceOf('user')).toEqual({ kind: 'env', variable: 'APP_USER', file: '.env', line: 3 });
  expect(process.env.APP_USER).toBeUndefined();
});

test('a missing file is fine', () => expect(withFiles({}).errors('')).toEqual([]));

test('a bad value names its variable and line', () => {
  expect(withFiles({ '.env': 'A="\n"\nAPP_PORT=x' }).says('')).toContain("'--port' (from APP_PORT in .env:3)");
});

test.each([
  ['APP_USER=a\nAPP_USER=b', ':2: APP_USER is given twice, first on line 1'],
  ['appUser=a\napp_user=b', ':1: APP_USER is given twice, also as app_user on line 2'],
  ['\nAPP_USER hunter2', ':2: expected NAME=value'],
  ['set APP_USER=hunter2', ':1: expected NAME=value'],
  ['$env:APP_USER = "hunter2"', ':1: expected NAME=value'],
  ['APP_USER\u200b=hunter2', ':1: expected NAME=value\n  tip: it holds a zero-width space (U+200B)'],
  ['OTHER:\nAPP_USER=hunter2', ':1: expected NAME=value'],
  ['APP_USER=-----BEGIN KEY-----\nhunter2\n-----END KEY-----', ':1: the value of APP_USER seems to go on'],
  ['APP_USER="C:\\repo"', ':1: the value of APP_USER is a path'],
  ['APP_USER: hunter2', ':1: expected NAME=value'],
  ['APP_USER="hunter2\nAPP_PORT=1', ':1: the " quote of APP_USER is not closed'],
  ['APP_USER="hunter2\nAPP_PORT="1"', ':1: the " quote of APP_USER is not closed'],
  ['APP_USER="hunter\\"2"', ':1: the value of APP_USER goes on after its closing quote'],
  ['APP_USER=hunter#2', ":1: the value of APP_USER holds a '#'"],
  ['APP_USER=#fff', ":1: the value of APP_USER holds a '#'"],
  ['APP_USER="C:\\new"', ':1: the value of APP_USER is a path'],
  ...NOT_TEXT.filter(([name]) => name === 'UTF-16 without a mark').map(([, bytes, cause]) => [bytes, cause]),
  [Buffer.from('\ufeff\nAPP_USER=hunter\ud800\n', 'utf16le'), ':2: not valid UTF-8 or UTF-16'],
  [Buffer.from('\ufeff\nAPP_USER=hunter', 'utf16le').subarray(0, -1), ':2: not valid UTF-8 or UTF-16'],
  [Buffer.from('\nAPP_USER=hunter\xeb\n', 'latin1'), ':2: not valid UTF-8'],
  [Buffer.from('\nAPP_USER="hunter\n\xeb"\n', 'latin1'), ':2: not valid UTF-8'],
  [Buffer.from('\nAPP_USER\xa0=hunter\n', 'latin1'), ':2: not valid UTF-8'],
  [Buffer.from('\n\xa0APP_USER=hunter\n', 'latin1'), ':2: not valid UTF-8'],
])('%j is a bad file, and is not quoted', (content, cause) => {
  const { errors, stderr } = withFiles({ '.env': content }).check('');
  expect([errors, stderr.includes('hunter')]).toEqual([['bad-file'], false]);
  expect(stderr).toContain(`error: .env${cause}`);
});

describe('a value without quotes', () => {
  const full = 'aB3d'.repeat(16);

  test.each([
    '-----BEGIN KEY-----\nYWI=\n-----END KEY-----',
    '-----BEGIN KEY-----\nProc-Type: 4,ENCRYPTED\n',
    '-----BEGIN PGP MESSAGE-----\n\nYWJj',
    '\n-----BEGIN KEY-----',
    `${full}\nYWJj`,
    `${full}\nYWI=`,
    `${full}\n//8=`,
    'YWJj\nZA==',
    'YWJjZGVm\nZ2hpams=',
    'YWJjZGVm\nZ2+/ams=',
    '{\n  "a": 1\n}',
    '{\n\n  a: 1\n}',
    '{"a": 1,\n"b": "c=d"}',
    '[1\n]',
    'first line\nsecond line',
    '-a \\\nb=2',
    '--a=1\n--b=2',
  ])('is not cut to the first line of %j', (value) =>
    expect(withFiles({ '.env': `APP_USER=${value}\nAPP_PORT=1` }).says('')).toBe(
      'error: .env:1: the value of APP_USER seems to go on in the next line\n  tip: put the whole value in single quotes',
    ),
  );

  test.each([
    [full, 'API_KEY='],
    [full, 'DEBUG='],
    ['0a1b'.repeat(16), 'KEY='],
    ['SecurePass12', 'PWD='],
    ['{x9', 'A=1'],
    ['{"a": [1]}', ''],
    ...['[other]', '; note', '// note', '-----', 'source ./more', 'fi', 'PASSED_ON', 'naïve=1', 'other: 1'].map(
      (next) => ['kim', next],
    ),
  ])('is whole as %j above %j', (value, next) =>
    expect(withFiles({ '.env': `APP_USER=${value}\n${next}` }).read('').user).toBe(value),
  );
});

test('a path in double quotes gets no line break', () => {
  inFolder({ '.env': 'OUT="logs\\new"' });
  const app = withFields({ out: option({ type: path(), env: 'OUT' }) }, { plugins: [envFile()] });
  expect(app.says('')).toContain("error: .env:1: the value of OUT is a path whose '\\n' would become a line break");
});

test('a config file that a variable names is reported with it', () => {
  expect(withFiles({}, { APP_CONFIG: 'none' }).says('')).toBe('error: none: no such file (from APP_CONFIG)');
});

test('a folder, such as a virtualenv, counts as missing', () =>
  expect(withFiles({ '.env/x': '' }).errors('')).toEqual([]));

test('every file that is accepted gives what the dotenv package gives', () => {
  const pieces = [
    'a',
    'é',
    ' ',
    '\t',
    '\u00a0',
    '=',
    ':',
    '#',
    ' #',
    '"',
    "'",
    '`',
    '\\',
    '\\n',
    '\\r',
    '\\"',
    '$A',
    '\n',
    '\r\n',
  ];
  const value = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((all) => all.join(''));
  const line = fc
    .tuple(
      fc.constantFrom('', '', '', ' ', 'export ', '# '),
      fc.constantFrom('APP_USER', 'APP_TAG', 'OTHER', 'OTHER', '2FA', 'export', ''),
      fc.constantFrom('=', '=', '=', '=', ' = ', ': ', ':', ''),
      fc.constantFrom('', '"', "'", '`'),
      value,
      fc.constantFrom('', '', '', ' # c', ' '),
    )
    .map(([start, name, sign, quote, body, end]) => start + name + sign + quote + body + quote + end);
  inFolder({});
  const app = withFields({ user: text(), tag: text() }, { envPrefix: 'APP', plugins: [envFile()] });
  let compared = 0;
  const agrees = fc.property(fc.array(line, { maxLength: 5 }), (lines) => {
    const content = lines.join('\n');
    writeFileSync('.env', content);
    if (!app.check('').ok) return;
    const { APP_USER, APP_TAG } = dotenv(content);
    expect([app.values.user, app.values.tag]).toEqual([APP_USER || undefined, APP_TAG || undefined]);
    if (APP_USER || APP_TAG) compared++;
  });
  fc.assert(agrees, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 2000 * Number(process.env.FUZZ_SCALE ?? 1) });
  expect(compared).toBeGreaterThan(150);
});

test("bytes that are not UTF-8 are passed over in comments and in other tools' lines", () => {
  const theirs = Buffer.from('# caf\xe9\r\nOWNER="Zo\xeb"\nAPP_PORT=81 # f\xfcr alle\n\xe9\n', 'latin1');
  const app = withFiles({ '.env': Buffer.concat([theirs, Buffer.from('APP_USER=Zoë \ufffd 🙂')]) });
  expect(app.read('')).toMatchObject({ user: 'Zoë \ufffd 🙂', port: 81 });
});

describe('a name that is not the exact one', () => {
  function read(content, settings = {}) {
    inFolder({ '.env': content });
    const fields = {
      host: text({ env: 'PG_HOST' }),
      proxy: text({ env: 'http_proxy' }),
      ab: text(),
      aB: text(),
      dataDir: text(),
    };
    const app = withFields(fields, { envPrefix: 'APP', plugins: [envFile()], ...settings });
    return { ...app.check(''), ...app.values };
  }

  test.each([
    ['HTTP_PROXY=a\nhttp_proxy=b', { proxy: 'b' }],
    ['HTTP_PROXY=a\nhttp_proxy=', { proxy: undefined }],
    ['HTTP_PROXY=a', { proxy: 'a' }],
    ['HTTPProxy=a', { proxy: 'a' }],
    ['PGHOST=a\nPG_HOST=b', { host: 'b' }],
    ['PGHOST=a\npgHost=b', { host: 'b' }],
    ['PGHOST=', { host: undefined }],
    ['APP_DATADIR=a', { dataDir: 'a' }],
    ['app_a_b=a', { aB: 'a', ab: undefined }],
  ])('in %j gives %j without a word', (content, expected) =>
    expect(read(content)).toMatchObject({ ok: true, stderr: '', ...expected }),
  );

  test('is unread if its words break elsewhere outside the prefix, with what is only ever a warning', () => {
    const outcome = read('\nPGHOST=a#b', { nearMisses: 'error' });
    expect(outcome).toMatchObject({ ok: true, host: undefined, warnings: ['near-miss'] });
    expect(outcome.stderr).toContain('PGHOST in .env:2 is not read\n  tip: did you mean PG_HOST?');
    expect(read('PGHOST=a', { nearMisses: 'allow' })).toMatchObject({ host: undefined, stderr: '' });
  });
});
