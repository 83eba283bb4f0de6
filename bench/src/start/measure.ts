// The ratios that a start is held to, each on the oldest Node that argloom supports and on Node 24.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { binOf } from '../../../compat/install';
import { titleOf } from '../../../compat/toolchains';
import { buildOf } from '../../../test/released/releases';
import { FILES } from '../configuration';
import { dist } from '../prepare';
import { takeTurns } from '../sample';
import { WITH_ARGLOOM, WITH_COMMANDER } from './programs';

/** The release that today's build is measured against. It stays the same when later ones are added. */
const YARDSTICK = '5e8e091';

const NODES = ['node20', 'node24'] as const;

const checkout = join(dist, '../..');

interface Comparison {
  readonly subject: string;
  readonly rounds: number;
  readonly figure: 'withImport' | 'afterImport';
  /** The words of the child that runs today's build, and of the one that it is compared with. */
  readonly children: { readonly ours: string[]; readonly theirs: string[] };
}

/** The medians of one comparison on one Node, in milliseconds. */
export interface Start {
  readonly subject: string;
  readonly node: string;
  readonly ours: number;
  readonly theirs: number;
}

const child = (folder: string, name: string, ...words: string[]) => [`../start/${folder}/children/${name}`, ...words];
const plain = (folder: string, parser = 'argloom') => child(folder, 'once', parser, '20', '7', '2');
const large = (folder: string) => child(folder, 'once', 'argloom', '10000', '10000', '0');

const COMPARISONS: readonly Comparison[] = [
  {
    subject: '20 options and config files, against commander, cosmiconfig and dotenv',
    rounds: 61,
    figure: 'withImport',
    children: { ours: child('today', 'configured', 'with-argloom'), theirs: child('today', 'configured', 'twin') },
  },
  {
    subject: `The plain start, against ${YARDSTICK}`,
    rounds: 151,
    figure: 'withImport',
    children: { ours: plain('today'), theirs: plain(YARDSTICK) },
  },
  {
    subject: `10,000 options, against ${YARDSTICK}`,
    rounds: 21,
    figure: 'afterImport',
    children: { ours: large('today'), theirs: large(YARDSTICK) },
  },
  {
    subject: 'The plain start, against commander',
    rounds: 61,
    figure: 'withImport',
    children: { ours: plain('today'), theirs: plain('today', 'commander') },
  },
];

/** Gives the children a folder with a copy of one build installed, so that Node finds each build by the same steps. */
function install(name: string, build: string): string {
  const folder = join(dist, 'start', name);
  for (const part of ['children', 'parsers']) cpSync(join(dist, part), join(folder, part), { recursive: true });
  for (const part of ['package.json', 'dist'])
    cpSync(join(build, part), join(folder, 'node_modules/argloom', part), { recursive: true });
  return folder;
}

export async function measureStarts(): Promise<Start[]> {
  install(YARDSTICK, buildOf(YARDSTICK, checkout));
  const today = install('today', checkout);
  for (const [name, text] of Object.entries({ ...FILES, 'with-argloom.js': WITH_ARGLOOM, 'twin.js': WITH_COMMANDER }))
    writeFileSync(join(today, name), text);
  const starts: Start[] = [];
  for (const { subject, rounds, figure, children } of COMPARISONS) {
    for (const node of NODES) {
      const results = takeTurns(rounds, ['ours', 'theirs'], (side) => children[side], await binOf(node, 'node'));
      const [ours, theirs] = [results.get('ours')?.[figure], results.get('theirs')?.[figure]];
      if (ours === undefined || theirs === undefined) throw new Error(`a child ran out of time or memory: ${subject}`);
      starts.push({ subject, node: titleOf(node), ours, theirs });
    }
  }
  return starts;
}
