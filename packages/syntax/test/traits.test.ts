import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { choice, flag, integer, SchemaError } from 'argloom';
import { argFiles } from 'argloom/config';
import { syntax } from 'argloom/syntax';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { operands, program, text, withFields } from '../../core/test/harness';

const fields = () => ({
  dryRun: flag({ short: 'n' }),
  watch: flag({ short: 'w' }),
  cache: flag({ default: true }),
  locked: flag({ default: true, negatable: false }),
  verbose: flag({ short: 'v', count: true }),
  output: text({ short: 'o' }),
  jobs: text({ short: 'j', long: false }),
  baseURL: text(),
  config: text({ aliases: ['rc'], negatable: true }),
  color: text({ short: 'c', type: choice(['always', 'never']), implicitValue: 'always' }),
  tag: text({ multiple: true, variadic: true }),
  files: operands(),
});
const under = (grammar, settings = {}, own = fields()) =>
  withFields(own, { version: '1.2.3', ...settings, plugins: [syntax(grammar), ...(settings.plugins ?? [])] });

test.each([
  [{ flagValues: 'attached' }, '--cache=no -n=1 --verbose=3', { cache: false, dryRun: true, verbose: 3 }],
  [{ flagValues: 'attached' }, '--watch --watch=false', { watch: false }],
  [
    { flagValues: 'separate' },
    '--cache false -nw false no',
    { cache: false, dryRun: true, watch: false, files: ['no'] },
  ],
  [{ optionalValues: 'separate' }, '--color never a', { color: 'never', files: ['a'] }],
  [{ optionalValues: 'separate' }, '-c -n', { color: 'always', dryRun: true }],
  [{ optionalValues: 'separate' }, '--color -- never', { color: 'always', files: ['never'] }],
  [{ optionalValues: 'equals' }, '-wcn', { watch: true, color: 'always', dryRun: true }],
  [{ optionalValues: 'equals' }, '-nc=never', { dryRun: true, color: 'never' }],
  [{ shortEquals: true }, '-no=x -j==', { dryRun: true, output: 'x', jobs: '=' }],
  [{ dashes: 'double' }, '--w --o=x --j 2', { watch: true, output: 'x', jobs: '2' }],
  [{ dashes: 'any' }, '-output x -no-cache -nw', { output: 'x', cache: false, dryRun: true, watch: true }],
  [{ clusters: false }, '-n -o x -5', { dryRun: true, output: 'x', files: ['-5'] }],
  [{ nameCase: 'camel' }, '--dryRun --baseURL=a', { dryRun: true, baseURL: 'a' }],
  [{ nameCase: 'any' }, '--DRYRUN --out-put=X -W', { dryRun: true, output: 'X', watch: true }],
  [{ negations: 'all' }, '-wvv --no-watch --no-verbose --no-rc', { watch: false, verbose: 0, config: false }],
  [{ repeats: 'last' }, '-o a -o b --tag a --tag b', { output: 'b', tag: ['a', 'b'] }],
  [{ greedyValues: true }, '--tag=a b --output=x c', { tag: ['a', 'b'], output: 'x', files: ['c'] }],
  ['yargs', '--dry-run --no-dryRun -w --no-w --tag=a b', { dryRun: false, watch: false, tag: ['a'], files: ['b'] }],
  ['pflag', '-w=false -cn -o=x -oy --cache=0 true', { watch: false, color: 'always', output: 'y', files: ['true'] }],
  ['go', '-watch=false --n -o=x -output y -j -1', { watch: false, dryRun: true, output: 'y', jobs: '-1' }],
])('%j reads %s without a warning', (grammar, line, values) => {
  const app = under(grammar);
  expect(app.check(line)).toMatchObject({ ok: true, stderr: '' });
  expect(app.values).toMatchObject(values);
});

