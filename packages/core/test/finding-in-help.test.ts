import { flag } from 'argloom';
import { operands, program, text } from './harness';

function repository(specs = {}) {
  const app = program();
  app.define({ verbose: flag({ help: 'Say more' }) });
  for (const name of ['push', 'remote add', 'status']) app.command({ name, run() {}, ...specs[name] });
  app.define({ mirror: flag(), secret: flag({ hidden: true }) }, { command: 'remote add' });
  app.define({ all: flag({ help: 'As a mirror would', advanced: true }), refs: operands() }, { command: 'push' });
  return app;
}

/** The headings of a page, each with the first words of its entries. */
const outlineOf = (page) =>
  Object.fromEntries(
    [...page.matchAll(/^(\S.*):\n((?: .*\n)+)/gm)].map(([, title, rows]) => [title, rows.match(/(?<=^ {2,6})\S+/gm)]),
  );

describe('--help=WORD', () => {
  test('finds what the commands further down have, under their names', () => {
    expect(outlineOf(repository().check('--help=mirror').stdout)).toEqual({
      push: ['--all'],
      'remote add': ['--mirror'],
    });
    expect(outlineOf(repository().check('remote --help=mirror').stdout)).toEqual({ 'remote add': ['--mirror'] });
    expect(outlineOf(repository().check('--help=add').stdout)).toEqual({ Commands: ['remote'], remote: ['add'] });
  });

  test('lists an inherited argument once, and nothing hidden', () => {
    expect(outlineOf(repository().check('--help=verbose').stdout)).toEqual({ 'Optional arguments': ['--verbose'] });
    expect(repository().check('--help=secret').stdout).toContain('No entry matches');
    expect(outlineOf(repository({ push: { hidden: true } }).check('--help=mirror').stdout)).toEqual({
      'remote add': ['--mirror'],
    });
  });

  test('is suggested where the help command is given a word that is no command', () => {
    expect(repository().check('help mirror').stderr).toContain('or search with --help=WORD');
    expect(repository().check('mirror').stderr).not.toContain('search');
  });

  test('loads no lazy command', async () => {
    const load = jest.fn();
    expect((await repository({ push: { load } }).go('--help=mirror')).stdout).not.toContain('--all');
    expect(load).not.toHaveBeenCalled();
  });

  test('says when there is something that it could not search', async () => {
    const searched = async (app) => (await app.go('--help=nothing')).stdout;
    expect(await searched(repository())).toMatch(/No entry matches 'nothing'\.\n$/);
    expect(await searched(repository({ push: { load: jest.fn() } }))).toContain('only by their own help');
    const withPlugins = repository();
    withPlugins.define({ plugin: text({ load: jest.fn() }) });
    expect(await searched(withPlugins)).toContain('Arguments of other modules are not shown');
  });
});

describe('a default command', () => {
  const heading = "Arguments of the default command 'push'";

  test("has its arguments on the program's page, and once in a search", () => {
    const app = repository({ push: { default: true } });
    app.define({ remote: text() }, { command: 'push' });
    const { stdout } = app.check('--help');
    expect([outlineOf(stdout)[heading], stdout]).toEqual([
      ['[REFS]...', '--remote'],
      expect.stringContaining('1 advanced'),
    ]);
    expect(outlineOf(app.check('--help=would').stdout)).toEqual({ [heading]: ['--all'] });
  });

  test('has a required option marked, as no heading does that', () => {
    const app = repository({ push: { default: true } });
    app.define({ remote: text({ required: true }) }, { command: 'push' });
    expect(app.help()).toMatch(/--remote <REMOTE> +\[required\]/);
  });

  test('keeps to itself what needs its name first, and everything if it is hidden', () => {
    const app = repository({ push: { default: true } });
    app.define({ verbose: flag({ shadows: true, help: 'List each ref' }) }, { command: 'push' });
    expect(outlineOf(app.help())[heading]).toEqual(['[REFS]...']);
    expect(outlineOf(app.check('--help=each').stdout)).toEqual({ push: ['--verbose'] });
    expect(repository({ push: { default: true, hidden: true } }).help()).not.toContain('push');
  });

  test('is not loaded for that page, which points to its own', async () => {
    const load = jest.fn();
    expect((await repository({ push: { default: true, load } }).go('--help')).stdout).toContain(
      `${heading}: see 'push --help'.`,
    );
    expect(load).not.toHaveBeenCalled();
  });
});

test("a command's title gives it a heading after the other commands", () => {
  const outline = outlineOf(repository({ push: { title: 'Sharing', aliases: ['p'] } }).help());
  expect(Object.entries(outline).slice(0, 2)).toEqual([
    ['Commands', ['remote', 'status', 'help']],
    ['Sharing', ['push,']],
  ]);
});
