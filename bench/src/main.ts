// Prints the tables of docs/internals/performance.md.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { choice, configure, define, integer, list, option, positional, run } from 'argloom';
import { bundleSize, dist, prepare } from './prepare';
import { type Figures, median, takeTurns } from './sample';
import { measureStarts, YARDSTICK } from './start/measure';
import { measureWaits } from './wait/measure';
import { measureWays, WAYS, type Way } from './ways/measure';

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
const SECTIONS = { start, wait, ways, peers, extras, layout, scale, checker };
const ROWS = Object.keys(WAYS) as Way[];

const options = define({
  sections: positional({
    type: choice(Object.keys(SECTIONS) as (keyof typeof SECTIONS)[]),
    multiple: true,
    help: 'What to measure: all by default',
  }),
  parsers: option({ type: list(choice(PARSERS)), default: PARSERS, help: 'The packages to compare' }),
  rows: option({ type: list(choice(ROWS)), default: ROWS, help: 'The rows of the section ways' }),
  rounds: option({ type: integer({ min: 1 }), default: 5, help: 'The rounds of the section ways' }),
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

async function start(): Promise<void> {
  const rows = (await measureStarts()).map(({ program, node, times: [today, ...others] }) => [
    program,
    node,
    show(today),
    ...others.flatMap((other) => [show(other), ratio(today, other)]),
  ]);
  printTable(['Program', 'On', 'argloom, ms', `${YARDSTICK}, ms`, 'Ratio', 'commander 14, ms', 'Ratio'], rows);
}

/** Only ratios are printed, since `peers` has the time of this start, and the machine drifts between the two. */
function extras(): void {
  /** A row for each contender but the first, which it is compared with. */
  function compare(labels: Record<string, string>, wordsFor: (name: string) => string[]): string[][] {
    const [base, ...times] = pick(takeTurns(41, Object.keys(labels), wordsFor), 'withImport');
    const [baseLabel = '', ...others] = Object.values(labels);
    return others.map((label, at) => [label, baseLabel, ratio(times[at], base)]);
  }
  const endings = { success: 'A line that succeeds', help: '`--help`', typo: 'A typo' };
  const dialects = { argloom: '`define`', standard: 'Standard decorators', experimental: 'Experimental decorators' };
  printTable(
    ['A cold start with', 'In place of', 'Ratio'],
    [
      ...compare(endings, (ending) => ['ending', ending]),
      ...compare(dialects, (name) => ['once', name, '20', '7', '2']),
      ...compare({ 1: 'One lazy command', 200: '200 lazy commands' }, (count) => ['lazy', count]),
    ],
  );
}

function layout(): void {
  const [own, other] = pick(
    takeTurns(41, ['argloom', 'commander'], (name) => ['help', name]),
    'help',
  );
  printTable(
    ['Help', 'argloom, ms', 'commander 14, ms', 'Ratio'],
    [['1,000 options', show(own), show(other), ratio(own, other)]],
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
  const times = measureWaits();
  const [first] = times.values();
  printTable(
    ['300 options in 30 modules, with NestJS', 'Wait, ms', 'Ratio'],
    [...times].map(([name, time]) => [name, show(time), ratio(time, first)]),
  );
}

function ways(): void {
  const rows = [...measureWays(options.rows, options.rounds)].map(([way, sizes]) => [
    ...WAYS[way],
    ...sizes.flatMap(([own, peer]) => [show(own), ratio(own, peer)]),
  ]);
  printTable(['Way', 'Peer', '60 options, ms', 'Ratio', '600 options, ms', 'Ratio'], rows);
}

configure({ name: 'npm run bench --' });
if (await run()) {
  prepare();
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  for (const [name, measure] of Object.entries(SECTIONS)) {
    if (!options.sections.length || options.sections.some((section) => section === name)) await measure();
  }
}
