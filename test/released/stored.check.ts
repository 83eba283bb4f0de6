// What users have stored must keep opening. Each release's own build wrote its folder of fixtures, which is never edited.
import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { argloom } from '../../packages/cli/test/tool';
import { describeWithPowerShell, inPowerShell } from '../powershell';
import { describeWith, execute, node, project, root, writeFiles } from '../project';

const reportsOf = (name, formats) =>
  formats.map((format) => [`--config ${name}.${format} @${name}.args`, `report-${format}.json`]);

/**
 * `name` is the program's, `reports` pairs a line with the report that it gave, and `tab` is an option, the start of its
 * value, and the whole value. Only a release that could write a config schema, a launcher or a script for PowerShell has one.
 */
const FOLDERS = [
  {
    folder: 'v1',
    name: 'ship',
    reports: [['--config ship.json @ship.args', 'report.json']],
    tab: ['--color', 'n', 'never'],
    packages: ['yaml', 'smol-toml'],
    gainedVariables: { verbose: ['SHIP_VERBOSE', 'SHIP_LOUD'] },
    likeTheJsonConfig: ['ship.yaml', 'ship.toml'],
  },
  {
    folder: '5e8e091',
    name: 'site',
    reports: reportsOf('site', ['json', 'yaml', 'toml']),
    tab: ['--mode', 't', 'tls'],
    hasConfigSchema: true,
    launcherAnswers: { '--version': '2.0.0', 'build --help': '--clean' },
  },
  {
    folder: '1ad0f53',
    name: 'lint',
    reports: [...reportsOf('lint', ['json', 'yaml', 'toml', 'mjs']), ['@lint.args', 'report-found.json']],
    tab: ['--level', 's', 'strict'],
    hasConfigSchema: true,
    launcherAnswers: { '--version': '3.0.0', 'init --help': '--force' },
    hasPowerShell: true,
    gainedTraits: { octal: true, splitsPairs: true, warnsOfSlips: true },
  },
];

const WORDING = ['message', 'reason', 'tip', 'text', 'words', 'proof', 'assumes'];
const withoutWording = (json) => JSON.parse(json, (key, value) => (WORDING.includes(key) ? typeof value : value));
const withoutTimes = (json) => JSON.parse(json, (key, value) => (key === 'ns' ? typeof value : value));

