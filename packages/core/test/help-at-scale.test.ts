import { HELP_ENGLISH, PLUGIN_HELP_ENGLISH, widthOf, wrap } from '@argloom/base';
import { choice, flag, integer, introspect, list, option, positional } from 'argloom';
import { completion } from 'argloom/completion';
import { explainOption, reportOption } from 'argloom/report';
import { program, text, withCommands, withFields } from './harness';

const flags = (count) => Object.fromEntries(Array.from({ length: count }, (_, nth) => [`g${nth}`, flag()]));
const LETTERS = [...'abcdefghijklm'];

function nested(globals, settings = {}) {
  const app = program(settings);
  app.define({ ...flags(globals), region: text({ required: true }) });
  app.command({ name: 'db', help: 'Data' });
  app.command({ name: 'db push', run() {} });
  app.define({ url: text() }, { command: 'db', title: 'Database' });
  app.define({ force: flag() }, { command: 'db push' });
  return app;
}

describe('inherited arguments', () => {
  test("come after the command's own, under their title or as global ones", () => {
    expect(nested(1).help('db push')).toBe(`Usage: app db push --region <REGION> [ARGUMENTS]

Optional arguments:
      --force

Global arguments:
      --g0
      --region <REGION>  [required]
  -h, --help             Display this help message

Database:
      --url <URL>
`);
  });

  test('more than 15 optional ones are counted, and a search still finds them', () => {
    expect(nested(13).help('db push')).toContain('--g12');
    const app = nested(14);
    expect(app.help('db push')).toMatch(
      /Global arguments:\n {2}--region <REGION> {2}\[required]\n\nNot shown: 16 global arguments. See 'app --help' and 'app db --help'.\n$/,
    );
    expect(app.help()).toContain('--g13');
    expect(app.check('db push --help=g13').stdout).toContain('--g13');
  });

  test('are all listed where no page can be asked for', () => {
    expect(nested(20, { help: false }).help('db push')).toContain('--g19');
  });
});

describe('choices', () => {
  const onError = (spec = {}) => option({ type: choice([{ value: 'halt', help: 'Stop at once' }, 'skip']), ...spec });
  const tab = (app, ...words) => app.check(['--completion=candidates', 'zsh', ...words]).stdout;

  test('a described one parses as any other, and help, a search, Tab and the schema have its text', () => {
    const app = withFields({ onError: onError() }, { plugins: [completion()] });
    expect(app.read('--on-error HALT')).toEqual({ onError: 'halt' });
    expect(app.help()).toMatch(/\[choices: halt, skip]\n +- halt: Stop at once\n/);
    expect(app.check('--help=once').stdout).toContain('--on-error');
    expect(tab(app, '--on-error', '')).toContain('Stop at once');
    expect(app.schema().arguments[0].type).toMatchObject({ descriptions: ['Stop at once', ''] });
  });

  test("a secret's texts are as hidden as its choices", () => {
    const app = withFields({ onError: onError({ secret: true }) }, { plugins: [completion()] });
    expect(app.help() + tab(app, '--on-error', '') + JSON.stringify(app.schema())).not.toMatch(/halt|Stop/);
  });

  test('a description without a value is refused', () => {
    expect(() => choice([{ help: 'Lost' }])).toThrow("needs a 'value'");
  });

  test('of more than 12, help shows a few and a search shows all', () => {
    const app = withFields({
      few: option({ type: choice(LETTERS.slice(1)) }),
      many: option({ type: choice(LETTERS) }),
    });
    expect(app.help()).toContain('[choices: b, c, d, e, f, g, h, i, j, k, l, m]');
    expect(app.help()).toContain('[choices: a, b, c, d, e, f, g, h and 5 more]');
    expect(app.check('--help=many').stdout).toContain(`[choices: ${LETTERS.join(', ')}]`);
  });
});

test('a search finds a choice and a variable', () => {
  const app = withFields({ format: option({ type: choice(['json', 'csv']) }), via: text({ env: 'HTTPS_PROXY' }) });
  expect(app.check('--help=csv').stdout).toContain('--format');
  expect(app.check('--help=https_proxy').stdout).toContain('--via');
});

test('an option that only a variable can give is listed by it, and is not in the usage line', () => {
  const app = withFields({ key: text({ long: false, env: 'API_KEY', secret: true, required: true, help: 'The key' }) });
  expect(app.help()).toMatch(/^Usage: app \[ARGUMENTS]\n.*\nEnvironment:\n {2}API_KEY +The key \[required]\n$/s);
});

test('help beside an unknown command names it in a warning', () => {
  const app = withCommands({ version: '1' });
  expect(app.check('sevre --help --nothing')).toMatchObject({
    exited: 0,
    exitCode: undefined,
    stdout: app.help(),
    stderr: "warning: unknown command 'sevre'\n  tip: did you mean 'serve'?\n",
  });
  expect(app.check('serve --help --nothing').stderr + app.check('sevre --version').stderr).toBe('');
});

