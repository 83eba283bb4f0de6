import { choice, flag, integer, option, positional } from 'argloom';
import { operands, program, text, withFields } from './harness';

const cleaner = (settings, more = { files: operands() }) =>
  withFields(
    {
      dryRun: flag({ short: 'n' }),
      cache: flag({ default: true }),
      output: text({ short: 'o' }),
      color: option({ type: choice(['always', 'never']), implicitValue: 'always' }),
      port: option({ short: 'p', type: integer() }),
      token: text({ short: 't', secret: true }),
      ...more,
    },
    settings,
  );
const tipsOf = ({ stderr }) =>
  stderr
    .split('\n')
    .filter((line) => line.includes('tip:'))
    .join('\n');

describe.each([
  ['—dry-run', '--dry-run', '-- —dry-run', { files: ['—dry-run'] }],
  ['–n', "'-n'", '-- –n', { files: ['–n'] }],
  ['—output=x', '--output', '-- —output=x', { files: ['—output=x'] }],
  ['-output x', '--output', '--output=utput', { output: 'utput', files: ['x'] }],
  ['-no-cache', '--no-cache', '-n --output=-cache', { dryRun: true, output: '-cache' }],
  ['-o=x', /-o ?x|--output=x/, '--output==x', { output: '=x' }],
  ['-no=x', /-n?o ?x|--output=x/, '--output==x', { output: '=x' }],
  ['--cache false', '--no-cache', '-- false', { cache: true, files: ['false'] }],
  ['--color never', '--color=never', '-- never', { color: 'always', files: ['never'] }],
])('%s', (line, meant, literal, values) => {
  test('is refused, with both ways to write the line', () => {
    const outcome = cleaner().check(line);
    expect(outcome).toMatchObject({ errors: ['near-miss'], warnings: [] });
    expect(tipsOf(outcome)).toMatch(meant);
    expect(tipsOf(outcome)).toContain(`write '${literal}'`);
    expect(cleaner().check(literal)).toMatchObject({ ok: true, stderr: '' });
  });

  test("is read as it stands under 'warn'", () => {
    const app = cleaner({ nearMisses: 'warn' });
    const outcome = app.check(line);
    expect([outcome, app.values]).toMatchObject([{ ok: true, warnings: ['near-miss'] }, values]);
    expect(tipsOf(outcome)).toMatch(meant);
  });

  test('can be an error, or allowed', () => {
    expect(cleaner({ nearMisses: 'error' }).check(line)).toMatchObject({ errors: ['near-miss'], warnings: [] });
    expect(cleaner({ nearMisses: 'allow' }).check(line)).toMatchObject({ ok: true, stderr: '' });
  });

  test('is nothing after -- or in a remainder', () => {
    expect(cleaner().check(`-- ${line}`).stderr).toBe('');
    expect(cleaner({}, { cmd: operands({ takes: 'remainder' }) }).check(`ls ${line}`).stderr).toBe('');
  });
});

test.each([
  '-o=',
  '-o =x',
  '--output=—dry-run',
  '—',
  '—nothing',
  '--color x',
  '--color=always never',
  '--cache -- false',
])('%s is no near miss', (line) => expect(cleaner().check(line).stderr).toBe(''));

test.each([
  ['—dry-run', 'extra-operand', '--dry-run'],
  ['--cache false', 'extra-operand', '--no-cache'],
  ['--color never', 'extra-operand', '--color=never'],
  ['-output x', 'extra-operand', '--output'],
  ['-dry-run', 'unknown-option', '--dry-run'],
  ['-p=1', 'bad-value', /-p ?1|--port=1/],
  ['-port', 'bad-value', '--port'],
])('the error for %s carries the tip, under each policy, and nothing warns', (line, code, meant) => {
  for (const nearMisses of ['warn', 'error', 'allow']) {
    const outcome = cleaner({ nearMisses }, {}).check(line);
    expect(outcome).toMatchObject({ errors: [code], warnings: [] });
    expect(tipsOf(outcome)).toMatch(meant);
  }
});

test('a required argument that a near miss left out has the tip', () => {
  const outcome = cleaner({ nearMisses: 'warn' }, { name: text({ required: true }), files: operands() }).check(
    '—name x',
  );
  expect(outcome).toMatchObject({ errors: ['missing-required'], warnings: [] });
  expect(tipsOf(outcome)).toContain('--name');
});

test.each(['-t=hunter22', '—token=hunter22', '-token=hunter22', '—token hunter22', '-token hunter22', '–thunter22'])(
  'the secret in %s is not printed',
  (line) => {
    for (const more of [undefined, {}]) expect(cleaner({}, more).check(line).stderr).not.toContain('hunter22');
  },
);

