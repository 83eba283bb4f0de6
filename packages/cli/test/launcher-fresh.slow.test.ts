// A launcher gives way to its program once anything differs that the declarations were made from.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node, project, root, writeFiles } from '../../../test/project';

const HEAD = `import fs, { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import os from 'node:os';
import { command, configure, define, option, run } from 'argloom';
import { completion } from 'argloom/completion';
appendFileSync('loaded', '');
configure({ name: 'app', version: '1', plugins: [completion()] });
const beside = (name) => new URL(name, import.meta.url);
const show = (text) => define({ shown: option({ default: String(text) }) });`;

const library = (name, code, fields = {}) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', type: 'module', ...fields }),
  [`node_modules/${name}/index.js`]: code,
});

/** A launcher gives way if its program may read a variable that is set, so this machine's are left out. */
const UNSET = Object.fromEntries(
  Object.keys(process.env).flatMap((name) => (/^(PATH|HOME|TMPDIR)$/.test(name) ? [] : [[name, undefined]])),
);

/** Who answers a line. The output has to be the program's either way. */
function whoAnswers(folder, { line = '--help', cwd = folder, env = {} } = {}) {
  const start = (file) =>
    node(cwd, [join(folder, file), ...line.split(' ')], { env: { ...UNSET, NODE_NO_WARNINGS: '1', ...env } });
  const own = start('main.js');
  expect(own.status).toBe(0);
  rmSync(join(cwd, 'loaded'));
  expect(start('cli.js')).toEqual(own);
  return existsSync(join(cwd, 'loaded')) ? 'program' : 'launcher';
}

function launched(code, files = {}, env = {}) {
  const folder = project({ 'main.js': `${HEAD}\n${code}\nawait run();`, ...files });
  const made = node(folder, [join(root, 'dist/bin.mjs'), 'launcher', 'main.js', '--out', 'cli.js'], { env });
  expect(made.status).toBe(0);
  return { folder, notes: made.stderr, text: readFileSync(join(folder, 'cli.js'), 'utf8') };
}

describe('a program that is made from many files', () => {
  const code = `import './own.js'; import 'declares'; import { register } from 'handed'; import { level } from 'plain';
    import data from './data.json' with { type: 'json' };
    register(define, option);
    command({ name: 'zip', load: () => import('./zip.js') });
    const texts = [readFileSync(beside('sync.txt')), await fs.promises.readFile(beside('async.txt'))];
    show([...texts, data.text, level, readdirSync(beside('parts')), existsSync(beside('absent'))]);`;
  const declaring = (name) => `import { define, flag } from 'argloom'; define({ ${name}: flag({ help: 'old' }) });`;
  const files = {
    'own.js': declaring('own'),
    'zip.js': `${declaring('zipped')} export function run() {}`,
    'data.json': '{ "text": "old" }',
    'sync.txt': 'old',
    'async.txt': 'old',
    'parts/one': '',
    ...library('declares', declaring('theirs')),
    ...library('handed', "export const register = (define, option) => define({ given: option({ default: 'old' }) });"),
    ...library('plain', "export { level } from 'inner';", { dependencies: { inner: '1' } }),
    ...library('inner', "export const level = 'old';"),
  };
  let app: ReturnType<typeof launched>;
  beforeAll(() => {
    app = launched(code, files);
  });
  function copied() {
    const folder = folderWith({});
    cpSync(app.folder, folder, { recursive: true });
    return folder;
  }
  const edited = (name) => ({ [name]: files[name].replace('old', 'new').replace('1.0.0', '1.0.1') });

  test('has the same launcher in any folder, which answers wherever an installer puts the libraries', () => {
    expect(launched(code, files).text).toBe(app.text);
    const folder = copied();
    const installed = join(folder, 'node_modules/app');
    mkdirSync(installed);
    for (const name of ['main.js', 'cli.js', 'package.json', ...Object.keys(files)])
      if (!name.startsWith('node_modules')) cpSync(join(folder, name), join(installed, name));
    expect(whoAnswers(installed, { cwd: folderWith({}) })).toBe('launcher');
  });

  test.each([
    ...['own.js', 'zip.js', 'data.json', 'sync.txt', 'async.txt'].map(edited),
    ...['declares/index.js', 'handed/index.js', 'inner/package.json'].map((name) => edited(`node_modules/${name}`)),
    { 'parts/two': '' },
    { absent: '' },
  ])('answers itself after %j', (change) => {
    const folder = copied();
    writeFiles(folder, change);
    expect(whoAnswers(folder, { line: 'zip --help' })).toBe('program');
  });

  test.each(['--version', '--completion=candidates fish --o'])('answers %s itself after a change', (line) => {
    const folder = copied();
    expect(whoAnswers(folder, { line })).toBe('launcher');
    writeFiles(folder, edited('own.js'));
    expect(whoAnswers(folder, { line })).toBe('program');
  });
});

test('a file that the package leaves out gets a note', () => {
  const files = { 'notes.txt': '' };
  const code = "show(readFileSync(beside('notes.txt')) + readFileSync(beside('package.json')).length);";
  expect(launched(code, { ...files, 'package.json': '{ "type": "module", "files": ["main.js"] }' }).notes).toMatch(
    /^note: .*its package lacks 'notes.txt'\n$/,
  );
  expect(launched(code, { ...files, 'package.json': '{ "type": "module" }' }).notes).toBe('');
});

test("a file in the working folder is the user's, and is not recorded", () => {
  const { folder, text } = launched("show(existsSync('.apprc') && readFileSync('.apprc'));", { '.apprc': 'hunter2' });
  expect(text).not.toContain('hunter2');
  expect([whoAnswers(folder), whoAnswers(folder, { cwd: folderWith({}) })]).toEqual(['program', 'launcher']);
});

test.each([
  'show(process.env.APP_PROXY);',
  "import { env } from 'node:process'; show('APP_PROXY' in env);",
  'show({ ...process.env }.APP_PROXY);',
  "show(Object.keys(process.env).filter((name) => name.startsWith('APP_')));",
  "import { proxy } from 'reads'; show(proxy);",
])('the variables are hidden from %s, and a user who sets one gets the program', (code) => {
  const env = { APP_PROXY: 'hunter2' };
  const { folder, text } = launched(code, library('reads', 'export const proxy = process.env.APP_PROXY;'), env);
  expect(text).not.toContain('hunter2');
  expect([whoAnswers(folder), whoAnswers(folder, { env })]).toEqual(['launcher', 'program']);
});

test('a library may read NODE_ENV and list the variables', () => {
  const code = 'export const mode = process.env.NODE_ENV; export const all = { ...process.env };';
  const { folder } = launched("import 'curious';", library('curious', code));
  expect(whoAnswers(folder, { env: { NODE_ENV: undefined, OTHER: '1' } })).toBe('launcher');
});

test.each([
  ['show(Object.keys(process.env).sort());', 'the variables'],
  ["if (!process.env.APP_KEY) throw new Error('no key');", "needs this machine's variables"],
  ['show(os.availableParallelism());', 'availableParallelism()'],
  ["import { execSync } from 'node:child_process'; show(execSync('echo 1'));", 'execSync()'],
  ["import { basename } from 'node:path'; show(basename(process.cwd()));", 'the working folder'],
])('help is left to the program after %s', (code, note) => {
  const env = { APP_KEY: 'hunter2' };
  const { folder, notes, text } = launched(code, {}, env);
  expect(notes).toContain(note);
  expect(text).not.toContain('hunter2');
  expect(whoAnswers(folder, { env })).toBe('program');
});
