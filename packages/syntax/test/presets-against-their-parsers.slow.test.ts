// Random lines go through a preset and through the parser that it is named for. A line may be read differently only for
// one of the reasons that docs/reference/parser-differences.md lists.
import { flag } from 'argloom';
import { syntax } from 'argloom/syntax';
import { Command } from 'commander';
import fc from 'fast-check';
import yargsParser from 'yargs-parser';
import { operands, program, text, withFields } from '../../core/test/harness';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 11), numRuns: 3000 * Number(process.env.FUZZ_SCALE ?? 1) };
const linesOf = (words) => fc.array(fc.constantFrom(...words.trim().split(/\s+/), ''), { maxLength: 6, size: 'max' });

const fields = () => ({
  dryRun: flag({ short: 'n' }),
  cache: flag({ default: true }),
  verbose: flag({ short: 'v', count: true }),
  output: text({ short: 'o', negatable: true }),
  color: text({ short: 'c', implicitValue: true }),
  tag: text({ short: 't', multiple: true, variadic: true }),
});

function withCommanderOptions(command) {
  return command
    .exitOverride()
    .configureOutput({ writeErr() {} })
    .option('-n, --dry-run', '', false)
    .option('--cache', '', true)
    .option('--no-cache')
    .option('-v, --verbose', '', (_, count) => count + 1, 0)
    .option('-o, --output <file>')
    .option('--no-output')
    .option('-c, --color [when]')
    .option('-t, --tag <tags...>', '', []);
}

function askCommander(command, line, valuesOf) {
  try {
    command.parse(line, { from: 'user' });
  } catch (error) {
    if (!error.code?.startsWith('commander.')) throw error;
    return 'refused';
  }
  return valuesOf();
}

describe('commander', () => {
  const WORDS = `-n --dry-run --dryRun --dry-run=true --no-dry-run --cache --no-cache -v -vv -nv -vn=x -o -ox -o=x -no --output
    --output=x --output= --no-output -c -cx -nc --color --color=x -t -tx --tag --tag=x --x -x -nx -- - -5 -1.5 a b true false`;

  test('reads options and operands as the preset does', () => {
    const app = withFields({ ...fields(), files: operands() }, { plugins: [syntax('commander')] });
    const agrees = fc.property(linesOf(WORDS), (line) => {
      const peer = withCommanderOptions(new Command()).argument('[files...]');
      const expected = askCommander(peer, line, () => ({ ...peer.opts(), files: peer.args }));
      expect(app.check(line).ok ? { ...app.values } : 'refused').toEqual(expected);
    });
    fc.assert(agrees, RUNS);
  });

  test('passes options through as a remainder does', () => {
    const app = withFields(
      { ...fields(), words: operands({ takes: 'remainder' }) },
      { plugins: [syntax('commander')] },
    );
    const agrees = fc.property(linesOf(WORDS), (line) => {
      const peer = withCommanderOptions(new Command()).argument('[words...]').passThroughOptions();
      const expected = askCommander(peer, line, () => ({ ...peer.opts(), words: peer.args }));
      expect(app.check(line).ok ? { ...app.values } : 'refused').toEqual(expected);
    });
    fc.assert(agrees, RUNS);
  });

  test('chooses commands as the preset does', () => {
    const app = program({ plugins: [syntax('commander')] });
    const global = app.define(fields());
    for (const name of ['add', 'list']) app.command({ name, run() {} });
    const own = app.define({ force: flag({ short: 'f' }), files: operands() }, { command: 'add' });
    const words = 'add add add add list lsit -f --force -n -vv -o -c --tag --no-cache --x -- a';
    const agrees = fc.property(linesOf(words), (line) => {
      const peer = withCommanderOptions(new Command());
      const add = peer.command('add').option('-f, --force', '', false).argument('[files...]');
      peer.command('list');
      const expected = askCommander(peer, line, () => ({ ...peer.opts(), ...add.opts(), files: add.args }));
      expect(app.check(line).ok ? { ...global, ...own } : 'refused').toEqual(expected);
    });
    fc.assert(agrees, RUNS);
  });
});

describe('yargs-parser', () => {
  const WORDS = `-n --n --dry-run --dryRun --dry-run=true --dryRun=false -n=false --no-dry-run --no-dryRun --no-n --cache --no-cache
    -v -vv -nv -vn -o -o=x -o5 -no --o --output --output=x --output= --no-output -c -c=x -nc --color --color=x -t -t=x --tag
    --tag=x --x --x=1 --no-x -x -nx -x5 -- -5 -1.5 a b 007 true false`;
  const DECLARED = {
    alias: { 'dry-run': 'n', verbose: 'v', output: 'o', color: 'c', tag: 't' },
    boolean: ['dry-run', 'cache'],
    count: ['verbose'],
    array: ['tag'],
    configuration: { 'parse-numbers': false, 'parse-positional-numbers': false },
  };
  const lastOf = (value) => [value].flat().at(-1);

  /** The places where the two differ on purpose. */
  const differs = (word, next = '--') =>
    // yargs lets an option go without the value that it needs.
    (/^(-n?o|--o|--output|-t|--tag)$/.test(word) && /^-\D/.test(next)) ||
    // It swallows a boolean after a count, and counts all the same.
    (/^-\w*v$/.test(word) && /^(true|false)$/.test(next)) ||
    // It takes `--` for the value of a short option.
    (/^-n?[cx]$/.test(word) && next === '--');

  test('reads options, operands and unknown options as the preset does', () => {
    const plugins = [syntax('yargs', { greedyValues: true })];
    const app = withFields({ ...fields(), files: operands() }, { plugins, unknownOptions: 'keep' });
    const agrees = fc.property(linesOf(WORDS), (line) => {
      fc.pre(!line.some((word, at) => differs(word, line[at + 1])));
      const { _, dryRun = false, cache = true, verbose, output, color, tag = [], x } = yargsParser(line, DECLARED);
      const expected = { dryRun, cache, verbose, output: lastOf(output), color: lastOf(color), tag, files: _ };
      expect(app.read(line)).toEqual(expected);
      expect(String(yargsParser(app.rest(), DECLARED).x)).toBe(String(x));
    });
    fc.assert(agrees, RUNS);
  });
});
