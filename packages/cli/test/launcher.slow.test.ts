// The written file, run as a process beside the program that it stands for.
import { cpSync, existsSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeWith, execute, node, project, root, writeFiles } from '../../../test/project';
import { argloom } from './tool';

const HEAD = `import { appendFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { choice, command, configure, define, flag, option, parse, path, positional, run } from 'argloom';
import { completion } from 'argloom/completion';
import { argFiles } from 'argloom/config';
import { syntax } from 'argloom/syntax';
appendFileSync('loaded', '');
configure({ name: 'app', version: '1.0', plugins: [completion()] });`;

const tab = (line) => ['--completion=candidates', 'bash', ' =', `app ${line}`];

function launched(code, files = {}, env = {}) {
  const cwd = project({ 'main.js': `${HEAD}\n${code}`, ...files });
  const made = node(cwd, [join(root, 'dist/bin.mjs'), 'launcher', 'main.js', '--out', 'bin/app.js'], { env });
  expect(made).toMatchObject({ status: 0, stdout: '' });
  /** Who answers a line. The output has to be the program's either way. */
  function whoAnswers(line, options = {}) {
    const words = Array.isArray(line) ? line : line.split(' ');
    const own = node(cwd, ['main.js', ...words], options);
    rmSync(join(cwd, 'loaded'));
    expect(node(cwd, ['bin/app.js', ...words], options)).toEqual(own);
    return existsSync(join(cwd, 'loaded')) ? 'program' : 'launcher';
  }
  return { cwd, whoAnswers, notes: made.stderr, text: readFileSync(join(cwd, 'bin/app.js'), 'utf8') };
}

describe('a program with commands', () => {
  let app: ReturnType<typeof launched>;
  beforeAll(() => {
    app = launched(
      `configure({ description: "It's 漢字 \\\\ \\u2028 \`quoted\`", plugins: [argFiles(), syntax('yargs')] });
      const values = define({
        label: option({ type: String }),
        file: option({ type: path() }),
        branch: option({ type: String, complete: () => ['trunk'] }),
        depth: option({ type: choice(['low', 'high']), advanced: true }),
      });
      command({ name: 'exec', aliases: ['x'], run: () => console.log(exec.words) });
      const exec = define({ words: positional({ type: String, multiple: true, takes: 'remainder' }) }, { command: 'exec' });
      command({ name: 'push', load: () => import('./push.js') });
      await run();`,
      {
        'push.js': `import { command, define, flag } from 'argloom';
          define({ force: flag() }, { command: 'push' });
          define({ offline: flag() });
          command({ name: 'push tags', load: async () => void define({ signed: flag() }, { command: 'push tags' }) });`,
        words: 'exec',
      },
    );
  });

  test.each([
    ['--help'],
    ['help x'],
    ['--help-all'],
    ['--help=dep'],
    ['--label a --version'],
    ['push -h'],
    ['help push tags'],
    [tab('--depth ')],
    [tab('--file ma')],
    [tab('push --')],
    [['--completion=candidates', 'zsh', 'push', 'tags', '--s']],
    [['--completion=candidates', 'fish', '--argloom-line', 'app ']],
  ])('the launcher answers %j', (line) => expect(app.whoAnswers(line)).toBe('launcher'));

  test.each([
    ['--label --help exec'],
    ['exec ls --help'],
    ['exec -- --version'],
    ['help nothing'],
    ['@words --help'],
    ['--completion bash --help'],
    [tab('--branch ')],
  ])('the program answers %j', (line) => expect(app.whoAnswers(line)).toBe('program'));

  test('width and colour are those of the moment', () => {
    expect(app.whoAnswers('--help', { env: { COLUMNS: '30', FORCE_COLOR: '1' } })).toBe('launcher');
  });

  test('it needs no note, and holds no path of this machine', () => {
    expect(app.notes).toBe('');
    for (const path of [app.cwd, root, `${tmpdir()}/`, `${homedir()}/`]) expect(app.text).not.toContain(path);
  });

  test('where code may not be made from strings, the program answers', () => {
    expect(app.whoAnswers('--help', { env: { NODE_OPTIONS: '--disallow-code-generation-from-strings' } })).toBe(
      'program',
    );
  });

  describeWith('bash script', 'on Unix', () => {
    const both = (line) =>
      ['bin/app.js', 'node main.js'].map((program) => execute('bash', ['-c', line(program)], { cwd: app.cwd }));

    test.each([
      ['a terminal', (program) => `script -qec 'stty cols 44; TERM=xterm ${program} --help' /dev/null`, 0],
      ['a closed pipe', (program) => `set -o pipefail; { sleep 0.2; ${program} --help; } | true`, 0],
      ...(existsSync('/dev/full') ? [['a full disk', (program) => `${program} --help > /dev/full`, 1]] : []),
    ])('it writes to %s as the program does', (_, line, status) => {
      const [launcher, own] = both(line);
      expect(launcher).toEqual({ ...own, status });
    });
  });
});

