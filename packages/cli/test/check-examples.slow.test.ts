import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { node, project, root, writeFiles } from '../../../test/project';
import { argloom } from './tool';

const cwd = project({});
const HEAD = `import { writeFileSync } from 'node:fs';
import { choice, command, configure, define, flag, integer, option, path, positional, run } from 'argloom';
import { completion } from 'argloom/completion';
import { argFiles, configFile } from 'argloom/config';
import { promptMissing } from 'argloom/prompt';
import { syntax } from 'argloom/syntax';
`;

function checked(examples, code, ...words) {
  writeFiles(cwd, {
    'main.js': `${HEAD}configure({ name: 'app', examples: ${JSON.stringify(examples)} });\n${code}\nawait run();`,
  });
  const { status, stdout } = argloom(cwd, 'check', 'main.js', '--format=json', ...words);
  const report = JSON.parse(stdout);
  return { status, ...report, flagged: report.findings.map(({ example }) => example) };
}

test("the program's and each command's examples are parsed, and only --strict fails on one", () => {
  writeFiles(cwd, {
    'lazy.js': `${HEAD}define({ n: option({ type: integer() }) }, { command: 'get' }); export { run };`,
  });
  const code = `define({ a: flag({ conflictsWith: ['b'] }), b: flag(), old: flag({ deprecated: '' }) });
    command({ name: 'get', examples: 'app get --n 1\\napp get --n "one two"', load: () => import('./lazy.js') });`;
  const examples = ['app get --a', 'app get --a --b', 'app --help', 'app got', 'app get --old'];
  const { status, findings, summary } = checked(examples, code);
  expect([status, summary]).toEqual([0, { errors: 0, warnings: 4, examples: { parsed: 7, skipped: 0 } }]);
  expect(findings.map(({ code, message }) => `${code} ${message}`)).toEqual([
    "example-refused the example 'app get --a --b' is refused: '--b' conflicts with '--a'",
    "example-refused the example 'app got' is refused: unknown command 'got'",
    expect.stringMatching(/^example-warns the example 'app get --old' gets a warning: .*deprecated/),
    `example-refused the example 'app get --n "one two"' of 'get' is refused: invalid value 'one two' for '--n': expected an integer`,
  ]);
  expect(argloom(cwd, 'check', 'main.js', '--strict')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/warning: the example 'app got'[\s\S]*4 warnings[\s\S]*Parsed 7 of 7 examples/),
  });
});

test("an example with shell syntax, a remark or another program's name is passed over", () => {
  const tails = [
    '| cat',
    '> f',
    '$X',
    '"$X"',
    '*.js',
    '~/a',
    '<FILE>',
    '[a]',
    '# why',
    '; b',
    '`b`',
    'a\\ b',
    "'open",
    '...',
    '  Does it',
    '\\\n  --more',
  ];
  const examples = [
    ...tails.map((tail) => `app --wrong ${tail}`),
    'X=1 app --wrong',
    'apple --wrong',
    'npx app --wrong',
  ];
  expect(checked([...examples, "app --wrong '*  $X'"], '').flagged).toEqual(["app --wrong '*  $X'"]);
});

test('a backslash in a Windows path is an ordinary character, and one that may be an escape is passed over', () => {
  const paths = ['C:\\out\\a.txt', '.\\src', 'src\\été', '\\\\server\\share', 'C:\\', '..\\', 'src\\app\\'];
  const unclear = ['a\\ b', '"C:\\my dir\\"', '\\"a\\"', '\\*', '"\\$a"', '%APPDATA%\\a'];
  const examples = [...paths, '"C:\\my dir\\a"', ...unclear].map((word) => `app --n ${word} --all`);
  const code = 'define({ n: option({ type: integer() }), all: flag() });';
  const { findings, summary } = checked([...examples, 'app --n out\\'], code);
  const values = findings.map(({ message }) => /invalid value '(.*)' for/.exec(message)?.[1]);
  expect(values).toEqual([...paths, 'C:\\my dir\\a', 'out\\']);
  expect(summary.examples.skipped).toBe(unclear.length);
});

test('no code of the program runs for an example, and no file has to exist', () => {
  const code = `const mark = () => { writeFileSync('ran', ''); throw new Error(); };
    define({
      file: positional({ type: path({ kind: 'file' }), required: true, action: mark }),
      a: option({ type: mark, validate: mark, onParse: mark }),
      b: option({ type: String, defaultFrom: mark }),
      c: flag({ dependsOn: [{ arg: 'b', hasValue: 'x' }] }),
    });
    configure({ plugins: [argFiles(), completion(), { parsed: mark, variables: mark }] });`;
  const { findings, summary } = checked(
    ['app missing.txt --a 1 --c', 'app @missing.args', 'app --completion zsh'],
    code,
  );
  expect([findings, summary.examples, existsSync(join(cwd, 'ran'))]).toEqual([[], { parsed: 2, skipped: 1 }, false]);
});

