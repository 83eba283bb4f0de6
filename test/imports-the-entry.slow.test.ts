// A module that imports the entry waits for its `await`, which waits for the module.
import { node, project } from './project';

const entry = (start) => `import { command, configure, define, flag, option, run } from 'argloom';
  import { configFile, importModule, jsModule } from 'argloom/config';
  import { main } from 'argloom/main';
  export const all = define({ config: option({ type: String }), plugin: option({ type: String, load: importModule }) });
  command({ name: 'gc', load: () => import('./circle.js') });
  command({ name: 'ls', run: () => console.log('ran') });
  configure({ plugins: [configFile({ option: 'config', parsers: { '.js': jsModule } })] });
  await ${start}();`;

describe.each(['run', 'main'])('under %s', (start) => {
  const circle = "import './main.js'; export const run = () => console.log('ran'); export default {};";
  const cwd = project({ 'main.js': entry(start), 'circle.js': circle });

  test.each([
    ['gc', "the command 'gc'"],
    ['ls --plugin ./circle.js', "'--plugin'"],
    ['ls --config circle.js', 'a plugin, or a config file'],
  ])('%s fails, says what was loading, and runs no command', (line, subject) => {
    const { status, stdout, stderr } = node(cwd, ['main.js', ...line.split(' ')]);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain(`parse() is waiting for ${subject}`);
  });
});
