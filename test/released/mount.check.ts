import { node, project, root } from '../project';
import { buildOf, RELEASES } from './releases';

const FILES = {
  'main.js': `import { Command } from 'commander';
    import { define, flag } from 'today';
    import { mount } from 'today/commander';
    import { main } from 'released/main';
    define({ wipe: flag({ action: () => console.log('wiped') }) });
    const program = new Command().action(() => console.log('ran'));
    mount(program);
    await main(() => program.parseAsync());`,
};

// The first release has no `main`.
test.each(RELEASES.slice(1))(
  'the main of %s is refused around a mounted program, and no action runs twice',
  (commit) => {
    const folder = project(FILES, ['commander'], { released: buildOf(commit), today: root });
    expect(node(folder, ['main.js', '--wipe'])).toMatchObject({
      status: 1,
      stdout: 'wiped\n',
      stderr: expect.stringContaining('the same copy of argloom'),
    });
  },
);