test('each style replaces the look of its role, and moves no word', () => {
  const styles = { heading: 'green', name: 'cyan', value: 'yellow', note: 'dim' };
  const page = (settings) => withFields({ port: option({ default: 80, help: 'Where' }) }, settings).help();
  const painted = page({ styles, host: { color: true } });
  for (const part of ['\x1b[32mUsage:', '\x1b[36m--port\x1b[39m \x1b[33m<PORT>', 'Where \x1b[2m[default: 80]'])
    expect(painted).toContain(part);
  expect(painted).not.toContain('\x1b[1');
  expect(painted.replaceAll('\x1b', '~').replace(/~\[\d+m/g, '')).toBe(page({}));
  expect(page({ styles })).toBe(page({}));
});

test('Japanese fills its rows, and no row starts with a closing mark or a small kana', () => {
  const line = '--out ファイルを「サーバー。」へアップロードし、チェックします。';
  for (let width = 12; width < 64; width++) {
    const rows = wrap(line, width);
    expect(rows.join('').replace(' ', '')).toBe(line.replace(' ', ''));
    expect(rows.filter((row) => widthOf(row) > width || /^[ァッェー。、」]|「$/.test(row))).toEqual([]);
    expect(widthOf(rows[0])).toBeGreaterThan(width - 10);
  }
});

describe('in another language', () => {
  const used = new Set();
  const messages = Object.fromEntries(
    Object.keys({ ...HELP_ENGLISH, ...PLUGIN_HELP_ENGLISH, requiredNote: '' }).map((id) => [
      id,
      (parameters) => used.add(id) && `«${Object.values(parameters).filter((one) => typeof one !== 'boolean')}»`,
    ]),
  );

  /** Every name of its own has a digit, so a word without one is argloom's. */
  function everything(settings = {}) {
    const plugins = [completion(), explainOption(), reportOption()];
    const app = program({ name: 'app1', version: '1', examples: 'app1', messages, plugins, ...settings });
    const phases = (...all) => all.map((when, nth) => ({ arg: `g${nth}`, when }));
    app.define({
      ...flags(16),
      p1: positional({ type: String }),
      r1: text({ required: true, load() {} }),
      r2: text({ required: 'sometimes', negatable: true, env: 'R2', deprecated: '' }),
      e1: text({ long: false, env: 'E1', required: true }),
      c1: option({ type: list(choice(['v1'])), advanced: true }),
      c2: option({ type: choice(LETTERS.map((one) => `${one}1`)) }),
      n1: option({ type: integer({ min: 1, max: 2 }), default: 1, exactlyOneOf: 't1', atMostOneOf: 't2' }),
      n2: option({ type: integer({ min: 1 }), exactlyOneOf: 't1', atMostOneOf: 't2' }),
      n3: option({ type: integer({ max: 1 }), atLeastOneOf: 't3', allOrNoneOf: 't4' }),
      d1: flag({ dependsOn: phases('set', 'parse', 'always', 'unset'), atLeastOneOf: 't3', allOrNoneOf: 't4' }),
      d2: flag({ subsets: ['g9'], conflictsWith: phases('set', 'always', 'unset') }),
      d3: text({ dependsOn: [{ arg: 'g8', ifValue: 'v1' }], conflictsWith: [{ arg: 'g7', ifValue: 'v2' }] }),
      d4: flag({ conflictsWith: ['always', 'unset'].map((when) => ({ arg: 'd3', when, hasValue: 'v3' })) }),
    });
    return app;
  }

  function withTree() {
    const app = program({ name: 'app1', messages });
    app.define(flags(16));
    app.command({ name: 'a1', default: true });
    app.command({ name: 'a1 b1', default: true, load: async () => ({ run() {} }) });
    app.define({ x1: flag() }, { command: 'a1' });
    app.command({ name: 'a2', run() {} });
    app.define({ x2: text({ required: true }) });
    return app;
  }

  test('help has no English word but those that are typed, and needs every text of the catalogue', async () => {
    const [app, tree] = [everything(), withTree()];
    const pages = [
      app.help(),
      (await app.go('--help-all')).stdout,
      tree.help(),
      tree.help('a2'),
      tree.check('--help=z9').stdout,
    ];
    const words = pages
      .join(' ')
      .replace(/--?[a-z][\w-]*/g, '')
      .match(/\b[a-z]+\b/gi);
    expect([...new Set(words)].sort()).toEqual(['bash', 'fish', 'help', 'json', 'powershell', 'text', 'zsh']);
    expect(Object.keys(messages).filter((id) => !used.has(id))).toEqual([]);
  });

  test("Tab is translated, the schema is not, and the program's own headings and texts win", () => {
    const app = everything({ help: { headings: { optional: 'Mine' } } });
    app.adjust('version', { help: 'Also mine' });
    const { stdout } = app.check(['--completion=candidates', 'zsh', '--']);
    for (const name of ['help', 'completion', 'explain', 'report'])
      expect(stdout).toMatch(new RegExp(`--${name}\\W«»`));
    expect(introspect(app).argument('help').help).toBe('Display this help message');
    expect(app.help()).toMatch(/Mine:.*Also mine/s);
  });
});