test.each([
  ['configure({ host: { columns: 30 } }); await run();', "every line, as its host replaces 'columns'"],
  [
    "configure({ plugins: [{ name: 'mine', intercept: () => false }] }); await run();",
    "'mine' has its own 'intercept'",
  ],
  ["configure({ plugins: [{ ...syntax('go'), read: () => undefined }] }); await run();", "has its own 'read'"],
  ["configure({ help: { formatter: () => 'mine' } }); await run();", 'formatter'],
  ["console.log('a banner'); await run();", 'prints'],
  ["parse(process.argv.slice(2).filter((word) => word !== '--'));", 'other words'],
  ["if (process.argv.includes('--help')) console.log('mine'); else await run();", 'before parse()'],
  ["define({ cache: option({ type: String, default: homedir() + '/.cache' }) }); await run();", 'folder'],
  ["configure({ footer: 'See ' + import.meta.url }); await run();", 'folder'],
])('help is left to the program after %s', (code, note) => {
  const { whoAnswers, notes, text, cwd } = launched(code);
  expect(whoAnswers('--help')).toBe('program');
  expect(notes).toContain(note);
  for (const path of [cwd, `${homedir()}/`]) expect(text).not.toContain(path);
});

test('a folder of this machine costs only the pages and the candidates that show it', () => {
  const { whoAnswers, text, cwd } = launched(`command({ name: 'a' }); command({ name: 'b' });
    define({ place: option({ type: choice([process.cwd(), 'else']) }) }, { command: 'a' });
    define({ scratch: option({ type: String, default: tmpdir(), advanced: true }) }, { command: 'b' });
    parse(process.argv, { start: 2 });`);
  for (const line of ['a -h', 'b --help-all', tab('a --place ')]) expect(whoAnswers(line)).toBe('program');
  for (const line of ['b -h', '--version', tab('a --')]) expect(whoAnswers(line)).toBe('launcher');
  expect(text).not.toContain(cwd);
});

test('no secret is recorded, wherever it stands', () => {
  const code = `define({
      token: option({ type: String, secret: true, env: 'TOKEN', default: 'first-secret' }),
      preset: flag({ subsets: [{ arg: 'token', value: 'second-secret' }] }),
      url: option({ type: String, default: 'https://example.com/?' + process.env.TOKEN }),
    });
    await run();`;
  const { text, notes } = launched(code, {}, { TOKEN: 'third-secret' });
  expect(text).not.toMatch(/(first|second|third)-secret/);
  expect(notes).toContain('where TOKEN is set');
});

test("a plugin's own 'expand' gets every operand", () => {
  const { whoAnswers } = launched(`command({ name: 'a' });
    configure({ plugins: [{ expand: (word) => (word === 'b' ? [{ text: 'a', file: 'alias', line: 1 }] : undefined) }] });
    await run();`);
  expect([whoAnswers('b --help'), whoAnswers('--help')]).toEqual(['program', 'launcher']);
});

test('a lazy command that fails is left to say so', () => {
  const { whoAnswers, notes } = launched(`command({ name: 'a', load: async () => process.exit(3) }); await run();`);
  expect([whoAnswers('a --help'), whoAnswers('--help')]).toEqual(['program', 'launcher']);
  expect(notes).toContain("lines with the command 'a'");
});

