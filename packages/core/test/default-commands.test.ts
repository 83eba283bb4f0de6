import { flag, integer, option, positional } from 'argloom';
import { operands, problemsOf, program, text } from './harness';

const run = () => {};

function vite(settings, serve = {}, fields = { root: positional({ type: String }) }) {
  const app = program(settings);
  const top = app.define({ mode: text({ short: 'm' }), quiet: flag({ short: 'q' }) });
  app.command({ name: 'serve', aliases: ['dev'], help: 'Serve it', default: true, run, ...serve });
  app.command({ name: 'build', run });
  const own = app.define({ port: option({ short: 'p', type: integer() }), ...fields }, { command: 'serve' });
  const read = (line) => {
    const { errors, warnings } = app.check(line);
    return { command: app.selectedCommand(), ...top, ...own, said: [...errors, ...warnings] };
  };
  return { ...app, read };
}

describe('a default command', () => {
  test.each([
    ['', { command: 'serve' }],
    ['-m build', { command: 'serve', mode: 'build' }],
    ['-q build', { command: 'build', quiet: true }],
    ['-qp 1 site', { command: 'serve', quiet: true, port: 1, root: 'site' }],
    ['dev build', { command: 'serve', root: 'build' }],
    ['serve serve', { command: 'serve', root: 'serve' }],
    ['-- build', { command: 'serve', root: 'build' }],
    ['-- -x', { command: 'serve', root: '-x' }],
    ['-p 1 build', { command: 'serve', root: 'build', said: ['near-miss'] }],
    ['biuld', { command: 'serve', root: 'biuld', said: ['near-miss'] }],
    ['build -p1', { said: ['unknown-option'] }],
    ['build site', { said: ['extra-operand'] }],
    ['--prot=1', { said: ['unknown-option'] }],
  ])('reads %j', (line, expected) => {
    const app = vite();
    const read = app.read(line);
    expect(read).toMatchObject({ said: [], ...expected });
    if (expected.command) expect(app.read(app.toArgv())).toEqual({ ...read, said: [] });
  });

  test('lends its names to the tip for a misspelt option', () => {
    expect(vite().check('--prot=1').stderr).toContain("'--port'");
  });

  test('without operands leaves a misspelt sibling an unknown command', () => {
    for (const line of ['biuld', '-q biuld'])
      expect(vite({}, {}, {}).check(line)).toMatchObject({
        errors: ['unknown-command'],
        stderr: expect.stringContaining("'build'"),
      });
  });

  test('is checked, and reads its variables, on an empty line', () => {
    expect(vite({}, {}, { root: positional({ type: String, required: true }) }).read('').said).toEqual([
      'missing-required',
    ]);
    expect(vite({ host: { env: { ROOT: 'x' } } }, {}, { root: text({ env: 'ROOT' }) }).read('').root).toBe('x');
  });

  test("leaves bare help to the program's page, which marks it", () => {
    const app = vite();
    expect(app.check('--help').stdout).toMatch(/serve, dev +Serve it.*default/);
    expect(app.check('help').stdout).toBe(app.check('--help').stdout);
    for (const line of ['dev --help', 'help serve', '-p 1 --help']) expect(app.check(line).stdout).toContain('--port');
  });

  test('brings its policies to the word that selects it', () => {
    const app = vite({}, { unknownOptions: 'keep', extraOperands: 'keep' });
    expect([app.read('--x a b').said, app.rest()]).toEqual([[], ['--x', 'b']]);
    expect(app.read('build --x').said).toEqual(['unknown-option']);
    const stopping = vite({}, { stopAtOperand: true }, {});
    expect([stopping.read('a -p 1').said, stopping.rest()]).toEqual([[], ['a', '-p', '1']]);
    expect(vite({}, { abbreviations: true }).read('--po 1').port).toBe(1);
  });

  test.each([
    ['remainder', 'a -p 1', ['a', '-p', '1']],
    ['after-dashes', '-- build', ['build']],
  ])('may have a positional that takes %s', (takes, line, all) => {
    expect(vite({}, {}, { all: operands({ takes }) }).read(line)).toMatchObject({ all, said: [] });
  });

  test('may have a default command of its own', () => {
    const app = program();
    for (const name of ['remote', 'remote list'])
      app.command({ name, default: true, ...(name !== 'remote' && { run }) });
    for (const name of ['remote add', 'push']) app.command({ name, run });
    app.define({ all: flag() }, { command: 'remote list' });
    const chosen = (line) => app.check(line).ok && app.selectedCommand();
    expect(['', '--all', 'remote', 'remote --all', 'add', 'remote add', 'list', 'push --all'].map(chosen)).toEqual([
      ...Array(4).fill('remote list'),
      'remote add',
      'remote add',
      'remote list',
      false,
    ]);
  });

  test('under other default ones counts their siblings as its own, up to the last that was named', () => {
    const app = program();
    for (const name of ['a', 'a b', 'a b c']) app.command({ name, default: true, ...(name === 'a b c' && { run }) });
    for (const name of ['push', 'a b deep']) app.command({ name, run });
    app.define({ all: operands() }, { command: 'a b c' });
    expect(['puhs', 'x push', 'a puhs'].map((line) => app.check(line).stderr.split(':')[0])).toEqual([
      'warning',
      'error',
      '',
    ]);
    expect(app.check('deep').ok && app.selectedCommand()).toBe('a b deep');
  });

  test('that is lazy is loaded only when it is needed', async () => {
    const lazy = () => {
      const app = program();
      const seen = [];
      const load = async () => {
        seen.push('load');
        const own = app.define({ port: text(), root: positional({ type: String }) }, { command: 'serve' });
        return { run: () => void seen.push(own.port, own.root) };
      };
      app.define({ quiet: flag() });
      app.command({ name: 'serve', default: true, load });
      app.command({ name: 'build', run });
      return (line) => app.go(line).then(({ errors }) => [...errors, ...seen]);
    };
    expect([await lazy()('--quiet build'), await lazy()('--help')]).toEqual([[], []]);
    expect(await lazy()('--port 1 a')).toEqual(['load', '1', 'a']);
    expect(await lazy()('a')).toEqual(['load', undefined, 'a']);
    expect(await lazy()('')).toEqual(['load', undefined, undefined]);
  });

  test('has no default sibling', () => {
    const app = vite();
    app.command({ name: 'other', default: true, run });
    expect(problemsOf(app)).toHaveLength(1);
  });
});

