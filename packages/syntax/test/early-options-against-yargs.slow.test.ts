// Random programs and lines go through `optionsBeforeCommand` and through yargs. The lines leave out only what
// docs/reference/commands.md lists as different on purpose.
import { flag } from 'argloom';
import { syntax } from 'argloom/syntax';
import fc from 'fast-check';
import yargs from 'yargs/yargs';
import { operands, program, text } from '../../core/test/harness';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 18), numRuns: 600 * Number(process.env.FUZZ_SCALE ?? 1) };

const COMMANDS = ['get', 'put', 'remote add', 'remote rm'];

/** Each option as the two parsers declare it, and the ways to type it. */
const OPTIONS = {
  dryRun: {
    ours: () => flag({ short: 'n' }),
    theirs: ['dry-run', { type: 'boolean', alias: 'n', default: false }],
    typed: ['--dry-run true', '--dryRun false', '-n false', '-n true', '--no-dry-run', '--dry-run=true', '-n -v'],
  },
  force: {
    ours: () => flag({ short: 'f' }),
    theirs: ['force', { type: 'boolean', alias: 'f', default: false }],
    typed: ['--force', '-f', '-vf', '--force false'],
  },
  output: {
    ours: () => text({ short: 'o' }),
    theirs: ['output', { type: 'string', alias: 'o' }],
    typed: ['--output a', '--output=b', '-o c', '-o=d', '--o e', '-vo f', '--output true', '-o -5'],
  },
  tag: {
    ours: () => text({ multiple: true }),
    theirs: ['tag', { type: 'string', array: true, nargs: 1, default: [] }],
    typed: ['--tag a', '--tag=b'],
  },
};
const NAMES = Object.keys(OPTIONS);

const programs = fc.tuple(...COMMANDS.map(() => fc.subarray(NAMES, { minLength: 2 })));
const options = fc.array(fc.constantFrom('-v', ...NAMES.flatMap((name) => OPTIONS[name].typed)), { maxLength: 2 });
const lines = fc
  .tuple(fc.constantFrom(...COMMANDS), options, options, options, fc.subarray(['x', 'y']))
  .map(([command, first, between, last, files]) => {
    const [name, below = []] = command.split(' ');
    return [first, name, between, below, files, last].flat().flatMap((words) => words.split(' '));
  });

function askArgloom(declared, line) {
  const app = program({ optionsBeforeCommand: true, plugins: [syntax('yargs')] });
  const global = app.define({ verbose: flag({ short: 'v' }) });
  const own = COMMANDS.map((name, nth) => {
    app.command({ name, run() {} });
    const fields = Object.fromEntries(declared[nth].map((one) => [one, OPTIONS[one].ours()]));
    return app.define({ ...fields, files: operands() }, { command: name });
  });
  if (!app.check(line).ok) return 'refused';
  return { command: app.selectedCommand(), ...global, ...own[COMMANDS.indexOf(app.selectedCommand())] };
}

function askYargs(declared, line) {
  let result: object | string = 'refused';
  const add = (parent, command) => {
    const names = declared[COMMANDS.indexOf(command)];
    const declare = (own) => names.reduce((built, name) => built.option(...OPTIONS[name].theirs), own);
    parent.command(`${command.split(' ').at(-1)} [files..]`, '', declare, (argv) => {
      // yargs collects a repeated text, where the preset lets the last one win.
      const valueFor = (name) => (name === 'output' ? [argv[name]].flat().at(-1) : argv[name]);
      const values = Object.fromEntries(names.map((name) => [name, valueFor(name)]));
      result = { command, verbose: argv.verbose, files: argv.files ?? [], ...values };
    });
  };
  const peer = yargs().strict().fail(false).demandCommand();
  peer.option('verbose', { type: 'boolean', alias: 'v', default: false });
  for (const command of ['get', 'put']) add(peer, command);
  peer.command('remote', '', (remote) => {
    for (const command of ['remote add', 'remote rm']) add(remote.demandCommand(), command);
  });
  try {
    peer.parse(line);
  } catch {
    return 'refused';
  }
  return result;
}

/** yargs does not know yet that it is a flag, and takes the command's name for its value. */
const hasFlagBeforeName = (line) =>
  line.some((word, at) => /^(--force|-v?f)$/.test(word) && /^(get|put|remote|add|rm)$/.test(line[at + 1] ?? ''));

test('options before a command are read as yargs reads them', () => {
  let accepted = 0;
  const agrees = fc.property(programs, lines, (declared, line) => {
    fc.pre(!hasFlagBeforeName(line));
    const expected = askYargs(declared, line);
    expect(askArgloom(declared, line)).toEqual(expected);
    accepted += Number(expected !== 'refused');
  });
  fc.assert(agrees, RUNS);
  expect(accepted).toBeGreaterThan(RUNS.numRuns / 4);
});

test('a flag right before the name is read where yargs misses the command', () => {
  const declared = COMMANDS.map(() => NAMES);
  expect(askYargs(declared, ['--force', 'get'])).toBe('refused');
  expect(askArgloom(declared, ['--force', 'get'])).toMatchObject({ command: 'get', force: true });
});
