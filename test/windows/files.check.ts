import { rmSync } from 'node:fs';
import { win32 } from 'node:path';
import { cmd, node, onHost, project, writeFiles } from './wine';

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const plugin = (name: string) => `console.error('loaded ${name}');`;

const folder = project('My Files', {
  'app.js': `import { configure, define, option, path, run, sourceOf } from 'argloom';
    import { argFiles, configFile, envFile, importModule, jsModule, secretFiles } from 'argloom/config';
    import { toml } from 'argloom/toml';
    import { yaml } from 'argloom/yaml';
    const options = define({
      ...Object.fromEntries([...'abcde'].map((name) => [name + name, option({ type: String })])),
      out: option({ type: path(), multiple: true }),
      token: option({ type: String, secret: true }),
      config: option({ type: path({ home: true }) }),
      plugin: option({ type: String, multiple: true, load: importModule }),
    });
    const paths = [{ file: '.filesrc', in: 'parents' }, { file: 'files/config.json', in: 'user' }];
    const parsers = { '.yaml': yaml, '.toml': toml, '.js': jsModule, '.cjs': jsModule };
    const config = configFile({ option: 'config', paths, parsers, merge: true, extends: true, relativePaths: 'file' });
    configure({ envPrefix: 'APP', plugins: [argFiles(), envFile(), secretFiles(), config] });
    if (await run()) console.log(JSON.stringify({ ...options, source: sourceOf('aa') }));`,
});

/** Runs the program in a new folder that holds these files. */
function runIn(cwd: string, files: Parameters<typeof writeFiles>[1], words: string[] = []) {
  writeFiles(cwd, { '.keep': '', ...files });
  const { stdout, stderr } = node(cwd, [`${folder}\\app.js`, ...words]);
  return { ...JSON.parse(stdout || '{}'), stderr };
}

test('a .env file, a secret file and argument files are read as Windows saves them', () => {
  const files = {
    '.env': '\uFEFFAPP_AA=C:\\new\\table\r\nAPP_TOKEN_FILE=.\\keys\\token.txt\r\n',
    'keys/token.txt': utf16('hunter2\r\n'),
    'args/outer.txt': utf16('--bb "C:\\my dir\\b"\r\n@more\\inner.txt\r\n'),
    'args/more/inner.txt': '--cc \\\\server\\share\r\n',
  };
  expect(runIn(`${folder}\\saved`, files, ['@args\\outer.txt'])).toMatchObject({
    aa: 'C:\\new\\table',
    bb: 'C:\\my dir\\b',
    cc: '\\\\server\\share',
    token: 'hunter2',
    stderr: '',
  });
});

test('a config file extends files of each format, by either slash, from another drive and from a package', () => {
  const files = {
    'app.JSON': JSON.stringify({ extends: ['.\\base\\a.yaml', 'base-config/e.json'] }),
    'base/a.yaml': 'extends: ../base/b.toml\r\naa: yaml\r\n',
    'base/b.toml': "extends = 'D:\\work\\c.cjs'\r\nbb = 'toml'\r\n",
    'D:\\work\\c.cjs': `module.exports = { extends: 'c:/work/My Files/formats/d #1.js', cc: 'cjs' };`,
    'd #1.js': "export default { dd: 'esm' };",
    'node_modules/base-config/package.json': '{}',
    'node_modules/base-config/e.json': '{ "ee": "package" }',
  };
  expect(runIn(`${folder}\\formats`, files, ['--config', 'app.JSON'])).toMatchObject({
    ...{ aa: 'yaml', bb: 'toml', cc: 'cjs', dd: 'esm', ee: 'package', stderr: '' },
    source: { file: 'base\\a.yaml', line: 2 },
  });
});

test('a file that extends itself in another letter case is a cycle', () => {
  const { stderr } = runIn(`${folder}\\cycle`, { '.filesrc': '{ "extends": "./.FILESRC" }' });
  expect(stderr).toMatch(/cycle|itself/);
});

test("the search through the parents reaches the drive's root, and ends there", () => {
  try {
    expect(runIn('D:\\work\\a\\b', { 'D:\\.filesrc': '{ "aa": "root" }' })).toMatchObject({
      aa: 'root',
      source: { file: '..\\..\\..\\.filesrc' },
    });
  } finally {
    rmSync(onHost('D:\\.filesrc'));
  }
  expect(runIn('D:\\work\\a\\b', {})).toMatchObject({ source: { kind: 'default' }, stderr: '' });
});

test("the user's own file is under APPDATA", () => {
  const file = `${folder}\\Roaming\\files\\config.json`;
  writeFiles(folder, { [file]: '{ "aa": "user" }' });
  const { stdout } = cmd(folder, `set APPDATA=${folder}\\Roaming\nnode app.js`);
  expect(JSON.parse(stdout)).toMatchObject({ aa: 'user', source: { file } });
});

test('the search through the parents ends at the home folder, in whatever letter case that is named', () => {
  writeFiles(folder, { 'users/.filesrc': '{ "aa": "above" }', 'users/Me/src/.keep': '' });
  const { stdout } = cmd(
    `${folder}\\users\\Me\\src`,
    `set USERPROFILE=${folder.toLowerCase()}\\users\\me\nnode "${folder}\\app.js"`,
  );
  expect(JSON.parse(stdout).source).toEqual({ kind: 'default' });
});

test("a relative path counts from its config file's folder, and one with a drive or a server is kept", () => {
  const kept = ['D:\\out', 'D:/out', '\\\\server\\share\\out'];
  const files = { 'conf/app.json': JSON.stringify({ out: ['.\\a', '../b/c', ...kept] }) };
  const cwd = `${folder}\\paths`;
  const { out } = runIn(cwd, files, ['--config', 'conf\\app.json']);
  expect(out.slice(0, 2).map((path) => win32.resolve(cwd, path))).toEqual([`${cwd}\\conf\\a`, `${cwd}\\b\\c`]);
  expect(out.slice(2)).toEqual(kept);
});

test('importModule takes each form of a path, and loads it from the folder of the config file that names it', () => {
  const cwd = `${folder}\\modules`;
  const items = ['.\\a.js', '..\\modules\\b.js', `${cwd}\\c #1.js`, 'D:/work/d.mjs', '\\work\\My Files\\modules\\e.js'];
  const files = Object.fromEntries(items.map((item, at) => [item, plugin(String(at))]));
  const words = items.map((item) => `--plugin=${item}`);
  expect(runIn(cwd, files, words).stderr).toBe(items.map((_, at) => `loaded ${at}\n`).join(''));
  const named = { 'conf/app.json': JSON.stringify({ plugin: ['.\\a.js'] }), 'conf/a.js': plugin('beside') };
  expect(runIn(cwd, named, ['--config', 'conf\\app.json']).stderr).toBe('loaded beside\n');
});

test.each([
  ['an exception', 'bad.js', '\nthrow new Error("no");'],
  ['a syntax error', 'bad.cjs', '\nlet let let'],
])('%s in a JavaScript config file is told with its line, on a drive in lower case too', (_, name, code) => {
  const file = `${folder}\\broken\\${name}`.replace('C:', 'c:');
  expect(runIn(`${folder}\\broken`, { [name]: code }, ['--config', file]).stderr).toContain(`${name}:2`);
});
