import { closest, describeSource } from '@argloom/base';
import { contextOf } from '../../model/calls/plugins';
import { variablePrefix } from '../../model/schema/names';
import { viewIn } from '../../model/schema/view';
import type { Variable } from '../../records/plugin';
import type { Run } from '../../records/state';
import { noteMiss } from './outcome';

/** How many pairs of a stray and a declared name are compared. Strays that would go beyond that get no warning. */
const MOST_COMPARED = 200_000;

/** Notes each variable under `envPrefix` that nothing reads, and that is nearly one that something does. */
export function noteMissedVariables(
  run: Run,
  names: () => Iterable<string>,
  lookup: (name: string) => Partial<Variable> | undefined,
): void {
  const { envPrefix = '', nearMisses } = run.schema.settings;
  if (nearMisses === 'allow') return;
  const prefix = variablePrefix(envPrefix);
  const declared = contextOf(run).variableNames?.();
  const strays = [...names()].filter((name) => name.startsWith(prefix) && !declared?.has(name));
  const candidates = strays.length ? viewIn(run).withEnv.filter(({ env }) => env?.startsWith(prefix)) : [];
  const byEnding = new Map(candidates.map((argument) => [argument.env?.slice(prefix.length) ?? '', argument]));
  for (const name of strays.sort().slice(0, MOST_COMPARED / byEnding.size)) {
    const { text, file, line } = lookup(name) ?? {};
    const argument = byEnding.get(closest(name.slice(prefix.length), byEnding.keys(), true) ?? '');
    if (!text || !argument?.env || lookup(argument.env)?.text) continue;
    const message = `the variable ${describeSource({ name, file, line })} is not read`;
    noteMiss(run, { at: -1, message, tip: `did you mean ${argument.env}?`, argument });
  }
}
