// What users have stored must keep opening. A folder of fixtures is added for each release, and never edited.
import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { argloom } from '../packages/cli/test/tool';
import { describeWith, execute, node, project, writeFiles } from './project';

const cwd = project({ 'bin/ship': "#!/usr/bin/env node\nimport('../program.js');" }, ['yaml', 'smol-toml']);
cpSync(join(__dirname, 'fixtures/stored/v1'), cwd, { recursive: true });
chmodSync(join(cwd, 'bin/ship'), 0o755);

const stored = (file) => JSON.parse(readFileSync(join(cwd, file), 'utf8'));
const reportWith = (config) => JSON.parse(node(cwd, ['program.js', '--config', config, '@ship.args']).stdout);

/** The stored schema, with the shell that `--completion` has gained since. */
const storedSchema = () => {
  const schema = stored('schema.json');
  schema.arguments.find(({ key }) => key === 'completion').type.choices.push('powershell');
  return schema;
};

test('the schema JSON keeps every field, and diff reads it', () => {
  const { stdout } = argloom(cwd, 'docs', 'program.js', '--format', 'json');
  expect(JSON.parse(stdout)).toMatchObject(storedSchema());
  writeFiles(cwd, { 'now.json': stdout });
  expect(argloom(cwd, 'diff', 'schema.json', 'now.json')).toEqual({
    status: 0,
    stdout: 'Existing command lines keep working.\n',
    stderr: '',
  });
});

test('the JSON of diff and of check keeps every field and code', () => {
  // Wording may change.
  const isWording = (key) => ['message', 'reason', 'tip', 'text', 'words', 'proof', 'assumes'].includes(key);
  const kept = (json) => JSON.parse(JSON.stringify(json), (key, value) => (isWording(key) ? typeof value : value));
  const printed = (...words) => kept(JSON.parse(argloom(cwd, ...words, '--format', 'json').stdout));
  writeFiles(cwd, { 'faulty.json': argloom(cwd, 'docs', 'faulty.js', '--format', 'json').stdout });
  expect(printed('diff', 'schema.json', 'faulty.json')).toMatchObject(kept(stored('diff.json')));
  expect(printed('check', 'faulty.js')).toMatchObject(kept(stored('check.json')));
});

test('the report keeps every field, and the JSON, .env and argument files their meaning', () => {
  const report = stored('report.json');
  expect(reportWith('ship.json')).toMatchObject({
    ...report,
    timers: [{ ...report.timers[0], ns: expect.any(Number) }],
  });
});

test.each(['ship.yaml', 'ship.toml'])('%s keeps its meaning', (config) => {
  const valuesIn = (report) => report.arguments.flatMap(({ id, value }) => (id === 'config' ? [] : { id, value }));
  expect(valuesIn(reportWith(config))).toEqual(valuesIn(stored('report.json')));
});

describeWith('bash zsh fish', 'saved completion scripts', () => {
  test.each([
    [
      'bash',
      'source completion.bash; COMP_WORDS=(ship --color = n); COMP_CWORD=3; _argloom_ship; echo $COMPREPLY',
      'never\n',
    ],
    [
      'zsh',
      'compdef() {}; compset() {}; _describe() { echo $candidates }; source completion.zsh; words=(ship --color=n); CURRENT=2; _argloom_ship',
      'never\n',
    ],
    ['fish', 'source completion.fish; complete -C "ship --color=n"', '--color=never\n'],
  ])('%s still gets candidates', (shell, script, expected) => {
    expect(execute(shell, ['-c', script], { cwd, path: join(cwd, 'bin'), env: { HOME: cwd } }).stdout).toBe(expected);
  });
});