describe("a command's policies", () => {
  function under(policy, settings) {
    const app = program(settings);
    const top = app.define({ label: text(), quiet: flag() });
    app.command({ name: 'a', ...policy });
    for (const name of ['a b', 'c']) app.command({ name, run });
    return { ...app, top };
  }

  test.each([
    [{ extraOperands: 'keep' }, 'x'],
    [{ unknownOptions: 'keep' }, '--x'],
    [{ abbreviations: true }, '--qui'],
    [{ stopAtOperand: true, extraOperands: 'keep' }, 'x --x'],
  ])('%j holds under it, and not in a sibling', (policy, line) => {
    expect([under(policy).check(`a b ${line}`).ok, under(policy).check(`c ${line}`).ok]).toEqual([true, false]);
  });

  test('hold only from its name on', () => {
    const app = under({ unknownOptions: 'keep', abbreviations: true, optionAsValue: 'warn' });
    expect(
      ['--x a b', '--qui a b', '--label --quiet a b', 'a b --label --quiet'].map((one) => app.check(one).ok),
    ).toEqual([false, false, false, true]);
  });

  test("override the program's", () => {
    const app = under(
      { unknownOptions: 'error', abbreviations: false },
      { unknownOptions: 'keep', abbreviations: true },
    );
    expect([app.check('a b --qui').errors, app.check('--x a b').ok, app.rest()]).toEqual([
      ['unknown-option'],
      true,
      ['--x'],
    ]);
  });

  test('are checked', () => {
    expect(() => under({ unknownOptions: 'yes' }).schema()).toThrow(/unknownOptions/);
  });
});

test("a command's description, examples, footer and deprecation are its own", () => {
  const app = program({ description: 'The program', examples: ['app top'], footer: 'Top foot' });
  const texts = { description: 'At length', examples: ['app old x'], footer: 'Own foot', deprecated: 'use new' };
  app.command({ name: 'old', help: 'In short', run, ...texts });
  app.command({ name: 'old sub', run });
  expect(app.help()).toMatch(/old +In short.*deprecated/);
  for (const page of [app.help(), app.help('old sub')]) expect(page).not.toMatch(/At length|app old x|Own foot/);
  expect(app.help('old')).toMatch(/At length.*app old x.*Own foot/s);
  expect(app.help('old')).not.toMatch(/The program|app top/);
  for (const line of ['old', 'old sub'])
    expect(app.check(line)).toMatchObject({
      ok: true,
      warnings: ['deprecated'],
      stderr: expect.stringContaining('use new'),
    });
});
