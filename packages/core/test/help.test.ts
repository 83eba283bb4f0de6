import { choice, duration, flag, integer, list, option, positional } from 'argloom';
import { operands, program, text, withFields } from './harness';

test('the smallest program', () => {
  const app = withFields({ myFlag: flag({ short: 'f', help: 'Enable my flag' }) }, { name: 'my_program' });
  expect(app.check('-h')).toMatchObject({
    ok: false,
    exited: 0,
    exitCode: undefined,
    stderr: '',
    stdout: `Usage: my_program [ARGUMENTS]

Optional arguments:
  -f, --my-flag  Enable my flag
  -h, --help     Display this help message
`,
  });
});

function full(settings = {}) {
  const app = program({
    description: 'Copies things.',
    examples: ['app -o x a b'],
    footer: 'See the manual.',
    version: '1.2',
    ...settings,
  });
  app.define({
    sources: operands({ required: true, valueName: 'SOURCE', help: 'What to copy' }),
    dest: positional({ default: '.' }),
    out: text({ short: 'o', required: true, help: 'Where to log' }),
    color: option({ type: choice(['auto', 'never']), default: 'auto', implicitValue: 'auto', exactlyOneOf: 'look' }),
    plain: flag({ exactlyOneOf: 'look', deprecated: 'use --color' }),
    cache: flag({ default: true }),
    spy: flag({ hidden: true, conflictsWith: ['cache'] }),
  });
  app.define(
    {
      port: option({ type: list(integer({ min: 1 })), default: [80], env: 'PORT', required: 'sometimes' }),
      tls: flag({ dependsOn: ['port'], conflictsWith: ['plain'], subsets: [{ arg: 'wait', value: '5s' }] }),
      wait: option({ type: duration(), default: 60_000 }),
      token: text({ secret: true, default: 'hunter2' }),
    },
    { title: 'Server' },
  );
  return app;
}

test('every section and note', () => {
  expect(full().help()).toBe(`Usage: app --out <OUT> [ARGUMENTS] <SOURCE>... [DEST]

Copies things.

Positional arguments:
  <SOURCE>...              What to copy
  [DEST]                   [default: .]

Required arguments:
  -o, --out <OUT>          Where to log

Optional arguments:
      --color[=<COLOR>]    [choices: auto, never] [default: auto]
                           [exactly one of: --color, --plain]
      --plain              [conflicts with: --tls]
                           [exactly one of: --color, --plain]
                           [deprecated: use --color]
      --cache, --no-cache  [default: true]
  -h, --help               Display this help message
      --version            Display the version

Server:
      --port <PORT>...     [sometimes required] [range: at least 1]
                           [separator: ','] [default: 80] [env: PORT]
      --tls                [requires: --port] [conflicts with: --plain]
                           [sets: --wait=5s]
      --wait <WAIT>        [default: 1m]
      --token <TOKEN>

Examples:
  app -o x a b

See the manual.
`);
});

test.each([20, 30, 45, 60, 100])('no line is wider than %i columns, and no text is lost', (columns) => {
  const page = full({ host: { columns } }).help();
  expect(page.split('\n').filter((line) => line.length > columns || line.endsWith(' '))).toEqual([]);
  expect(page.replace(/\s/g, '')).toBe(full().help().replace(/\s/g, ''));
});

test('a narrow terminal stacks, and a long name gets a line of its own', () => {
  const fields = { a: flag({ help: 'Short' }), [`a${'-long'.repeat(8)}`]: flag({ help: 'Long' }) };
  expect(withFields(fields, { host: { columns: 30 } }).help()).toContain('      --a\n        Short\n');
  expect(withFields(fields).help()).toMatch(/--a {5}Short\n.*-long\n {14}Long\n/);
});

test('text wraps by display width', () => {
  const lines = (help) =>
    withFields({ a: flag({ help }) }, { help: false, host: { columns: 37 } })
      .help()
      .split('\n')
      .slice(3, -1);
  expect(lines('漢'.repeat(16))).toEqual([`  --a   ${'漢'.repeat(14)}`, `        ${'漢'.repeat(2)}`]);
  expect(lines('👩‍👩‍👧'.repeat(15))).toEqual([`  --a   ${'👩‍👩‍👧'.repeat(14)}`, '        👩‍👩‍👧']);
  expect(lines('e\u0301'.repeat(29))).toHaveLength(1);
  expect(lines('one\n  two\x1b[2J')).toEqual(['  --a   one', '          two\\u001b[2J']);
});

