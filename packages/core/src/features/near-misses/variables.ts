import { closest, describeSource, groupBy, variablesOf } from '@argloom/base';
import { contextOf } from '../../model/calls/plugins';
import { isWindows } from '../../model/host/process';
import { shownVariable, variablePrefix } from '../../model/schema/names';
import { viewIn } from '../../model/schema/view';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { type Lookup, ownVariables, variablesOfNames } from '../names/variables';
import { noteMiss } from './outcome';

/** How many pairs of a stray and a declared name are compared. Strays that would go beyond that get no warning. */
const MOST_COMPARED = 200_000;

/**
 * Notes each variable under `envPrefix` that nothing reads, and that is nearly one that something does. One that only
 * another command reads is noted if an argument of this command would have had it.
 */
export function noteMissedVariables(run: Run, names: () => Iterable<string>, lookup: Lookup): void {
  const { envPrefix = '', nearMisses } = run.schema.settings;
  const prefix = variablePrefix(envPrefix);
  const listed = nearMisses === 'allow' ? [] : [...names()];
  // On Windows, `app_port` is `APP_PORT`.
  const inFull = (name: string) => (name.startsWith(prefix) || !isWindows() ? name : name.toUpperCase());
  const underPrefix = listed.map(inFull).filter((name) => name.startsWith(prefix));
  if (!underPrefix.length) return;
  const { withEnv } = viewIn(run);
  const declared = contextOf(run).variableNames?.();
  const read = new Set(withEnv.flatMap(variablesOf));
  const strays = underPrefix.filter((name) => !read.has(name));
  const byEnding = (namesOf: (argument: Argument) => readonly string[]) =>
    groupBy(strays.length ? withEnv : [], (argument) =>
      namesOf(argument).flatMap((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : [])),
    );
  const firsts = byEnding((one) => variablesOf(one).slice(0, 1));
  const others = byEnding((one) => [
    ...ownVariables(envPrefix, one).filter((name) => name !== one.env),
    ...variablesOfNames(envPrefix, one, [one.spec.aliases ?? [], one.spec.formerly ?? []].flat()),
  ]);
  for (const name of strays.sort().slice(0, MOST_COMPARED / (firsts.size + others.size))) {
    const { text, file, line } = lookup(name) ?? {};
    const ending = name.slice(prefix.length);
    const nearestIn = (table: typeof firsts) =>
      declared?.has(name) ? undefined : table.get(closest(ending, table.keys(), true) ?? '')?.at(-1);
    const first = nearestIn(firsts);
    // A plugin may read a secret from a file that its variable with `_FILE` names.
    const ofFile = others.get(ending.replace(/_FILE$/, ''))?.find(({ env }) => declared?.has(`${env}_FILE`));
    const isFile = ofFile && !others.has(ending) && !declared?.has(name);
    const argument = isFile ? ofFile : (others.get(ending)?.[0] ?? first ?? nearestIn(others));
    if (!text || !argument || variablesOf(argument).some((variable) => lookup(variable)?.text)) continue;
    const message = `the variable ${describeSource({ name, file, line })} is not read`;
    const miss = { at: -1, message, tip: `did you mean ${shownVariable(argument)}${isFile ? '_FILE' : ''}?`, argument };
    // A variable that is only near an alias's or a further one, or in another case, has always been accepted, so it is never an error.
    noteMiss(run, first && listed.includes(name) ? miss : { ...miss, atMost: 'warning' });
  }
}
