// What cmd and Windows' Node do to words, variables and paths, and what argloom then says.
import { cmd, node, project } from './wine';

const FILES = {
  'app.js': `import { configure, define, integer, option, path, run } from 'argloom';
    import { secretFiles } from 'argloom/config';
    const values = define({
      out: option({ type: path({ home: true }) }),
      file: option({ type: path({ kind: 'file' }) }),
      port: option({ type: integer() }),
      token: option({ type: String, secret: true }),
    });
    configure({ envPrefix: 'APP', plugins: [secretFiles()] });
    if (await run()) console.log(JSON.stringify(values));`,
  'a.txt': '',
  'part.cjs': `module.exports = require('argloom').define({ port: require('argloom').option({ type: Number }) });`,
  'part.js': `import { define, flag } from 'argloom'; export default define({ fast: flag() });`,
  'twice.cjs': `const spellings = [__dirname, __dirname.replace('C:', 'c:'), __dirname.toUpperCase()];
    const required = spellings.map((folder) => require(folder + '\\\\part.cjs'));
    const urls = spellings.map((folder) => require('node:url').pathToFileURL(folder + '\\\\part.js').href);
    Promise.all(urls.map((url) => import(url))).then((imported) => {
      require('argloom').parse(['--port=1', '--fast']);
      console.log(JSON.stringify([new Set(required).size, required, imported.map((one) => one.default)]));
    });`,
};

let folder: string;
beforeAll(() => {
  folder = project('words', FILES);
});

test.each([
  ['node app.js --out "C:\\my dir\\" --port 1', 'drop the backslash before it'],
  ['node app.js --file *.txt', 'no shell has expanded the wildcard'],
  ['node app.js /?', "for help, write '--help'"],
  ['set APP_PORT=4000 && node app.js', 'write set "NAME=value"'],
])('%s is refused with a tip', (line, tip) => {
  expect(cmd(folder, line)).toMatchObject({ stdout: '', stderr: expect.stringContaining(tip) });
});

test("a variable's name has no case, and neither has a near miss", () => {
  expect(node(folder, ['app.js'], { env: { app_port: '1' } })).toMatchObject({ stdout: '{"port":1}\n', stderr: '' });
  expect(node(folder, ['app.js'], { env: { app_prot: '1' } }).stderr).toContain('did you mean APP_PORT?');
});

test.each(['C:\\Program Files (x86)\\none', 'C:/secrets/none', '%APPDATA%\\none', '".\\none"'])(
  'the missing secret file %s is named',
  (APP_TOKEN_FILE) => {
    expect(node(folder, ['app.js'], { env: { APP_TOKEN_FILE } }).stderr).toMatch(/none"?: no such file/);
  },
);

test("help names the package's command, in whatever case its file is typed", () => {
  const bin = project('bin', {
    'package.json': '{ "type": "module", "bin": { "tag": "Bin/cli.js" } }',
    'Bin/cli.js': "import { parse } from 'argloom'; parse();",
  });
  expect(node(bin, ['bin\\cli.js', '--help']).stdout).toMatch(/^Usage: tag /);
});

test('a path from the home directory has only backslashes', () => {
  expect(JSON.parse(node(folder, ['app.js', '--out', '~/a/b']).stdout).out).toMatch(/^C:\\users\\[^/]+\\a\\b$/i);
});

test('a module that is loaded under several spellings of its path is declared once, and each copy is filled', () => {
  const { stdout, stderr } = node(folder, ['twice.cjs']);
  expect([stderr, JSON.parse(stdout || '0')]).toEqual([
    '',
    [3, Array(3).fill({ port: 1 }), Array(3).fill({ fast: true })],
  ]);
});
