// Prints the tables of docs/internals/performance.md.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { choice, configure, define, list, option, positional, run } from 'argloom';
import { bundleSize, dist, prepare } from './prepare';
import { type Figures, median, takeTurns } from './sample';
import { measureStarts, YARDSTICK } from './start/measure';
import { measureWaits } from './wait/measure';

const PARSERS = [
  'argloom',
  'commander',
  'commander15',
  'yargs',
  'oclif',
  'optique',
  'cac',
  'stricli',
  'clipanion',
  'mri',
  'arg',
  'parseArgs',
] as const;
const SECTIONS = { start, wait, endings, peers, decorators, lazy, scale, checker };

const options = define({
  sections: positional({
    type: choice(Object.keys(SECTIONS) as (keyof typeof SECTIONS)[]),
    multiple: true,
    help: 'What to measure: all by default',
  }),
  parsers: option({ type: list(choice(PARSERS)), default: PARSERS, help: 'The packages to compare' }),
});

const show = (value: number | undefined) =>
  value === undefined
    ? 'gave up'
    : value.toLocaleString('en', { maximumSignificantDigits: 3, minimumSignificantDigits: value < 1000 ? 3 : 1 });

const ratio = (time: number | undefined, other: number | undefined) => (time && other ? (time / other).toFixed(2) : '');

function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const line = (cells: readonly string[]) => `| ${cells.join(' | ')} |`;
  console.log(['', line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n'));
}

const pick = (results: Map<string, Figures>, key: string) => [...results.values()].map((figures) => figures?.[key]);

async function peers(): Promise<void> {
  const { parsers } = options;
  const once = (rounds: number, ...sizes: number[]) =>
    takeTurns(rounds, parsers, (name) => ['once', name, ...sizes.map(String)]);
  const columns = {
    'Cold start, ms': pick(once(15, 20, 7, 2), 'withImport'),
    'Parses a second': pick(
      takeTurns(3, parsers, (name) => ['repeat', name]),
      'perSecond',
    ),
    '10,000 options, ms': pick(once(3, 10_000, 10_000, 0), 'afterImport'),
    '100,000 operands, ms': pick(once(3, 20, 7, 100_000), 'afterImport'),
    'Bundle, kB': await Promise.all(parsers.map(async (name) => (await bundleSize(name)) / 1000)),
  };
  printTable(
    ['Package', ...Object.keys(columns)],
    parsers.map((name, at) => [name, ...Object.values(columns).map((column) => show(column[at]))]),
  );
}

/** Prints times, each also as a multiple of the first. */
function printTimes(header: readonly string[], times: Map<string, number | undefined>): void {
  const [first] = times.values();
  printTable(
    [...header, 'Ratio'],
    [...times].map(([name, time]) => [name, show(time), ratio(time, first)]),
  );
}

function printStarts(subject: string, results: Map<string, Figures>): void {
  printTimes([subject, 'Cold start, ms'], new Map([...results].map(([name, figures]) => [name, figures?.withImport])));
}

async function start(): Promise<void> {
  const rows = (await measureStarts()).map(({ program, node, times: [today, ...others] }) => [
    program,
    node,
    show(today),
    ...others.flatMap((other) => [show(other), ratio(today, other)]),
  ]);
  printTable(['Program', 'On', 'argloom, ms', `${YARDSTICK}, ms`, 'Ratio', 'commander 14, ms', 'Ratio'], rows);
}

function endings(): void {
  printStarts(
    'Ending',
    takeTurns(41, ['success', 'help', 'typo'], (ending) => ['ending', ending]),
  );
}

function decorators(): void {
  const wordsFor = (name: string) => ['once', name === 'define' ? 'argloom' : name, '20', '7', '2'];
  printStarts('Declared with', takeTurns(41, ['define', 'standard', 'experimental'], wordsFor));
}

function lazy(): void {
  printStarts(
    'Lazy commands',
    takeTurns(41, ['1', '200'], (count) => ['lazy', count]),
  );
}

function scale(): void {
  const steps = ['schema', 'parse', 'help'];
  const results = takeTurns(3, ['1000', '10000', '100000'], (size) => ['apart', 'scale.js', size], { seconds: 30 });
  const rows = [...results].map(([size, figures]) => [
    Number(size).toLocaleString('en'),
    ...steps.flatMap((step) => [show(figures?.[step]), show(figures?.[`${step}Memory`])]),
  ]);
  printTable(['Arguments', ...steps.flatMap((step) => [`${step}, ms`, 'peak MB'])], rows);
}

function checker(): void {
  const times = Array.from({ length: 3 }, () => {
    const began = performance.now();
    const words = [join(dist, '../../dist/bin.mjs'), 'check', join(dist, 'children/tangled.js')];
    const { stdout } = spawnSync(process.execPath, words, { encoding: 'utf8' });
    if (!stdout.includes('1000 arguments, 3 problems')) throw new Error(`wrong result:\n${stdout}`);
    return performance.now() - began;
  });
  printTable(['`argloom check`', 'Whole command, ms'], [['1,000 arguments, 1,000 relations', show(median(times))]]);
}

function wait(): void {
  printTimes(['300 options in 30 modules, with NestJS', 'Wait, ms'], measureWaits());
}

configure({ name: 'npm run bench --' });
if (await run()) {
  prepare();
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  for (const [name, measure] of Object.entries(SECTIONS)) {
    if (!options.sections.length || options.sections.some((section) => section === name)) await measure();
  }
}
