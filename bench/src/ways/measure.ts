// Times each way of calling argloom, at a usual size and at ten times it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist } from '../prepare';
import { type Contender, waitsFor } from '../wait/measure';
import { type Task, tasksOf, valuesOf, wordsOf } from './model';
import { filesOf } from './programs';

/** The title of each row, and its peer if one does the job. */
export const WAYS = {
  decorators: ['Decorators', 'commander'],
  mount: ['`mount`', 'commander'],
  json: ['JSON config', 'commander, cosmiconfig'],
  yaml: ['YAML config', 'commander, cosmiconfig'],
  toml: ['TOML config', 'commander, cosmiconfig, smol-toml'],
  tab: ['Tab', 'yargs'],
  check: ['`check`', ''],
  diff: ['`diff`', ''],
  docs: ['`docs`', ''],
  sample: ['`docs --format sample-yaml`', ''],
  'check-docs': ['`check --docs`', ''],
} as const;
export type Way = keyof typeof WAYS;

const bin = join(dist, '../../dist/bin.mjs');

/** Writes the programs of this many commands, and gives argloom's contender and its peer's for each way. */
function install(commands: number): Record<Way, Contender[]> {
  const folder = join(dist, 'ways', `${commands}`);
  const at = (name: string) => join(folder, name);
  const tasks = tasksOf(commands);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(filesOf(tasks, at))) writeFileSync(at(name), text);
  for (const name of ['app', 'next']) {
    const schema = execFileSync(process.execPath, [bin, 'docs', at(`${name}.js`), '--format', 'json']);
    writeFileSync(at(`${name}.schema.json`), schema);
  }

  const last = tasks.at(-1) as Task;
  const { long, help } = last.settings[9] as Task['settings'][number];
  const runs = (files: string[], words: string[]) =>
    files.map((file) => ({ words: [at(file), ...words], prints: JSON.stringify(valuesOf(last)) }));
  const reads = (format: string) => runs([`${format}.js`, `${format}-twin.js`], [last.name]);
  return {
    decorators: runs(['decorated.js', 'commander.js'], wordsOf(last)),
    mount: runs(['mounted.js', 'commander.js'], wordsOf(last)),
    json: reads('json'),
    yaml: reads('yaml'),
    toml: reads('toml'),
    tab: [
      { words: [at('tab.js'), '--completion=candidates', 'bash', ' =', `app ${last.name} --`], prints: `--${long}` },
      { words: [at('yargs.js'), '--get-yargs-completions', 'app', last.name, '--'], prints: `--${long}` },
    ],
    check: [{ words: [bin, 'check', at('app.js')], prints: `${commands * 10} arguments` }],
    diff: [{ words: [bin, 'diff', at('app.schema.json'), at('next.schema.json')], prints: `--${long}`, status: 1 }],
    docs: [{ words: [bin, 'docs', at('app.js')], prints: help }],
    sample: [{ words: [bin, 'docs', at('yaml.js'), '--format', 'sample-yaml'], prints: `${last.name}:` }],
    'check-docs': [
      {
        words: [bin, 'check', at('app.js'), '--docs', at('manual.md')],
        prints: `Checked ${commands * 3} lines in the docs, and passed over 0`,
      },
    ],
  };
}

/** For each way and each size, argloom's milliseconds and then its peer's. All of a row take turns. */
export function measureWays(ways: readonly Way[], rounds: number): Map<Way, number[][]> {
  const [usual, large] = [install(6), install(60)];
  return new Map(
    ways.map((way) => {
      const times = waitsFor([...usual[way], ...large[way]], process.execPath, rounds);
      return [way, [times.slice(0, usual[way].length), times.slice(usual[way].length)]];
    }),
  );
}