test.each([
  [{ flagValues: 'attached' }, '--cache=perhaps', 'bad-value'],
  [{ flagValues: 'attached' }, '--no-cache=true', 'unwanted-value'],
  [{ flagValues: 'attached' }, '--version=true', 'unwanted-value'],
  [{ dashes: 'double' }, '-dry-run', 'unknown-option'],
  [{ nameCase: 'camel' }, '--dryrun', 'unknown-option'],
  [{ nameCase: 'any' }, '--watch-', 'unknown-option'],
  [{ nameCase: 'any', negations: 'all', dashes: 'double' }, '--now', 'unknown-option'],
  ['yargs', '--no-output', 'unknown-option'],
  ['yargs', '--no-no-cache', 'unknown-option'],
  ['yargs', '--no-help', 'unknown-option'],
  ['yargs', '--no-version', 'unknown-option'],
  ['pflag', '--n', 'unknown-option'],
  ['pflag', '--dryRun', 'unknown-option'],
  ['pflag', '--no-watch', 'unknown-option'],
  ['pflag', '-cx', 'unknown-option'],
  ['go', '-nw', 'unknown-option'],
  ['go', '-ox', 'unknown-option'],
  ['go', '---watch', 'unknown-option'],
  ['go', '-output', 'missing-value'],
])('%j refuses %s', (grammar, line, code) => expect(under(grammar).errors(line)).toEqual([code]));

test('an exact name wins, and a spelling that fits two arguments names neither', () => {
  const app = under({ nameCase: 'any' }, {}, { a: flag({ long: 'out-dir' }), b: flag({ long: 'outdir' }) });
  expect(app.read('--outdir')).toEqual({ a: false, b: true });
  expect(app.errors('--OUTDIR')).toEqual(['unknown-option']);
  const negated = under('yargs', {}, { emit: flag(), noEmit: flag() });
  expect(negated.read('--emit --no-emit')).toEqual({ emit: true, noEmit: true });
});

test('messages point at the word as it was typed', () => {
  const app = under('yargs');
  expect(app.says('a --no-dryRun=x')).toContain("'--no-dryRun' takes no value");
  expect(app.diagnostics()).toMatchObject([{ index: 1 }]);
  expect(under('go').says('-outptu=x')).toMatch(/unknown option '-outptu'\n.*did you mean '--output'/);
});

test('a long name that may have one dash is not blamed for a refused value', () => {
  const own = () => ({ port: text({ short: 'p', type: integer() }), watch: flag({ validate: () => 'not here' }) });
  expect(under('go', {}, own()).says('-port x')).toMatch(/expected an integer(?!.*tip)/s);
  expect(under('go', {}, own()).says('-watch')).toMatch(/not here(?!.*tip)/s);
  expect(under('yargs', {}, own()).says('-port')).toContain("did you mean '--port'");
});

test('an option in a loose spelling is warned of when it is taken as a value', () => {
  for (const [grammar, line] of [
    ['yargs', '-o --dryRun'],
    ['yargs', '-o --no-watch'],
    ['go', '-o -watch'],
  ])
    expect(under(grammar).check(line).warnings).toEqual(['option-as-value']);
  expect(under('yargs').check('-o -note').warnings).toEqual([]);
});

test('a near miss of a loose spelling is a warning, but a pasted dash is an error', () => {
  for (const [line, kind] of [
    ['-watchAll', 'warnings'],
    ['\u2014watchAll', 'errors'],
  ]) {
    const app = under('yargs', {}, { workers: text({ short: 'w' }), watchAll: flag(), files: operands() });
    expect(app.check(line)).toMatchObject({ [kind]: ['near-miss'], stderr: expect.stringContaining("'--watchAll'") });
  }
});

test.each([
  ['yargs', '--apiToken hunter2x'],
  ['yargs', '--label --apiToken hunter2x'],
  ['yargs', '--label --apiToken=hunter2x stray'],
  ['yargs', '-- --apiToken=hunter2x'],
  ['yargs', '-- --t hunter2x'],
  ['go', '-thunter2x'],
  ['go', '-api-tokn=hunter2x'],
  ['go', '-label -api-token hunter2x'],
])('under %s, a secret stays masked in %s', (grammar, line) => {
  const own = { apiToken: text({ short: 't', type: integer(), secret: true }), label: text() };
  const { ok, stderr } = under(grammar, {}, own).check(line);
  expect(ok).toBe(false);
  expect(stderr).not.toContain('hunter2x');
});

test('abbreviations come after every other spelling', () => {
  expect(under('yargs', { abbreviations: true }).read('--c never --out x')).toMatchObject({
    color: 'never',
    output: 'x',
  });
  expect(under('go', { abbreviations: true }).read('-dry -wat=true')).toMatchObject({ dryRun: true, watch: true });
  expect(under('yargs', { abbreviations: true }).errors('--co')).toEqual(['ambiguous-option']);
});

