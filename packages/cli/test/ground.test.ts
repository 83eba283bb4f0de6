import { join } from 'node:path';
import { describeWith, execute, project, root } from '../../../test/project';
import { argloom, esm } from './tool';

describe('a source map', () => {
  const declaring = esm('define({ a: flag() });');
  const inline = (map) => `data:application/json;charset=utf-8,${encodeURIComponent(JSON.stringify(map))}`;
  const mapOf = (sources, more) => ({ version: 3, names: [], mappings: 'AAAA', sources, ...more });

  test.each([
    ['webpack names', mapOf(['webpack://@scope/app/./src/my é.js?1f2e', 'webpack:///./src/100%.js'])],
    ['percent-encoded names', mapOf(['../src/my%20%C3%A9.js', '../src/100%25.js'])],
    ['a root', mapOf(['my é.js', '100%.js'], { sourceRoot: '../src' })],
    [
      'sections',
      { version: 3, sections: [{ offset: { line: 0, column: 0 }, map: mapOf(['../src/my é.js', '../src/100%.js']) }] },
    ],
  ])('with %s accounts for the loaded files, and no others', (_, map) => {
    const cwd = project({
      'src/my é.js': declaring,
      'src/100%.js': declaring,
      'src/lost.js': declaring,
      'out/a.js': esm('parse();\n//# sourceMappingURL=a%20b.map'),
      'out/a b.map': JSON.stringify(map),
      'out/b.js': esm(`parse();\n//# sourceMappingURL=${inline(map)}`),
    });
    for (const entry of ['out/a.js', 'out/b.js'])
      expect(argloom(cwd, 'check', entry, '--sources=src').stdout.match(/(?<=^error: ).*(?= declares)/gm)).toEqual([
        'src/lost.js',
      ]);
  });
});

describe('a global argument that lazy commands import', () => {
  const cwd = project({
    'library.js': esm('define({ token: option({ type: String, required: true }) });'),
    'user.js': "import './library.js'; export function run() {}",
    'rival.js': esm("define({ offline: flag({ required: true, atMostOneOf: 'net' }) }); export const done = 1;"),
    'online.js': esm("define({ online: flag({ required: true, atMostOneOf: 'net' }) });"),
    'main.js': esm(`for (const name of ['pull', 'push']) command({ name, load: () => import('./user.js') });
      command({ name: 'status', run() {} }); await run();`),
    'apart.js': esm(`command({ name: 'a', run() {}, load: () => import('./rival.js') });
      command({ name: 'b', run() {}, load: () => import('./online.js') }); await run();`),
  });

  test('is in the manual of each of them, and of no other', () => {
    const parts = argloom(cwd, 'docs', 'main.js').stdout.split(/^## (?=.*(?:pull|push|status))/m);
    expect(parts.map((part) => part.includes('--token'))).toEqual([false, true, true, false]);
  });

  test("does not contradict another command's", () =>
    expect(argloom(cwd, 'check', 'apart.js')).toMatchObject({ status: 0, stderr: '' }));
});

describe('lazy commands that each declare the same global name', () => {
  const main = (second) =>
    esm(`define({ quiet: flag() }); command({ name: 'status', run() {} });
      command({ name: 'a', load: () => import('./a.js') });
      command({ name: 'b', run() {}, load: () => import('./${second}.js') }); await run();`);
  const cwd = project({
    'a.js': esm(`define({ token: option({ type: String, help: 'Of a' }), login: flag({ dependsOn: ['token'] }) });
      command({ name: 'a deep', run() {} });`),
    'b.js': esm("define({ token: flag({ help: 'Of b', conflictsWith: ['quiet'] }) });"),
    'dead.js': esm(`define({ token: flag({ dependsOn: ['x'], subsets: ['y'] }),
      x: flag({ conflictsWith: ['y'] }), y: flag() });`),
    'clash.js': esm('define({ token: flag(), quiet: flag() });'),
    'with-b.js': main('b'),
    'with-dead.js': main('dead'),
    'with-clash.js': main('clash'),
  });

  test('pass the check', () =>
    expect(argloom(cwd, 'check', 'with-b.js', '--strict')).toMatchObject({ status: 0, stderr: '' }));

  test('each have their own in the manual and in the JSON', () => {
    expect(argloom(cwd, 'docs', 'with-b.js').stdout.match(/Of \w/g)).toEqual(['Of a', 'Of b']);
    const schema = JSON.parse(argloom(cwd, 'docs', 'with-b.js', '--format=json').stdout);
    expect(schema.commands.map(({ name }) => name)).toEqual(['', 'a', 'a deep', 'b', 'status']);
    expect(schema.arguments.map(({ key, dependsOn }) => [key, ...dependsOn.map(({ arg }) => arg)])).toEqual([
      ['quiet'],
      ['help'],
      ['a token'],
      ['a login', 'a token'],
      ['b token'],
    ]);
  });

  test('are still told of an argument that cannot be set', () =>
    expect(argloom(cwd, 'check', 'with-dead.js').stdout).toMatch(/can set '--token' of 'b'\n.*\n.*dead\.js/));

  test('are told only of the clash that a user would meet', () =>
    expect(argloom(cwd, 'check', 'with-clash.js').stdout.match(/'.*' is declared twice/g)).toEqual([
      "'--quiet' is declared twice",
    ]));
});

test('a command with nothing to run is a warning, on which only --strict fails', () => {
  const cwd = project(
    {
      'main.ts': `import { Command, command, run } from 'argloom';
        @Command({ name: 'remote add' }) class Add { execute() {} }
        @Command({ name: 'fine' }) class Fine { run() {} }
        command({ name: 'remote' }); command({ name: 'bare' });
        command({ name: 'lazy', load: async () => ({ run() {} }) });
        await run();`,
    },
    ['tsx'],
  );
  const { status, stdout } = argloom(cwd, 'check', 'main.ts');
  expect([status, ...stdout.match(/^warning: .*?:\d+/gm)]).toEqual([
    0,
    "warning: the command 'remote add' has nothing to run (main.ts:2",
    "warning: the command 'bare' has nothing to run (main.ts:4",
  ]);
  expect(argloom(cwd, 'check', 'main.ts', '--strict')).toEqual({ status: 1, stdout, stderr: '' });
});

describeWith(process.platform === 'linux' ? 'bash' : 'util-linux', 'output', () => {
  const cwd = project({ 'main.js': esm('parse();') });
  const shell = (line) =>
    execute('bash', ['-o', 'pipefail', '-c', `a() { node "$0" "$@"; }; ${line}`, join(root, 'dist/bin.mjs')], { cwd });

  test.each(['check main.js', 'docs main.js', 'docs main.js --format json > s.json; a diff s.json s.json'])(
    'of %s that cannot be written is an error',
    (line) =>
      expect(shell(`a ${line} > /dev/full`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^error: cannot write the output: ENOSPC.*\n$/),
      }),
  );

  test('to a closed pipe is quiet', () =>
    expect(shell('a docs main.js | true')).toMatchObject({ status: 0, stderr: '' }));
});