describe.each(FOLDERS)('the files in $folder', ({ folder, name, reports, tab: [option, start, value], ...release }) => {
  const cwd = project({ [`bin/${name}`]: "#!/usr/bin/env node\nimport('../program.js');" }, release.packages);
  cpSync(join(root, 'test/fixtures/stored', folder), cwd, { recursive: true });
  chmodSync(join(cwd, 'bin', name), 0o755);

  const textOf = (file) => readFileSync(join(cwd, file), 'utf8');
  const docs = (entry, format) => argloom(cwd, 'docs', entry, '--format', format).stdout;
  const reportOf = (entry, line) => withoutTimes(node(cwd, [entry, ...line.split(' ')]).stdout);

  /** The stored schema, with what argloom itself has changed since. The changelog tells of each. */
  function storedSchema() {
    const schema = JSON.parse(textOf('schema.json'));
    if (!release.hasPowerShell)
      schema.arguments.find(({ key }) => key === 'completion').type.choices.push('powershell');
    const idle = { secretFiles: 'variables', envFile: 'parsed' };
    for (const plugin of schema.plugins ?? []) plugin.hooks = plugin.hooks.filter((hook) => hook !== idle[plugin.name]);
    for (const [key, variables] of Object.entries(release.gainedVariables ?? {}))
      schema.arguments.find((one) => one.key === key).variables = variables;
    if (schema.syntax) Object.assign(schema.syntax, release.gainedTraits);
    if (!release.gainedTraits) schema.optionAsValue = 'error';
    return schema;
  }
  writeFiles(cwd, { 'then.json': JSON.stringify(storedSchema()) });

  test('the schema JSON keeps every field, and diff reads it on either side', () => {
    const now = docs('program.js', 'json');
    expect(JSON.parse(now)).toMatchObject(storedSchema());
    writeFiles(cwd, { 'now.json': now });
    const unchanged = { status: 0, stdout: 'Existing command lines keep working.\n', stderr: '' };
    expect(argloom(cwd, 'diff', 'then.json', 'now.json')).toEqual(unchanged);
    expect(argloom(cwd, 'diff', 'now.json', 'then.json')).toEqual(unchanged);
  });

  test("diff tells of argloom's own change against the file as it was stored", () => {
    writeFiles(cwd, { 'now.json': docs('program.js', 'json') });
    const { changes } = JSON.parse(argloom(cwd, 'diff', 'schema.json', 'now.json', '--format', 'json').stdout);
    const codes = changes.flatMap(({ code, severity }) => (severity === 'breaking' ? code : []));
    expect(new Set(codes)).toEqual(new Set([release.gainedTraits ? 'syntax-changed' : 'policy-changed']));
  });

  test('the JSON of diff and of check keeps every field and code', () => {
    const printed = (...words) => withoutWording(argloom(cwd, ...words, '--format', 'json').stdout);
    writeFiles(cwd, { 'faulty.json': docs('faulty.js', 'json') });
    const { changes, summary, formatVersion } = printed('diff', 'schema.json', 'faulty.json');
    const stored = withoutWording(textOf('diff.json'));
    expect([formatVersion, Object.keys(summary)]).toEqual([1, Object.keys(stored.summary)]);
    // A change may come without its sample line.
    for (const { line, ...change } of stored.changes) expect(changes).toContainEqual(expect.objectContaining(change));
    const [line, storedLine] = [changes, stored.changes].map((all) => all.find((one) => one.line).line);
    expect(Object.keys(line).sort()).toEqual(Object.keys(storedLine).sort());
    expect(printed('check', 'faulty.js')).toMatchObject(withoutWording(textOf('check.json')));
  });

  test.each(reports)('the files of %s keep their meaning, and the report every field', (line, report) =>
    expect(reportOf('program.js', line)).toMatchObject(withoutTimes(textOf(report))),
  );

  for (const config of release.likeTheJsonConfig ?? [])
    test(`${config} gives the values of the JSON config`, () => {
      const valuesIn = (report) => report.arguments.flatMap(({ id, value }) => (id === 'config' ? [] : { id, value }));
      const today = reportOf('program.js', `--config ${config} @${name}.args`);
      expect(valuesIn(today)).toEqual(valuesIn(JSON.parse(textOf('report.json'))));
    });

  if (release.hasConfigSchema)
    test("a config file that passed the stored config schema passes today's", () => {
      const passes = (json) =>
        new Ajv({ strict: false }).validate(JSON.parse(json), JSON.parse(textOf(`${name}.json`)));
      expect([textOf('config-schema.json'), docs('program.js', 'config-schema')].map(passes)).toEqual([true, true]);
    });

  if (release.launcherAnswers)
    describe('a committed launcher', () => {
      test('starts the program', () => {
        const [[line, report]] = reports;
        expect(reportOf('launcher.js', line)).toMatchObject(withoutTimes(textOf(report)));
      });

      test.each([
        ...Object.entries(release.launcherAnswers),
        [`--completion=candidates fish ${option}=${start}`, `${option}=${value}`],
      ])('answers %s', (line, part) =>
        expect(node(cwd, ['launcher.js', ...line.split(' ')])).toEqual({
          status: 0,
          stdout: expect.stringContaining(part),
          stderr: '',
        }),
      );

      test('stands for its program as the entry of a command', () =>
        expect(JSON.parse(docs('launcher.js', 'json'))).toMatchObject(storedSchema()));

      test('is known for a launcher, which --out may replace', () => {
        writeFiles(cwd, { 'replaced.js': textOf('launcher.js') });
        expect(argloom(cwd, 'launcher', 'program.js', '--out', 'replaced.js').status).toBe(0);
      });
    });

  describeWith('bash zsh fish', 'a saved completion script', () => {
    test.each([
      [
        'bash',
        `source completion.bash; COMP_WORDS=(${name} ${option} = ${start}); COMP_CWORD=3; _argloom_${name}; echo $COMPREPLY`,
        value,
      ],
      [
        'zsh',
        `compdef() {}; compset() {}; _describe() { echo $candidates }; source completion.zsh; words=(${name} ${option}=${start}); CURRENT=2; _argloom_${name}`,
        value,
      ],
      ['fish', `source completion.fish; complete -C "${name} ${option}=${start}"`, `${option}=${value}`],
    ])('still gets candidates in %s', (shell, script, expected) => {
      const { stdout } = execute(shell, ['-c', script], { cwd, path: join(cwd, 'bin'), env: { HOME: cwd } });
      expect(stdout).toBe(`${expected}\n`);
    });
  });

  if (release.hasPowerShell)
    describeWithPowerShell('a saved completion script for PowerShell', () => {
      test('still gets candidates', () => {
        const script = `$env:PATH = "$PWD/bin:$env:PATH"; . ./completion.ps1
          (TabExpansion2 $cases $cases.Length).CompletionMatches.CompletionText`;
        expect(inPowerShell(script, `${name} ${option} ${start}`, { cwd, env: { HOME: cwd } })).toEqual([value]);
      });
    });
});
