// Times whole processes, as a user waits for them, less an empty one.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist } from '../prepare';
import { median } from '../sample';
import { application } from './programs';

const folder = join(dist, 'wait');

export interface Contender {
  readonly words: readonly string[];
  /** What its output has to hold. */
  readonly prints?: string;
  /** Its exit code: 0 by default. */
  readonly status?: number;
}

function time(node: string, { words, prints = '', status: expected = 0 }: Contender): number {
  // Node keeps its compile cache in the temporary folder.
  const env = { ...process.env, TMPDIR: folder };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(node, words, { cwd: folder, env, encoding: 'utf8' });
  const taken = performance.now() - start;
  if (status !== expected || !stdout.includes(prints))
    throw new Error(`${words.join(' ')} failed:\n${stdout}${stderr}`);
  return taken;
}

/** Each round starts with another contender, and has an empty process of its own, so that a busy moment hits all alike. */
export function waitsFor(contenders: readonly Contender[], node: string, rounds: number): number[] {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'empty.js'), '');
  const all = [{ words: ['empty.js'] }, ...contenders];
  const samples = Array.from({ length: rounds }, (_, round) => {
    const times: number[] = [];
    for (const step of all.keys()) {
      const at = (round + step) % all.length;
      times[at] = time(node, all[at] as Contender);
    }
    return times;
  });
  return contenders.map((_, at) => median(samples.map((times) => (times[at + 1] ?? 0) - (times[0] ?? 0))));
}

/** The milliseconds until a large application has answered, by what was asked of it. */
export function measureWaits(): Map<string, number | undefined> {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(application())) writeFileSync(join(folder, name), text);
  const words = [join(dist, '../../dist/bin.mjs'), 'launcher', 'application.js', '--out', 'launcher.js'];
  execFileSync(process.execPath, words, { cwd: folder });
  const help = (file: string) => ({ words: [file, '--help'], prints: '--integer299' });
  const tab = (file: string) => ({
    words: [file, '--completion=candidates', 'bash', ' =', 'app --flag0 --'],
    prints: '--integer299',
  });
  const contenders = {
    'commander, `--help`': help('twin.js'),
    'launcher, `--help`': help('launcher.js'),
    'launcher, Tab': tab('launcher.js'),
    'no launcher, `--help`': help('application.js'),
    'no launcher, Tab': tab('application.js'),
  };
  const waits = waitsFor(Object.values(contenders), process.execPath, 15);
  return new Map(Object.keys(contenders).map((name, at) => [name, waits[at]]));
}
