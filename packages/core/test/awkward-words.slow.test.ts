// Every line of up to three awkward words, and the real getopt(1) as the judge of what they mean.
import { flag } from 'argloom';
import { describeWith, execute } from '../../../test/project';
import { operands, text, withFields } from './harness';

const WORDS = [
  ...['--', '-', '', ' ', 'a', '-5', '-=', '--=', '---', '\ud800', '-\ud800', '--__proto__', '--constructor=1'],
  ...[
    '-a',
    '-aa',
    '-ax',
    '-xa',
    '-x',
    '-x=',
    '-az',
    '-c',
    '-cv',
    '--all',
    '--all=',
    '--al',
    '--x',
    '--x=',
    '--color=--',
  ],
];

const LINES = [[], ...WORDS.map((word) => [word])];
for (const line of LINES) if (line.length && line.length < 3) LINES.push(...WORDS.map((word) => [...line, word]));

const fields = {
  all: flag({ short: 'a' }),
  x: text({ short: 'x', multiple: true }),
  color: text({ short: 'c', multiple: true, implicitValue: '' }),
  files: operands(),
};

test.each([{}, { unknownOptions: 'keep', stopAtOperand: true, optionAsValue: 'error' }])(
  'no line throws, with %j',
  (settings) => {
    const app = withFields(fields, settings);
    const wrong = LINES.filter((line) => {
      const { ok, errors, exitCode, stderr } = app.check(line);
      const pointsAtWords = app.diagnostics().every(({ index }) => index in line);
      return (
        ok === errors.length > 0 || exitCode !== (ok ? undefined : 2) || !pointsAtWords || !/^[ -~\n]*$/.test(stderr)
      );
    });
    expect([LINES.length, wrong]).toEqual([22_765, []]);
  },
);

const isGnu = () => execute('sh', ['-c', 'getopt --test']).status === 4;

describeWith(process.platform !== 'win32' && isGnu() ? 'bash' : 'GNU-getopt', 'getopt(1)', () => {
  test('reads a sample of the lines in the same way', () => {
    // A negative number is where argloom goes beyond getopt, and a lone surrogate cannot be passed to a process.
    const sample = LINES.filter(
      (line, at) => (line.length < 3 || at % 17 === 0) && !line.some((word) => /^-5$|\ud800/.test(word)),
    );
    const script = sample.map(
      (line) => `getopt -q -o ax:c:: -l all,x:,color:: -- ${line.map((word) => `'${word}'`).join(' ')}; echo $?`,
    );
    const printed = execute('bash', [], { input: script.join('\n'), env: { POSIXLY_CORRECT: undefined } }).stdout.split(
      '\n',
    );
    const app = withFields(fields, { abbreviations: true, optionAsValue: 'allow', nearMisses: 'allow' });
    const ours = (line) => {
      if (!app.check(line).ok) return 'refused';
      const given = app.occurrences().filter(({ id }) => id !== 'files');
      const options = given.map(({ id, text: value = '' }) => (id === 'all' ? ' --all' : ` --${id} '${value}'`));
      return `${options.join('')} --${app.values.files.map((file) => ` '${file}'`).join('')}`;
    };
    const LONG = { a: '--all', x: '--x', c: '--color' };
    const theirs = (at) =>
      printed[at * 2 + 1] === '0'
        ? printed[at * 2].replace(/ -([axc])(?= )/g, (_, letter) => ` ${LONG[letter]}`)
        : 'refused';
    expect(sample.map((line) => [line, ours(line)])).toEqual(sample.map((line, at) => [line, theirs(at)]));
    expect(sample.filter((line) => ours(line) !== 'refused').length).toBeGreaterThan(500);
  });
});