test("this machine's variables play no part", () => {
  checked(['app'], "define({ n: option({ type: integer(), env: 'APP_N' }) });");
  const script = `process.env.APP_N = 'many'; process.argv.push('argloom', 'check', 'main.js', '--strict'); await import(${JSON.stringify(join(root, 'dist/bin.mjs'))});`;
  writeFiles(cwd, { 'with-variable.js': script.replace("'argloom', ", '') });
  expect(node(cwd, ['with-variable.js'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Parsed 1 of 1 example.'),
  });
});

test.each([
  ['nothing', '', ['app', 'app --key k --tls']],
  ['a variable', "configure({ envPrefix: 'APP' });", []],
  ['a config file', "configure({ plugins: [configFile({ paths: ['absent.json'] })] });", []],
  ['a prompt', 'configure({ plugins: [promptMissing()] });', ['app --key k --tls']],
])('what an example lacks may come from %s', (_, source, flagged) => {
  const code = `define({ key: option({ type: String, required: true }), tls: flag({ dependsOn: ['cert'] }), cert: option({ type: String }) });`;
  expect(checked(['app', 'app --key k --tls'], code + source).flagged).toEqual(flagged);
});

test('a variable excuses nothing that the example itself rules out', () => {
  const code = `configure({ envPrefix: 'APP' });
    define({ pretty: flag({ dependsOn: [{ arg: 'as', hasValue: 'json' }] }), as: option({ type: choice(['json', 'xml']) }), f: flag() });`;
  expect(checked(['app --pretty', 'app --pretty --as xml'], code).flagged).toEqual(['app --pretty --as xml']);
});

test("argloom's syntax traits count, and a grammar of the program's own is not guessed at", () => {
  const code = 'define({ dryRun: flag() });';
  expect(checked(['app --dryRun', 'app +x'], `${code} configure({ plugins: [syntax('yargs')] });`).flagged).toEqual([
    'app +x',
  ]);
  expect(checked(['app +x'], `${code} configure({ plugins: [{ read() {} }] });`).summary).toMatchObject({
    warnings: 0,
    examples: { skipped: 1 },
  });
});

test('what one lazy command requires globally is not asked of another', () => {
  writeFiles(cwd, { 'db.js': `${HEAD}define({ db: flag({ required: true }) }); export { run };` });
  const code = "command({ name: 'a', load: () => import('./db.js') }); command({ name: 'b', run() {} });";
  expect(checked(['app a --db', 'app a', 'app b', 'app b --db'], code).flagged).toEqual(['app a', 'app b --db']);
});

test('the JSON has a code for each kind of finding, and the exit code of the text', () => {
  writeFiles(cwd, { 'src/lost.js': `${HEAD}define({ lost: flag() });` });
  const code = `const early = define({ a: flag({ dependsOn: ['b'], subsets: ['c'] }), b: flag({ conflictsWith: ['c'] }), c: flag(), d: option({ type: String, default: () => '' }) });
    early.a; command({ name: 'idle' }); command({ name: 'never', run() {} });
    define({ e: flag({ required: true, dependsOn: ['a'] }) }, { command: 'never' });`;
  const { status, findings } = checked([], code, '--sources=src');
  expect([status, findings.map(({ severity, code }) => `${severity} ${code}`)]).toEqual([
    1,
    [
      'error unsatisfiable-command',
      'error unsettable-argument',
      'error lost-declarations',
      'warning idle-command',
      'warning function-default',
      'warning early-read',
    ],
  ]);
  expect(findings[1]).toMatchObject({
    argument: 'a',
    place: expect.stringContaining('main.js:'),
    proof: expect.arrayContaining(["'--a' sets '--c'"]),
  });
  expect(checked([], 'define({ a: flag() }); define({ a: flag() });')).toMatchObject({
    status: 1,
    findings: [{ code: 'schema-error', severity: 'error' }],
  });
});

test('an example with a former name gets its warning, and one with json() has to hold JSON', () => {
  const code = `import { json } from 'argloom'; define({ limits: option({ type: json(), formerly: ['caps'] }) });`;
  const { findings } = checked([`app --limits '{"a": 1}'`, 'app --caps 1', 'app --limits a'], code);
  expect(findings.map(({ code, example }) => [code, example])).toEqual([
    ['example-warns', 'app --caps 1'],
    ['example-refused', 'app --limits a'],
  ]);
});

test('an example loads no module, and is not checked if it has words that its module may declare', () => {
  const code = `define({ n: option({ type: integer() }), plugin: option({ type: String, load: () => writeFileSync('loaded', '') }) });
    command({ name: 'get', run() {} });`;
  const unknowable = ['app get --theme dark --plugin a', 'app serve --plugin=a'];
  const wrong = ['app get --theme', 'app get --plugin a --n x'];
  const { flagged, summary } = checked(['app get --plugin a', ...unknowable, ...wrong], code);
  expect([flagged, summary.examples]).toEqual([wrong, { parsed: 3, skipped: 2 }]);
  expect(argloom(cwd, 'check', 'main.js').stdout).toContain("The example 'app serve --plugin=a' was not checked");
  expect(existsSync(join(cwd, 'loaded'))).toBe(false);
});
