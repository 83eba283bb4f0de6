import { configFile } from 'argloom/config';
import { errorsOf, text, withCommands } from '../../core/test/harness';
import { inFolder } from './saved';

test.each(['serve', undefined])(
  "a plugin's keys are left to the command whose section names it (option of %s)",
  (command) => {
    const withSection = (serve) => {
      inFolder({ 'app.json': JSON.stringify({ serve }) });
      const app = withCommands({ plugins: [configFile({ paths: ['app.json'] })] });
      const load = () => app.define({ base: text() }, { command: 'serve' });
      app.define({ plugin: text({ multiple: true, load }) }, { command });
      return errorsOf(app, 'fmt', 'serve');
    };
    expect(withSection({ plugin: ['p'], base: 'x' })).toEqual(['', '']);
    expect(withSection({ plugin: ['p'], bass: 'x' })).toEqual(['', 'unknown-key']);
  },
);

test("the default of a command's option names no file for other commands", () => {
  inFolder({ 'serve.json': '{ "level": "serve" }', 'app.json': '{ "level": "app" }' });
  const app = withCommands({ plugins: [configFile({ option: 'config', paths: ['app.json'] })] });
  app.define({ config: text({ default: 'serve.json' }) }, { command: 'serve' });
  const values = app.define({ level: text() });
  expect(['serve', 'fmt'].map((line) => app.check(line).ok && values.level)).toEqual(['serve', 'app']);
});