test.each([
  [{}, false],
  [{ color: true }, true],
  [{ env: { FORCE_COLOR: '1' } }, true],
  [{ env: { FORCE_COLOR: '0' } }, false],
  [{ env: { NO_COLOR: '1' } }, false],
  [{ env: { FORCE_COLOR: '1' }, color: false }, false],
])('colour with the host %j is %s', (host, color) => {
  const app = full({ host });
  expect([app.help().includes('\x1b['), app.check('--x').stderr.includes('\x1b[')]).toEqual([color, color]);
  expect(require('node:util').stripVTControlCharacters(app.help())).toBe(full().help());
});

test('--help=WORD shows the matching entries', () => {
  expect(full().check('--help=LOG').stdout).toMatch(
    /^Usage: .*\n\nRequired arguments:\n {2}-o, --out <OUT> {2}Where to log\n$/,
  );
  expect(full().check('--help=spy').stdout).toContain("No entry matches 'spy'.");
});

test.each(['--nope --help', '--color=x -h extra', '-help', '--cache=1 --help --out', '--version --help'])(
  'help wins over %j',
  (line) => {
    const onParse = jest.fn();
    const app = full();
    app.define({ a: flag({ onParse }) });
    expect(app.check(`--a ${line}`)).toMatchObject({
      exited: 0,
      exitCode: undefined,
      stderr: '',
      errors: [],
      stdout: app.help(),
    });
    expect(onParse).not.toHaveBeenCalled();
  },
);

test('--version wins too, and exists only with a version', () => {
  expect(full().check('--nope --version')).toMatchObject({ exited: 0, stdout: 'app 1.2\n', stderr: '' });
  expect(program().check('--version').errors).toEqual(['unknown-option']);
});

test('--help is no request as a value or after --', () => {
  const app = withFields({ out: text(), files: operands() }, { optionAsValue: 'warn' });
  expect(app.read('--out --help -- -h')).toEqual({ out: '--help', files: ['-h'] });
});

test.each(['- update the docs', '-xh', '-hx', '-hello there', '-host is down', '-vhofile', '---\nhead'])(
  'the text %j is refused, and asks for no help',
  (word) => {
    const app = withFields({ out: text({ short: 'o' }), verbose: flag({ short: 'v' }), files: operands() });
    expect(app.check([word])).toMatchObject({ ok: false, stdout: '', exited: undefined, exitCode: 2 });
    expect(['-vh', '-hv', '-ho x'].map((line) => app.check(line).exited)).toEqual([0, 0, 0]);
  },
);

test('a declared -h takes the letter', () => {
  const app = withFields({ host: text({ short: 'h' }) });
  expect(app.read('-h x').host).toBe('x');
  expect(app.check('--help').stdout).toContain('\n      --help ');
});

test('help can be removed or restyled', () => {
  expect(program({ help: false }).check('--help').stderr).toBe("error: unknown option '--help'\n");
  const app = program({ help: { indent: 1, headings: { optional: 'Options' } } });
  app.configure({ help: { gap: 4, usage: 'app [x]', headings: { usage: 'Call' } } });
  expect(app.help()).toBe('Call: app [x]\n\nOptions:\n -h, --help    Display this help message\n');
  app.configure({ help: { formatter: (page, render) => render({ ...page, sections: [] }).toUpperCase() } });
  app.parse(['-h']);
  expect(app.io.stdout).toBe('CALL: APP [X]\n');
});

test('each phase and each kind of set has its note, and hidden arguments are in none', () => {
  const phases = (arg, ...all) => all.map((when) => ({ arg, when }));
  const app = program({ host: { columns: 300 } });
  app.define(
    {
      a: flag({
        dependsOn: phases('b', 'parse', 'always', 'unset'),
        conflictsWith: phases('c', 'always', 'unset'),
        subsets: ['b', 'spy'],
      }),
      b: flag({ atMostOneOf: 'x', atLeastOneOf: 'y', allOrNoneOf: 'z' }),
      c: text({ short: 'c', long: false, required: true, default: 'unused', implicitValue: '' }),
      spy: flag({ hidden: true }),
      secretFile: positional({ type: String, hidden: true }),
    },
    { title: 'All' },
  );
  expect(app.help().split('All:\n')[1].replace(/ {2,}/g, ' ')).toBe(
    ` --a [must follow: --b] [always requires: --b] [if absent, requires: --b] [conflicts with: -c] [never allowed: -c] [needed for: -c] [sets: --b]
 --b [at most one of: --b] [at least one of: --b] [all or none of: --b]
 -c[<C>] [required] [conflicts with: --a]
`,
  );
  expect(app.help()).toMatch(/^Usage: app \[ARGUMENTS\]\n/);
});