test('a secret after its long name with one dash is not printed, even where that letter is another option', () => {
  const app = withFields({ tag: text({ short: 't' }), token: text({ secret: true }) });
  expect(app.says('-token hunter22')).toMatch(/^(?!.*hunter22).*--token/s);
});

test("a hidden option's name with a pasted dash is refused too", () => {
  expect(cleaner({}, { force: flag({ hidden: true }), files: operands() }).errors('—force')).toEqual(['near-miss']);
});

test('toArgv spells no near miss', () => {
  const app = withFields({ o: text({ short: 'o', long: false, multiple: true }), output: flag() });
  app.read('-o =x -o utput -oy');
  expect(app.read(app.toArgv()).o).toEqual(['=x', 'utput', 'y']);
});

test('a name that only the default command has is a near miss too', () => {
  const app = program();
  app.command({ name: 'serve', default: true, run() {} });
  app.define({ open: flag(), files: operands() }, { command: 'serve' });
  expect(tipsOf(app.check('—open'))).toContain('--open');
});

test('a near miss is found among many, and among many variables that are none', () => {
  const line = '--cache false '.repeat(150);
  expect(cleaner({ nearMisses: 'error' }).check(line).ok).toBe(false);
  const env = Object.fromEntries([...Array(150).keys()].map((n) => [`APP_SERVICE_${n}_HOST`, 'x']));
  expect(cleaner({ envPrefix: 'APP', host: { env: { ...env, APP_PROT: '1' } } }).check('').warnings).toEqual([
    'near-miss',
  ]);
});

test.each([
  ['--no-dry-run', '--dry-run'],
  ['--no-dry-rn', '--dry-run'],
  ['--nodry-run', '--dry-run'],
  ['-no-dry-run', '--dry-run'],
  ['—no-dry-run', '--dry-run'],
  ['--dry-run false', '--dry-run'],
  ['--no-cache false', '--no-cache'],
  ['--no-cach', '--cache'],
  ['--cach', '--no-cache'],
  ['--sandbox', '--no-sandbox'],
  ['--no-output', '--output'],
])('the tip for %s is not %s', (line, opposite) => {
  const outcome = cleaner({}, { noSandbox: flag() }).check(line);
  expect(tipsOf(outcome)).not.toContain(`did you mean '${opposite}'`);
});

test('a misspelt variable is a near miss, and an unrelated or declared one is not', () => {
  const said = (env, more) => cleaner({ envPrefix: 'APP', host: { env }, ...more }).check('');
  expect(tipsOf(said({ APP_PROT: '1' }))).toContain('APP_PORT');
  expect(said({ APP_PROT: '1' }, { nearMisses: 'error' }).errors).toEqual(['near-miss']);
  expect(said({ APP_TOKN: 'hunter22' }).stderr).not.toContain('hunter22');
  expect(said({ APP_HOME: '1', PROT: '1', APP_PORT: '1' }).stderr).toBe('');
  expect(tipsOf(said({ APP_NO_DRY_RUN: '1' }))).not.toContain("'APP_DRY_RUN'");
});

test('an option with an attached value, taken as a value, follows the policy too', () => {
  const said = (optionAsValue) => cleaner({ optionAsValue }).check('--output --port=1');
  expect(said(undefined).errors).toEqual(['option-as-value']);
  expect([said('warn'), said('allow')]).toMatchObject([{ ok: true, warnings: ['option-as-value'] }, { stderr: '' }]);
  expect(cleaner().check('--output --token=hunter22').stderr).not.toContain('hunter22');
});

test('an option or command that is refused after -- gets a tip about the --', () => {
  const app = program();
  app.define({ watch: flag({ short: 'w' }), port: text() });
  for (const name of ['', 'build']) app.command({ name, run() {} });
  for (const line of ['-- --watch', '-- -w', '-- --port=1', '-- build', 'build -- --watch'])
    expect(tipsOf(app.check(line))).toContain("'--'");
});