test('the name is the one in bin, or that of the link that was started', () => {
  const { cwd } = launched('configure({ name: undefined }); await run();', {
    'package.json': '{ "type": "module", "bin": { "tool": "bin/app.js" } }',
  });
  symlinkSync(join(cwd, 'bin/app.js'), join(cwd, 'linked'));
  expect(node(cwd, ['bin/app.js', '-h']).stdout).toMatch(/^Usage: tool \[/);
  expect(node(cwd, ['linked', '--version']).stdout).toBe('linked 1.0\n');
  expect(existsSync(join(cwd, 'loaded'))).toBe(false);
});

test('the tools call a program by the name that its launcher is installed under', () => {
  const { cwd } = launched("configure({ name: undefined, examples: ['tool --nope'] }); await run();", {
    'package.json': '{ "type": "module", "bin": { "other": "missing.js", "tool": "bin/app.js" } }',
  });
  expect(argloom(cwd, 'check', 'main.js').stdout).toContain("the example 'tool --nope' is refused");
  expect(JSON.parse(argloom(cwd, 'docs', 'main.js', '--format=json').stdout).name).toBe('tool');
  cpSync(join(cwd, 'main.js'), join(cwd, 'second.js'));
  expect(argloom(cwd, 'check', 'second.js').stdout).toMatch(/^second: /);
});

test('once another build of argloom is installed, the program answers and the old command refuses', () => {
  const { cwd, whoAnswers } = launched('await run();');
  const installed = join(cwd, 'node_modules/argloom');
  rmSync(installed);
  cpSync(join(root, 'dist'), join(installed, 'dist'), { recursive: true, filter: (path) => !path.endsWith('types') });
  writeFiles(installed, { 'package.json': readFileSync(join(root, 'package.json')), 'dist/build.txt': '0.2.0+other' });
  expect(whoAnswers('--help')).toBe('program');
  expect(argloom(cwd, 'launcher', 'main.js', '--out', 'bin/app.js').stderr).toContain('argloom 0.2.0+other');
});

describe.each(['out.mjs', 'out.cjs', 'old/out.js'])('a launcher named %s', (out) => {
  test.each([
    ["it's #1 é.mjs", "import { parse, rest } from 'argloom'; await 0; parse(); process.exitCode = 7;"],
    ['main.cjs', "if (require.main === module) require('argloom').parse(), (process.exitCode = 7);"],
  ])('starts %s as the main module', (entry, code) => {
    const cwd = project({ [entry]: code, 'old/package.json': '{}' });
    expect(argloom(cwd, 'launcher', entry, '--out', out)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(node(cwd, [out])).toEqual({ status: 7, stdout: '', stderr: '' });
    expect(argloom(cwd, 'check', out, '--launcher', out).status).toBe(0);
    expect(node(cwd, [out, '-h']).stdout).toMatch(/^Usage: out /);
  });
});

test.each([
  ['#!/usr/bin/env -S node --no-warnings', true],
  ['#!/usr/bin/env -S node --import dotenv/config\r', true],
  ['#!/opt/node --max-old-space-size=4096', true],
  ['#! /opt/bun', true],
  ['#!/opt/node', false],
  ['#!/bin/sh', false],
  ['#!/usr/bin/env bash', false],
])("it is executable, and keeps the entry's first line or says that it does not: %j", (line, isKept) => {
  const cwd = project({ 'a.js': `${line}\nimport { parse } from 'argloom'; parse();` });
  const { stderr } = argloom(cwd, 'launcher', 'a.js', '--out', 'out.js');
  expect(readFileSync(join(cwd, 'out.js'), 'utf8').split('\n')[0]).toBe(isKept ? line.trim() : '#!/usr/bin/env node');
  expect(stderr).toEqual(isKept ? '' : expect.stringContaining(`in place of '${line}'`));
  if (process.platform !== 'win32') expect(statSync(join(cwd, 'out.js')).mode & 0o777).toBe(0o755);
});

test('check exits 1 once the launcher is stale, and the same program gives the same file anywhere', () => {
  const code = "define({ all: flag({ help: 'Before' }) }); await run();";
  const { cwd, text } = launched(code);
  const check = (file = 'bin/app.js') => argloom(cwd, 'check', 'main.js', '--launcher', file);
  expect(launched(code).text).toBe(text);
  writeFiles(cwd, { 'bin/app.js': text.replaceAll('\n', '\r\n') });
  expect(check().status).toBe(0);
  writeFiles(cwd, { 'main.js': `${HEAD}\n${code.replace('Before', 'After')}` });
  expect(check()).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("run 'argloom launcher main.js --out bin/app.js'"),
  });
  expect(check('none.js')).toMatchObject({ status: 1, stdout: expect.stringContaining('there is no launcher') });
  expect(check('main.js')).toMatchObject({ status: 1, stdout: expect.stringContaining('is not a launcher') });
  argloom(cwd, 'launcher', 'bin/app.js', '--out', 'bin/app.js');
  expect(check().status).toBe(0);
});

test.each([
  ['main.js', 'main.js', 'exists and is not a launcher'],
  ['main.js', 'node_modules', 'exists and is not a launcher'],
  ['main.js', 'main.js/out.js', 'cannot write'],
  ['main.js', 'out.ts', 'end it in .js'],
  ['main.ts', 'out.js', 'give the compiled entry'],
  ['guarded.js', 'out.js', 'process.argv[1] will be the launcher'],
  ['throws.js', 'out.js', 'threw before calling parse(): Error: broken'],
  ['unsound.js', 'out.js', 'until its declarations are sound'],
])('launcher %s --out %s is refused', (entry, out, message) => {
  const cwd = project({
    'main.js': `${HEAD} parse();`,
    'main.ts': `${HEAD} parse();`,
    'guarded.js': `${HEAD} if (process.argv[1] === import.meta.filename) parse();`,
    'throws.js': "throw new Error('broken');",
    'unsound.js': `${HEAD} define({ a: flag({ dependsOn: ['b'] }) }); parse();`,
  });
  const { status, stderr } = argloom(cwd, 'launcher', entry, '--out', out);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/^\s+at .*bin\.mjs/m);
  expect(existsSync(join(cwd, 'out.js'))).toBe(false);
});
