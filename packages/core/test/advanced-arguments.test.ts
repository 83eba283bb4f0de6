import { flag } from 'argloom';
import { errorsOf, program, text, withCommands, words } from './harness';

describe('advanced arguments', () => {
  function tuned() {
    const app = program({ footer: 'See the manual.' });
    app.define({ name: text(), depth: text({ advanced: true }) });
    app.define({ pool: text(), url: text({ advanced: false }) }, { title: 'Database', advanced: true });
    const shown = (line) => app.check(line).stdout.match(/(?<=^ +--)(name|depth|pool|url)/gm);
    return { app, shown };
  }

  test('plain help leaves them out, and says how many more there are', () => {
    const { app, shown } = tuned();
    expect(shown('--help')).toEqual(['name', 'url']);
    expect(app.check('-h').stdout).toMatch(
      /\n\nNot shown: 2 advanced arguments\. Use --help-all to see everything\.\n\nSee the manual\.\n$/,
    );
    expect(app.help()).toBe(app.check('-h').stdout);
  });

  test('--help-all and --help=WORD show them', () => {
    const { app, shown } = tuned();
    expect(shown('--help-all')).toEqual(['name', 'depth', 'pool', 'url']);
    expect(app.check('--nonsense --help-all')).toMatchObject({
      exited: 0,
      stdout: expect.not.stringContaining('Not shown'),
    });
    expect(shown('--help=dep')).toEqual(['depth']);
  });

  test('--help=WORD matches titles only when it matches nothing else', () => {
    const { app, shown } = tuned();
    expect(shown('--help=database')).toEqual(['pool', 'url']);
    app.define({ dump: flag({ help: 'Dump the database' }) });
    expect(shown('--help=database')).toBe(null);
  });

  test.each([
    ['none is advanced', (app) => app.adjustGroup({ has: 'pool' }, { advanced: false })],
    ['their group is excluded', (app) => app.adjustGroup({ has: 'pool' }, { exclude: true })],
    ['each is excluded', (app) => app.adjust('pool', { exclude: true })],
    ['each is hidden', (app) => app.adjust('pool', { hidden: true })],
    ['it is excluded itself', (app) => app.adjust('help-all', { exclude: true })],
  ])('--help-all does not exist where %s', (_, change) => {
    const app = program();
    app.define({ pool: text() }, { advanced: true });
    change(app);
    expect(errorsOf(app, '--help-all')).toEqual(['unknown-option']);
    expect(app.help()).not.toContain('help-all');
  });

  test('--help-all is offered only by the help of a command that has any', () => {
    const app = program();
    app.command({ name: 'fmt' });
    app.command({ name: 'serve' });
    app.define({ pool: flag({ advanced: true }) }, { command: 'serve' });
    const offers = (line) => app.check(line).stdout.includes('--help-all');
    expect(['--help', 'fmt --help', 'serve --help'].map(offers)).toEqual([false, false, true]);
    expect(app.check('fmt --help-all').stdout).toMatch(/^Usage: \S+ fmt/);
  });

  test('--help-all comes with one that adjust has stopped hiding', () => {
    const app = program();
    app.define({ pool: text({ advanced: true, hidden: true }) });
    app.adjust('pool', { hidden: false });
    expect(app.check('--help-all').stdout).toContain('--pool');
  });

  test("a lazy command's own are found, and another command's help promises no more", async () => {
    const app = withCommands();
    const load = async () => void app.define({ pool: text({ advanced: true }) }, { command: 'lazy' });
    app.command({ name: 'lazy', load });
    await app.parseAsync(words('lazy --help-all'));
    expect(app.io.stdout).toContain('--pool');
    expect(app.help('fmt')).not.toContain('Not shown');
  });
});
