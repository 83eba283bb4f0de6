import { join } from 'node:path';
import { createRegistry, integer, option } from 'argloom';
import { envFile, secretFiles } from 'argloom/config';
import { invoke } from 'argloom/testing';
import { folderWith, writeFiles } from '../../../test/project';

/** In the variables, the .env file and the result, `@` stands for the folder of the files. */
async function given({ files = {}, env = {}, dotEnv = '', words = [], fields = {}, isFirst = false }) {
  const folder = folderWith(files);
  const placed = (text) => text.replaceAll('@', folder);
  writeFiles(folder, { '.env': placed(dotEnv) });
  const registry = createRegistry();
  const values = registry.define({ token: option({ type: String, secret: true }), ...fields });
  const plugins = [envFile(join(folder, '.env')), secretFiles()];
  registry.configure({ envPrefix: 'APP', plugins: isFirst ? plugins.reverse() : plugins });
  let found = {};
  const { diagnostics } = await invoke(words, {
    registry,
    findFiles: true,
    env: Object.fromEntries(Object.entries(env).map(([name, text]) => [name, placed(text)])),
    main() {
      if (registry.parse()) found = { ...values, source: registry.sourceOf('token') };
    },
  });
  const said = diagnostics.map(({ code, message }) => `${code}: ${message}`);
  return JSON.parse(JSON.stringify({ ...found, said }).replaceAll(folder, '@'));
}

const env = { APP_TOKEN_FILE: '@/token' };
const files = { token: 'hunter2\n', other: 'other\n' };

test('the file gives the value, with no warning, and is named as its source', async () => {
  expect(await given({ files, env })).toEqual({
    token: 'hunter2',
    source: { kind: 'env', variable: 'APP_TOKEN', file: '@/token' },
    said: [],
  });
});

test.each([
  ['a', 'a'],
  [' a \r\n', ' a '],
  ['a\r', 'a'],
  ['a\r\nb\n\n', 'a\r\nb\n'],
  ['\ufeffa\n', 'a'],
  [Buffer.from('\ufeffa\r\n', 'utf16le'), 'a'],
])('only a byte-order mark and the last line break are dropped (%#)', async (content, token) => {
  expect(await given({ files: { token: content }, env })).toMatchObject({ token });
});

describe.each([true, false])('whether or not it is the first plugin (%s)', (isFirst) => {
  test.each([
    ['a .env file may name the file', {}, 'APP_TOKEN_FILE="@/token" # mounted', 'hunter2'],
    ["the environment's file beats the .env file's value", env, 'APP_TOKEN=low', 'hunter2'],
    ["the environment's file beats the .env file's file", env, 'APP_TOKEN_FILE=@/other', 'hunter2'],
    [
      "the environment's value beats the .env file's missing file",
      { APP_TOKEN: 'high' },
      'APP_TOKEN_FILE=@/none',
      'high',
    ],
    ['an empty variable is unset', { ...env, APP_TOKEN: '' }, '', 'hunter2'],
  ])('%s', async (_, env, dotEnv, token) => {
    expect(await given({ files, env, dotEnv, isFirst })).toMatchObject({ token, said: [] });
  });
});

test('the line overrides a file that is missing', async () => {
  expect(await given({ env, words: ['--token', 'typed'] })).toMatchObject({ token: 'typed', said: [] });
});

test.each([
  [
    { files, env: { ...env, APP_TOKEN: 'b' } },
    "conflict: '--token' is given twice: by APP_TOKEN and by APP_TOKEN_FILE",
  ],
  [
    { files, dotEnv: 'APP_TOKEN=b\nAPP_TOKEN_FILE=@/token' },
    "conflict: '--token' is given twice: by APP_TOKEN in @/.env:1 and by APP_TOKEN_FILE in @/.env:2",
  ],
  [{ env }, 'bad-file: @/token: no such file (from APP_TOKEN_FILE)'],
  [{ dotEnv: 'APP_TOKEN_FILE=token.txt' }, 'bad-file: token.txt: no such file (from APP_TOKEN_FILE in @/.env:1)'],
  [{ dotEnv: 'APP_TOKEN_FILE @/token' }, 'bad-file: @/.env:1: expected NAME=value'],
  [{ env: { APP_TOKEN_FILE: 'sk_live/4eC39HqLyjWD' } }, 'bad-file: ***: no such file (from APP_TOKEN_FILE)'],
  [{ env: { APP_TOKEN_FILE: '@' } }, 'bad-file: @: this is a directory, not a file (from APP_TOKEN_FILE)'],
  [{ env, files: { token: '\n' } }, 'bad-file: @/token: the file is empty (from APP_TOKEN_FILE)'],
  [
    { env, files: { token: Buffer.from([0x61, 0xff]) } },
    'bad-file: @/token:1: not valid UTF-8 or UTF-16 text (from APP_TOKEN_FILE)',
  ],
])('a mistake names its cause and place (%#)', async (setting, message) => {
  expect(await given(setting)).toEqual({ said: [message] });
});

test('the text goes through the type, whose refusal does not repeat it', async () => {
  const { said } = await given({ files, env, fields: { token: option({ type: integer(), secret: true }) } });
  expect(said).toEqual([expect.stringContaining("invalid value '***' for '--token' (from APP_TOKEN in @/token)")]);
});

test('an argument that is no secret, or whose _FILE is another argument, is left alone', async () => {
  const fields = { user: option({ default: 'me' }), tokenFile: option({ type: String }) };
  const found = await given({ files, env: { ...env, APP_USER_FILE: '@/other' }, fields });
  expect([found.token, found.tokenFile, found.user]).toEqual([undefined, '@/token', 'me']);
});

test('the variable is no near miss of one that resembles it', async () => {
  expect(await given({ files, env, fields: { tokenFiles: option({ type: String }) } })).toMatchObject({ said: [] });
});

test('a message names the variable whose file was read, and not one that lost to it', async () => {
  const fields = { token: option({ type: integer(), secret: true, env: ['APP_TOKEN', 'OLD_TOKEN'] }) };
  const { said } = await given({ files, env: { ...env, OLD_TOKEN: '1' }, fields });
  expect(said).toEqual([expect.stringContaining('(from APP_TOKEN in @/token)')]);
});

test("an alias's variable may name a file too", async () => {
  const fields = { key: option({ type: String, secret: true, aliases: ['jwt'] }) };
  expect(await given({ files, env: { APP_JWT_FILE: '@/token' }, fields })).toEqual(
    await given({ files, env: { APP_KEY_FILE: '@/token' }, fields }),
  );
});
