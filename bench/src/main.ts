// Prints the tables of docs/internals/performance.md.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { choice, configure, define, list, option, positional, run } from 'argloom';
import { bundleSize, dist, prepare } from './prepare';
import { type Figures, median, takeTurns } from './sample';
import { measureStarts } from './start/measure';
import { measureWaits } from './wait/measure';

const PARSERS = ['argloom', 'commander', 'yargs', 'cac', 'stricli', 'clipanion', 'mri', 'arg', 'parseArgs'] as const;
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
    'Cold start, ms': pick(once(31, 20, 7, 2), 'withImport'),
    'Parses a second': pick(
      takeTurns(5, parsers, (name) => ['repeat', name]),
      'perSecond',
    ),
    '10,000 options, ms': pick(once(11, 10_000, 10_000, 0), 'afterImport'),
    '100,000 operands, ms': pick(once(11, 20, 7, 100_000), 'afterImport'),
    'Bundle, kB': await Promise.all(parsers.map(async (name) => (await bundleSize(name)) / 1000)),
  };
  printTable(
    ['Package', ...Object.keys(columns)],
    parsers.map((name, at) => [name, ...Object.values(columns).map((column) => show(column[at]))]),
  );
}

/** Prints cold starts, each as a multiple of the first. */
function printStarts(subject: string, results: Map<string, Figures>): void {
  const times = pick(results, 'withImport');
  const rows = [...results.keys()].map((name, at) => [
    name,
    show(times[at]),
    ((times[at] ?? 0) / (times[0] ?? 0)).toFixed(2),
  ]);
  printTable([subject, 'Cold start, ms', 'Ratio'], rows);
}

async function start(): Promise<void> {
  const rows = (await measureStarts()).map(({ subject, node, ours, theirs }) => [
    subject,
    node,
    show(ours),
    show(theirs),
    (ours / theirs).toFixed(2),
  ]);
  printTable(['A start', 'On', 'Today, ms', 'The other, ms', 'Ratio'], rows);
}

function endings(): void {
  printStarts(
    'Ending',
    takeTurns(101, ['success', 'help', 'typo'], (ending) => ['ending', ending]),
  );
}

function decorators(): void {
  const wordsFor = (name: string) => ['once', name === 'define' ? 'argloom' : name, '20', '7', '2'];
  printStarts('Declared with', takeTurns(101, ['define', 'standard', 'experimental'], wordsFor));
}

function lazy(): void {
  printStarts(
    'Lazy commands',
    takeTurns(101, ['1', '200'], (count) => ['lazy', count]),
  );
}

function scale(): void {
  const steps = ['schema', 'parse', 'help'];
  const rows = [...takeTurns(5, ['1000', '10000', '100000'], (size) => ['apart', 'scale.js', size])].map(
    ([size, figures]) => [
      Number(size).toLocaleString('en'),
      ...steps.flatMap((step) => [show(figures?.[step]), show(figures?.[`${step}Memory`])]),
    ],
  );
  printTable(['Arguments', ...steps.flatMap((step) => [`${step}, ms`, 'peak MB'])], rows);
}

function checker(): void {
  const times = Array.from({ length: 5 }, () => {
    const began = performance.now();
    const words = [join(dist, '../../dist/bin.mjs'), 'check', join(dist, 'children/tangled.js')];
    const { stdout } = spawnSync(process.execPath, words, { encoding: 'utf8' });
    if (!stdout.includes('1000 arguments, 3 problems')) throw new Error(`wrong result:\n${stdout}`);
    return performance.now() - began;
  });
  printTable(['`argloom check`', 'Whole command, ms'], [['1,000 arguments, 1,000 relations', show(median(times))]]);
}

async function wait(): Promise<void> {
  for (const { subject, rows } of await measureWaits()) {
    const [[, first] = []] = rows;
    printTable(
      [subject, 'Wait, ms', 'Ratio'],
      rows.map(([name, time]) => [name, show(time), (time / (first ?? time)).toFixed(2)]),
    );
  }
}

configure({ name: 'npm run bench --' });
if (await run()) {
  prepare();
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  for (const [name, measure] of Object.entries(SECTIONS)) {
    if (!options.sections.length || options.sections.some((section) => section === name)) await measure();
  }
}
