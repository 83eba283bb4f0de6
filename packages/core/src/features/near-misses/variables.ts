import { closest, describeSource, variablesOf } from '@argloom/base';
import { contextOf } from '../../model/calls/plugins';
import { shownVariable, variablePrefix } from '../../model/schema/names';
import { viewIn } from '../../model/schema/view';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { type Lookup, variablesOfNames } from '../names/variables';
import { noteMiss } from './outcome';

/** How many pairs of a stray and a declared name are compared. Strays that would go beyond that get no warning. */
const MOST_COMPARED = 200_000;

/** Notes each variable under `envPrefix` that nothing reads, and that is nearly one that something does. */
export function noteMissedVariables(run: Run, names: () => Iterable<string>, lookup: Lookup): void {
  const { envPrefix = '', nearMisses } = run.schema.settings;
  if (nearMisses === 'allow') return;
  const prefix = variablePrefix(envPrefix);
  const declared = contextOf(run).variableNames?.();
  const strays = [...names()].filter((name) => name.startsWith(prefix) && !declared?.has(name));
  if (!strays.length) return;
  const byEnding = (namesOf: (argument: Argument) => readonly string[]) =>
    new Map(
      viewIn(run).withEnv.flatMap((argument) =>
        namesOf(argument).flatMap((name) => (name.startsWith(prefix) ? [[name.slice(prefix.length), argument]] : [])),
      ) as [string, Argument][],
    );
  const firsts = byEnding((one) => variablesOf(one).slice(0, 1));
  const others = byEnding((one) => [
    ...variablesOf(one).slice(1),
    ...variablesOfNames(envPrefix, one, one.spec.aliases),
  ]);
  for (const name of strays.sort().slice(0, MOST_COMPARED / (firsts.size + others.size))) {
    const { text, file, line } = lookup(name) ?? {};
    const ending = name.slice(prefix.length);
    const nearestIn = (table: typeof firsts) => table.get(closest(ending, table.keys(), true) ?? '');
    const first = nearestIn(firsts);
    const argument = others.get(ending) ?? first ?? nearestIn(others);
    if (!text || !argument || variablesOf(argument).some((variable) => lookup(variable)?.text)) continue;
    const message = `the variable ${describeSource({ name, file, line })} is not read`;
    const miss = { at: -1, message, tip: `did you mean ${shownVariable(argument)}?`, argument };
    // A variable that is only near an alias's or a further one has always been accepted, so it is never an error.
    noteMiss(run, first ? miss : { ...miss, atMost: 'warning' });
  }
}
