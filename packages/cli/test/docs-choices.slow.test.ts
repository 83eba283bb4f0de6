import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../../../test/project';
import { argloom } from './tool';

const source = (help) => `import { choice, command, configure, define, option, run } from 'argloom';
  import { configFile } from 'argloom/config';
  configure({ name: 'app', plugins: [configFile({ paths: ['app.json'] })], messages: { variablesNote: ({ variables }) => 'Umgebung: ' + variables.join(' ') } });
  define({
    onError: option({ type: choice([{ value: 'halt', help: '${help}' }, 'skip']), env: ['ONE', 'TWO'] }),
    key: option({ type: choice([{ value: 'hunter', help: 'Never shown' }]), secret: true }),
  });
  command({ name: 'go', run() {} });
  await run();`;
const cwd = project({ 'old.js': source('Stop at once'), 'new.js': source('Stop now') });
const docs = (format, entry = 'old.js') => argloom(cwd, 'docs', entry, '--format', format).stdout;

test.each(['markdown', 'man', 'config-schema'])("%s describes a choice, but not a secret's", (format) => {
  const text = docs(format);
  expect(text).toContain('halt: Stop at once');
  expect(text).not.toMatch(/hunter|Never shown/);
});

test('a manual in another language names every variable, and an inherited argument once', () => {
  expect(docs('markdown').match(/Umgebung: ONE TWO/g)).toHaveLength(1);
});

test("diff takes a choice's description for a help text", () => {
  for (const name of ['old', 'new']) writeFileSync(join(cwd, `${name}.json`), docs('json', `${name}.js`));
  expect(argloom(cwd, 'diff', 'old.json', 'new.json', '--strict')).toMatchObject({ status: 0 });
});