describe('a word that a variadic option takes', () => {
  const tag = (spec) => text({ multiple: true, variadic: true, ...spec });
  function builder({ isDefault = true, under, spec, ...settings } = {}) {
    const app = program(settings);
    app.command({ name: 'serve', default: isDefault, run() {} });
    app.command({ name: 'build', aliases: ['b'], run() {} });
    return { ...app, values: app.define({ tag: tag(spec), quiet: flag() }, { command: under }) };
  }

  test.each([{}, { under: 'serve' }])('is an error if it names a command, or a warning if asked: %j', (settings) => {
    expect(builder(settings).check('--tag a build').stderr).toMatch(/^error.*\n.*before '--tag'.*'--tag=build'/);
    const app = builder({ ...settings, nearMisses: 'warn' });
    const { ok, warnings, stderr } = app.check('--tag a build');
    expect([ok, warnings, app.values.tag, app.selectedCommand()]).toEqual([
      true,
      ['near-miss'],
      ['a', 'build'],
      'serve',
    ]);
    expect(stderr).toMatch("'build' is read as a value of '--tag'");
    expect(app.check('--tag a b c').warnings).toEqual(['near-miss']);
  });

  test.each(['--tag build', '--tag a --tag=build', 'serve --tag a build', '--tag a build --quiet serve'])(
    'is nothing where it is needed, or a command is named: %s',
    (line) => expect(builder().check(line)).toMatchObject({ ok: true, stderr: '' }),
  );

  test('is an error if it is an option with a pasted dash', () => {
    expect(builder().check('--tag a —quiet').stderr).toMatch(/^error: '—quiet' is read as a value of '--tag'/);
  });

  test('is nothing under allow, or as a choice, and is masked as a secret', () => {
    expect(builder({ nearMisses: 'allow' }).check('--tag a build').stderr).toBe('');
    expect(builder({ spec: { type: choice(['a', 'build']) } }).check('--tag a build').stderr).toBe('');
    expect(builder({ spec: { secret: true } }).check('--tag x build').stderr).toMatch("'***' is read as");
  });

  test('is named by the error for a missing command', () => {
    const outcome = builder({ isDefault: false }).check('--tag a build');
    expect(outcome).toMatchObject({ errors: ['missing-command'], warnings: [] });
    expect(tipsOf(outcome)).toMatch("'build' is read as a value of '--tag'; to give it as a command");
  });

  test.each(['warn', 'error', 'allow'])('is named by the error for a missing operand, under %s', (nearMisses) => {
    const app = (required) => withFields({ tag: tag(), files: operands({ required }) }, { nearMisses });
    const outcome = app(true).check('--tag a file');
    expect(outcome).toMatchObject({ errors: ['missing-required'], warnings: [] });
    expect(tipsOf(outcome)).toMatch("'file' is read as a value of '--tag'; to give it as an operand");
    expect(tipsOf(app(true).check('--tag a'))).toBe('');
    expect(app(false).check('--tag a file')).toMatchObject({ ok: true, stderr: '' });
  });
});

describe('a leading --', () => {
  const host = { env: { npm_config_user_agent: 'pnpm/10' } };

  test.each(['-- --dry-run', '-- a -n', '-- --no-cache', '-- --token=hunter2', '-- -thunter2'])(
    'before a declared option is an error, or a warning if asked: %s',
    (line) => {
      expect(cleaner({ host }).errors(line)).toEqual(['near-miss']);
      const app = cleaner({ host, nearMisses: 'warn' });
      const { ok, warnings, stderr } = app.check(line);
      expect([ok, warnings, app.values.files]).toEqual([true, ['near-miss'], line.split(' ').slice(1)]);
      expect(stderr).not.toMatch('hunter2');
      expect(cleaner().check(line).stderr).toBe('');
    },
  );

  test.each(['-- a --other', 'a -- --dry-run', '-- -- --dry-run', '--'])('is nothing in %s', (line) => {
    expect(cleaner({ host }).check(line).stderr).toBe('');
  });

  test('is only a warning under npm, which takes one away itself', () => {
    const env = { npm_config_user_agent: 'npm/11.0.0 node/v20' };
    expect(cleaner({ host: { env } }).check('-- --dry-run')).toMatchObject({ ok: true, warnings: ['near-miss'] });
  });

  test('is nothing where the words are meant for another program', () => {
    const taking = (takes) => cleaner({ host }, { cmd: operands({ takes }) });
    expect(taking('after-dashes').check('-- --dry-run').stderr).toBe('');
    expect(taking('remainder').check('-- ls --dry-run').stderr).toBe('');
    expect(taking('remainder').check('-- --dry-run ls').errors).toEqual(['near-miss']);
  });

  test("before a command's name, which the default command takes, is a near miss", () => {
    const app = program({ host });
    app.command({ name: 'serve', default: true, run() {} });
    app.command({ name: 'build', run() {} });
    app.define({ files: operands() }, { command: 'serve' });
    expect(app.check('-- build').stderr).toMatch("remove the '--' to give this command");
  });
});

test('the tip on an operand that a variadic option took does not show a secret', () => {
  const app = program();
  app.define({
    tag: text({ multiple: true, variadic: true }),
    key: positional({ type: String, required: true, secret: true }),
  });
  expect(app.check('--tag a hunter2').stderr).toContain("'***' is read as a value of '--tag'");
});
