// What users of 5e8e091 have stored must keep opening. A build of that commit wrote the fixtures, which are never edited.
import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { argloom } from '../packages/cli/test/tool';
import { describeWith, execute, node, project, writeFiles } from './project';

const cwd = project({ 'bin/site': "#!/usr/bin/env node\nimport('../program.js');" });
cpSync(join(__dirname, 'fixtures/stored/5e8e091'), cwd, { recursive: true });
chmodSync(join(cwd, 'bin/site'), 0o755);

const textOf = (file) => readFileSync(join(cwd, file), 'utf8');
const stored = (file) => JSON.parse(textOf(file));
const reportOf = (entry, config) => JSON.parse(node(cwd, [entry, '--config', config, '@site.args']).stdout);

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
  const unchanged = { status: 0, stdout: 'Existing command lines keep working.\n', stderr: '' };
  expect(argloom(cwd, 'diff', 'schema.json', 'now.json')).toEqual(unchanged);
  writeFiles(cwd, { 'then.json': JSON.stringify(storedSchema()) });
  expect(argloom(cwd, 'diff', 'now.json', 'then.json')).toEqual(unchanged);
});

test('the JSON of diff and of check keeps every field and code', () => {
  const isWording = (key) => ['message', 'reason', 'tip', 'text', 'words', 'proof', 'assumes'].includes(key);
  const kept = (json) => JSON.parse(json, (key, value) => (isWording(key) ? typeof value : value));
  const printed = (...words) => kept(argloom(cwd, ...words, '--format', 'json').stdout);
  writeFiles(cwd, { 'faulty.json': argloom(cwd, 'docs', 'faulty.js', '--format', 'json').stdout });
  expect(printed('diff', 'schema.json', 'faulty.json')).toMatchObject(kept(textOf('diff.json')));
  expect(printed('check', 'faulty.js')).toMatchObject(kept(textOf('check.json')));
});

test.each(['json', 'yaml', 'toml'])(
  'the report keeps every field, and site.%s and the .env, secret and argument files their meaning',
  (format) => expect(reportOf('program.js', `site.${format}`)).toMatchObject(stored(`report-${format}.json`)),
);

test("a config file that passed the stored config schema passes today's", () => {
  const today = JSON.parse(argloom(cwd, 'docs', 'program.js', '--format', 'config-schema').stdout);
  const before = stored('config-schema.json');
  const passes = (schema) => new Ajv({ strict: false }).validate(schema, stored('site.json'));
  expect([passes(before), passes(today)]).toEqual([true, true]);
});

describe('a committed launcher', () => {
  test('starts the program', () =>
    expect(reportOf('launcher.js', 'site.json')).toMatchObject(stored('report-json.json')));

  test.each([
    ['--version', '2.0.0'],
    ['build --help', '--clean'],
    ['--completion=candidates fish --mode=t', '--mode=tls'],
  ])('answers %s', (line, part) =>
    expect(node(cwd, ['launcher.js', ...line.split(' ')])).toEqual({
      status: 0,
      stdout: expect.stringContaining(part),
      stderr: '',
    }),
  );

  test('stands for its program as the entry of a command', () =>
    expect(JSON.parse(argloom(cwd, 'docs', 'launcher.js', '--format', 'json').stdout)).toMatchObject(storedSchema()));

  test('is known for a launcher, which --out may replace', () => {
    writeFiles(cwd, { 'replaced.js': textOf('launcher.js') });
    expect(argloom(cwd, 'launcher', 'program.js', '--out', 'replaced.js').status).toBe(0);
  });
});

describeWith('bash zsh fish', 'saved completion scripts', () => {
  test.each([
    [
      'bash',
      'source completion.bash; COMP_WORDS=(site --mode = t); COMP_CWORD=3; _argloom_site; echo $COMPREPLY',
      'tls\n',
    ],
    [
      'zsh',
      'compdef() {}; compset() {}; _describe() { echo $candidates }; source completion.zsh; words=(site --mode=t); CURRENT=2; _argloom_site',
      'tls\n',
    ],
    ['fish', 'source completion.fish; complete -C "site --mode=t"', '--mode=tls\n'],
  ])('%s still gets candidates', (shell, script, expected) => {
    expect(execute(shell, ['-c', script], { cwd, path: join(cwd, 'bin'), env: { HOME: cwd } }).stdout).toBe(expected);
  });
});