test('help and the version answer to loose spellings', () => {
  for (const line of ['-help', '--h', '-h', '-oops -help']) expect(under('go').check(line).stdout).toContain('Usage:');
  expect(under('go').check('-version').stdout).toContain('1.2.3');
  expect(under('yargs').check('--color --help').stdout).not.toContain('--no-watch');
});

test('a kept unknown option takes a word along unless it is complete', () => {
  const app = under('yargs', { unknownOptions: 'keep' });
  const { files } = app.read('--x 1 --y=2 a --no-z b -q3 c -nq 4 --z -w');
  expect(files).toEqual(['a', 'b', 'c']);
  expect(app.rest()).toEqual(['--x', '1', '--y=2', '--no-z', '-q3', '-q', '4', '--z']);
});

test('a separate value may stand on the other side of the end of an argument file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'argloom-'));
  try {
    writeFileSync(join(folder, 'args'), '--dryRun\n--cache\n');
    const app = under('yargs', { plugins: [argFiles()] });
    const file = `@${join(folder, 'args')}`;
    expect(app.read([file, 'false', 'a'])).toMatchObject({ dryRun: true, cache: false, files: ['a'] });
    expect(app.read(['--watch', file])).toMatchObject({ watch: true, dryRun: true, files: [] });
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('a loose spelling of its option chooses the default command', () => {
  const app = program({ plugins: [syntax('yargs')] });
  app.command({ name: 'dev', default: true, run() {} });
  app.command({ name: 'build', run() {} });
  const dev = app.define({ strictPort: flag(), host: text({ implicitValue: true }) }, { command: 'dev' });
  expect(app.check('--strictPort true --host build')).toMatchObject({ ok: true, stderr: '' });
  expect({ ...dev }).toEqual({ strictPort: true, host: 'build' });
  expect(app.check('build --strictPort').errors).toEqual(['unknown-option']);
});

const WORDS =
  `-n -nw --dryRun --no-watch --cache=false --locked=false --no-cache -vv --verbose=2 -o -o=x -j -j=1 -j= -c --color
  --no-config --tag --tag=a -watch true false never =x obs a -5 - --`.split(/\s+/);
const lines = fc.array(fc.constantFrom(...WORDS), { maxLength: 5 });

test.each(['commander', 'yargs', 'go', 'pflag', { clusters: false }, { dashes: 'any', greedyValues: true }])(
  'under %j, the words of toArgv give the same values',
  (grammar) => {
    const app = under(grammar);
    const roundTrips = fc.property(lines, (line) => {
      fc.pre(app.check(line).ok);
      const values = { ...app.values };
      expect(app.read(app.toArgv())).toEqual(values);
    });
    fc.assert(roundTrips, { seed: 11, numRuns: 400 });
  },
);

test('with no traits, every line is read and answered as without the plugin', () => {
  const [plain, app] = [withFields(fields(), { version: '1.2.3' }), under({})];
  const outcome = (one, line) => [one.check(line), { ...one.values }];
  fc.assert(
    fc.property(lines, (line) => expect(outcome(app, line)).toEqual(outcome(plain, line))),
    { seed: 11, numRuns: 1000 },
  );
});

test('traits override a preset, and a mistaken one is a SchemaError', () => {
  expect(withFields(fields(), { plugins: [syntax('go', { clusters: true })] }).read('-nw').watch).toBe(true);
  for (const wrong of ['getopt', null, { dash: 'any' }, { dashes: true }])
    expect(() => syntax(wrong)).toThrow(SchemaError);
});

test('a program that does not import it bundles none of it', () => {
  const entryPoints = [join(__dirname, '../../decorators/src/index.ts')];
  const { metafile } = buildSync({ entryPoints, bundle: true, write: false, metafile: true, platform: 'node' });
  expect(Object.keys(metafile.inputs).filter((file) => /words\/namings|packages\/syntax/.test(file))).toEqual([
    expect.stringContaining('namings'),
  ]);
});

test('a refused value names the spelling that was typed', () => {
  const app = withFields(fields(), { plugins: [syntax('yargs')] });
  expect(app.says('--dryRun=perhaps')).toContain("for '--dry-run' (typed as '--dryRun'): ");
  expect(app.says('--dry-run=perhaps')).toContain("for '--dry-run': ");
});
