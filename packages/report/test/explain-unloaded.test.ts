import { positional } from 'argloom';
import { argFiles, configFile, envFile } from 'argloom/config';
import { explainOption } from 'argloom/report';
import { inFolder } from '../../config/test/saved';
import { text, withFields } from '../../core/test/harness';

const SHAPES = {
  'no operands': () => {},
  operands: (app) => app.define({ files: positional({ type: String, multiple: true }) }),
  commands: (app) => app.command({ name: 'push', run() {} }),
};

function explained(line, { shape = 'operands', env = {}, ...settings } = {}) {
  const plugins = [explainOption(), argFiles(), envFile(), configFile({ paths: ['app.json'] })];
  const fields = { plugin: text({ load() {} }), name: text({ short: 'n' }) };
  const app = withFields(fields, { ...settings, envPrefix: 'APP', plugins, host: { env } });
  SHAPES[shape](app);
  const { stdout, stderr } = app.check(`--explain ${line}`);
  expect(stdout).toContain('Words:');
  return stdout + stderr;
}

describe.each(Object.keys(SHAPES))('in a program with %s, whose plugin is not loaded', (shape) => {
  test.each([
    '--api-key=sunter2222',
    '--api-key sunter2222',
    '--api-key= sunter2222',
    '--api-key one sunter2222',
    '-k sunter2222',
    '-ksunter2222',
    '--api-key=sunter2222 --name a-sunter2222',
    '@words',
  ])('%s shows no secret', (line) => {
    inFolder({ words: '--api-key\nsunter2222' });
    for (const settings of [{}, { unknownOptions: 'keep', extraOperands: 'keep' }])
      expect(explained(line, { shape, ...settings })).not.toContain('ter2222');
  });
});

test('what a variable or a file has for a plugin that is not loaded is not shown', () => {
  inFolder({ '.env': 'APP_TOKEN=second-secret', 'app.json': '{ "password": "third-secret" }' });
  const shown = explained('', { env: { APP_API_KEY: 'first-secret', APP_NAME: 'a first-secret' } });
  expect(shown).toContain('a ***');
  expect(shown).not.toContain('-secret');
});

test('the words that the program knows stay readable', () => {
  inFolder({});
  expect(explained('first --api-key x --name known last')).toMatch(/first[\s\S]*--api-key[\s\S]*known[\s\S]*last/);
});
