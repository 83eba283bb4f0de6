// Times whole processes, as a user waits for them, less an empty one.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { binOf } from '../../../compat/install';
import { dist } from '../prepare';
import { lineOf, optionsOf } from '../program';
import { median } from '../sample';
import { application, small } from './programs';

const folder = join(dist, 'wait');

interface Contender {
  readonly words: readonly string[];
  /** What its output has to hold. */
  readonly prints?: string;
}

/** The first row is the one that the others are compared with. */
export interface Waits {
  readonly subject: string;
  readonly rows: readonly (readonly [name: string, milliseconds: number])[];
}

function time(node: string, { words, prints = '' }: Contender): number {
  // Node keeps its compile cache in the temporary folder.
  const env = { ...process.env, TMPDIR: folder };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(node, words, { cwd: folder, env, encoding: 'utf8' });
  const taken = performance.now() - start;
  if (status !== 0 || !stdout.includes(prints)) throw new Error(`${words.join(' ')} failed:\n${stdout}${stderr}`);
  return taken;
}

/** Each round starts with another contender, and has an empty process of its own, so that a busy moment hits all alike. */
function compare(subject: string, node: string, rounds: number, contenders: Record<string, Contender>): Waits {
  const all = [{ words: ['empty.js'] }, ...Object.values(contenders)];
  const samples = Array.from({ length: rounds }, (_, round) => {
    const times: number[] = [];
    for (const step of all.keys()) {
      const at = (round + step) % all.length;
      times[at] = time(node, all[at] as Contender);
    }
    return times;
  });
  const waitOf = (at: number) => median(samples.map((times) => (times[at] ?? 0) - (times[0] ?? 0)));
  return { subject, rows: Object.keys(contenders).map((name, at) => [name, waitOf(at + 1)]) };
}

export async function measureWaits(): Promise<Waits[]> {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({ 'empty.js': '', ...application(), ...small() }))
    writeFileSync(join(folder, name), text);
  for (const out of ['application-launcher.js', 'small-launcher.js', 'small-launcher.cjs']) {
    const words = [join(dist, '../../dist/bin.mjs'), 'launcher', out.replace(/-.*/, '.js'), '--out', out];
    execFileSync(process.execPath, words, { cwd: folder });
  }
  const help = (file: string) => ({ words: [file, '--help'], prints: '--integer299' });
  const tab = (file: string) => ({
    words: [file, '--completion=candidates', 'bash', ' =', 'app --flag0 --'],
    prints: '--integer299',
  });
  const start = (file: string) => ({ words: [file, ...lineOf(optionsOf(20), 7, 2).words] });
  return [
    compare('300 options in 30 modules, with NestJS', process.execPath, 31, {
      'commander, `--help`': help('twin.js'),
      'launcher, `--help`': help('application-launcher.js'),
      'launcher, Tab': tab('application-launcher.js'),
      'no launcher, `--help`': help('application.js'),
      'no launcher, Tab': tab('application.js'),
    }),
    compare('A start with 20 options, on Node 24', await binOf('node24', 'node'), 151, {
      cac: start('cac.js'),
      launcher: start('small-launcher.js'),
      'launcher, as CommonJS': start('small-launcher.cjs'),
      'no launcher': start('small.js'),
    }),
  ];
}
