import { argFiles, configFile, envFile, secretFiles } from 'argloom/config';
import { explainOption } from 'argloom/report';
import { inFolder } from '../../config/test/saved';
import { text, withFields } from '../../core/test/harness';

function explained(files, line, env = {}) {
  inFolder(files);
  const paths = ['none.json', { file: 'a.json', section: 'app' }, { file: 'b.json', section: 'app' }, 'later.json'];
  const plugins = [explainOption(), argFiles(), envFile(), secretFiles(), configFile({ paths, extends: true })];
  const app = withFields({ a: text(), token: text({ secret: true }) }, { envPrefix: 'APP', plugins, host: { env } });
  return app.check(`${line} --explain`).stdout.replace(/(\S) {2,}/g, '$1 | ');
}

test('the files that were looked for are listed in that order, with what became of each', () => {
  const files = {
    args: '',
    t: 'hunter2',
    'a.json': '{}',
    'b.json': '{"app": {"extends": "./c.json", "a": 1}}',
    'c.json': '{"a": 2}',
  };
  const explanation = explained(files, '@args', { APP_TOKEN_FILE: 't' });
  expect(explanation).toContain(`Files:
  args | read
  t | read
  .env | not found
  none.json | not found
  a.json | has no section 'app'
  b.json | read, section 'app'
  c.json | read

`);
  expect(explanation).toContain('--a | 2 | a in c.json:1 | overridden by a higher layer');
});

test('a file that cannot be read is told, and a secret in the place of its file is not', () => {
  const explanation = explained({ 'none.json/x': '' }, '', { APP_TOKEN_FILE: 'hunter2' });
  expect(explanation).toContain('none.json | cannot be read');
  expect(explanation).not.toContain('hunter2');
});
