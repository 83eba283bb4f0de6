import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { dist } from './prepare';

/** A child's figures by name. Absent if the child ran out of time or memory. */
export type Figures = Readonly<Record<string, number>> | undefined;

interface Conditions {
  readonly node?: string;
  /** After this long, a child has given up. */
  readonly seconds?: number;
  /** What stands for all the rounds of a figure: the median by default. */
  readonly typical?: (numbers: readonly number[]) => number;
}

/** A contender that takes this long has no need of a close median. */
const SLOW_MILLISECONDS = 500;

function runChild([child, ...words]: readonly string[], { node = process.execPath, seconds = 4 }: Conditions): Figures {
  const file = join(dist, 'children', `${child}.js`);
  const { status, stdout, stderr, signal } = spawnSync(node, [file, ...words], {
    encoding: 'utf8',
    timeout: seconds * 1000,
  });
  if (signal || /RangeError/.test(stderr)) return undefined;
  if (status !== 0) throw new Error(`${child} ${words.join(' ')} failed:\n${stderr}`);
  return JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '');
}

export const median = (numbers: readonly number[]): number =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? Number.NaN;

/** A busy machine only ever adds time, so this is steadier than the median where a few percent count. */
export const lowerQuartile = (numbers: readonly number[]): number =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 2] ?? Number.NaN;

/** Runs each contender's child in turn, round after round, so that a busy moment hits all alike. */
export function takeTurns<Name extends string>(
  rounds: number,
  contenders: readonly Name[],
  wordsFor: (contender: Name) => string[],
  conditions: Conditions = {},
): Map<Name, Figures> {
  const samples = new Map(contenders.map((name) => [name, [] as Figures[]]));
  const slow = new Set<string>();
  for (let round = 0; round < rounds; round++) {
    // Each round starts with another contender.
    for (const name of [
      ...contenders.slice(round % contenders.length),
      ...contenders.slice(0, round % contenders.length),
    ]) {
      if (slow.has(name)) continue;
      const start = performance.now();
      const figures = runChild(wordsFor(name), conditions);
      samples.get(name)?.push(figures);
      if (!figures || (round > 1 && performance.now() - start > SLOW_MILLISECONDS)) slow.add(name);
    }
  }
  const { typical = median } = conditions;
  const summaryOf = (all: readonly Figures[]): Figures =>
    all.includes(undefined)
      ? undefined
      : Object.fromEntries(Object.keys(all[0] ?? {}).map((key) => [key, typical(all.map((one) => one?.[key] ?? 0))]));
  return new Map([...samples].map(([name, all]) => [name, summaryOf(all)]));
}
