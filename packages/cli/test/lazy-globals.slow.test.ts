import { project } from '../../../test/project';
import { argloom, esm } from './tool';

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
