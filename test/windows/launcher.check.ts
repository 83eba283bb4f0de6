import { readFileSync } from 'node:fs';
import { node as linuxNode } from '../project';
import { argloom, node, onHost, project, shortNameOf, writeFiles } from './wine';

const folder = project('My Launcher', {
  'package.json': '{ "type": "module", "bin": { "tag": "Bin/cli.js" } }',
  'Bin/.keep': '',
  'Dist/Main.js': `import { appendFileSync } from 'node:fs';
    import { define, option, run } from 'argloom';
    appendFileSync(new URL('../starts', import.meta.url), '.');
    const options = define({ label: option({ type: String, help: 'What to print' }) });
    if (await run()) console.log(options.label);`,
});
const read = (name: string) => readFileSync(onHost(`${folder}\\${name}`), 'utf8');

beforeAll(() => {
  expect(argloom(folder, 'launcher', 'DIST\\main.JS', '--out', 'bin\\cli.js')).toMatchObject({ status: 0, stderr: '' });
});

test('a launcher answers help without the program, and starts it for any other line', () => {
  const starts = read('starts');
  expect(node(folder, ['Bin\\cli.js', '--help']).stdout).toMatch(/^Usage: tag [\s\S]*What to print/);
  expect(read('starts')).toBe(starts);
  expect(node(folder, ['Bin\\cli.js', '--label', 'a b']).stdout).toBe('a b\n');
});

test('a launcher that was written on Windows, from paths in another letter case, runs on Linux and is fresh there', () => {
  const onLinux = (...words: string[]) => linuxNode(onHost(folder), words);
  expect(onLinux('Bin/cli.js', '--label', 'a').stdout).toBe('a\n');
  const command = onHost('C:\\node_modules\\argloom\\dist\\bin.mjs');
  expect(onLinux(command, 'check', 'Dist/Main.js', '--launcher', 'Bin/cli.js').status).toBe(0);
});

test('a short name of the entry gives the same launcher', () => {
  const entry = `${shortNameOf(folder)}\\Dist\\Main.js`;
  expect(argloom(folder, 'check', entry, '--launcher', 'BIN\\CLI.JS').status).toBe(0);
});

test('a program that is typed in another letter case is still called what its package calls the launcher', () => {
  expect(JSON.parse(argloom(folder, 'docs', 'dist\\main.js', '--format=json').stdout).name).toBe('tag');
});

test.each(['D:\\work\\cli.js', 'Q:\\no such drive\\cli.js'])('%s is refused, as it is on another drive', (out) => {
  expect(argloom(folder, 'launcher', 'Dist\\Main.js', '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has to be on the same drive as the program'),
  });
});

test.each([
  ['in another letter case', 'process.cwd().toLowerCase()'],
  ['with its backslashes doubled', 'JSON.stringify(process.cwd())'],
])('help that holds the working folder %s is not recorded', (_, text) => {
  writeFiles(folder, {
    'local.js': `import { define, flag, parse } from 'argloom'; define({ here: flag({ help: ${text} }) }); parse();`,
  });
  expect(argloom(folder, 'launcher', 'local.js', '--out', 'local-cli.js').stderr).toContain('the working folder');
  expect(read('local-cli.js')).not.toMatch(/my launcher/i);
});
